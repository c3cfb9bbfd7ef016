package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeType;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.server.internal.pattern.EcmaPattern;

/** Compiles the keywords that hold no schema and name no property: types, listed values, bounds, sizes, patterns and formats. */
final class ValueChecks {
    private final JsonNode schema;
    private final List<CompiledSchema.Check> checks;

    private ValueChecks(JsonNode schema, List<CompiledSchema.Check> checks) {
        this.schema = schema;
        this.checks = checks;
    }

    static void add(Site site, SchemaCompiler compiler, List<CompiledSchema.Check> checks) {
        ValueChecks compiled = new ValueChecks(site.value(), checks);
        compiled.addTypeAndValues(compiler.allowsOnlyNull(site));
        compiled.addBound("minimum", "at least", order -> order >= 0);
        compiled.addBound("maximum", "at most", order -> order <= 0);
        compiled.addBound("exclusiveMinimum", "greater than", order -> order > 0);
        compiled.addBound("exclusiveMaximum", "less than", order -> order < 0);
        compiled.addMultiple();
        compiled.addSizes("Length", JsonNodeType.STRING, "character", "characters");
        compiled.addSizes("Items", JsonNodeType.ARRAY, "item", "items");
        compiled.addSizes("Properties", JsonNodeType.OBJECT, "property", "properties");
        compiled.addFormat();
        if (site.value().get("pattern") instanceof TextNode pattern) {
            compiled.addPattern(compiler.pattern(pattern.textValue()), pattern.textValue());
        }
    }

    private void addTypeAndValues(boolean allowsOnlyNull) {
        List<String> types = Schemas.types(schema);
        if (!types.isEmpty()) {
            Set<JsonNodeType> allowed = EnumSet.allOf(JsonNodeType.class);
            allowed.removeIf(type -> !types.contains(type.name().toLowerCase(Locale.ROOT)));
            boolean allowsIntegers = types.contains("integer");
            addKind(
                    value -> allowed.contains(value.getNodeType())
                            || (allowsIntegers && value.isNumber() && value.canConvertToExactIntegral()),
                    allowsOnlyNull,
                    () -> Wording.oneOfTypes(types.stream()));
        }
        if (schema.has("const")) {
            addListed(List.of(schema.get("const")), allowsOnlyNull);
        }
        if (schema.path("enum").isArray()) {
            addListed(schema.get("enum").valueStream().toList(), allowsOnlyNull);
        }
    }

    private void addListed(List<JsonNode> values, boolean allowsOnlyNull) {
        Set<String> scalars = values.stream()
                .filter(JsonNode::isValueNode)
                .map(JsonEquality::keyOfScalar)
                .collect(Collectors.toSet());
        addKind(
                value -> value.isValueNode()
                        ? scalars.contains(JsonEquality.keyOfScalar(value))
                        : values.stream().anyMatch(each -> JsonEquality.areEqual(each, value)),
                allowsOnlyNull,
                () -> Wording.oneOfValues(values));
    }

    private void addKind(Predicate<JsonNode> allows, boolean allowsOnlyNull, Supplier<String> detail) {
        checks.add((value, findings, validation) -> {
            if (!allows.test(value)) {
                reject(value, allowsOnlyNull, detail, findings);
            }
        });
    }

    /** Null has a special meaning in a patch, so mistakes about it get words of their own. */
    static void reject(JsonNode value, boolean allowsOnlyNull, Supplier<String> detail, Findings findings) {
        if (allowsOnlyNull && !value.isNull()) {
            findings.add(null, Findings.Sort.UNEXPECTED, () -> Wording.ONLY_NULL);
        } else {
            findings.wrong(value.isNull() ? () -> Wording.NOT_NULL : detail);
        }
    }

    private void addBound(String keyword, String relation, IntPredicate allowsOrder) {
        JsonNode written = schema.path(keyword);
        if (written.isNumber()) {
            BigDecimal bound = written.decimalValue();
            addTest(
                    value -> !value.isNumber()
                            || allowsOrder.test(value.decimalValue().compareTo(bound)),
                    () -> "must be " + relation + " " + JsonText.write(written));
        } else if (written.isTextual() || written.isContainerNode()) {
            throw new IllegalArgumentException("`" + keyword + "` is not a number");
        }
    }

    /** Whole numbers divide exactly and quickly, so both are scaled to those. */
    private void addMultiple() {
        BigDecimal unit = schema.path("multipleOf").decimalValue();
        if (unit.signum() > 0) {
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
    }

    private void addSizes(String suffix, JsonNodeType type, String one, String several) {
        for (boolean isMinimum : List.of(true, false)) {
            JsonNode written = schema.path((isMinimum ? "min" : "max") + suffix);
            // A double holds every size exactly, and is larger than any size where it rounds the limit.
            double limit = written.doubleValue();
            if (written.isNumber()) {
                addTest(
                        value -> value.getNodeType() != type
                                || (isMinimum ? sizeOf(value) >= limit : sizeOf(value) <= limit),
                        () -> Wording.size(isMinimum, written, one, several));
            }
        }
    }

    private static int sizeOf(JsonNode value) {
        return value.isTextual()
                ? value.textValue().codePointCount(0, value.textValue().length())
                : value.size();
    }

    private void addFormat() {
        String format = schema.path("format").asText();
        Formats.named(format).ifPresent(test -> addTest(test, () -> "must have the format " + format));
    }

    private void addPattern(EcmaPattern pattern, String written) {
        checks.add((value, findings, validation) -> {
            if (value.isTextual() && !validation.finds(pattern, value.textValue())) {
                findings.wrong(() -> "must match the pattern " + written);
            }
        });
    }

    private void addTest(Predicate<JsonNode> test, Supplier<String> detail) {
        checks.add((value, findings, validation) -> {
            validation.spend(value.isTextual() ? value.textValue().length() / 64 : 0);
            if (!test.test(value)) {
                findings.wrong(detail);
            }
        });
    }
}
