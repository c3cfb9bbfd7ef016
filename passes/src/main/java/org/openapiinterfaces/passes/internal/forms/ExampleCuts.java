package org.openapiinterfaces.passes.internal.forms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.OptionalInt;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.schema.ExampleMatcher;

/** Takes lost properties out of the values that a description shows or lists. */
final class ExampleCuts {
    private final Flags flags;
    private final Omissions omissions;
    private final ExampleMatcher matcher;

    ExampleCuts(Flags flags, Omissions omissions) {
        this.flags = flags;
        this.omissions = omissions;
        this.matcher = new ExampleMatcher(
                flags.targets().references(),
                (value, schema) -> schema.has(InterfaceReference.KEY) ? OptionalInt.of(0) : OptionalInt.empty());
    }

    void cutInSchema(ObjectNode copy, Site original, Form form) {
        cut(copy.path("example"), original, form);
        copy.path("examples").forEach(value -> cut(value, original, form));
    }

    /** A body or a parameter has its examples by name, each under {@code value}. */
    void cutBeside(Use use) {
        JsonNode holder = use.schema().owner().orElseThrow().value();
        cut(holder.path("example"), use.schema(), use.form());
        holder.path("examples").forEach(example -> cut(example.path("value"), use.schema(), use.form()));
    }

    private void cut(JsonNode value, Site schema, Form form) {
        if (value.isContainerNode() && flags.reachingAny().contains(schema.value())) {
            matcher.match(
                    value,
                    schema,
                    (object, judge, isInArray) ->
                            object.remove(omissions.nobody(form).with(judge).lost()));
        }
    }
}
