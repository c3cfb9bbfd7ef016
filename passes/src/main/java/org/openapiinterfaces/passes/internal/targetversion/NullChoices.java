package org.openapiinterfaces.passes.internal.targetversion;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.patch.Clearing;
import org.openapiinterfaces.passes.internal.schema.NullAcceptance;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** Rewrites "this, or null" into the forms that lower best. They are still in 3.1's terms, and mean the same. */
final class NullChoices {
    private static final Set<String> ANNOTATIONS = Set.of(
            "title",
            "description",
            "default",
            "deprecated",
            "readOnly",
            "writeOnly",
            "example",
            "examples",
            "externalDocs",
            "xml",
            "$comment");
    /** A type list cannot make a schema with one of these accept null. */
    private static final List<String> JUDGE_NULL =
            List.of("$ref", "$dynamicRef", "allOf", "anyOf", "oneOf", "not", "if");

    private record Choice(ObjectNode schema, String keyword, JsonNode nullBranch) {}

    private final NullAcceptance nulls;
    private final TargetVersion.NullableRef nullableRef;

    NullChoices(NullAcceptance nulls, TargetVersion.NullableRef nullableRef) {
        this.nulls = nulls;
        this.nullableRef = nullableRef;
    }

    /** The schemas come parents first. All are judged before any is changed, and inner ones are changed first. */
    void simplify(List<Site> schemas) {
        Deque<Choice> choices = new ArrayDeque<>();
        for (Site schema : schemas) {
            choice(schema).ifPresent(choices::push);
        }
        choices.forEach(this::rewrite);
    }

    private Optional<Choice> choice(Site site) {
        ObjectNode schema = site.node();
        String keyword = schema.has("oneOf") ? "oneOf" : "anyOf";
        if (!(schema.get(keyword) instanceof ArrayNode branches)
                || branches.size() < 2
                || (schema.has("oneOf") && schema.has("anyOf"))) {
            return Optional.empty();
        }
        List<JsonNode> nullBranches =
                branches.valueStream().filter(NullChoices::isNullBranch).toList();
        boolean isPlainChoice = nullBranches.size() == 1
                && (keyword.equals("anyOf")
                        || Collections.frequency(nulls.branches(site, keyword), NullAcceptance.Answer.NO)
                                == branches.size() - 1);
        return isPlainChoice ? Optional.of(new Choice(schema, keyword, nullBranches.get(0))) : Optional.empty();
    }

    private static boolean isNullBranch(JsonNode branch) {
        return Schemas.types(branch).equals(List.of("null")) && hasOnlyAnnotationsBeside("type", branch);
    }

    private static boolean hasOnlyAnnotationsBeside(String keyword, JsonNode schema) {
        return Nodes.keys(schema).stream()
                .allMatch(key -> key.equals(keyword)
                        || ANNOTATIONS.contains(key)
                        || key.startsWith("x-")
                        || WorkingKeys.ALL.contains(key));
    }

    private void rewrite(Choice choice) {
        ObjectNode schema = choice.schema();
        ArrayNode branches = (ArrayNode) schema.get(choice.keyword());
        if (Clearing.isClear(choice.nullBranch())) {
            branches.forEach(Clearing::removeTitles);
        }
        ArrayNode others = Nodes.array(branches)
                .addAll(branches.valueStream()
                        .filter(branch -> branch != choice.nullBranch())
                        .toList());
        // A null branch with the author's own words in it has to stay a branch.
        boolean nullIsBare = choice.nullBranch().size() == 1;
        if (nullIsBare
                && others.size() == 1
                && others.get(0) instanceof ObjectNode only
                && canMerge(schema, choice.keyword(), only)) {
            merge(schema, choice.keyword(), only);
        } else if (nullIsBare && nullableRef == TargetVersion.NullableRef.SIBLING && !schema.has("type")) {
            Nodes.replaceKey(schema, choice.keyword(), others.size() == 1 ? "oneOf" : choice.keyword(), others);
            schema.put("nullable", true);
        } else if (choice.keyword().equals("oneOf")) {
            Nodes.replaceKey(
                    schema,
                    "oneOf",
                    "anyOf",
                    Nodes.array(branches).add(asOne(others, schema)).add(choice.nullBranch()));
        }
    }

    private static JsonNode asOne(ArrayNode others, ObjectNode schema) {
        if (others.size() == 1) {
            return others.get(0);
        }
        ObjectNode inner = Nodes.object(others).set("oneOf", others);
        return schema.has("discriminator") ? inner.set("discriminator", schema.remove("discriminator")) : inner;
    }

    private static boolean canMerge(ObjectNode schema, String keyword, ObjectNode only) {
        return !Schemas.types(only).isEmpty()
                && JUDGE_NULL.stream().noneMatch(only::has)
                && hasOnlyAnnotationsBeside(keyword, schema)
                && Nodes.keys(only).stream().noneMatch(key -> schema.has(key) && !WorkingKeys.ALL.contains(key));
    }

    private static void merge(ObjectNode schema, String keyword, ObjectNode only) {
        schema.remove(keyword);
        only.setAll(schema);
        schema.removeAll().setAll(only);
        Schemas.addNullType(schema);
        KeywordRules.constToEnum(schema);
        if (schema.get("enum") instanceof ArrayNode values
                && values.valueStream().noneMatch(JsonNode::isNull)) {
            values.addNull();
        }
    }
}
