package org.openapiinterfaces.internal.tree;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.node.NumericNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A number that keeps its digits. The literal is a JSON number, or {@code .inf}, {@code -.inf} or {@code .nan}. */
public final class LocatedNumber extends NumericNode implements Located {
    private final String literal;
    private final transient Origin origin;

    public LocatedNumber(String literal, Origin origin) {
        this.literal = literal;
        this.origin = origin;
    }

    @Override
    public Origin origin() {
        return origin;
    }

    @Override
    public JsonNode copyAt(Origin at) {
        return new LocatedNumber(literal, at);
    }

    @Override
    public String asText() {
        return literal;
    }

    @Override
    public boolean isNaN() {
        return literal.endsWith(".inf") || literal.equals(".nan");
    }

    @Override
    public boolean isIntegralNumber() {
        return isIntegral(literal);
    }

    public static boolean isIntegral(String literal) {
        return literal.indexOf('.') < 0 && literal.indexOf('e') < 0 && literal.indexOf('E') < 0;
    }

    @Override
    public boolean isFloatingPointNumber() {
        return !isIntegralNumber();
    }

    @Override
    public JsonToken asToken() {
        return isIntegralNumber() ? JsonToken.VALUE_NUMBER_INT : JsonToken.VALUE_NUMBER_FLOAT;
    }

    @Override
    public JsonParser.NumberType numberType() {
        if (!isIntegralNumber()) {
            return isNaN() ? JsonParser.NumberType.DOUBLE : JsonParser.NumberType.BIG_DECIMAL;
        }
        if (canConvertToInt()) {
            return JsonParser.NumberType.INT;
        }
        return canConvertToLong() ? JsonParser.NumberType.LONG : JsonParser.NumberType.BIG_INTEGER;
    }

    @Override
    public Number numberValue() {
        return switch (numberType()) {
            case INT -> Integer.valueOf(intValue());
            case LONG -> Long.valueOf(longValue());
            case BIG_INTEGER -> bigIntegerValue();
            case BIG_DECIMAL -> decimalValue();
            case FLOAT, DOUBLE -> Double.valueOf(doubleValue());
        };
    }

    @Override
    public int intValue() {
        return (int) longValue();
    }

    @Override
    public long longValue() {
        return isIntegralNumber() ? bigIntegerValue().longValue() : (long) doubleValue();
    }

    @Override
    public double doubleValue() {
        return switch (literal) {
            case ".inf" -> Double.POSITIVE_INFINITY;
            case "-.inf" -> Double.NEGATIVE_INFINITY;
            case ".nan" -> Double.NaN;
            default -> Double.parseDouble(literal);
        };
    }

    @Override
    public BigDecimal decimalValue() {
        return new BigDecimal(literal);
    }

    @Override
    public BigInteger bigIntegerValue() {
        return decimalValue().toBigInteger();
    }

    @Override
    public boolean canConvertToInt() {
        return doubleValue() >= Integer.MIN_VALUE && doubleValue() <= Integer.MAX_VALUE;
    }

    @Override
    public boolean canConvertToLong() {
        return Math.abs(doubleValue()) <= 0x1p63 && bigIntegerValue().bitLength() < Long.SIZE;
    }

    @Override
    public void serialize(JsonGenerator generator, SerializerProvider provider) throws IOException {
        if (isNaN()) {
            generator.writeNumber(doubleValue());
        } else {
            generator.writeNumber(literal);
        }
    }

    /** Equal by value, as in JSON Schema: {@code 1.0} is {@code 1}. */
    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof NumericNode number)) {
            return false;
        }
        return literal.equals(number.asText())
                || (!isNaN() && !number.isNaN() && decimalValue().compareTo(number.decimalValue()) == 0);
    }

    @Override
    public int hashCode() {
        // Adding zero turns -0.0 into 0.0.
        return Double.hashCode(doubleValue() + 0.0);
    }
}
