package org.openapiinterfaces.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;

/** What a flag of the command line asks of one pass. An option's value is text, or a list of texts. */
public record PassFlag(String pass, Effect effect, Map<String, ?> options) {
    public enum Effect {
        /** The options apply unless the pipeline file says otherwise. The pass is not added. */
        DEFAULT,
        /** The pass is added if the chain lacks it, and the options beat the file's. */
        SET,
        /** Like {@link #SET}, for options that are lists. The items come after the file's, and do not replace them. */
        EXTEND,
        /** The pass is added, however often the chain has it. */
        ADD
    }

    public static PassFlag set(String pass, Map<String, ?> options) {
        return new PassFlag(pass, Effect.SET, options);
    }

    public static PassFlag byDefault(String pass, Map<String, ?> options) {
        return new PassFlag(pass, Effect.DEFAULT, options);
    }

    JsonNode written() {
        ObjectNode written = JsonNodeFactory.instance.objectNode();
        options.forEach((key, value) -> {
            if (value instanceof List<?> items) {
                items.stream().map(Object::toString).forEach(written.putArray(key)::add);
            } else {
                written.put(key, value.toString());
            }
        });
        return written;
    }

    /** The options, with each list after the one that the pass has so far. */
    JsonNode writtenAfter(Record current) {
        JsonNode written = written();
        for (RecordComponent option : current.getClass().getRecordComponents()) {
            try {
                if (written.get(option.getName()) instanceof ArrayNode list
                        && option.getAccessor().invoke(current) instanceof List<?> earlier) {
                    for (int i = 0; i < earlier.size(); i++) {
                        list.insert(i, earlier.get(i).toString());
                    }
                }
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException("the options of a built-in pass are public", e);
            }
        }
        return written;
    }
}
