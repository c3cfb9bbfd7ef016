package org.openapiinterfaces.tree;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.internal.tree.LocatedArray;
import org.openapiinterfaces.internal.tree.LocatedObject;
import org.openapiinterfaces.internal.tree.LocatedText;
import org.openapiinterfaces.internal.tree.Origin;

/**
 * Makes and inspects located nodes. {@code deepCopy()} keeps positions. A node made by Jackson's own methods is fine
 * anywhere in a document, but has no position.
 */
public final class Nodes {
    private Nodes() {}

    /** Where a node was written. An object or a list under a key is cited at that key. */
    public static Position position(JsonNode node) {
        Origin origin = Origin.of(node);
        return node.isContainerNode() ? origin.keyPosition() : origin.valuePosition();
    }

    /** Where the key that holds a node was written; the node's own position if it has no key. */
    public static Position keyPosition(JsonNode node) {
        return Origin.of(node).keyPosition();
    }

    /** A new, empty object that is cited where {@code origin} is. */
    public static ObjectNode object(JsonNode origin) {
        return new LocatedObject(Origin.of(origin));
    }

    /** A new, empty list that is cited where {@code origin} is. */
    public static ArrayNode array(JsonNode origin) {
        return new LocatedArray(Origin.of(origin));
    }

    /** Text that is cited where {@code origin} is. */
    public static JsonNode text(String text, JsonNode origin) {
        return new LocatedText(text, Origin.of(origin));
    }

    /** A list of texts that is cited where {@code origin} is. */
    public static ArrayNode textArray(Collection<String> texts, JsonNode origin) {
        ArrayNode list = array(origin);
        for (String text : texts) {
            list.add(text(text, origin));
        }
        return list;
    }

    /** The texts in a list, in order; none if the node is not a list. */
    public static List<String> textsIn(JsonNode list) {
        List<String> texts = new ArrayList<>();
        if (list.isArray()) {
            for (JsonNode item : list) {
                if (item.isTextual()) {
                    texts.add(item.textValue());
                }
            }
        }
        return texts;
    }

    /** A copy of an object's keys, in order, so the object can be changed in a loop over them. */
    public static List<String> keys(JsonNode object) {
        List<String> keys = new ArrayList<>(object.size());
        if (object instanceof LocatedObject located && located.isFlat()) {
            for (int i = 0; i < located.size(); i++) {
                keys.add(located.keyAt(i));
            }
        } else {
            object.forEachEntry((key, value) -> keys.add(key));
        }
        return keys;
    }

    /** The object under a key, added if the key holds none. */
    public static ObjectNode objectAt(ObjectNode parent, String key) {
        if (parent.get(key) instanceof ObjectNode existing) {
            return existing;
        }
        ObjectNode added = object(parent);
        parent.set(key, added);
        return added;
    }

    /** Puts a new key and value at the place of an old key. */
    public static void replaceKey(ObjectNode object, String oldKey, String newKey, JsonNode value) {
        if (object.size() == 1) {
            object.remove(oldKey);
            object.set(newKey, value);
            return;
        }
        Map<String, JsonNode> entries = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> entry : object.properties()) {
            if (entry.getKey().equals(oldKey)) {
                entries.put(newKey, value);
            } else if (!entry.getKey().equals(newKey)) {
                entries.put(entry.getKey(), entry.getValue());
            }
        }
        entries.putIfAbsent(newKey, value);
        object.removeAll();
        object.setAll(entries);
    }

    /** Renames a key that the object has, keeping its place and value. */
    public static void renameKey(ObjectNode object, String oldKey, String newKey) {
        replaceKey(object, oldKey, newKey, object.get(oldKey));
    }

    /** Removes the items of a list that pass a test, and says whether there were any. */
    public static boolean removeItems(JsonNode list, Predicate<JsonNode> unwanted) {
        int before = list.size();
        if (list instanceof ArrayNode items) {
            for (int i = items.size() - 1; i >= 0; i--) {
                if (unwanted.test(items.get(i))) {
                    items.remove(i);
                }
            }
        }
        return list.size() < before;
    }

    /** An empty set that tells nodes apart by identity, since equal nodes can be in many places. */
    public static Set<JsonNode> identitySet() {
        return Collections.newSetFromMap(new IdentityHashMap<>(4));
    }
}
