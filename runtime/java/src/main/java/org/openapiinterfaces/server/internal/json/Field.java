package org.openapiinterfaces.server.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A part of a contract that is being read. It throws an {@link IllegalArgumentException} that names its place if its value has the wrong
 * type. It also notes which of its keys were asked for, so that {@link #rejectOtherKeys} needs no list of them.
 */
public final class Field {
    private final JsonNode value;
    private final Pointer place;
    private final Set<String> asked = new HashSet<>();

    public Field(JsonNode value, Pointer place) {
        this.value = value;
        this.place = place;
    }

    public JsonNode value() {
        return value;
    }

    public Optional<Field> optional(String key) {
        asked.add(key);
        return Optional.ofNullable(expect(value.isObject(), "an object").get(key))
                .map(held -> new Field(held, place.child(key)));
    }

    public Field required(String key) {
        return optional(key).orElseThrow(() -> wrong("lacks `" + key + "`"));
    }

    /** Whether a key is true. It is false if it is absent. */
    public boolean flag(String key) {
        return optional(key)
                .filter(flag ->
                        flag.expect(flag.value.isBoolean(), "true or false").booleanValue())
                .isPresent();
    }

    /** The entries of the object under a key, each read by a function. There are none if the key is absent. */
    public <T> Map<String, T> map(String key, Function<Field, T> read) {
        Map<String, T> entries = new LinkedHashMap<>();
        optional(key)
                .ifPresent(object -> object.expect(object.value.isObject(), "an object")
                        .forEachEntry((name, held) ->
                                entries.put(name, read.apply(new Field(held, object.place.child(name))))));
        return entries;
    }

    /** The items of the array under a key, each read by a function. There are none if the key is absent. */
    public <T> List<T> list(String key, Function<Field, T> read) {
        return optional(key).map(array -> array.items(read)).orElse(List.of());
    }

    public <T> List<T> items(Function<Field, T> read) {
        return IntStream.range(0, expect(value.isArray(), "an array").size())
                .mapToObj(i -> read.apply(new Field(value.get(i), place.child(i))))
                .toList();
    }

    public String text() {
        return expect(value.isTextual(), "a string").textValue();
    }

    public JsonNode number() {
        return expect(value.isNumber(), "a number");
    }

    /** What this text names in a table. {@code what} says what the table holds, such as {@code "a schema"}. */
    public <T> T among(Map<String, T> table, String what) {
        T found = table.get(text());
        if (found == null) {
            throw wrong("is `" + text() + "`, which is not " + what);
        }
        return found;
    }

    /** A key that this library does not know could be a denial, so it is never skipped. */
    public void rejectOtherKeys() {
        value.forEachEntry((key, held) -> {
            if (!asked.contains(key)) {
                throw wrong("has `" + key + "`, which this library does not know");
            }
        });
    }

    private JsonNode expect(boolean holds, String what) {
        if (!holds) {
            throw wrong("must be " + what);
        }
        return value;
    }

    public IllegalArgumentException wrong(String problem) {
        return new IllegalArgumentException("The contract is not valid: `#" + place + "` " + problem
                + ". Make it again with `--for-runtime`, and do not edit it.");
    }
}
