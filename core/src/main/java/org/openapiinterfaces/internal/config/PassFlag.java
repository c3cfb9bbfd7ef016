package org.openapiinterfaces.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.openapiinterfaces.tree.Nodes;

/** What a flag of the command line asks of one pass. An option's value is text, or a list of texts. */
public record PassFlag(String pass, Effect effect, Map<String, ?> options) {
    public enum Effect {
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

    /** The options as a pipeline file would have them, cited where {@code origin} is. */
    JsonNode written(JsonNode origin) {
        ObjectNode written = Nodes.object(origin);
        options.forEach((key, value) -> written.set(
                key,
                value instanceof List<?> items
                        ? Nodes.textArray(items.stream().map(Object::toString).toList(), origin)
                        : Nodes.text(value.toString(), origin)));
        return written;
    }
}
