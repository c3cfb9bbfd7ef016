package org.openapiinterfaces.passes.internal.shared.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.Inheritance;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Finds the schemas that a discriminator can select, which are called its alternatives.
 *
 * <p>They are the targets of its {@code mapping}, and the components that OpenAPI maps by their names: the branches of its
 * {@code oneOf} or {@code anyOf} or, if it has none, the schemas that extend it through {@code allOf}.
 */
public final class Discriminators {
    private final SchemaIndex index;
    private final Memo<Map<String, Site>> byUnion;
    private final Memo<Inheritance> byComponents;
    private Inheritance inheritance = new Inheritance(List.of(), unused -> Optional.empty());
    /** What {@link #inheritance} was made from. */
    private List<Identity> extending = List.of();

    Discriminators(SchemaIndex index) {
        this.index = index;
        this.byUnion = index.newMemo();
        this.byComponents = index.newMemo();
    }

    public Inheritance inheritance() {
        Site components = index.document().components("schemas");
        return byComponents.get(components, () -> current(components));
    }

    private Inheritance current(Site components) {
        List<Identity> now = new ArrayList<>(extending.size());
        for (JsonNode component : components.value()) {
            now.add(new Identity(component));
            for (JsonNode part : component.path("allOf")) {
                now.add(new Identity(part.path(part.has("$ref") ? "$ref" : InterfaceReference.KEY)));
            }
        }
        if (!now.equals(extending)) {
            extending = now;
            inheritance = new Inheritance(components.children(), index::target);
        }
        return inheritance;
    }

    /** The alternative for each value of a schema's discriminator; none if it has no discriminator. */
    public Map<String, Site> byValue(Site union) {
        return Schemas.discriminatorOf(union.value()).isEmpty() ? Map.of() : byUnion.get(union, () -> find(union));
    }

    private Map<String, Site> find(Site union) {
        Map<String, Site> alternatives = new LinkedHashMap<>();
        Set<JsonNode> mapped = Nodes.identitySet();
        for (Reference reference : References.at(union.child("discriminator"))) {
            if (!isDefaultMapping(reference)) {
                index.references().resolve(reference).ifPresent(target -> {
                    alternatives.put(reference.key(), target.as(Kind.SCHEMA));
                    mapped.add(target.value());
                });
            }
        }
        List<Site> branches = Schemas.branches(union).stream()
                .flatMap(branch -> index.target(branch).stream())
                .toList();
        for (Site implicit : branches.isEmpty() ? inheritance().descendants(union) : branches) {
            if (Components.isComponent(implicit)
                    && !mapped.contains(implicit.value())
                    && !union.value().path("discriminator").path("mapping").has(implicit.name())) {
                alternatives.put(implicit.name(), implicit);
            }
        }
        return alternatives;
    }

    /** The target of {@code defaultMapping}, which is the alternative for any other value, or for none. */
    public Optional<Site> fallback(Site union) {
        if (!union.value().path("discriminator").has("defaultMapping")) {
            return Optional.empty();
        }
        return References.at(union.child("discriminator")).stream()
                .filter(Discriminators::isDefaultMapping)
                .flatMap(reference -> index.references().resolve(reference).stream())
                .findFirst();
    }

    /** Whether the mapping names a schema that cannot be found, such as one in a file that was not bundled. */
    public boolean hasUnknownAlternative(Site union) {
        return Schemas.discriminatorOf(union.value()).isPresent()
                && References.at(union.child("discriminator")).stream()
                        .anyMatch(reference ->
                                index.references().resolve(reference).isEmpty());
    }

    private static boolean isDefaultMapping(Reference reference) {
        return reference.holder() == reference.site().value();
    }

    /** Every alternative, including the fallback. */
    public List<Site> alternatives(Site union) {
        List<Site> alternatives = new ArrayList<>(byValue(union).values());
        fallback(union).ifPresent(alternatives::add);
        return alternatives;
    }

    /** For each schema that is a part of one of these unions or of their alternatives, the names of their discriminators. */
    public IdentityHashMap<JsonNode, Set<String>> namesByPart(List<Site> unions) {
        IdentityHashMap<JsonNode, Set<String>> names = new IdentityHashMap<>();
        for (Site union : unions) {
            Schemas.discriminatorOf(union.value())
                    .ifPresent(name -> Stream.concat(Stream.of(union), alternatives(union).stream())
                            .flatMap(schema -> index.objectParts(schema).stream())
                            .forEach(part -> names.computeIfAbsent(part.value(), unused -> new HashSet<>())
                                    .add(name)));
        }
        return names;
    }
}
