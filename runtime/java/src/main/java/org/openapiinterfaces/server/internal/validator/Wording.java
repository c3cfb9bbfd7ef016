package org.openapiinterfaces.server.internal.validator;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openapiinterfaces.server.internal.json.JsonText;
import org.openapiinterfaces.server.internal.json.JsonTypes;

/** Says to a client what a value should have been. */
public final class Wording {
    public static final String NOT_ALLOWED = "is not allowed";
    public static final String GAVE_UP = "has a text that takes too long to match against its pattern";
    static final String NOT_NULL = "cannot be null";
    static final String ONLY_NULL = "is not allowed here, and can only be null";
    private static final int MOST_LISTED = 20;

    private Wording() {}

    static String oneOfValues(Collection<JsonNode> values) {
        return (values.size() == 1 ? "must be " : "must be one of ")
                + values.stream().limit(MOST_LISTED).map(JsonText::write).collect(Collectors.joining(", "))
                + (values.size() > MOST_LISTED ? " and " + (values.size() - MOST_LISTED) + " more" : "");
    }

    static String oneOfTypes(Stream<String> types) {
        return types.distinct()
                .sorted(Comparator.comparing((String type) -> type.equals("null"))
                        .thenComparing(Comparator.naturalOrder()))
                .map(type -> type.equals("null") ? type : (type.matches("[aio].*") ? "an " : "a ") + type)
                .collect(Collectors.joining(" or ", "must be ", ""));
    }

    /** For a value that no branch of a union could accept. */
    static String oneOfBranches(List<Outline> branches) {
        return Outline.anyOf(
                        branches.stream().filter(branch -> !branch.isOnlyNull()).toList())
                .listed()
                .filter(values -> !values.isEmpty())
                .map(values -> oneOfValues(values.values()))
                .orElseGet(() ->
                        oneOfTypes(Outline.anyOf(branches).types().stream().map(JsonTypes::nameOf)));
    }

    static String size(boolean isMinimum, JsonNode limit, String one, String several) {
        return "must have at " + (isMinimum ? "least " : "most ") + JsonText.write(limit) + " "
                + (limit.doubleValue() == 1 ? one : several);
    }
}
