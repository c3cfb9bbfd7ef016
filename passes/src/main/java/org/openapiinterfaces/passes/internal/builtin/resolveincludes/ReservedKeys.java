package org.openapiinterfaces.passes.internal.builtin.resolveincludes;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.tree.Nodes;

/**
 * Renames an author's key that is spelt like one of the {@link WorkingKeys}, so that no pass takes it for its own:
 * {@code $partial} becomes {@code x-partial}.
 */
final class ReservedKeys {

    /** A schema has a key that the tool uses internally, so the key was renamed. */
    static final Problem RESERVED = Problem.advice("reserved-key", "give the key a name that starts with `x-`");

    private ReservedKeys() {}

    /** What {@code --print-after} wrote has real working keys, and can be converted further. */
    static boolean isPartlyConverted(Document document) {
        return document.root().path(WorkingKeys.VARIANT_NAMES).isArray()
                || document.root().path(WorkingKeys.COPIED).isObject()
                || document.components("schemas")
                        .value()
                        .valueStream()
                        .anyMatch(schema ->
                                schema.path(WorkingKeys.VARIANT).asText().contains("#"));
    }

    static void renameIn(ObjectNode node, Reporter reporter) {
        for (String key : Nodes.keys(node)) {
            // A key that an earlier pass added has no position.
            if (key.startsWith("$")
                    && WorkingKeys.ALL.contains(key)
                    && Nodes.position(node.get(key)).isKnown()) {
                String extension = Components.freeName("x-" + key.substring(1), node::has);
                reporter.report(RESERVED.atKey(
                        node.get(key),
                        "the tool uses `" + key + "` internally, so this key is renamed to `" + extension + "`"));
                Nodes.renameKey(node, key, extension);
            }
        }
    }
}
