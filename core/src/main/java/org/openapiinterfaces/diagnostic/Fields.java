package org.openapiinterfaces.diagnostic;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Reads the keys of an object, reporting unknown keys and values of the wrong type. A null counts as absent. */
public final class Fields {

    /** An object has a key that the tool does not know in that place. */
    public static final Problem UNKNOWN_KEY = Problem.error("unknown-key", "correct the key's spelling, or remove it");

    /** An object lacks a key that it must have. */
    public static final Problem MISSING_KEY = Problem.error("missing-key", "add the key that the message names");

    /** A value has the wrong type, such as text in place of a list. */
    public static final Problem WRONG_TYPE =
            Problem.error("wrong-type", "write a value of the type that the message names");

    /** A value is not one of those that are allowed there. */
    public static final Problem WRONG_VALUE = Problem.error("wrong-value", "write a value that the message allows");

    private final JsonNode object;
    private final Reporter reporter;

    /** Reads from {@code object}; a node of another type has no keys. */
    public Fields(JsonNode object, Reporter reporter) {
        this.object = object;
        this.reporter = reporter;
    }

    /**
     * Says that {@code subject} must be {@code expected}, and what it is instead. Where "text" or something with "true" in it is expected, the remedy speaks of quotes.
     */
    public static Diagnostic wrongType(JsonNode value, String subject, String expected) {
        Diagnostic wrong = WRONG_TYPE.at(value, subject + " must be " + expected + ", not " + describe(value));
        if (value.isTextual() && expected.contains("true")) {
            return switch (value.textValue().toLowerCase(Locale.ROOT)) {
                case "yes", "y", "on", "true" -> wrong.withRemedy(notBoolean(value, true));
                case "no", "n", "off", "false" -> wrong.withRemedy(notBoolean(value, false));
                default -> wrong;
            };
        }
        boolean unquoted = expected.equals("text") && (value.isNumber() || value.isBoolean());
        return wrong.withRemedy(unquoted ? "put it in quotes" : "write " + expected + " here");
    }

    private static String notBoolean(JsonNode value, boolean meant) {
        return "write `" + meant + "` without quotes: here `" + value.textValue() + "` is text, as YAML 1.2 reads it";
    }

    private static String describe(JsonNode value) {
        return switch (value.getNodeType()) {
            case OBJECT -> "an object";
            case ARRAY -> "a list";
            case STRING -> value.textValue().length() > 60 ? "text" : "the text `" + value.textValue() + "`";
            case NUMBER -> "the number " + value.asText();
            case BOOLEAN -> "`" + value.asText() + "`";
            default -> "empty";
        };
    }

    /** Reports each key that is not listed, and says whether all were. {@code owner} reads like "a member". */
    public boolean allowOnly(String owner, Collection<String> keys) {
        return allow(owner, keys, false);
    }

    /** Like {@link #allowOnly}, but keys that start with {@code x-} are allowed too. */
    public boolean allowWithExtensions(String owner, Collection<String> keys) {
        return allow(owner, keys, true);
    }

    private boolean allow(String owner, Collection<String> keys, boolean extensions) {
        boolean allKnown = true;
        for (Map.Entry<String, JsonNode> entry : object.properties()) {
            String key = entry.getKey();
            if (!keys.contains(key) && !(extensions && key.startsWith("x-"))) {
                allKnown = false;
                reporter.report(UNKNOWN_KEY
                        .atKey(entry.getValue(), owner + " has no key `" + key + "`")
                        .suggesting(key, keys));
            }
        }
        return allKnown;
    }

    /** The value of a key, if it has one and it passes {@code test}. {@code expected} reads like "a list". */
    public Optional<JsonNode> value(String key, String expected, Predicate<JsonNode> test) {
        if (!object.hasNonNull(key)) {
            return Optional.empty();
        }
        JsonNode value = object.get(key);
        if (test.test(value)) {
            return Optional.of(value);
        }
        reporter.report(wrongType(value, "`" + key + "`", expected));
        return Optional.empty();
    }

    /** The text under a key, as a node so that it can be cited. */
    public Optional<JsonNode> text(String key) {
        return value(key, "text", JsonNode::isTextual);
    }

    /** The object under a key. */
    public Optional<ObjectNode> object(String key) {
        return value(key, "an object", JsonNode::isObject).map(ObjectNode.class::cast);
    }

    /** The boolean under a key, or {@code otherwise}. */
    public boolean flag(String key, boolean otherwise) {
        Optional<JsonNode> value = value(key, "`true` or `false`", JsonNode::isBoolean);
        return value.isPresent() ? value.get().booleanValue() : otherwise;
    }

    /** The items of the list under a key; none if there is no list. */
    public List<JsonNode> list(String key) {
        List<JsonNode> items = new ArrayList<>();
        value(key, "a list", JsonNode::isArray).ifPresent(list -> list.forEach(items::add));
        return items;
    }

    /** The texts in the list under a key, as nodes so that they can be cited. */
    public List<JsonNode> texts(String key) {
        List<JsonNode> texts = new ArrayList<>();
        for (JsonNode item : list(key)) {
            if (item.isTextual()) {
                texts.add(item);
            } else {
                reporter.report(wrongType(item, "an item of `" + key + "`", "text"));
            }
        }
        return texts;
    }
}
