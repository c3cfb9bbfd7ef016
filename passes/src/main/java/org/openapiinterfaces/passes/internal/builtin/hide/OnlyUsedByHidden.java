package org.openapiinterfaces.passes.internal.builtin.hide;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.Edge;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;

/**
 * Hides the shared parts that only hidden parts use: entries of {@code $defs}, and the parameters of a path. {@link Orphans}
 * does the same for components and tags.
 */
final class OnlyUsedByHidden {
    private OnlyUsedByHidden() {}

    static void hide(HiddenParts hidden, SchemaIndex index) {
        hideDefinitions(hidden, index);
        hidden.sites().stream()
                .filter(site -> site.is(Kind.PATH_ITEM) && !hidden.isGone(site))
                .forEach(path -> hideOverriddenParameters(path, hidden, index));
    }

    private static void hideDefinitions(HiddenParts hidden, SchemaIndex index) {
        if (hidden.visibleSchemas().stream().noneMatch(OnlyUsedByHidden::isDefinition)) {
            return;
        }
        Function<Site, List<Site>> uses = schema -> {
            List<Site> next = index.next(schema, Edge.allExcept(Edge.DEFINITION));
            // A pointer into a definition uses all of it.
            schema.owner().filter(OnlyUsedByHidden::isInDefinition).ifPresent(next::add);
            return next;
        };
        List<Site> gone = hidden.sites().stream()
                .filter(site -> site.is(Kind.SCHEMA) && hidden.isGone(site))
                .toList();
        List<Site> candidates = SchemaGraph.depthFirst(gone, uses).stream()
                .filter(schema -> isDefinition(schema) && !schema.value().has("$dynamicAnchor"))
                .toList();
        Set<JsonNode> inCandidates = SchemaGraph.reachedFrom(candidates, index.edges(Edge.NESTED));
        Set<JsonNode> used = SchemaGraph.reachedFrom(
                hidden.visibleSchemas().stream()
                        .filter(schema -> !inCandidates.contains(schema.value()))
                        .toList(),
                schema -> hidden.isGone(schema) ? List.of() : uses.apply(schema));
        candidates.stream()
                .filter(definition -> !used.contains(definition.value()))
                .forEach(hidden::hide);
    }

    private static boolean isDefinition(Site schema) {
        return schema.is(Kind.SCHEMA) && Keywords.DEFINITIONS.contains(schema.keyword());
    }

    private static boolean isInDefinition(Site site) {
        return isDefinition(site)
                || site.owner().filter(OnlyUsedByHidden::isInDefinition).isPresent();
    }

    /** If every operation replaces a parameter of its path with a hidden one, the path's own would show in its place. */
    private static void hideOverriddenParameters(Site path, HiddenParts hidden, SchemaIndex index) {
        Function<Site, List<JsonNode>> identity = written -> {
            JsonNode parameter = index.references().follow(written).value();
            return List.of(parameter.path("name"), parameter.path("in"));
        };
        List<Site> operations = path.owned(Kind.OPERATION);
        operations.removeIf(hidden::isGone);
        for (Site shared : operations.isEmpty() ? List.<Site>of() : path.owned(Kind.PARAMETER)) {
            if (operations.stream()
                    .allMatch(operation -> operation.owned(Kind.PARAMETER).stream()
                            .anyMatch(own ->
                                    hidden.isGone(own) && identity.apply(own).equals(identity.apply(shared))))) {
                hidden.hide(shared);
            }
        }
    }
}
