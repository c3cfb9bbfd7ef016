package org.openapiinterfaces.server;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openapiinterfaces.server.internal.json.JsonText;

/** Bodies that are inside every limit, and are made to need as much work or memory as they can. */
final class HostileBodies {
    /** {@code schemas} has the schema {@code A} of the resource. */
    record Hostile(String schemas, Supplier<String> body) {
        Resource resource() {
            return Resources.handWritten("3.1.0", schemas);
        }
    }

    private static final int MANY = JsonText.MOST_VALUES - 10_000;

    private HostileBodies() {}

    static String list(int size, IntFunction<String> item) {
        return IntStream.range(0, size).mapToObj(item).collect(Collectors.joining(","));
    }

    static String nested(int depth, String innermost) {
        return "{\"next\":".repeat(depth) + innermost + "}".repeat(depth);
    }

    private static String map(int size, IntFunction<String> value) {
        return "{" + list(size, i -> "\"k" + i + "\":" + value.apply(i)) + "}";
    }

    private static String mapOf(String schema) {
        return "A: {type: object, additionalProperties: " + schema + "}";
    }

    static Map<String, Hostile> all() {
        String tenMaps = "A: {anyOf: ["
                + list(
                        10,
                        i -> "{type: object, minProperties: 0, maxProperties: " + (MANY + i)
                                + ", additionalProperties: <A>}")
                + "]}";
        Map<String, Hostile> all = new LinkedHashMap<>();
        all.put("ten recursive maps", new Hostile(tenMaps, () -> map(MANY / 120, i -> nested(119, "{}"))));
        all.put(
                "ten recursive maps, with wrong leaves",
                new Hostile(tenMaps, () -> map(MANY / 120, i -> nested(119, "1"))));
        all.put(
                "30 recursive objects",
                new Hostile(
                        mapOf("<Node>") + "\nNode: {anyOf: ["
                                + list(30, i -> "{maxProperties: " + (i + 1) + ", properties: {next: <Node>}}") + "]}",
                        () -> map(MANY / 120, i -> nested(119, "{}"))));
        all.put(
                "a union of 300 objects",
                new Hostile(
                        mapOf("{anyOf: [" + list(300, i -> "{properties: {p" + i + ": {}}}") + "]}"),
                        () -> map(MANY, i -> "{}")));
        all.put(
                "100 missing members, deep down",
                new Hostile(
                        "A: {properties: {next: <A>}, additionalProperties: {required: [" + list(100, i -> "p" + i)
                                + "]}}",
                        () -> nested(120, map(MANY, i -> "{}"))));
        all.put(
                "one text for a costly pattern",
                new Hostile(
                        mapOf("{pattern: '^(a|aa|aaa|a{1,4}b?|(ab)*a)+$'}"),
                        () -> map(1, i -> '"' + "a".repeat(9_900_000) + '"')));
        all.put(
                "many texts for a back reference",
                new Hostile(mapOf("{pattern: '^(a*)*\\1b$'}"), () -> map(MANY, i -> '"' + "a".repeat(25) + '"')));
        all.put(
                "keys for 50 patterns",
                new Hostile(
                        "A: {patternProperties: {" + list(50, i -> "'^k.*" + i + "$': {}") + "}}",
                        () -> map(MANY, i -> "1")));
        all.put(
                "long numbers",
                new Hostile(
                        mapOf("{anyOf: [" + list(20, i -> "{type: integer, multipleOf: 0." + (i + 7) + "1}")
                                + ", {}]}"),
                        () -> map(9_000, i -> "7".repeat(990) + "e400")));
        all.put(
                "large exponents",
                new Hostile(
                        mapOf("{anyOf: [" + list(20, i -> "{enum: [" + i + "]}") + ", {}]}"),
                        () -> map(9_000, i -> "1" + "0".repeat(990))));
        all.put(
                "unique items at each level",
                new Hostile(
                        mapOf("<List>") + "\nList: {uniqueItems: true, items: <List>}",
                        () -> map(
                                MANY / 120,
                                i -> "[".repeat(118) + "[\"" + "x".repeat(4000) + "\"]" + "]".repeat(118))));
        all.put(
                "a long text for 300 constants",
                new Hostile(
                        mapOf("{oneOf: [" + list(300, i -> "{properties: {t: {const: t" + i + "}}}") + "]}"),
                        () -> map(10, i -> "{\"t\":\"" + "x".repeat(990_000) + "\"}")));
        return all;
    }
}
