package org.openapiinterfaces.server.internal.validator;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openapiinterfaces.server.internal.json.Field;

/**
 * One schema of a contract, as the checks that a value has to pass. Schemas refer to each other in loops, so {@link SchemaReader} makes each
 * empty and fills it in at start-up. After that, threads can share it.
 */
public final class Schema {
    /** What one keyword does with a value. */
    interface Check {
        void run(JsonNode value, Findings findings, Validation validation);
    }

    final Field written;

    /** Whether it has a name. Only such a schema can be reached in several ways. */
    final boolean isShared;

    final List<Check> checks = new ArrayList<>();
    final Map<String, Schema> properties = new LinkedHashMap<>();

    /** The schemas that always apply with it: the target of its {@code $ref}, and those under {@code allOf}. */
    final List<Schema> parts = new ArrayList<>();

    /** Its {@code oneOf} and its {@code anyOf}. */
    final List<List<Schema>> unions = new ArrayList<>();

    /** All the schemas that it applies to the same value. */
    final List<Schema> forSameValue = new ArrayList<>();

    Outline outline = Outline.ANY;

    /** The properties that list their values. They rule an object out without validating it. */
    Map<String, Outline> tags = Map.of();

    /** Whether an {@code unevaluatedProperties} or {@code unevaluatedItems} needs to know what it has evaluated. */
    boolean notesEvaluated;

    Schema(Field written, boolean isShared) {
        this.written = written;
        this.isShared = isShared;
    }

    boolean allowsTag(String name, JsonNode value) {
        Outline tag = tags.get(name);
        return tag == null || !value.hasNonNull(name) || tag.allows(value.get(name));
    }

    /** False if a glance shows that a value is invalid. */
    boolean mayAccept(JsonNode value) {
        for (String name : value.isObject() ? tags.keySet() : Set.<String>of()) {
            if (!allowsTag(name, value)) {
                return false;
            }
        }
        return outline.allows(value);
    }
}
