package org.openapiinterfaces.passes.internal.builtin.includefiles;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.tree.Nodes;

/**
 * Adds the paths, tags and components of an included file to the entry document. A name that is there already is an error.
 */
final class SectionMerger {

    /** Two files of one document define the same name. */
    static final Problem DEFINED_TWICE = Problem.error("defined-twice", "keep one definition, or rename the other");

    private final ObjectNode root;
    private final Reporter reporter;

    SectionMerger(ObjectNode root, Reporter reporter) {
        this.root = root;
        this.reporter = reporter;
    }

    void merge(ObjectNode included) {
        mergeSection(root, included, "paths");
        mergeSection(root, included, "webhooks");
        mergeTags(included);
        new Fields(included, reporter).object("components").ifPresent(components -> {
            for (String section : Nodes.keys(components)) {
                if (section.startsWith("x-") && !components.get(section).isObject()) {
                    add(Nodes.objectAt(root, "components"), "components", section, components.get(section));
                } else if (components.hasNonNull(section)) {
                    mergeSection(Nodes.objectAt(root, "components"), components, section);
                }
            }
        });
    }

    private void mergeSection(ObjectNode target, ObjectNode source, String section) {
        ObjectNode entries = new Fields(source, reporter).object(section).orElse(null);
        if (entries != null
                && (!target.hasNonNull(section)
                        || new Fields(target, reporter).object(section).isPresent())) {
            ObjectNode into = Nodes.objectAt(target, section);
            for (Map.Entry<String, JsonNode> entry : entries.properties()) {
                add(into, section, entry.getKey(), entry.getValue());
            }
        }
    }

    private void add(ObjectNode into, String section, String name, JsonNode value) {
        JsonNode first = into.putIfAbsent(name, value);
        if (first != null) {
            reportTwice(section, name, first, value);
        }
    }

    private void mergeTags(ObjectNode included) {
        List<JsonNode> added = new Fields(included, reporter).list("tags");
        if (added.isEmpty()) {
            return;
        }
        List<JsonNode> existing = new Fields(root, reporter).list("tags");
        for (JsonNode tag : added) {
            for (JsonNode first : existing) {
                if (tag.has("name") && tag.get("name").equals(first.get("name"))) {
                    reportTwice("tags", tag.get("name").asText(), first, tag);
                }
            }
        }
        root.set("tags", Nodes.array(included.get("tags")).addAll(existing).addAll(added));
    }

    private void reportTwice(String section, String name, JsonNode first, JsonNode second) {
        reporter.report(DEFINED_TWICE
                .atKey(second, "`" + name + "` is defined twice in `" + section + "`")
                .withNote(first, "first defined here"));
    }
}
