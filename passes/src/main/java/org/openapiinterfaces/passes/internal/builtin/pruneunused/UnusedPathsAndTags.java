package org.openapiinterfaces.passes.internal.builtin.pruneunused;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.operations.Endpoints;
import org.openapiinterfaces.tree.Nodes;

/**
 * Removes the paths that have no operation, and the tags that no operation uses. Their names could reveal removed operations.
 */
final class UnusedPathsAndTags {
    private UnusedPathsAndTags() {}

    static void removeEmptyPaths(Document document) {
        References references = new References(document);
        Endpoints endpoints = new Endpoints(document, references);
        List<Site> empty = Stream.concat(endpoints.paths().stream(), document.site().owned(Kind.PATH_ITEM).stream())
                .filter(item -> !endpoints.isElsewhere(item)
                        && !item.value().has(InterfaceReference.KEY)
                        && endpoints.owned(item, Kind.OPERATION).isEmpty())
                .toList();
        Set<JsonNode> pointedInto = Nodes.identitySet();
        for (Reference reference : empty.isEmpty() ? List.<Reference>of() : references.all()) {
            references
                    .resolve(reference)
                    .flatMap(target -> target.enclosing(Kind.PATH_ITEM))
                    .ifPresent(item -> pointedInto.add(item.value()));
        }
        empty.stream().filter(item -> !pointedInto.contains(item.value())).forEach(Site::remove);
    }

    static void removeTagsExcept(Set<String> used, Document document) {
        JsonNode tags = document.root().path("tags");
        Set<String> kept = new HashSet<>(used);
        // In 3.2 a tag can have a parent, which it needs.
        for (int known = -1; kept.size() > known; ) {
            known = kept.size();
            tags.valueStream()
                    .filter(tag ->
                            tag.has("parent") && kept.contains(tag.path("name").asText()))
                    .toList()
                    .forEach(tag -> kept.add(tag.get("parent").asText()));
        }
        if (Nodes.removeItems(
                        tags,
                        tag -> tag.has("name") && !kept.contains(tag.get("name").asText()))
                && tags.isEmpty()) {
            document.root().remove("tags");
        }
        Nodes.removeItems(
                document.root().path("x-tagGroups"),
                group -> Nodes.removeItems(group.path("tags"), name -> !kept.contains(name.asText()))
                        && group.get("tags").isEmpty());
    }
}
