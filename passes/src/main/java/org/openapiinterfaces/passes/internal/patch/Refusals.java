package org.openapiinterfaces.passes.internal.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Predicate;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** Edits the {@code not: {anyOf: [...]}} by which an open object refuses certain keys. */
public final class Refusals {
    private Refusals() {}

    public static void refuseKey(ObjectNode schema, String name) {
        add(schema, hasKey(name, schema));
    }

    /** Lets a key be absent or have a value, but not be null. */
    public static void refuseNull(ObjectNode schema, String name) {
        add(schema, isNull(name, schema));
    }

    static boolean refusesNull(JsonNode schema, String name) {
        return schema.has("not")
                && (neverNullKeys(schema).contains(name) || refusedKeys(schema).contains(name));
    }

    private static ObjectNode isNull(String name, JsonNode schema) {
        ObjectNode clause = hasKey(name, schema);
        Nodes.objectAt(clause, "properties").set(name, Schemas.onlyNull(schema));
        return clause;
    }

    /** The keys that {@link #refuseNull} was called for. */
    static List<String> neverNullKeys(JsonNode schema) {
        return clauses(schema).stream()
                .flatMap(clause -> Nodes.textsIn(clause.path("required")).stream()
                        .filter(name -> clause.equals(isNull(name, schema))))
                .toList();
    }

    /** The keys that a schema refuses whatever their value. */
    public static List<String> refusedKeys(JsonNode schema) {
        return clauses(schema).stream()
                .filter(Refusals::refusesKey)
                .map(clause -> clause.path("required").path(0).asText())
                .toList();
    }

    /** Takes back {@link #refuseKey}, and says whether the key was refused. */
    public static boolean allowKey(ObjectNode schema, String name) {
        return remove(
                schema,
                clause -> refusesKey(clause)
                        && clause.path("required").path(0).asText().equals(name));
    }

    /** Whether a clause only refuses one key, whatever its value. */
    public static boolean refusesKey(JsonNode clause) {
        return clause.size() == (clause.has("type") ? 2 : 1)
                && clause.path("required").size() == 1;
    }

    public static List<JsonNode> clauses(JsonNode schema) {
        JsonNode not = schema.path("not");
        return isList(not) ? not.get("anyOf").valueStream().toList() : not.isObject() ? List.of(not) : List.of();
    }

    /** Removes the clauses that pass a test, and says whether there were any. */
    public static boolean remove(ObjectNode schema, Predicate<JsonNode> unwanted) {
        JsonNode not = schema.path("not");
        boolean removed =
                isList(not) ? Nodes.removeItems(not.get("anyOf"), unwanted) : not.isObject() && unwanted.test(not);
        if (removed && (!isList(not) || not.get("anyOf").isEmpty())) {
            schema.remove("not");
        }
        return removed;
    }

    /** Refuses whatever matches a schema. */
    public static void add(ObjectNode schema, JsonNode clause) {
        JsonNode not = schema.path("not");
        if (!isList(not)) {
            ArrayNode clauses = not.isMissingNode()
                    ? Nodes.array(schema)
                    : Nodes.array(schema).add(not);
            schema.set("not", Nodes.object(schema).set("anyOf", clauses));
        }
        ArrayNode clauses = (ArrayNode) schema.get("not").get("anyOf");
        Nodes.removeItems(clauses, clause::equals);
        clauses.add(clause);
    }

    private static boolean isList(JsonNode not) {
        return not.size() == 1 && not.path("anyOf").isArray();
    }

    /** Any value that is no object satisfies {@code required}, so where one is allowed the clause names its type. */
    private static ObjectNode hasKey(String name, JsonNode schema) {
        boolean onlyObjects = Schemas.types(schema).equals(List.of("object"))
                && !schema.path("nullable").booleanValue();
        ObjectNode clause =
                onlyObjects ? Nodes.object(schema) : Nodes.object(schema).put("type", "object");
        return clause.set("required", Nodes.textArray(List.of(name), schema));
    }
}
