package org.openapiinterfaces.passes.internal.builtin.resolveincludes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeType;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaEdits;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/** Gives advice on a keyword whose value has the wrong type, such as {@code writeOnly: yes}. It runs before any pass has copied the schema. */
final class KeywordTypes {

    /** A keyword of a schema has a value of the wrong type, or {@code type} has an unknown name. */
    static final Problem WRONG_TYPE =
            Problem.advice("keyword-wrong-type", "write a value of the type that the message names");

    private static final Map<String, List<JsonNodeType>> TYPES_BY_KEYWORD =
            Keyword.all().stream().collect(Collectors.toMap(Keyword::name, Keyword::jsonTypes));

    private KeywordTypes() {}

    static void check(Site schema, Reporter reporter) {
        ObjectNode node = schema.node();
        node.forEachEntry((key, value) -> {
            List<JsonNodeType> allowed = TYPES_BY_KEYWORD.getOrDefault(key, List.of());
            if (!allowed.isEmpty() && !allowed.contains(value.getNodeType()) && !isLeftToOthers(value, schema)) {
                reporter.report(wrongType(key, value, allowed, node));
            }
        });
        JsonNode type = node.path("type");
        if (type.isArray() || (type.isTextual() && !Schemas.hasType(node))) {
            (type.isArray() ? type : List.of(type)).forEach(name -> checkTypeName(name, reporter));
        }
        // All that an interface has ends up in generated schemas.
        if (Schemas.isReadLeniently(node) && isInInterface(schema)) {
            SchemaEdits.correctSpelling(node);
        }
    }

    /** In an interface, null removes an inherited keyword. Bundling replaces a reference by a value of any type. */
    private static boolean isLeftToOthers(JsonNode value, Site schema) {
        return value.has("$ref") || (value.isNull() && isInInterface(schema));
    }

    private static boolean isInInterface(Site schema) {
        return schema.enclosing(Kind.INTERFACE).isPresent();
    }

    private static Diagnostic wrongType(String key, JsonNode value, List<JsonNodeType> allowed, JsonNode schema) {
        String expected = switch (allowed.get(0)) {
            case BOOLEAN -> "`true` or `false`";
            case STRING -> "text";
            case NUMBER -> "a number";
            case ARRAY -> "a list";
            default -> "an object";
        };
        Diagnostic usual = Fields.wrongType(value, "`" + key + "`", expected);
        boolean isReadAsTrue = key.endsWith("Only") && Schemas.hasFlag(key, schema);
        String remedy = usual.remedy();
        if (key.equals("required") && value.isBoolean()) {
            remedy = schema.has("properties") || !value.booleanValue()
                    ? "remove it; `required` lists the names of an object's properties"
                    : "list this property's name under `required` of the object that has it; on a member, write it beside `schema`";
        } else if (key.equals("type") && value.isNull()) {
            remedy = "for the type null, write `\"null\"` in quotes";
        }
        return WRONG_TYPE
                .at(value, usual.message() + (isReadAsTrue ? "; it is read as `true`" : ""))
                .withRemedy(remedy);
    }

    private static void checkTypeName(JsonNode name, Reporter reporter) {
        if (name.isNull()) {
            reporter.report(WRONG_TYPE
                    .at(name, "the name of a type must be text; this is read as the type `\"null\"`")
                    .withRemedy("put it in quotes"));
        } else if (!Schemas.TYPES.contains(name.asText())) {
            reporter.report(WRONG_TYPE
                    .at(name, "JSON Schema has no type `" + name.asText() + "`, so this `type` is ignored")
                    .suggesting(name.asText(), Schemas.TYPES));
        }
    }
}
