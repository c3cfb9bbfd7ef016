package org.openapiinterfaces.passes.internal.builtin.hide;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What marks a part as hidden: {@code x-internal} alone, or {@code x-audience=staff}. {@code value} is empty for the first. */
record Marker(String key, Optional<String> value) {
    private static final Pattern SYNTAX = Pattern.compile("([^\\s=:,]+)(?:=(\\S(?:.*\\S)?))?");

    /** Empty if the text is not a marker. */
    static Optional<Marker> parse(String text) {
        Matcher matcher = SYNTAX.matcher(text);
        return matcher.matches()
                ? Optional.of(new Marker(matcher.group(1), Optional.ofNullable(matcher.group(2))))
                : Optional.empty();
    }

    boolean isOn(JsonNode object) {
        JsonNode written = object.path(key);
        return written.booleanValue()
                || isValue(written)
                || (written.isArray() && written.valueStream().anyMatch(this::isValue));
    }

    private boolean isValue(JsonNode written) {
        return written.isValueNode() && value.filter(written.asText()::equals).isPresent();
    }

    /** Whether an object has the key with a text or a number that its author probably meant as true. */
    boolean isAlmostOn(JsonNode object) {
        JsonNode written = object.path(key);
        return value.isEmpty()
                && (written.isTextual() || written.isNumber())
                && written.asText().matches("(?i)true|yes|on|1");
    }

    @Override
    public String toString() {
        return key + value.map(text -> "=" + text).orElse("");
    }
}
