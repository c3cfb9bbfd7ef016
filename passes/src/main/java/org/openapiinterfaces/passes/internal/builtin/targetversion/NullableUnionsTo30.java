package org.openapiinterfaces.passes.internal.builtin.targetversion;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.NotClauses;
import org.openapiinterfaces.passes.internal.shared.patch.NullableUnion;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;
import org.openapiinterfaces.tree.Nodes;

/**
 * Prepares a {@code oneOf} or {@code anyOf} that has a null branch for 3.0, which has no type {@code "null"}. It accepts the
 * same values afterwards.
 *
 * <pre>
 * {oneOf: [{type: string}, {type: "null"}]}   becomes   {type: [string, "null"]}, and later {type: string, nullable: true}
 * </pre>
 */
final class NullableUnionsTo30 {

    private final SchemaIndex index;
    private final TargetVersion.NullableRef nullableRef;
    private final IdentityHashMap<JsonNode, ObjectNode> forGenerators = new IdentityHashMap<>();

    NullableUnionsTo30(SchemaIndex index, TargetVersion.NullableRef nullableRef) {
        this.index = index;
        this.nullableRef = nullableRef;
    }

    /** The schemas come parents first. All are examined before any is changed, and inner ones are changed first. */
    void simplify(List<Site> schemas) {
        Deque<NullableUnion> unions = new ArrayDeque<>();
        for (Site schema : schemas) {
            NullableUnion.in(schema, index).ifPresent(union -> {
                unions.push(union);
                if (union.nullBranch().has(WorkingKeys.UNTYPED_NULL)
                        && !schema.value().has("type")) {
                    forGenerators.put(schema.value(), keysThatSayNullable(schema));
                }
            });
            // A clause that rejects null once more would become an `enum` on which Python's generator fails.
            if (schema.value().has("x-nullable") && index.rejectsNullWithout("not", schema)) {
                NotClauses.remove(schema.node(), SchemaEdits.onlyNull(schema.value())::equals);
            }
        }
        unions.forEach(this::rewrite);
    }

    /** Ajv fails on a {@code nullable} with no {@code type}, and Java's generator reads the {@code items} beside that type. */
    private ObjectNode keysThatSayNullable(Site schema) {
        ObjectNode keys = Nodes.object(schema.value());
        String type = index.onlyType(schema).orElse("");
        Optional<Site> plainItems = new CombinedSchema(index, List.of(schema))
                .parts().stream()
                        .filter(part -> type.equals("array") && !part.value().has("prefixItems"))
                        .map(part -> part.child("items"))
                        .filter(items -> items.is(Kind.SCHEMA)
                                && items.owned(Kind.SCHEMA).isEmpty())
                        .filter(items ->
                                !items.value().has("$ref") || items.value().size() == 1)
                        .findFirst();
        if (type.isEmpty() || (type.equals("array") && plainItems.isEmpty())) {
            return keys.put("x-nullable", true);
        }
        keys.put("type", type).put("nullable", true);
        plainItems.ifPresent(items -> keys.set("items", items.value().deepCopy()));
        return keys;
    }

    private void rewrite(NullableUnion union) {
        ObjectNode schema = union.schema();
        union.removeOurTitles();
        ArrayNode others = union.others();
        if (others.size() == 1 && others.get(0) instanceof ObjectNode only && union.canMerge(only, Set.of())) {
            union.merge(only);
            return;
        }
        if (union.isNullBare() && nullableRef == TargetVersion.NullableRef.SIBLING && !schema.has("type")) {
            Nodes.replaceKey(schema, union.keyword(), others.size() == 1 ? "oneOf" : union.keyword(), others);
            schema.put("nullable", true);
            return;
        }
        if (union.keyword().equals("oneOf")) {
            Nodes.replaceKey(
                    schema,
                    "oneOf",
                    "anyOf",
                    Nodes.array(others).add(asOne(others, schema)).add(union.nullBranch()));
        }
        ObjectNode nullable = forGenerators.get(schema);
        if (nullable != null) {
            untype(union.nullBranch());
            schema.setAll(nullable);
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
