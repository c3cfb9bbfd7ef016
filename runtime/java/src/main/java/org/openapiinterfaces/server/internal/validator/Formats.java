package org.openapiinterfaces.server.internal.validator;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.net.URI;
import java.time.YearMonth;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The values of {@code format} that are checked. Each accepts its grammar and nothing else, in linear time. */
public final class Formats {
    private static final String DATE = "([0-9]{4})-(0[1-9]|1[0-2])-([0-9]{2})";
    private static final Pattern FULL_DATE = Pattern.compile(DATE);
    private static final Pattern DATE_TIME = Pattern.compile(
            DATE
                    + "[Tt]([01][0-9]|2[0-3]):([0-5][0-9]):([0-5][0-9]|60)(?:\\.[0-9]++)?(?:[Zz]|([+-])([01][0-9]|2[0-3]):([0-5][0-9]))");
    private static final Pattern UUID = Pattern.compile("\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final String OCTET = "(?:25[0-5]|2[0-4][0-9]|1[0-9]{2}|[1-9]?[0-9])";
    private static final Pattern IPV4 = Pattern.compile(OCTET + "(?:\\." + OCTET + "){3}");
    private static final Pattern IPV6_GROUPS = Pattern.compile("(?:\\p{XDigit}{1,4}(?::\\p{XDigit}{1,4})*+)?");

    private static final String ATOM = "[\\w!#$%&'*+/=?^`{|}~-]++";

    private static final String LABEL = "\\p{Alnum}++(?:-++\\p{Alnum}++)*+";

    /** RFC 5321. The group is an address in brackets. */
    private static final Pattern EMAIL = Pattern.compile("(?:" + ATOM + "(?:\\." + ATOM
            + ")*+|\"(?:[ !#-\\[\\]-~]|\\\\[ -~])*+\")@(?:" + LABEL + "(?:\\." + LABEL + ")*+|\\[([^]]*+)])");

    /** RFC 3986. The group is a host in brackets. */
    private static final Pattern URI = Pattern.compile("\\p{Alpha}[\\p{Alnum}+.-]*+:(?://(?:" + uriText(":")
            + "@)?+(?:\\[([^]]*+)]|" + uriText("") + ")(?::[0-9]*+)?+(?:/" + uriText(":@/") + ")?+|(?!//)"
            + uriText(":@/") + ")(?:\\?" + uriText(":@/?") + ")?+(?:#" + uriText(":@/?") + ")?+");

    private static final Pattern FUTURE_HOST = Pattern.compile("[vV]\\p{XDigit}++\\.[\\w.~!$&'()*+,;=:-]++");

    private static final int LAST_MINUTE = 24 * 60 - 1;

    private Formats() {}

    /** The test for a format; empty if it is not checked. A value of another type passes. */
    public static Optional<Predicate<JsonNode>> named(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "date" -> ofText(FULL_DATE, Formats::isDay);
                    case "date-time" -> ofText(DATE_TIME, match -> isDay(match) && hasValidSecond(match));
                    case "uuid" -> ofText(UUID, match -> true);
                    case "ipv4" -> ofText(IPV4, match -> true);
                    case "ipv6" -> value -> !value.isTextual() || isIpv6(value.textValue());
                    case "email" ->
                        ofText(EMAIL, match -> match.group(1) == null || isMailAddressLiteral(match.group(1)));
                    case "uri" ->
                        ofText(
                                URI,
                                match -> match.group(1) == null
                                        || isIpv6(match.group(1))
                                        || FUTURE_HOST.matcher(match.group(1)).matches());
                    case "int32" -> ofInteger(Integer.MIN_VALUE, Integer.MAX_VALUE);
                    case "int64" -> ofInteger(Long.MIN_VALUE, Long.MAX_VALUE);
                    default -> null;
                });
    }

    private static Predicate<JsonNode> ofText(Pattern grammar, Predicate<Matcher> alsoHolds) {
        return value -> !value.isTextual()
                || Optional.of(grammar.matcher(value.textValue()))
                        .filter(Matcher::matches)
                        .filter(alsoHolds)
                        .isPresent();
    }

    private static Predicate<JsonNode> ofInteger(long least, long most) {
        return value -> !value.isNumber()
                || (value.canConvertToExactIntegral()
                        && value.decimalValue().compareTo(BigDecimal.valueOf(least)) >= 0
                        && value.decimalValue().compareTo(BigDecimal.valueOf(most)) <= 0);
    }

    private static String uriText(String moreCharacters) {
        return "(?:[\\w.~!$&'()*+,;=" + moreCharacters + "-]++|%\\p{XDigit}{2})*+";
    }

    private static boolean isDay(Matcher date) {
        return YearMonth.of(number(date, 1), number(date, 2)).isValidDay(number(date, 3));
    }

    /** A leap second is the last of a day in UTC. */
    private static boolean hasValidSecond(Matcher time) {
        int offset = time.group(7) == null
                ? 0
                : (time.group(7).equals("-") ? -1 : 1) * (number(time, 8) * 60 + number(time, 9));
        return number(time, 6) < 60
                || Math.floorMod(number(time, 4) * 60 + number(time, 5) - offset, LAST_MINUTE + 1) == LAST_MINUTE;
    }

    private static int number(Matcher match, int group) {
        return Integer.parseInt(match.group(group));
    }

    private static boolean isMailAddressLiteral(String text) {
        return IPV4.matcher(text).matches()
                || (text.regionMatches(true, 0, "IPv6:", 0, 5) && isIpv6(text.substring(5)));
    }

    private static boolean isIpv6(String text) {
        if (text.length() > "0000:".length() * 6 + "255.255.255.255".length()) {
            return false;
        }
        int last = text.lastIndexOf(':') + 1;
        String[] halves =
                (IPV4.matcher(text.substring(last)).matches() ? text.substring(0, last) + "0:0" : text).split("::", -1);
        long groups = Stream.of(halves)
                .filter(half -> !half.isEmpty())
                .mapToLong(half -> half.split(":", -1).length)
                .sum();
        return Stream.of(halves).allMatch(half -> IPV6_GROUPS.matcher(half).matches())
                && (halves.length == 1 ? groups == 8 : halves.length == 2 && groups < 8);
    }
}
