package org.openapiinterfaces.server.internal.validator;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeType;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.openapiinterfaces.server.internal.json.Field;
import org.openapiinterfaces.server.internal.json.JsonEquality;
import org.openapiinterfaces.server.internal.json.JsonText;
import org.openapiinterfaces.server.internal.json.JsonTypes;
import org.openapiinterfaces.server.internal.json.Mistake;
import org.openapiinterfaces.server.internal.pattern.EcmaPattern;

/** Reads the keywords that hold no schema and name no property: types, listed values, bounds, sizes, patterns and formats. */
final class ValueChecks {
    private static final String INTEGER = "integer";

    private final Schema schema;
    private final Field written;

    private ValueChecks(Schema schema) {
        this.schema = schema;
        this.written = schema.written;
    }

    static void add(Schema schema, SchemaReader reader) {
        ValueChecks checks = new ValueChecks(schema);
        Field written = schema.written;
        written.optional("type").ifPresent(checks::addTypes);
        written.optional("const").ifPresent(only -> checks.addListed(List.of(only.value())));
        written.optional("enum").ifPresent(listed -> checks.addListed(listed.items(Field::value)));
        checks.addBound("minimum", "at least", order -> order >= 0);
        checks.addBound("maximum", "at most", order -> order <= 0);
        checks.addBound("exclusiveMinimum", "greater than", order -> order > 0);
        checks.addBound("exclusiveMaximum", "less than", order -> order < 0);
        written.optional("multipleOf").ifPresent(checks::addMultiple);
        checks.addSizes("Length", JsonNodeType.STRING, "character", "characters");
        checks.addSizes("Items", JsonNodeType.ARRAY, "item", "items");
        checks.addSizes("Properties", JsonNodeType.OBJECT, "property", "properties");
        written.optional("format").ifPresent(checks::addFormat);
        written.optional("pattern")
                .ifPresent(pattern -> checks.addPattern(reader.pattern(pattern.text(), pattern), pattern.text()));
    }

    private void addTypes(Field type) {
        List<Field> listed = type.value().isArray() ? type.items(each -> each) : List.of(type);
        List<String> names = listed.stream().map(Field::text).toList();
        Set<JsonNodeType> types = EnumSet.noneOf(JsonNodeType.class);
        listed.forEach(each ->
                types.add(each.text().equals(INTEGER) ? JsonNodeType.NUMBER : each.among(JsonTypes.BY_NAME, "a type")));
        boolean allowsFractions = names.contains("number");
        schema.outline = schema.outline.and(new Outline(types, Optional.empty()));
        addKind(
                value -> types.contains(value.getNodeType())
                        && (allowsFractions || !value.isNumber() || value.canConvertToExactIntegral()),
                () -> Wording.oneOfTypes(names.stream()));
    }

    private void addListed(List<JsonNode> values) {
        Outline outline = Outline.ofValues(values);
        schema.outline = schema.outline.and(outline);
        addKind(
                value -> outline.allows(value)
                        && (outline.listed().isPresent()
                                || values.stream().anyMatch(each -> JsonEquality.areEqual(each, value))),
                () -> Wording.oneOfValues(values));
    }

    private void addKind(Predicate<JsonNode> allows, Supplier<String> detail) {
        schema.checks.add((value, findings, validation) -> {
            if (!allows.test(value)) {
                reject(value, schema, detail, findings);
            }
        });
    }

    /** Null has a special meaning in a patch, so mistakes about it get words of their own. */
    static void reject(JsonNode value, Schema schema, Supplier<String> detail, Findings findings) {
        if (!value.isNull() && findings.keepsMistakes() && schema.outline.isOnlyNull()) {
            findings.add(null, Mistake.Sort.UNEXPECTED, () -> Wording.ONLY_NULL);
        } else {
            findings.wrong(value.isNull() ? () -> Wording.NOT_NULL : detail);
        }
    }

    private void addBound(String keyword, String relation, IntPredicate allowsOrder) {
        written.optional(keyword).map(Field::number).ifPresent(limit -> {
            BigDecimal bound = limit.decimalValue();
            addTest(
                    value -> !value.isNumber()
                            || allowsOrder.test(value.decimalValue().compareTo(bound)),
                    () -> "must be " + relation + " " + JsonText.write(limit));
        });
    }

    /** Whole numbers divide exactly and quickly, so both are scaled to those. */
    private void addMultiple(Field multipleOf) {
        BigDecimal unit = multipleOf.number().decimalValue();
        if (unit.signum() <= 0) {
            throw multipleOf.wrong("must be greater than 0");
        }
        addTest(
                value -> {
                    int scale = Math.max(value.decimalValue().scale(), unit.scale());
                    return value.decimalValue()
                                    .setScale(scale)
                                    .unscaledValue()
                                    .mod(unit.setScale(scale).unscaledValue())
                                    .signum()
                            == 0;
                },
                () -> "must be a multiple of " + unit.toPlainString());
    }

    private void addSizes(String suffix, JsonNodeType type, String one, String several) {
        for (boolean isMinimum : List.of(true, false)) {
            written.optional((isMinimum ? "min" : "max") + suffix)
                    .map(Field::number)
                    .ifPresent(size -> {
                        // A double holds every size exactly, and is larger than any size where it rounds the limit.
                        double limit = size.doubleValue();
                        addTest(
                                value -> value.getNodeType() != type
                                        || (isMinimum ? sizeOf(value) >= limit : sizeOf(value) <= limit),
                                () -> Wording.size(isMinimum, size, one, several));
                    });
        }
    }

    private static int sizeOf(JsonNode value) {
        return value.isTextual()
                ? value.textValue().codePointCount(0, value.textValue().length())
                : value.size();
    }

    private void addFormat(Field format) {
        Predicate<JsonNode> test = Formats.named(format.text())
                .orElseThrow(() -> format.wrong("is a format that this library does not know"));
        addTest(test, () -> "must have the format " + format.text());
    }

    private void addPattern(EcmaPattern pattern, String text) {
        schema.checks.add((value, findings, validation) -> {
            if (value.isTextual() && !validation.finds(pattern, value.textValue())) {
                findings.wrong(() -> "must match the pattern " + text);
            }
        });
    }

    private void addTest(Predicate<JsonNode> test, Supplier<String> detail) {
        schema.checks.add((value, findings, validation) -> {
            validation.spend(
                    value.isTextual()
                            ? value.textValue().length() / 16
                            : value.isBigDecimal()
                                    ? 4 + Math.abs(value.decimalValue().scale()) / 16
                                    : 0);
            if (!test.test(value)) {
                findings.wrong(detail);
            }
        });
    }
}
