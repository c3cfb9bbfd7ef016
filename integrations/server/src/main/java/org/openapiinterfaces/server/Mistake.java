package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.networknt.schema.Error;
import com.networknt.schema.path.NodePath;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openapiinterfaces.passes.internal.shared.model.PossibleValues;
import org.openapiinterfaces.passes.internal.shared.patch.NotClauses;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * One thing that is wrong with a value, in words for the client. The words come only from the schema, so they can never show a
 * stored value. They are made on demand, because most mistakes are only counted.
 */
record Mistake(NodePath path, Score score, Supplier<String> detail) {
    static final String NOT_ALLOWED = "is not allowed";
    private static final String NOT_NULL = "cannot be null";
    private static final String ONLY_NULL = "is not allowed here, and can only be null";
    private static final int MOST_LISTED = 20;

    static Mistake wrong(NodePath path, Supplier<String> detail) {
        return new Mistake(path, Score.WRONG, detail);
    }

    static Mistake missing(NodePath path) {
        return new Mistake(path, Score.MISSING, () -> "is required");
    }

    static Mistake unexpected(NodePath path, String detail) {
        return new Mistake(path, Score.UNEXPECTED, () -> detail);
    }

    static Mistake notListed(NodePath path, Collection<JsonNode> values) {
        return wrong(
                path,
                () -> (values.size() == 1 ? "must be " : "must be one of ")
                        + values.stream()
                                .limit(MOST_LISTED)
                                .map(JsonText::write)
                                .collect(Collectors.joining(", "))
                        + (values.size() > MOST_LISTED ? " and " + (values.size() - MOST_LISTED) + " more" : ""));
    }

    /** For a value that no branch of a union could accept. */
    static Mistake notAmong(List<PossibleValues> branches, NodePath path) {
        List<PossibleValues> listing = branches.stream()
                .filter(branch -> !branch.types().equals(Set.of("null")))
                .toList();
        return !listing.isEmpty()
                        && listing.stream().allMatch(branch -> branch.listed().isPresent())
                ? notListed(
                        path,
                        listing.stream()
                                .flatMap(branch -> branch.listed().orElseThrow().stream())
                                .distinct()
                                .toList())
                : wrong(path, () -> mustBe(branches.stream().flatMap(branch -> branch.types().stream())));
    }

    private static String mustBe(Stream<String> types) {
        return types.distinct()
                .sorted(Comparator.comparing((String type) -> type.equals("null"))
                        .thenComparing(Comparator.naturalOrder()))
                .map(type -> type.equals("null") ? type : (type.matches("[aio].*") ? "an " : "a ") + type)
                .collect(Collectors.joining(" or ", "must be ", ""));
    }

    /** The mistakes behind one error of the validator. {@code schema} is the schema object whose keyword failed. */
    static List<Mistake> of(Error error, JsonNode schema) {
        NodePath path = error.getInstanceLocation();
        JsonNode value = Objects.requireNonNullElse(error.getInstanceNode(), MissingNode.getInstance());
        String keyword = Objects.requireNonNullElse(error.getKeyword(), "");
        return switch (keyword) {
            case "required", "dependentRequired" ->
                List.of(missing(path.append(
                        keyword.equals("required") ? error.getProperty() : String.valueOf(error.getArguments()[0]))));
            case "additionalProperties", "unevaluatedProperties" ->
                List.of(unexpected(path.append(error.getProperty()), NOT_ALLOWED));
            case "false" -> List.of(unexpected(path, NOT_ALLOWED));
            case "type", "enum", "const" -> List.of(ofValue(keyword, schema, value, path));
            case "not" -> ofNot(schema, value, path);
            default -> List.of(wrong(path, () -> describe(keyword, schema)));
        };
    }

    private static boolean allowsOnlyNull(JsonNode schema) {
        JsonNode rejected = schema.path("not");
        return Schemas.isOnlyNull(schema)
                || (rejected.size() == (rejected.has("items") ? 2 : 1)
                        && Schemas.types(schema)
                                .equals(List.of(rejected.path("type").asText(), "null")));
    }

    private static Mistake ofValue(String keyword, JsonNode schema, JsonNode value, NodePath path) {
        if (value.isNull()) {
            return wrong(path, () -> NOT_NULL);
        }
        if (allowsOnlyNull(schema)) {
            return unexpected(path, ONLY_NULL);
        }
        return keyword.equals("type")
                ? wrong(path, () -> mustBe(Schemas.types(schema).stream()))
                : notListed(path, Schemas.values(schema));
    }

    /** An open object rejects particular keys with {@code not}, and then the mistake is at those keys. */
    private static List<Mistake> ofNot(JsonNode schema, JsonNode value, NodePath path) {
        List<Mistake> mistakes = new ArrayList<>();
        NotClauses.rejectedKeys(schema).stream()
                .filter(value::has)
                .forEach(key -> mistakes.add(unexpected(path.append(key), NOT_ALLOWED)));
        NotClauses.neverNullKeys(schema).stream()
                .filter(key -> value.path(key).isNull())
                .forEach(key -> mistakes.add(wrong(path.append(key), () -> NOT_NULL)));
        if (!mistakes.isEmpty()) {
            return mistakes;
        }
        if (schema.path("not").isEmpty()) {
            return List.of(unexpected(path, NOT_ALLOWED));
        }
        return List.of(
                value.isNull() || allowsOnlyNull(schema)
                        ? ofValue("not", schema, value, path)
                        : wrong(path, () -> "has a value that is not allowed"));
    }

    private static String describe(String keyword, JsonNode schema) {
        JsonNode rule = schema.path(keyword);
        String limit = rule.isNumber() ? JsonText.write(rule) : rule.asText();
        return switch (keyword) {
            case "minimum" -> "must be at least " + limit;
            case "maximum" -> "must be at most " + limit;
            case "exclusiveMinimum" -> "must be greater than " + limit;
            case "exclusiveMaximum" -> "must be less than " + limit;
            case "minLength" -> "must have at least " + count(limit, "character", "characters");
            case "maxLength" -> "must have at most " + count(limit, "character", "characters");
            case "minItems" -> "must have at least " + count(limit, "item", "items");
            case "maxItems" -> "must have at most " + count(limit, "item", "items");
            case "minProperties" -> "must have at least " + count(limit, "property", "properties");
            case "maxProperties" -> "must have at most " + count(limit, "property", "properties");
            case "pattern" -> "must match the pattern " + limit;
            case "format" -> "must have the format " + limit;
            case "contains", "minContains", "maxContains" -> "has the wrong number of items of a certain kind";
            case "items", "unevaluatedItems" -> "has too many items";
            default -> "does not meet the schema's rule " + keyword;
        };
    }

    private static String count(String number, String one, String several) {
        return number + " " + (number.equals("1") ? one : several);
    }

    static String pointer(NodePath path) {
        return Rejection.pointer(
                IntStream.range(0, path.getNameCount()).mapToObj(path::getName).toList());
    }
}
