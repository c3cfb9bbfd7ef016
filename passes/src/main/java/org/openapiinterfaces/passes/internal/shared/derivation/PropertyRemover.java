package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Removes properties from one schema object, in every keyword that names them. Removing {@code id} gives:
 *
 * <pre>
 * {required: [id, name], properties: {id: {}, name: {}}}   becomes   {required: [name], properties: {name: {}}}
 * </pre>
 */
public final class PropertyRemover {
    private static final Set<String> KEYED_BY_PROPERTY = Keywords.where(each ->
            each.holds() == Keyword.Holds.SCHEMA_BY_PROPERTY || each.holds() == Keyword.Holds.NAMES_BY_PROPERTY);

    private PropertyRemover() {}

    /** Returns the removed properties that the schema declared. Those in {@code noLongerRequired} only leave {@code required}. */
    public static List<String> remove(ObjectNode schema, Set<String> removed, Set<String> noLongerRequired) {
        if (removed.isEmpty() && noLongerRequired.isEmpty()) {
            return List.of();
        }
        List<String> declared = Nodes.keys(schema.path("properties")).stream()
                .filter(removed::contains)
                .toList();
        if (Nodes.removeItems(
                        schema.path("required"),
                        name -> removed.contains(name.asText()) || noLongerRequired.contains(name.asText()))
                && schema.get("required").isEmpty()) {
            schema.remove("required");
        }
        for (String keyword : KEYED_BY_PROPERTY) {
            if (schema.get(keyword) instanceof ObjectNode byName) {
                byName.remove(removed)
                        .forEach(names -> Nodes.removeItems(names, name -> removed.contains(name.asText())));
            }
        }
        if (schema.path("minProperties").isIntegralNumber()) {
            long lost = Stream.concat(removed.stream(), noLongerRequired.stream())
                    .distinct()
                    .count();
            schema.put("minProperties", Math.max(0, schema.get("minProperties").longValue() - lost));
        }
        return declared;
    }

    /** Whether {@link #remove} would change a schema's {@code properties} or {@code required}. */
    static boolean wouldChange(JsonNode schema, Predicate<String> isRemoved, Predicate<String> isNoLongerRequired) {
        return (schema.has("required") && Schemas.required(schema).stream().anyMatch(isRemoved.or(isNoLongerRequired)))
                || (schema.has("properties")
                        && Nodes.keys(schema.get("properties")).stream().anyMatch(isRemoved));
    }
}
