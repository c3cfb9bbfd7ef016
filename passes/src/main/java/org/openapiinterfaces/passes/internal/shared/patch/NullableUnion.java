package org.openapiinterfaces.passes.internal.shared.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * A {@code oneOf} or {@code anyOf} that says "this, or null": one branch accepts only null. Passes rewrite it for tools
 * that prefer a nullable type.
 *
 * <pre>
 * {oneOf: [{type: string}, {type: "null"}]}   merges into   {type: [string, "null"]}
 * </pre>
 */
public record NullableUnion(ObjectNode schema, String keyword, ObjectNode nullBranch) {
    /** The union that a schema is, if it is one. */
    public static Optional<NullableUnion> in(Site site, SchemaIndex index) {
        ObjectNode schema = site.node();
        String keyword = schema.has("oneOf") ? "oneOf" : "anyOf";
        if (!(schema.get(keyword) instanceof ArrayNode branches)
                || branches.size() < 2
                || (schema.has("oneOf") && schema.has("anyOf"))) {
            return Optional.empty();
        }
        List<JsonNode> nullBranches =
                branches.valueStream().filter(NullableUnion::isNullBranch).toList();
        // If a second branch of a `oneOf` accepts null, the schema rejects it.
        boolean acceptsNull = nullBranches.size() == 1
                && (keyword.equals("anyOf")
                        || site.child(keyword).children().stream()
                                        .filter(index::rejectsNull)
                                        .count()
                                == branches.size() - 1);
        return acceptsNull
                ? Optional.of(new NullableUnion(schema, keyword, (ObjectNode) nullBranches.get(0)))
                : Optional.empty();
    }

    /** Whether a schema is {@code type: "null"}, with nothing but annotations beside it. */
    public static boolean isNullBranch(JsonNode branch) {
        return Schemas.types(branch).equals(List.of("null")) && hasOnlyAnnotationsBeside("type", branch);
    }

    private static boolean hasOnlyAnnotationsBeside(String keyword, JsonNode schema) {
        for (String key : Nodes.keys(schema)) {
            if (!key.equals(keyword) && !Keywords.isAnnotation(key) && !WorkingKeys.ALL.contains(key)) {
                return false;
            }
        }
        return true;
    }

    /** A new list of the branches other than the null branch. */
    public ArrayNode others() {
        JsonNode branches = schema.get(keyword);
        return Nodes.array(branches)
                .addAll(branches.valueStream()
                        .filter(branch -> branch != nullBranch)
                        .toList());
    }

    public void removeOurTitles() {
        if (NullableProperties.isClear(nullBranch)) {
            NullableProperties.removeTitles(schema.get(keyword));
        }
    }

    /** Whether the null branch has no annotation. One that holds the author's own words has to stay a branch. */
    public boolean isNullBare() {
        return nullBranch.size() == (nullBranch.has(WorkingKeys.UNTYPED_NULL) ? 2 : 1);
    }

    /**
     * Whether the only other branch can take the place of the union, with null added to its type. It cannot if a
     * reference or a subschema might still reject null, except under the keywords that the caller knows to be {@code harmless}.
     */
    public boolean canMerge(ObjectNode only, Set<String> harmless) {
        return isNullBare()
                && !Schemas.types(only).isEmpty()
                && hasOnlyAnnotationsBeside(keyword, schema)
                && Nodes.keys(only).stream()
                        .filter(key -> !WorkingKeys.ALL.contains(key))
                        .noneMatch(key -> schema.has(key) || (mayRejectNull(key) && !harmless.contains(key)));
    }

    private static boolean mayRejectNull(String key) {
        return key.equals(InterfaceReference.KEY)
                || Keyword.named(key)
                        .filter(keyword -> keyword.subject() == Keyword.Subject.ANY_VALUE)
                        .filter(keyword -> keyword.holdsSchemas() || keyword.holds() == Keyword.Holds.REFERENCE)
                        .isPresent();
    }

    /** Replaces the union with its only other branch, and lets that accept null. */
    public void merge(ObjectNode only) {
        schema.remove(keyword);
        only.setAll(schema);
        schema.removeAll().setAll(only);
        SchemaEdits.addNullType(schema);
        SchemaEdits.constToEnum(schema);
        if (schema.get("enum") instanceof ArrayNode values
                && values.valueStream().noneMatch(JsonNode::isNull)) {
            values.addNull();
        }
    }
}
