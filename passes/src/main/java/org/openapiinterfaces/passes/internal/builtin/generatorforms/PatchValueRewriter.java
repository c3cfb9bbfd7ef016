package org.openapiinterfaces.passes.internal.builtin.generatorforms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.NotClauses;
import org.openapiinterfaces.passes.internal.shared.patch.NullableChoice;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Rewrites the schema of one property of a patch so that code generators handle it. {@code docs/generators.md} says which
 * generator needs each change.
 *
 * <pre>
 * {oneOf: [{type: string}, {type: "null"}]}   becomes   {type: [string, "null"]}
 * </pre>
 */
final class PatchValueRewriter {
    private final SchemaIndex index;

    PatchValueRewriter(SchemaIndex index) {
        this.index = index;
    }

    void rewrite(Site value) {
        ObjectNode schema = value.node();
        if (NullableChoice.isNullBranch(schema)) {
            schema.set("type", Nodes.textArray(List.of("string", "null"), schema));
            schema.set("not", Nodes.object(schema).put("type", "string"));
        } else if (index.rejectsNull(value)) {
            if (value.keyword().equals("properties") && isCollection(value)) {
                schema.put("x-nullable", true);
            }
        } else {
            NullableChoice.in(value, index).ifPresent(choice -> simplify(value, choice));
        }
    }

    /** Java gives an `enum` a type of its own, and a subclass's getter cannot return another type than its parent's. */
    void hideNarrowedDiscriminator(Site patch) {
        String tag = patch.node().path(WorkingKeys.DISCRIMINATOR).asText();
        boolean isInherited = patch.node().has("allOf")
                && index.parts(patch).stream()
                        .skip(1)
                        .anyMatch(part -> part.value().has("discriminator"));
        if (isInherited
                && patch.node().path("properties").get(tag) instanceof ObjectNode property
                && property.has("enum")
                && !property.has("not")) {
            ObjectNode values = Nodes.object(property).set("enum", property.get("enum"));
            Nodes.replaceKey(property, "enum", "not", Nodes.object(property).set("not", values));
        }
    }

    private boolean isCollection(Site value) {
        List<JsonNode> parts = index.parts(value).stream().map(Site::value).toList();
        boolean hasProperties =
                parts.stream().anyMatch(part -> !part.path("properties").isEmpty());
        return parts.stream()
                .anyMatch(part -> Schemas.types(part).contains("array")
                        || part.has("items")
                        || (!hasProperties
                                && (part.path("additionalProperties").isObject()
                                        || part.path("additionalProperties").booleanValue())));
    }

    private void simplify(Site value, NullableChoice choice) {
        choice.removeOurTitles();
        ArrayNode others = choice.others();
        if (others.size() == 1 && others.get(0) instanceof ObjectNode only) {
            addTypeToNotClauses(only);
            // A `not` whose schema rejects null lets null through.
            boolean notAllowsNull =
                    index.rejectsNull(Site.root(Kind.SCHEMA, only).child("not"));
            if (choice.canMerge(only, notAllowsNull ? Set.of("not") : Set.of())) {
                choice.merge(only);
                return;
            }
            liftAnnotations(only, value.node());
            Nodes.renameKey(value.node(), choice.keyword(), "anyOf");
        }
        choice.nullBranch().put(WorkingKeys.UNTYPED_NULL, true);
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
    private static void liftAnnotations(ObjectNode branch, ObjectNode choice) {
        for (String key : Nodes.keys(branch)) {
            if (Keywords.isAnnotation(key) && !choice.has(key)) {
                choice.set(key, branch.remove(key));
            }
        }
        if (branch.size() == 1
                && branch.path("allOf").size() == 1
                && branch.get("allOf").get(0) instanceof ObjectNode wrapped) {
            branch.removeAll().setAll(wrapped);
        }
    }
}
