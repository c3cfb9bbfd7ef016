package org.openapiinterfaces.server.internal.documents;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.openapiinterfaces.OpenApiInterfaces;
import org.openapiinterfaces.diagnostic.Spelling;
import org.openapiinterfaces.internal.threads.DeepStack;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.contract.ContractBuilder;
import org.openapiinterfaces.passes.internal.shared.contract.DocumentSchemas;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.Endpoints;
import org.openapiinterfaces.passes.internal.shared.patch.PathResource.Content;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.Conversion;
import org.openapiinterfaces.pipeline.Input;
import org.openapiinterfaces.server.internal.json.JsonText;
import org.openapiinterfaces.server.internal.model.ContractReader;
import org.openapiinterfaces.server.internal.model.Method;
import org.openapiinterfaces.server.internal.model.ResourceModel;
import org.openapiinterfaces.server.internal.model.ResourceSource;
import org.openapiinterfaces.tree.Format;

/** Finds a resource in a converted document. It builds a contract for that one resource, with {@link Guesses} in place of facts. */
public final class ConvertedDocument implements ResourceSource {
    /** The service that {@code Contract.read} looks for. */
    public static final class Reader implements DocumentReader {
        @Override
        public ResourceSource read(String text) {
            Document document = parse(text);
            return DeepStack.call(() -> new ConvertedDocument(new DocumentSchemas(document)));
        }
    }

    private final DocumentSchemas document;
    private final SchemaIndex index;

    private ConvertedDocument(DocumentSchemas document) {
        this.document = document;
        this.index = document.index();
    }

    private static Document parse(String text) {
        Path name = Path.of("document.yml");
        Conversion parsed;
        try {
            parsed = OpenApiInterfaces.parsePipeline("passes: []")
                    .convert(Input.text(name, text).withFormat(Format.JSON));
        } catch (ConfigurationException e) {
            throw new IllegalStateException(e);
        }
        if (!parsed.succeeded()) {
            throw new IllegalArgumentException("The OpenAPI document cannot be read: " + parsed.diagnostics());
        }
        Document document = new Document((ObjectNode) JsonText.readTrusted(parsed.text()), name.toAbsolutePath());
        if (!document.components("interfaces").value().isEmpty()) {
            throw new IllegalArgumentException(
                    "The OpenAPI document still has interfaces. Convert it first, and read the result.");
        }
        return document;
    }

    @Override
    public ResourceModel atPath(String path) {
        Endpoints endpoints = new Endpoints(index.document(), index.references());
        Site item = endpoints
                .pathLike(path)
                .orElseThrow(() -> new IllegalArgumentException("The OpenAPI document has no path `" + path + "`."
                        + Spelling.nearest(
                                        path,
                                        endpoints.paths().stream()
                                                .map(Site::name)
                                                .toList())
                                .map(near -> " Did you mean `" + near + "`?")
                                .orElse("")));
        return build(path, true, builder -> {
            EnvelopeGuess guess = new EnvelopeGuess(item, index);
            Map<Method, Content> contents = guess.contents();
            if (contents.isEmpty()) {
                throw new IllegalArgumentException(
                        "The path `" + path + "` has no GET, PUT or PATCH with a JSON schema.");
            }
            builder.add(path, contents, guess::created);
        });
    }

    @Override
    public ResourceModel named(String name) {
        return withSchemas(new EnumMap<>(Map.of(
                Method.GET,
                name,
                Method.POST,
                name + "Post",
                Method.PUT,
                name + "Put",
                Method.PATCH,
                name + "MergePatch")));
    }

    @Override
    public ResourceModel withSchemas(Map<Method, String> names) {
        Site schemas = index.document().components("schemas");
        Map<Method, Content> contents = new EnumMap<>(Method.class);
        names.forEach((method, name) -> {
            if (!schemas.value().has(name)) {
                throw new IllegalArgumentException(
                        "The OpenAPI document has no schema `" + name + "` in `components.schemas`."
                                + " Check its spelling and the interface's `emit`, or call `resourceAt` with the path.");
            }
            contents.put(method, Content.of(schemas.child(name)));
        });
        String get = requireNonNull(names.get(Method.GET));
        return build(get, false, builder -> builder.add(get, contents, Optional::empty));
    }

    private ResourceModel build(String name, boolean isByPath, Consumer<ContractBuilder> adding) {
        // References can form long chains, which are followed by recursion.
        return DeepStack.call(() -> {
            ContractBuilder builder = new ContractBuilder(document, new Guesses(document, isByPath));
            adding.accept(builder);
            return new ContractReader(builder.contract(Map.of())).named(name);
        });
    }
}
