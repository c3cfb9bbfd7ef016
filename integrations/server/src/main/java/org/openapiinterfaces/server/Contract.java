package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.openapiinterfaces.OpenApiInterfaces;
import org.openapiinterfaces.diagnostic.Spelling;
import org.openapiinterfaces.internal.threads.DeepStack;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.Endpoints;
import org.openapiinterfaces.passes.internal.shared.patch.PathResource;
import org.openapiinterfaces.passes.internal.shared.patch.PathResource.Content;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.Conversion;
import org.openapiinterfaces.pipeline.Input;
import org.openapiinterfaces.tree.Format;

/**
 * The schemas of a converted OpenAPI document, from which a server gets its {@link Resource}s.
 *
 * <pre>
 * Resource tickets = Contract.read(text).resourceAt("/tickets/{id}");
 * </pre>
 *
 * <p>Do this once, at start-up. A broken reference or pattern is reported then, and not during a request. No file or URL is read.
 */
public final class Contract {
    private final SchemaCompiler forBodies;

    /** In 3.0 this reads the keywords that the conversion moved aside, so that access is the same in every version. */
    private final SchemaCompiler forAccess;

    private Contract(Document document) {
        MovedKeywords.restoreDefaultMappings(document);
        Optional<Document> restored = MovedKeywords.restoredIn(document);
        this.forBodies = new SchemaCompiler(document);
        this.forAccess = restored.map(SchemaCompiler::new).orElse(forBodies);
    }

    /**
     * Reads the tool's output, as YAML or JSON, in OpenAPI 3.0, 3.1 or 3.2.
     *
     * @throws IllegalArgumentException if the text is not such a document
     */
    public static Contract read(String text) {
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
        return DeepStack.call(() -> new Contract(document));
    }

    /**
     * The resource at a path, such as {@code /tickets/{id}}. It uses the GET, PUT and PATCH of that path, and the POST of its collection,
     * {@code /tickets}. Any of them can be missing. A key that no schema declares is neither written nor shown, and stays stored.
     *
     * @throws IllegalArgumentException if there is no such path, or one of its schemas is invalid or has a reference that cannot be resolved
     */
    public synchronized Resource resourceAt(String path) {
        return build(path, true, index -> contentsAt(path, index));
    }

    /**
     * The resource that was declared as an interface. For {@code Ticket} it uses the schemas {@code Ticket}, {@code TicketPost},
     * {@code TicketPut} and {@code TicketMergePatch}.
     *
     * @throws IllegalArgumentException if one of them is missing or invalid, or has a reference that cannot be resolved
     */
    public Resource resource(String name) {
        return resource(name, name + "Post", name + "Put", name + "MergePatch");
    }

    /**
     * A resource whose schemas have other names. For derived schemas, call
     * {@code resource("User", "UserInput", "UserInput", "UserMergePatch")}.
     *
     * @throws IllegalArgumentException if one of them is missing or invalid, or has a reference that cannot be resolved
     */
    public synchronized Resource resource(String get, String post, String put, String mergePatch) {
        return build(
                get,
                false,
                index -> new EnumMap<>(Map.of(
                        Role.GET,
                        component(get, index),
                        Role.POST,
                        component(post, index),
                        Role.PUT,
                        component(put, index),
                        Role.PATCH,
                        component(mergePatch, index))));
    }

    private static Content component(String name, SchemaIndex index) {
        Site schemas = index.document().components("schemas");
        if (!schemas.value().has(name)) {
            throw new IllegalArgumentException(
                    "The OpenAPI document has no schema `" + name + "` in `components.schemas`."
                            + " Check its spelling and the interface's `emit`, or call `resourceAt` with the path.");
        }
        return new Content(schemas.child(name), Optional.empty(), List.of(schemas.child(name)));
    }

    private static Map<Role, Content> contentsAt(String path, SchemaIndex index) {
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
        Map<Role, Content> contents = new EnumMap<>(Role.class);
        new PathResource(item, index)
                .contents()
                .forEach((method, content) -> contents.put(Role.valueOf(method.name()), content));
        if (contents.isEmpty()) {
            throw new IllegalArgumentException("The path `" + path + "` has no GET, PUT or PATCH with a JSON schema."
                    + (endpoints.isElsewhere(item) ? " Convert with `--bundle` to bring other files in." : ""));
        }
        return contents;
    }

    private Resource build(String name, boolean isByPath, Function<SchemaIndex, Map<Role, Content>> contentsIn) {
        // References can form long chains, which the schema index follows by recursion.
        return DeepStack.call(() -> {
            Map<Role, Endpoint> endpoints = new EnumMap<>(Role.class);
            contentsIn
                    .apply(forBodies.index())
                    .forEach((role, content) -> endpoints.put(
                            role,
                            new Endpoint(
                                    forBodies.compile(content.body()),
                                    content.key(),
                                    content.schemas().stream()
                                            .map(forBodies::compile)
                                            .toList(),
                                    content.schemas().stream().anyMatch(forBodies::meansObject))));
            Map<Role, List<Site>> schemas = new EnumMap<>(Role.class);
            contentsIn.apply(forAccess.index()).forEach((role, content) -> schemas.put(role, content.schemas()));
            return new Resource(name, endpoints, AccessModel.of(schemas, isByPath, forAccess));
        });
    }
}
