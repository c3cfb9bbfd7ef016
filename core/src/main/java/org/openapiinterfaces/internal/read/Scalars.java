package org.openapiinterfaces.internal.read;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.internal.mistakes.Rejection;
import org.openapiinterfaces.internal.tree.LocatedBoolean;
import org.openapiinterfaces.internal.tree.LocatedNull;
import org.openapiinterfaces.internal.tree.LocatedNumber;
import org.openapiinterfaces.internal.tree.LocatedText;
import org.openapiinterfaces.internal.tree.Origin;

/** Gives YAML scalars their type by the 1.2 core schema, except that digits with a leading zero stay text. */
final class Scalars {
    private static final Pattern DECIMAL =
            Pattern.compile("([-+]?)(?=\\.?[0-9])([0-9]*)(\\.[0-9]*)?([eE][-+]?[0-9]+)?");
    private static final Pattern OTHER_BASE = Pattern.compile("0o[0-7]+|0x[0-9a-fA-F]+");

    private Scalars() {}

    /** A scalar as a JSON parser would give it: a number's text is in JSON's notation. */
    record Typed(JsonToken token, String text) {}

    static Typed plain(String text) {
        return switch (text) {
            case "", "~", "null", "Null", "NULL" -> new Typed(JsonToken.VALUE_NULL, text);
            case "true", "True", "TRUE" -> new Typed(JsonToken.VALUE_TRUE, text);
            case "false", "False", "FALSE" -> new Typed(JsonToken.VALUE_FALSE, text);
            case ".inf", ".Inf", ".INF", "+.inf", "+.Inf", "+.INF" -> new Typed(JsonToken.VALUE_NUMBER_FLOAT, ".inf");
            case "-.inf", "-.Inf", "-.INF" -> new Typed(JsonToken.VALUE_NUMBER_FLOAT, "-.inf");
            case ".nan", ".NaN", ".NAN" -> new Typed(JsonToken.VALUE_NUMBER_FLOAT, ".nan");
            default -> {
                String literal = text.charAt(0) <= '9' ? jsonNumber(text) : null;
                yield literal == null
                        ? new Typed(JsonToken.VALUE_STRING, text)
                        : new Typed(
                                LocatedNumber.isIntegral(literal)
                                        ? JsonToken.VALUE_NUMBER_INT
                                        : JsonToken.VALUE_NUMBER_FLOAT,
                                literal);
            }
        };
    }

    static JsonNode node(Typed scalar, Origin origin) {
        return node(scalar.token(), scalar.text(), origin);
    }

    static JsonNode node(JsonToken token, String text, Origin origin) {
        return switch (token) {
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number(text, origin);
            case VALUE_TRUE, VALUE_FALSE -> new LocatedBoolean(token == JsonToken.VALUE_TRUE, origin);
            case VALUE_NULL -> new LocatedNull(origin);
            default -> new LocatedText(text, origin);
        };
    }

    /** A number in JSON's notation. One that no decimal type holds is rejected now, not when it is first compared. */
    private static JsonNode number(String literal, Origin origin) {
        int exponent = Math.max(literal.indexOf('e'), literal.indexOf('E'));
        if (exponent >= 0 && new BigInteger(literal.substring(exponent + 1)).bitLength() > 30) {
            throw new Rejection(TreeParser.SYNTAX
                    .at(origin.valuePosition(), "the exponent of this number is out of range")
                    .withRemedy("put it in quotes if it is text"));
        }
        return new LocatedNumber(literal, origin);
    }

    private static @Nullable String jsonNumber(String text) {
        Matcher parts = DECIMAL.matcher(text);
        if (!parts.matches()) {
            return OTHER_BASE.matcher(text).matches()
                    ? new BigInteger(text.substring(2), text.charAt(1) == 'o' ? 8 : 16).toString()
                    : null;
        }
        String whole = parts.group(2);
        String fraction = Objects.requireNonNullElse(parts.group(3), "");
        String exponent = Objects.requireNonNullElse(parts.group(4), "");
        if (whole.length() > 1 && whole.charAt(0) == '0') {
            if (fraction.isEmpty() && exponent.isEmpty()) {
                return null;
            }
            whole = whole.replaceFirst("^0+", "");
        }
        return (parts.group(1).equals("-") ? "-" : "")
                + (whole.isEmpty() ? "0" : whole)
                + (fraction.equals(".") ? ".0" : fraction)
                + exponent;
    }
}
