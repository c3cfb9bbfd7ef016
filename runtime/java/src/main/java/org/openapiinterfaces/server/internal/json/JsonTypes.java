package org.openapiinterfaces.server.internal.json;

import com.fasterxml.jackson.databind.node.JsonNodeType;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The six types of JSON, by the names that a contract gives them. */
public final class JsonTypes {
    public static final Map<String, JsonNodeType> BY_NAME = Stream.of(
                    "null", "boolean", "number", "string", "array", "object")
            .collect(Collectors.toUnmodifiableMap(
                    name -> name, name -> JsonNodeType.valueOf(name.toUpperCase(Locale.ROOT))));

    private JsonTypes() {}

    public static String nameOf(JsonNodeType type) {
        return type.name().toLowerCase(Locale.ROOT);
    }
}
