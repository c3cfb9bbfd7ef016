package org.openapiinterfaces.openapi;

import static org.openapiinterfaces.openapi.Keyword.Applies.ALWAYS;
import static org.openapiinterfaces.openapi.Keyword.Applies.AS_TEST;
import static org.openapiinterfaces.openapi.Keyword.Applies.NEVER;
import static org.openapiinterfaces.openapi.Keyword.Applies.SOMETIMES;
import static org.openapiinterfaces.openapi.Keyword.Holds.COUNT;
import static org.openapiinterfaces.openapi.Keyword.Holds.IDENTIFIER;
import static org.openapiinterfaces.openapi.Keyword.Holds.NAMES;
import static org.openapiinterfaces.openapi.Keyword.Holds.NAMES_BY_PROPERTY;
import static org.openapiinterfaces.openapi.Keyword.Holds.REFERENCE;
import static org.openapiinterfaces.openapi.Keyword.Holds.SCHEMA;
import static org.openapiinterfaces.openapi.Keyword.Holds.SCHEMA_BY_PROPERTY;
import static org.openapiinterfaces.openapi.Keyword.Holds.SCHEMA_LIST;
import static org.openapiinterfaces.openapi.Keyword.Holds.SCHEMA_MAP;
import static org.openapiinterfaces.openapi.Keyword.Holds.SETTING;
import static org.openapiinterfaces.openapi.Keyword.Holds.VALUE;
import static org.openapiinterfaces.openapi.Keyword.Holds.VALUE_LIST;
import static org.openapiinterfaces.openapi.Keyword.InPatch.KEPT;
import static org.openapiinterfaces.openapi.Keyword.InPatch.MADE_PARTIAL;
import static org.openapiinterfaces.openapi.Keyword.InPatch.REMOVED;
import static org.openapiinterfaces.openapi.Keyword.InPatch.REMOVED_IF_ABOUT_OBJECTS;
import static org.openapiinterfaces.openapi.Keyword.Subject.ANY_VALUE;
import static org.openapiinterfaces.openapi.Keyword.Subject.ARRAY;
import static org.openapiinterfaces.openapi.Keyword.Subject.DOCUMENTATION;
import static org.openapiinterfaces.openapi.Keyword.Subject.ITEMS;
import static org.openapiinterfaces.openapi.Keyword.Subject.NUMBER;
import static org.openapiinterfaces.openapi.Keyword.Subject.OBJECT;
import static org.openapiinterfaces.openapi.Keyword.Subject.PROPERTY_NAMES;
import static org.openapiinterfaces.openapi.Keyword.Subject.PROPERTY_VALUES;
import static org.openapiinterfaces.openapi.Keyword.Subject.STRING;
import static org.openapiinterfaces.openapi.Keyword.Subject.THE_SCHEMA;
import static org.openapiinterfaces.openapi.OpenApiVersion.V3_0;
import static org.openapiinterfaces.openapi.OpenApiVersion.V3_1;

import com.fasterxml.jackson.databind.node.JsonNodeType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One row of the table of JSON Schema keywords. The walker and the passes take all their lists of keywords from this
 * table, so supporting a new keyword starts with one new row. Later releases may add rows, and constants to the enums.
 */
public final class Keyword {
    /** What a keyword's value is. */
    public enum Holds {
        /** One schema, as {@code not} does. */
        SCHEMA,
        /** A list of schemas, as {@code allOf} does. */
        SCHEMA_LIST,
        /** Schemas under keys that are not property names, as {@code $defs} does. */
        SCHEMA_MAP,
        /** A schema for each property name, as {@code properties} does. */
        SCHEMA_BY_PROPERTY,
        /** A list of property names, as {@code required} does. */
        NAMES,
        /** A list of property names for each property name, as {@code dependentRequired} does. */
        NAMES_BY_PROPERTY,
        /** One value of the kind that the schema describes, as {@code default} does. */
        VALUE,
        /** A list of such values, as {@code enum} does. */
        VALUE_LIST,
        /** A whole number that limits a size, as {@code maxLength} does. */
        COUNT,
        /** The address of another schema. */
        REFERENCE,
        /** A name by which references can find this schema. */
        IDENTIFIER,
        /** Anything else, such as a text, a flag or a bound. */
        SETTING
    }

    /** What a keyword applies to. */
    public enum Subject {
        /** The value, whatever its type. */
        ANY_VALUE,
        /** The value as a whole, if it is an object. */
        OBJECT,
        /** The values of an object's properties. */
        PROPERTY_VALUES,
        /** The names of an object's properties. */
        PROPERTY_NAMES,
        /** The value as a whole, if it is an array. */
        ARRAY,
        /** The items of an array. */
        ITEMS,
        /** The value, if it is a string. */
        STRING,
        /** The value, if it is a number. */
        NUMBER,
        /** No value: it organises schemas, as {@code $id} and {@code $defs} do. */
        THE_SCHEMA,
        /** No value: it informs readers and tools, as {@code title} does. */
        DOCUMENTATION
    }

    /** When a valid value has to satisfy what a keyword holds. */
    public enum Applies {
        /** Every time, as with {@code allOf} and {@code minimum}. */
        ALWAYS,
        /** On a condition, as with a branch of {@code oneOf}, or with {@code then}. */
        SOMETIMES,
        /** The value is only tested against it and may fail, as with {@code if} and {@code not}. */
        AS_TEST,
        /** The keyword rejects no value. */
        NEVER
    }

    /** What happens to a keyword when its schema becomes the schema of a JSON Merge Patch. */
    public enum InPatch {
        /** It stays as it is. */
        KEPT,
        /** The schemas in it become patch schemas too. */
        MADE_PARTIAL,
        /** It is removed, because it is true only of a complete value. */
        REMOVED,
        /** It is removed if it says something about an object's properties, and kept otherwise. */
        REMOVED_IF_ABOUT_OBJECTS
    }

    private static final Map<String, Keyword> TABLE = new LinkedHashMap<>();

    // A pass that copies several keywords writes them in this order.
    // spotless:off
    static {
        //  keyword                  holds               since applies to       when       in a patch, and its JSON types where `holds` does not tell them
        row("$schema",               SETTING,            V3_1, THE_SCHEMA,      NEVER,     KEPT, JsonNodeType.STRING);
        row("$id",                   IDENTIFIER,         V3_1, THE_SCHEMA,      NEVER,     KEPT);
        row("$anchor",               IDENTIFIER,         V3_1, THE_SCHEMA,      NEVER,     KEPT);
        row("$dynamicAnchor",        IDENTIFIER,         V3_1, THE_SCHEMA,      NEVER,     KEPT);
        row("$defs",                 SCHEMA_MAP,         V3_1, THE_SCHEMA,      NEVER,     KEPT);
        row("definitions",           SCHEMA_MAP,         V3_1, THE_SCHEMA,      NEVER,     KEPT);
        row("$ref",                  REFERENCE,          V3_0, ANY_VALUE,       ALWAYS,    KEPT);
        row("$dynamicRef",           REFERENCE,          V3_1, ANY_VALUE,       ALWAYS,    KEPT);
        row("$recursiveRef",         REFERENCE,          V3_1, ANY_VALUE,       ALWAYS,    KEPT);

        row("type",                  SETTING,            V3_0, ANY_VALUE,       ALWAYS,    KEPT, JsonNodeType.STRING, JsonNodeType.ARRAY);
        row("nullable",              SETTING,            V3_0, ANY_VALUE,       NEVER,     KEPT, JsonNodeType.BOOLEAN);
        row("format",                SETTING,            V3_0, ANY_VALUE,       NEVER,     KEPT, JsonNodeType.STRING);

        row("minLength",             COUNT,              V3_0, STRING,          ALWAYS,    KEPT);
        row("maxLength",             COUNT,              V3_0, STRING,          ALWAYS,    KEPT);
        row("pattern",               SETTING,            V3_0, STRING,          ALWAYS,    KEPT, JsonNodeType.STRING);
        row("contentEncoding",       SETTING,            V3_1, STRING,          NEVER,     KEPT, JsonNodeType.STRING);
        row("contentMediaType",      SETTING,            V3_1, STRING,          NEVER,     KEPT, JsonNodeType.STRING);
        row("contentSchema",         SCHEMA,             V3_1, STRING,          NEVER,     KEPT);

        row("multipleOf",            SETTING,            V3_0, NUMBER,          ALWAYS,    KEPT, JsonNodeType.NUMBER);
        row("minimum",               SETTING,            V3_0, NUMBER,          ALWAYS,    KEPT, JsonNodeType.NUMBER);
        row("exclusiveMinimum",      SETTING,            V3_0, NUMBER,          ALWAYS,    KEPT, JsonNodeType.NUMBER, JsonNodeType.BOOLEAN);
        row("maximum",               SETTING,            V3_0, NUMBER,          ALWAYS,    KEPT, JsonNodeType.NUMBER);
        row("exclusiveMaximum",      SETTING,            V3_0, NUMBER,          ALWAYS,    KEPT, JsonNodeType.NUMBER, JsonNodeType.BOOLEAN);

        row("items",                 SCHEMA,             V3_0, ITEMS,           ALWAYS,    KEPT, JsonNodeType.OBJECT, JsonNodeType.BOOLEAN, JsonNodeType.ARRAY);
        row("prefixItems",           SCHEMA_LIST,        V3_1, ITEMS,           ALWAYS,    KEPT);
        row("additionalItems",       SCHEMA,             V3_1, ITEMS,           ALWAYS,    KEPT);
        row("unevaluatedItems",      SCHEMA,             V3_1, ITEMS,           ALWAYS,    KEPT);
        row("contains",              SCHEMA,             V3_1, ITEMS,           SOMETIMES, KEPT);
        row("minContains",           COUNT,              V3_1, ARRAY,           SOMETIMES, KEPT);
        row("maxContains",           COUNT,              V3_1, ARRAY,           SOMETIMES, KEPT);
        row("minItems",              COUNT,              V3_0, ARRAY,           ALWAYS,    KEPT);
        row("maxItems",              COUNT,              V3_0, ARRAY,           ALWAYS,    KEPT);
        row("uniqueItems",           SETTING,            V3_0, ARRAY,           ALWAYS,    KEPT, JsonNodeType.BOOLEAN);

        row("required",              NAMES,              V3_0, OBJECT,          ALWAYS,    REMOVED);
        row("properties",            SCHEMA_BY_PROPERTY, V3_0, PROPERTY_VALUES, ALWAYS,    MADE_PARTIAL);
        row("patternProperties",     SCHEMA_MAP,         V3_1, PROPERTY_VALUES, ALWAYS,    MADE_PARTIAL);
        row("additionalProperties",  SCHEMA,             V3_0, PROPERTY_VALUES, ALWAYS,    MADE_PARTIAL);
        row("unevaluatedProperties", SCHEMA,             V3_1, PROPERTY_VALUES, ALWAYS,    MADE_PARTIAL);
        row("propertyNames",         SCHEMA,             V3_1, PROPERTY_NAMES,  ALWAYS,    KEPT);
        row("minProperties",         COUNT,              V3_0, OBJECT,          ALWAYS,    REMOVED);
        row("maxProperties",         COUNT,              V3_0, OBJECT,          ALWAYS,    REMOVED);
        row("dependentRequired",     NAMES_BY_PROPERTY,  V3_1, OBJECT,          SOMETIMES, REMOVED);
        row("dependentSchemas",      SCHEMA_BY_PROPERTY, V3_1, OBJECT,          SOMETIMES, REMOVED);
        row("dependencies",          SCHEMA_BY_PROPERTY, V3_1, OBJECT,          SOMETIMES, REMOVED);
        row("discriminator",         SETTING,            V3_0, OBJECT,          NEVER,     KEPT, JsonNodeType.OBJECT);

        row("if",                    SCHEMA,             V3_1, ANY_VALUE,       AS_TEST,   REMOVED_IF_ABOUT_OBJECTS);
        row("then",                  SCHEMA,             V3_1, ANY_VALUE,       SOMETIMES, REMOVED_IF_ABOUT_OBJECTS);
        row("else",                  SCHEMA,             V3_1, ANY_VALUE,       SOMETIMES, REMOVED_IF_ABOUT_OBJECTS);
        row("allOf",                 SCHEMA_LIST,        V3_0, ANY_VALUE,       ALWAYS,    MADE_PARTIAL);
        row("oneOf",                 SCHEMA_LIST,        V3_0, ANY_VALUE,       SOMETIMES, MADE_PARTIAL);
        row("anyOf",                 SCHEMA_LIST,        V3_0, ANY_VALUE,       SOMETIMES, MADE_PARTIAL);
        row("not",                   SCHEMA,             V3_0, ANY_VALUE,       AS_TEST,   REMOVED_IF_ABOUT_OBJECTS);
        row("enum",                  VALUE_LIST,         V3_0, ANY_VALUE,       ALWAYS,    REMOVED_IF_ABOUT_OBJECTS);
        row("const",                 VALUE,              V3_1, ANY_VALUE,       ALWAYS,    REMOVED_IF_ABOUT_OBJECTS);

        row("title",                 SETTING,            V3_0, DOCUMENTATION,   NEVER,     KEPT, JsonNodeType.STRING);
        row("description",           SETTING,            V3_0, DOCUMENTATION,   NEVER,     KEPT, JsonNodeType.STRING);
        row("default",               VALUE,              V3_0, DOCUMENTATION,   NEVER,     REMOVED);
        row("deprecated",            SETTING,            V3_0, DOCUMENTATION,   NEVER,     KEPT, JsonNodeType.BOOLEAN);
        row("readOnly",              SETTING,            V3_0, DOCUMENTATION,   NEVER,     KEPT, JsonNodeType.BOOLEAN);
        row("writeOnly",             SETTING,            V3_0, DOCUMENTATION,   NEVER,     KEPT, JsonNodeType.BOOLEAN);
        row("example",               VALUE,              V3_0, DOCUMENTATION,   NEVER,     KEPT);
        row("examples",              VALUE_LIST,         V3_1, DOCUMENTATION,   NEVER,     KEPT);
        row("externalDocs",          SETTING,            V3_0, DOCUMENTATION,   NEVER,     KEPT, JsonNodeType.OBJECT);
        row("xml",                   SETTING,            V3_0, DOCUMENTATION,   NEVER,     KEPT, JsonNodeType.OBJECT);
        row("$comment",              SETTING,            V3_1, DOCUMENTATION,   NEVER,     KEPT, JsonNodeType.STRING);
    }
    // spotless:on

    private final String name;
    private final Holds holds;
    private final OpenApiVersion since;
    private final Subject subject;
    private final Applies applies;
    private final InPatch inPatch;
    private final List<JsonNodeType> jsonTypes;

    private Keyword(
            String name,
            Holds holds,
            OpenApiVersion since,
            Subject subject,
            Applies applies,
            InPatch inPatch,
            List<JsonNodeType> jsonTypes) {
        this.jsonTypes = jsonTypes;
        this.name = name;
        this.holds = holds;
        this.since = since;
        this.subject = subject;
        this.applies = applies;
        this.inPatch = inPatch;
    }

    private static void row(
            String name,
            Holds holds,
            OpenApiVersion since,
            Subject subject,
            Applies applies,
            InPatch inPatch,
            JsonNodeType... jsonTypes) {
        TABLE.put(
                name,
                new Keyword(
                        name,
                        holds,
                        since,
                        subject,
                        applies,
                        inPatch,
                        jsonTypes.length > 0 ? List.of(jsonTypes) : jsonTypesOf(holds)));
    }

    private static List<JsonNodeType> jsonTypesOf(Holds holds) {
        return switch (holds) {
            case SCHEMA -> List.of(JsonNodeType.OBJECT, JsonNodeType.BOOLEAN);
            case SCHEMA_LIST, NAMES, VALUE_LIST -> List.of(JsonNodeType.ARRAY);
            case SCHEMA_MAP, SCHEMA_BY_PROPERTY, NAMES_BY_PROPERTY -> List.of(JsonNodeType.OBJECT);
            case COUNT -> List.of(JsonNodeType.NUMBER);
            case REFERENCE, IDENTIFIER -> List.of(JsonNodeType.STRING);
            case VALUE, SETTING -> List.of();
        };
    }

    /** Every keyword, in the order of the table. */
    public static List<Keyword> all() {
        return List.copyOf(TABLE.values());
    }

    /** The keyword of a name; empty for an extension or an unknown key. */
    public static Optional<Keyword> named(String name) {
        return Optional.ofNullable(TABLE.get(name));
    }

    /** The key that is written in a schema. */
    public String name() {
        return name;
    }

    /** What its value is. */
    public Holds holds() {
        return holds;
    }

    /** The JSON types that its value can have in some version, the usual one first. There are none if it can be any value. */
    public List<JsonNodeType> jsonTypes() {
        return jsonTypes;
    }

    /** The first version of OpenAPI that allows it. Keywords of older drafts of JSON Schema count as 3.1. */
    public OpenApiVersion since() {
        return since;
    }

    /** What it applies to. */
    public Subject subject() {
        return subject;
    }

    /** When it applies. */
    public Applies applies() {
        return applies;
    }

    /** What a patch schema does with it. */
    public InPatch inPatch() {
        return inPatch;
    }

    /** Whether its value is a schema, or a list or map of schemas. */
    public boolean holdsSchemas() {
        return holds == SCHEMA || holds == SCHEMA_LIST || holds == SCHEMA_MAP || holds == SCHEMA_BY_PROPERTY;
    }

    @Override
    public String toString() {
        return name;
    }
}
