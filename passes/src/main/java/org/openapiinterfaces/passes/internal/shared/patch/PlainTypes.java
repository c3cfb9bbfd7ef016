package org.openapiinterfaces.passes.internal.shared.patch;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Gives the properties of patches plain nullable types. Each accepts the same values as before.
 *
 * <pre>
 * {oneOf: [{type: string}, {type: "null"}]}   becomes   {type: [string, "null"]}
 * </pre>
 */
public final class PlainTypes {
    private PlainTypes() {}

    /** The schemas of the properties of some patches. Inner ones come first, since a union that is dissolved hands its keys to the schema above. */
    public static List<Site> valuesOf(List<Site> patches) {
        List<Site> values = new ArrayList<>();
        for (Site patch : patches) {
            Patches.eachPart(patch, part -> {
                if (part != patch && Keywords.FOR_PROPERTY_VALUES.contains(part.keyword())) {
                    values.add(part);
                }
            });
        }
        Collections.reverse(values);
        return SchemaGraph.distinct(values);
    }

    /** Returns the null branch if it has to stay a branch, as it does beside a reference. */
    public static Optional<ObjectNode> simplify(Site value, SchemaIndex index) {
        NullableUnion union = NullableUnion.in(value, index).orElse(null);
        if (union == null) {
            return Optional.empty();
        }
        union.removeOurTitles();
        ArrayNode others = union.others();
        if (others.size() == 1 && others.get(0) instanceof ObjectNode only) {
            addTypeToNotClauses(only);
            // A `not` whose schema rejects null lets null through.
            boolean notAllowsNull =
                    index.rejectsNull(Site.root(Kind.SCHEMA, only).child("not"));
            if (union.canMerge(only, notAllowsNull ? Set.of("not") : Set.of())) {
                union.merge(only);
                return Optional.empty();
            }
            liftAnnotations(only, value.node());
            Nodes.renameKey(value.node(), union.keyword(), "anyOf");
        }
        return Optional.of(union.nullBranch());
    }
    /** Null satisfies {@code required}, so a clause that names no type would reject null too. */
    private static void addTypeToNotClauses(ObjectNode schema) {
        if (Schemas.types(schema).equals(List.of("object"))) {
            NotClauses.clauses(schema).stream()
                    .filter(clause -> clause.has("required") && !clause.has("type"))
                    .forEach(clause -> ((ObjectNode) clause).put("type", "object"));
        }
    }

    /** A generator makes a class of its own for a reference that has anything beside it. */
    private static void liftAnnotations(ObjectNode branch, ObjectNode union) {
        for (String key : Nodes.keys(branch)) {
            if (Keywords.isAnnotation(key) && !union.has(key)) {
                union.set(key, branch.remove(key));
            }
        }
        if (branch.size() == 1
                && branch.path("allOf").size() == 1
                && branch.get("allOf").get(0) instanceof ObjectNode wrapped) {
            branch.removeAll().setAll(wrapped);
        }
    }
}
