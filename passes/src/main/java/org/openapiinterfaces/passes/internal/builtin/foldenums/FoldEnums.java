package org.openapiinterfaces.passes.internal.builtin.foldenums;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.NoOptions;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.patch.NullableProperties;
import org.openapiinterfaces.passes.internal.shared.schema.Hoisting;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.MovedTargets;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Rewrites a list of titled constants as an {@code enum}, which code generators understand.
 *
 * <pre>
 * oneOf: [{const: 1, title: Low}, {const: 2, title: High}]   becomes   {enum: [1, 2], x-enum-varnames: [Low, High]}
 * </pre>
 */
public final class FoldEnums implements Pass<NoOptions> {

    /** With {@code fold-enums}, two branches have the same {@code const}. */
    static final Problem REPEATED = Problem.error("repeated-enum-value", "give each branch a value of its own");

    private static final Set<String> BRANCH_KEYS = Set.of("const", "enum", "type", "title", "description");

    @Override
    public String name() {
        return "fold-enums";
    }

    @Override
    public String description() {
        return "Turns a `oneOf` or `anyOf` of titled `const` values into `enum`, `x-enum-varnames` and `x-enum-descriptions`.";
    }

    @Override
    public NoOptions defaults() {
        return new NoOptions();
    }

    @Override
    public List<Order> order() {
        return List.of(Order.before("target-version", "the enums that it writes may need converting to 3.0"));
    }

    @Override
    public void run(Document document, NoOptions options, PassContext context) {
        List<Site> schemas = new ArrayList<>();
        document.each(Kind.SCHEMA, schemas::add);
        schemas.removeIf(
                schema -> Keywords.ALTERNATIVES.stream().noneMatch(keyword -> isFoldable(schema.node(), keyword)));
        if (schemas.isEmpty()) {
            return;
        }
        MovedTargets movedTargets = MovedTargets.ofDataInSchemas(document);
        Hoisting.hoistBranches(document, schemas, Keywords.ALTERNATIVES);
        for (Site schema : schemas) {
            for (String keyword : Keywords.ALTERNATIVES) {
                if (isFoldable(schema.node(), keyword)) {
                    fold(schema.node(), keyword, (ArrayNode) schema.node().get(keyword), context);
                }
            }
        }
        movedTargets.repair();
    }

    private static List<JsonNode> constants(JsonNode branches) {
        return branches.valueStream()
                .filter(branch -> !Schemas.isOnlyNull(branch))
                .toList();
    }

    private static boolean isFoldable(JsonNode schema, String keyword) {
        List<JsonNode> constants = schema.path(keyword).isArray() ? constants(schema.get(keyword)) : List.of();
        return constants.stream().anyMatch(branch -> branch.has("title") || branch.has("description"))
                && constants.stream()
                        .allMatch(branch ->
                                isConstant(branch) && !NullableProperties.isOverwrite(branch, schema.get(keyword)))
                && Schemas.values(schema).isEmpty();
    }

    private static void fold(ObjectNode schema, String keyword, ArrayNode branches, Reporter reporter) {
        List<JsonNode> constants = constants(branches);
        if (hasRepeat(constants, reporter)) {
            return;
        }
        if (constants.size() == branches.size()) {
            schema.remove(keyword);
            writeEnum(schema, constants);
        } else {
            // Null has no name in generated code, so it stays a branch of its own.
            ObjectNode folded = writeEnum(Nodes.object(branches), constants);
            Nodes.removeItems(branches, branch -> !Schemas.isOnlyNull(branch));
            if (NullableProperties.isClear(branches.get(0))) {
                NullableProperties.titleOverwrite(folded);
            }
            branches.insert(0, folded);
        }
    }

    private static boolean isConstant(JsonNode branch) {
        List<JsonNode> values = Schemas.values(branch);
        return values.size() == 1
                && values.get(0).isValueNode()
                && (!branch.has("const") || !branch.has("enum"))
                && Schemas.fitsType(values.get(0), branch)
                && BRANCH_KEYS.containsAll(Nodes.keys(branch));
    }

    private static boolean hasRepeat(List<JsonNode> constants, Reporter reporter) {
        Map<JsonNode, JsonNode> seen = new HashMap<>();
        for (JsonNode branch : constants) {
            JsonNode first = seen.putIfAbsent(value(branch), value(branch));
            if (first != null) {
                reporter.report(REPEATED.at(value(branch), "the value `" + first.asText() + "` is repeated")
                        .withNote(first, "first written here"));
            }
        }
        return seen.size() < constants.size();
    }

    private static ObjectNode writeEnum(ObjectNode schema, List<JsonNode> constants) {
        Set<String> types = constants.stream()
                .map(branch -> Schemas.typeOf(value(branch)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (types.contains("number")) {
            types.remove("integer");
        }
        schema.putIfAbsent(
                "type",
                types.size() == 1 ? Nodes.text(types.iterator().next(), schema) : Nodes.textArray(types, schema));
        schema.set(
                "enum",
                Nodes.array(schema)
                        .addAll(constants.stream().map(FoldEnums::value).toList()));
        if (constants.stream().anyMatch(branch -> branch.has("title"))) {
            schema.set(
                    "x-enum-varnames",
                    Nodes.textArray(
                            constants.stream()
                                    .map(branch -> branch.path("title")
                                            .asText(value(branch).asText()))
                                    .toList(),
                            schema));
        }
        if (constants.stream().anyMatch(branch -> branch.has("description"))) {
            schema.set(
                    "x-enum-descriptions",
                    Nodes.textArray(
                            constants.stream()
                                    .map(branch -> branch.path("description").asText())
                                    .toList(),
                            schema));
        }
        return schema;
    }

    private static JsonNode value(JsonNode branch) {
        return Schemas.values(branch).get(0);
    }
}
