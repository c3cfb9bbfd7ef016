package org.openapiinterfaces.passes.internal.shared.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Predicate;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Reads and edits the clauses under a schema's {@code not}. An open object rejects particular keys this way:
 *
 * <pre>
 * not: {anyOf: [{required: [id]}, {required: [name], properties: {name: {type: "null"}}}]}
 * </pre>
 *
 * <p>The first clause rejects any {@code id}. The second rejects only a null {@code name}.
 */
public final class NotClauses {
    private NotClauses() {}

    /** Rejects a key, whatever its value. */
    public static void rejectKey(ObjectNode schema, String name) {
        add(schema, hasKey(name, schema));
    }

    /** Lets a key be absent or have a value, but not be null. */
    public static void rejectNull(ObjectNode schema, String name) {
        add(schema, isNull(name, schema));
    }

    public static boolean rejectsNull(JsonNode schema, String name) {
        return schema.has("not")
                && (neverNullKeys(schema).contains(name) || rejectedKeys(schema).contains(name));
    }

    private static ObjectNode isNull(String name, JsonNode schema) {
        ObjectNode clause = hasKey(name, schema);
        Nodes.objectAt(clause, "properties").set(name, SchemaEdits.onlyNull(schema));
        return clause;
    }

    /** The keys that {@link #rejectNull} was called for. */
    public static List<String> neverNullKeys(JsonNode schema) {
        return clauses(schema).stream()
                .flatMap(
                        clause -> Schemas.required(clause).stream().filter(name -> clause.equals(isNull(name, schema))))
                .toList();
    }

    /** The keys that a schema rejects whatever their value. */
    public static List<String> rejectedKeys(JsonNode schema) {
        return clauses(schema).stream()
                .filter(NotClauses::rejectsKey)
                .map(clause -> clause.path("required").path(0).asText())
                .toList();
    }

    /** Takes back {@link #rejectKey}, and says whether the key was rejected. */
    public static boolean allowKey(ObjectNode schema, String name) {
        return remove(
                schema,
                clause -> rejectsKey(clause)
                        && clause.path("required").path(0).asText().equals(name));
    }

    /** Whether a clause only rejects one key, whatever its value. */
    public static boolean rejectsKey(JsonNode clause) {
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

    /** Rejects whatever matches a schema. */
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
        boolean onlyObjects = Schemas.types(schema).equals(List.of("object")) && !Schemas.saysNullable(schema);
        ObjectNode clause =
                onlyObjects ? Nodes.object(schema) : Nodes.object(schema).put("type", "object");
        return clause.set("required", Nodes.textArray(List.of(name), schema));
    }
}
