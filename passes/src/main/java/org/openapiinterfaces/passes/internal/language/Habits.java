package org.openapiinterfaces.passes.internal.language;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.tree.Nodes;

/** Answers a key from OpenAPI with the way to say it in this language. */
final class Habits {
    static final Map<String, String> IN_AN_INTERFACE = Map.of(
            "properties", "write `members`, each with its schema under `schema`",
            "additionalProperties",
                    "write `open: true` to accept other keys, or `additionalMembers` to give them a schema",
            "required", "write `required: true` on each member",
            "type", "remove it: an interface is always an object",
            "allOf", "write `$includes` with the names of the other interfaces",
            "anyOf", "write `oneOf`",
            "discriminator", "write `discriminatorMemberName` in each alternative",
            "propertyNames", "write `memberNames`",
            "minProperties", "put it under `variants`, for the variants that it is true of",
            "maxProperties", "put it under `variants`, for the variants that it is true of");

    static final Map<String, String> IN_A_UNION = Map.of("open", "write it in each alternative");
    static final Map<String, String> IN_A_MEMBER = Map.of(
            "writeOnly", "write `readable: false`, with `mutable` or `initializable`",
            "readOnly", "remove it: a member is read-only unless it is `mutable` or `initializable`",
            "nullable", "move it under `schema`");

    private Habits() {}

    /** A reporter that gives the unknown keys of {@code object} their answers. */
    static Reporter answering(Map<String, String> answers, JsonNode object, Reporter reporter) {
        return diagnostic -> reporter.report(Nodes.keys(object).stream()
                .filter(key -> answers.containsKey(key)
                        && diagnostic.code().equals(Fields.UNKNOWN_KEY.code())
                        && diagnostic.message().endsWith("`" + key + "`"))
                .findFirst()
                .map(answers::get)
                .map(diagnostic::withRemedy)
                .orElse(diagnostic));
    }
}
