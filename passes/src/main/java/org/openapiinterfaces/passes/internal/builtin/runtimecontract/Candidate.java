package org.openapiinterfaces.passes.internal.builtin.runtimecontract;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.openapiinterfaces.diagnostic.Spelling;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.Endpoints;
import org.openapiinterfaces.passes.internal.shared.patch.PathResource;
import org.openapiinterfaces.passes.internal.shared.patch.PathResource.Content;
import org.openapiinterfaces.server.internal.model.Method;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/**
 * A resource that a contract may have: a path, an interface, or an entry of the option {@code resources}.
 *
 * @param position where it is declared
 * @param contents finds its schemas, or throws an {@link IllegalArgumentException}. It finds none for a path that has no JSON
 * @param created finds the response of its POST, in the same way
 */
record Candidate(
        String name, Position position, Supplier<Map<Method, Content>> contents, Supplier<Optional<Content>> created) {
    private static final Map<Variant, Method> METHODS = Map.of(
            Variant.GET,
            Method.GET,
            Variant.POST,
            Method.POST,
            Variant.PUT,
            Method.PUT,
            Variant.MERGE_PATCH,
            Method.PATCH);

    /** All of a document's, by name. */
    static Map<String, Candidate> allIn(SchemaIndex index, Map<String, RuntimeContract.SchemaNames> added) {
        Map<String, Candidate> all = new LinkedHashMap<>();
        for (Site path : new Endpoints(index.document(), index.references()).paths()) {
            all.put(
                    path.name(),
                    new Candidate(
                            path.name(), path.position(), () -> contentsAt(path, index), () -> createdAt(path, index)));
        }
        Site schemas = index.document().components("schemas");
        variantsByInterface(schemas).forEach((name, contents) -> {
            if (contents.containsKey(Method.GET)) {
                all.put(
                        name,
                        new Candidate(
                                name, contents.get(Method.GET).body().position(), () -> contents, Optional::empty));
            }
        });
        added.forEach((name, names) -> all.put(
                name,
                new Candidate(
                        name,
                        schemas.child(names.byMethod().values().iterator().next())
                                .position(),
                        () -> contentsNamed(names, schemas),
                        Optional::empty)));
        return all;
    }

    private static Map<Method, Content> contentsAt(Site path, SchemaIndex index) {
        PathResource resource = new PathResource(path, index);
        Map<Method, Content> contents = new EnumMap<>(Method.class);
        resource.bodies()
                .forEach((method, body) ->
                        contents.put(method, resource.envelopes().stated(body)));
        return contents;
    }

    private static Optional<Content> createdAt(Site path, SchemaIndex index) {
        PathResource resource = new PathResource(path, index);
        return resource.created().map(resource.envelopes()::stated);
    }

    /** A schema that was derived from a variant has its facts too. The variant itself still has the name that it got, unless a plugin has changed that. */
    private static Map<String, Map<Method, Content>> variantsByInterface(Site schemas) {
        Map<String, Map<Method, Content>> byInterface = new LinkedHashMap<>();
        for (Site schema : schemas.children()) {
            Facts.of(schema.value())
                    .flatMap(Facts::generated)
                    .filter(generated -> METHODS.containsKey(generated.variant()))
                    .ifPresent(generated -> byInterface
                            .computeIfAbsent(generated.interfaceName(), unused -> new EnumMap<>(Method.class))
                            .merge(
                                    requireNonNull(METHODS.get(generated.variant())),
                                    Content.of(schema),
                                    (first, later) -> schema.name().equals(generated.component()) ? later : first));
        }
        return byInterface;
    }

    private static Map<Method, Content> contentsNamed(RuntimeContract.SchemaNames names, Site schemas) {
        Map<Method, Content> contents = new EnumMap<>(Method.class);
        names.byMethod().forEach((method, name) -> {
            if (!schemas.value().has(name)) {
                throw new IllegalArgumentException("The document has no schema `" + name + "` in `components.schemas`."
                        + Spelling.nearest(name, Nodes.keys(schemas.value()))
                                .map(near -> " Did you mean `" + near + "`?")
                                .orElse(""));
            }
            contents.put(method, Content.of(schemas.child(name)));
        });
        return contents;
    }
}
