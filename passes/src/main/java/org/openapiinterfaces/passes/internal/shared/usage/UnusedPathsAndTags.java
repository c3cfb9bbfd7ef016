package org.openapiinterfaces.passes.internal.shared.usage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.Endpoints;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.tree.Nodes;

/**
 * Removes the paths that have no operation, and the tags that no operation uses. Their names could reveal removed operations.
 */
public final class UnusedPathsAndTags {
    private UnusedPathsAndTags() {}

    public static void removeEmptyPaths(Document document) {
        References references = new References(document);
        Endpoints endpoints = new Endpoints(document, references);
        List<Site> empty = Stream.concat(endpoints.paths().stream(), document.site().owned(Kind.PATH_ITEM).stream())
                .filter(item -> !endpoints.isElsewhere(item)
                        && !item.value().has(InterfaceReference.KEY)
                        && Endpoints.keptOperations(references.follow(item)).isEmpty()
                        && Endpoints.keptOperations(item).isEmpty()
                        && endpoints.owned(item, Kind.OPERATION).isEmpty())
                .toList();
        if (empty.isEmpty()) {
            return;
        }
        // An empty path stays if something that stays points into it.
        Set<JsonNode> candidates = SchemaGraph.valuesOf(empty);
        Set<JsonNode> pointedInto =
                new Usage(new SchemaIndex(document)).reachedWithout(site -> candidates.contains(site.value()));
        for (Site item : empty) {
            List<Site> inside = new ArrayList<>();
            item.walk(inside::add);
            if (inside.stream().noneMatch(site -> pointedInto.contains(site.value()))) {
                item.remove();
            }
        }
    }

    /** Removes the tags whose names pass a test, also from {@code x-tagGroups}. The parent of a tag that stays is kept. */
    public static void removeTags(Predicate<String> isUnused, Document document) {
        JsonNode tags = document.root().path("tags");
        Map<String, String> parents = parentsOfTags(document);
        Set<String> needed = new HashSet<>();
        parents.keySet().stream().filter(isUnused.negate()).forEach(name -> addWithParents(name, parents, needed));
        Predicate<JsonNode> isRemoved = name -> isUnused.test(name.asText()) && !needed.contains(name.asText());
        if (Nodes.removeItems(tags, tag -> tag.has("name") && isRemoved.test(tag.get("name"))) && tags.isEmpty()) {
            document.root().remove("tags");
        }
        Nodes.removeItems(
                document.root().path("x-tagGroups"),
                group -> Nodes.removeItems(group.path("tags"), isRemoved)
                        && group.get("tags").isEmpty());
    }

    /** The parent of each tag that has one, as 3.2 allows. The conversion from 3.2 keeps it as {@code x-parent}. */
    public static Map<String, String> parentsOfTags(Document document) {
        Map<String, String> parents = new LinkedHashMap<>();
        for (JsonNode tag : document.root().path("tags")) {
            if (tag.path(tag.has("parent") ? "parent" : "x-parent") instanceof TextNode parent) {
                parents.put(tag.path("name").asText(), parent.textValue());
            }
        }
        return parents;
    }

    /** Adds a tag and its ancestors to {@code names}. It stops at one that is there already. */
    public static void addWithParents(String tag, Map<String, String> parents, Set<String> names) {
        String name = tag;
        while (name != null && names.add(name)) {
            name = parents.get(name);
        }
    }
}
