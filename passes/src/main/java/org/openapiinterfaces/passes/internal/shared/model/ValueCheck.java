package org.openapiinterfaces.passes.internal.shared.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * Checks a value against the types, listed values and bounds of one schema object. {@link BestFit} follows references and branches with it.
 *
 * <p>It can accept an invalid value, but it never rejects a valid one. The runtime's validator cannot take its place, since that reads only
 * the finished schemas of a contract, and examples are checked while a document still has interfaces and the keywords of 3.0.
 */
final class ValueCheck {
    private ValueCheck() {}

    /** Whether the keywords of one schema object allow a value. */
    static boolean ownKeywordsAllow(JsonNode value, JsonNode schema) {
        if (value.isNull() && Schemas.saysNullable(schema)) {
            return true;
        }
        List<JsonNode> listed = Schemas.values(schema);
        if (Schemas.isFalse(schema)
                || !Schemas.fitsType(value, schema)
                || (!listed.isEmpty()
                        && listed.stream()
                                .map(PossibleValues::comparable)
                                .noneMatch(PossibleValues.comparable(value)::equals))) {
            return false;
        }
        return switch (value.getNodeType()) {
            case STRING -> hasSize((int) value.textValue().codePoints().count(), schema, "minLength", "maxLength");
            case ARRAY -> hasSize(value.size(), schema, "minItems", "maxItems");
            case OBJECT -> hasSize(value.size(), schema, "minProperties", "maxProperties");
            case NUMBER ->
                isInside(value, schema, "minimum", "exclusiveMinimum", 1)
                        && isInside(value, schema, "maximum", "exclusiveMaximum", -1)
                        && isMultiple(value, schema.path("multipleOf"));
            default -> true;
        };
    }

    private static boolean hasSize(int size, JsonNode schema, String least, String most) {
        return size >= schema.path(least).asDouble(size)
                && size <= schema.path(most).asDouble(size);
    }

    /** {@code side} is 1 for a lower bound and -1 for an upper one. In 3.0 an exclusive bound is a flag beside the other. */
    private static boolean isInside(JsonNode value, JsonNode schema, String inclusive, String exclusive, int side) {
        int leastDistance = schema.path(exclusive).booleanValue() ? 1 : 0;
        return (!schema.path(inclusive).isNumber()
                        || side * Schemas.compare(value, schema.get(inclusive)) >= leastDistance)
                && (!schema.path(exclusive).isNumber() || side * Schemas.compare(value, schema.get(exclusive)) > 0);
    }

    private static boolean isMultiple(JsonNode value, JsonNode step) {
        // Dividing numbers of very different sizes exactly would take long, so those are not checked.
        boolean canDivide = step.isNumber()
                && step.doubleValue() > 1e-100
                && step.doubleValue() < 1e100
                && Math.abs(value.doubleValue()) > 1e-100
                && Math.abs(value.doubleValue()) < 1e100;
        return !canDivide || value.decimalValue().remainder(step.decimalValue()).signum() == 0;
    }
}
