package org.openapiinterfaces.passes.internal.shared.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.openapi.Keyword.Applies;
import org.openapiinterfaces.openapi.Keyword.Holds;
import org.openapiinterfaces.openapi.Keyword.InPatch;
import org.openapiinterfaces.openapi.Keyword.Subject;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.tree.Nodes;

/** The groups of keywords that several passes need, each selected from the table in {@link Keyword}. */
public final class Keywords {
    /** Their schemas describe the items of an array: {@code items} and the like. */
    public static final Set<String> FOR_ITEMS = where(each -> each.subject() == Subject.ITEMS);

    /** Their schemas describe the values in an object: {@code properties} and the like. */
    public static final Set<String> FOR_PROPERTY_VALUES = where(each -> each.subject() == Subject.PROPERTY_VALUES);

    /** Their schemas describe the same value as the schema that holds them: {@code allOf}, {@code if} and the like. */
    public static final Set<String> FOR_SAME_VALUE = where(Keywords::isForSameValue);

    /** {@code allOf}, {@code oneOf} and {@code anyOf}. */
    public static final Set<String> COMPOSITIONS =
            where(each -> isForSameValue(each) && each.holds() == Holds.SCHEMA_LIST);

    /** Their schemas describe the same value, but only on a condition: {@code oneOf}, {@code then} and the like. */
    public static final Set<String> CONDITIONAL =
            where(each -> isForSameValue(each) && each.applies() == Applies.SOMETIMES);

    /** {@code oneOf} and {@code anyOf}. */
    public static final Set<String> ALTERNATIVES =
            where(each -> COMPOSITIONS.contains(each.name()) && CONDITIONAL.contains(each.name()));

    /** {@code then}, {@code else} and the two keywords that give a schema for objects that have a certain property. */
    public static final Set<String> CONSEQUENCES =
            where(each -> CONDITIONAL.contains(each.name()) && !ALTERNATIVES.contains(each.name()));

    /** {@code if} and {@code not}. */
    public static final Set<String> TESTS = where(each -> each.applies() == Applies.AS_TEST);

    /** They hold schemas only so that others can refer to them, as {@code $defs} does. */
    public static final Set<String> DEFINITIONS =
            where(each -> each.holdsSchemas() && each.subject() == Subject.THE_SCHEMA);

    /** {@code $id} and the anchors. */
    public static final Set<String> IDENTIFIERS = where(each -> each.holds() == Holds.IDENTIFIER);

    /** They limit which properties an object has, or their values. */
    public static final Set<String> ABOUT_OBJECTS = where(each -> each.applies() != Applies.NEVER
            && (each.subject() == Subject.OBJECT
                    || each.subject() == Subject.PROPERTY_VALUES
                    || each.subject() == Subject.PROPERTY_NAMES));

    /** In a patch, their schemas are patches too. Those for an array are not, because a patch replaces a whole array. */
    public static final Set<String> PARTIAL_IN_PATCH = where(each -> each.inPatch() == InPatch.MADE_PARTIAL);

    private static final Set<String> ANNOTATIONS = where(each -> each.subject() == Subject.DOCUMENTATION);

    private Keywords() {}

    /** The names of the keywords that pass a test, in the order of the table. */
    public static Set<String> where(Predicate<Keyword> test) {
        Set<String> names = new LinkedHashSet<>();
        for (Keyword keyword : Keyword.all()) {
            if (test.test(keyword)) {
                names.add(keyword.name());
            }
        }
        return Collections.unmodifiableSet(names);
    }

    /** The keywords that are in any of some groups. */
    @SafeVarargs
    public static Set<String> union(Collection<String>... groups) {
        Set<String> names = new LinkedHashSet<>();
        for (Collection<String> group : groups) {
            names.addAll(group);
        }
        return Collections.unmodifiableSet(names);
    }

    private static boolean isForSameValue(Keyword keyword) {
        return keyword.holdsSchemas()
                && (keyword.subject() == Subject.ANY_VALUE || keyword.subject() == Subject.OBJECT);
    }

    /** Whether a schema has at least one of some keywords. */
    public static boolean anyIn(JsonNode schema, Set<String> keywords) {
        List<String> keys = Nodes.keys(schema);
        for (int i = 0; i < keys.size(); i++) {
            if (keywords.contains(keys.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** Whether a key only informs readers and tools. An extension counts as one. */
    public static boolean isAnnotation(String key) {
        return ANNOTATIONS.contains(key) || key.startsWith("x-");
    }

    /** Whether a key is a keyword or an extension. */
    public static boolean isKnown(String key) {
        return key.startsWith("x-") || Keyword.named(key).isPresent();
    }

    /** Whether only versions after 3.0 allow a keyword, or this value for it. */
    public static boolean isNewerThan30(String key, JsonNode value) {
        return switch (key) {
            case "type" -> value.isArray() || value.asText().equals("null");
            case "exclusiveMinimum", "exclusiveMaximum" -> value.isNumber();
            default ->
                Keyword.named(key)
                        .filter(keyword -> keyword.since() != OpenApiVersion.V3_0)
                        .isPresent();
        };
    }
}
