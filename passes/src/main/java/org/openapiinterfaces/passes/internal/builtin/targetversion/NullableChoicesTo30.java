package org.openapiinterfaces.passes.internal.builtin.targetversion;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.NullableChoice;
import org.openapiinterfaces.tree.Nodes;

/**
 * Prepares a {@code oneOf} or {@code anyOf} that has a null branch for 3.0, which has no type {@code "null"}. It accepts the
 * same values afterwards.
 *
 * <pre>
 * {oneOf: [{type: string}, {type: "null"}]}   becomes   {type: [string, "null"]}, and later {type: string, nullable: true}
 * </pre>
 */
final class NullableChoicesTo30 {

    private final SchemaIndex index;
    private final TargetVersion.NullableRef nullableRef;

    NullableChoicesTo30(SchemaIndex index, TargetVersion.NullableRef nullableRef) {
        this.index = index;
        this.nullableRef = nullableRef;
    }

    /** The schemas come parents first. All are examined before any is changed, and inner ones are changed first. */
    void simplify(List<Site> schemas) {
        Deque<NullableChoice> choices = new ArrayDeque<>();
        for (Site schema : schemas) {
            NullableChoice.in(schema, index).ifPresent(choices::push);
        }
        choices.forEach(this::rewrite);
    }

    private void rewrite(NullableChoice choice) {
        ObjectNode schema = choice.schema();
        choice.removeOurTitles();
        ArrayNode others = choice.others();
        if (others.size() == 1 && others.get(0) instanceof ObjectNode only && choice.canMerge(only, Set.of())) {
            choice.merge(only);
            return;
        }
        if (choice.isNullBare() && nullableRef == TargetVersion.NullableRef.SIBLING && !schema.has("type")) {
            Nodes.replaceKey(schema, choice.keyword(), others.size() == 1 ? "oneOf" : choice.keyword(), others);
            schema.put("nullable", true);
            return;
        }
        if (choice.keyword().equals("oneOf")) {
            Nodes.replaceKey(
                    schema,
                    "oneOf",
                    "anyOf",
                    Nodes.array(others).add(asOne(others, schema)).add(choice.nullBranch()));
        }
        if (choice.nullBranch().has(WorkingKeys.UNTYPED_NULL) && !schema.has("type")) {
            untype(choice.nullBranch());
            schema.put("nullable", true);
        }
    }

    private static JsonNode asOne(ArrayNode others, ObjectNode schema) {
        if (others.size() == 1) {
            return others.get(0);
        }
        ObjectNode inner = Nodes.object(others).set("oneOf", others);
        return schema.has("discriminator") ? inner.set("discriminator", schema.remove("discriminator")) : inner;
    }

    /** What is of none of the other types is null. Generators skip this branch, and read the {@code nullable} beside it. */
    private static void untype(ObjectNode nullBranch) {
        ArrayNode others = Nodes.array(nullBranch);
        Stream.of("string", "number", "boolean", "object", "array")
                .forEach(type -> others.add(Nodes.object(nullBranch).put("type", type)));
        Nodes.replaceKey(nullBranch, "type", "not", Nodes.object(nullBranch).set("anyOf", others));
    }
}
