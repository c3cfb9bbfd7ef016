package org.openapiinterfaces.internal.read;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.internal.mistakes.Rejection;
import org.openapiinterfaces.internal.tree.Located;
import org.openapiinterfaces.internal.tree.Origin;
import org.openapiinterfaces.tree.Limits;
import org.openapiinterfaces.tree.Nodes;

/**
 * The anchors of one YAML file, and the copying that its aliases and merge keys ask for. Copying waits until the whole
 * file is parsed and within the limits, so a file that would explode is rejected before it takes any memory.
 */
final class Aliases {

    /** A YAML alias refers to an anchor that is not defined above it. */
    static final Problem UNKNOWN =
            Problem.error("unknown-alias", "define the anchor above the alias, or put the text in quotes");

    /** Expanding the YAML aliases would make the document too large. */
    static final Problem TOO_MANY =
            Problem.error("too-many-alias-nodes", "use fewer aliases, or raise the limit with `--max-alias-nodes`");

    /** A finished node with its count of nodes and levels, and its text as written if it is a scalar. */
    record Anchored(
            JsonNode node, long size, int height, @Nullable String text) {}

    private final Map<String, Anchored> anchors = new HashMap<>();
    private final List<Runnable> copies = new ArrayList<>();
    private final Limits limits;
    private long added;

    Aliases(Limits limits) {
        this.limits = limits;
    }

    /** Forgets an anchor whose name is being given to a new node. */
    void open(String name) {
        anchors.remove(name);
    }

    void define(String name, Anchored anchored) {
        anchors.put(name, anchored);
    }

    Anchored use(String name, Origin at) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            throw new Rejection(
                    UNKNOWN.at(at.valuePosition(), "no anchor `&" + name + "` is defined above this alias"));
        }
        added += anchored.size();
        if (added > limits.aliasNodes()) {
            throw new Rejection(TOO_MANY.at(
                    at.valuePosition(), "aliases add more than the limit of " + limits.aliasNodes() + " nodes"));
        }
        return anchored;
    }

    /** Later hands {@code place} a copy of an aliased node, cited at its anchor but under the alias's key. */
    void copyLater(JsonNode shared, int keyOffset, Consumer<JsonNode> place) {
        Origin origin = Origin.of(shared);
        copies.add(
                () -> place.accept(((Located) shared).copyAt(new Origin(origin.source(), origin.offset(), keyOffset))));
    }

    /** Later adds the keys of {@code merged}, an object or a list of them, after the first {@code index} written keys. */
    void mergeLater(ObjectNode object, int index, JsonNode merged) {
        copies.add(() -> {
            List<String> written = Nodes.keys(object);
            for (JsonNode from : merged.isArray() ? merged : List.of(merged)) {
                for (Map.Entry<String, JsonNode> entry : from.properties()) {
                    if (!object.has(entry.getKey())) {
                        object.set(entry.getKey(), entry.getValue().deepCopy());
                    }
                }
            }
            for (String later : written.subList(index, written.size())) {
                object.set(later, object.remove(later));
            }
        });
    }

    /** An anchor ends before its aliases start, so in this order each copy is made from a node that is complete. */
    void expand() {
        copies.forEach(Runnable::run);
    }
}
