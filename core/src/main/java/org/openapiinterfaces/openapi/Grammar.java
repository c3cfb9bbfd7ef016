package org.openapiinterfaces.openapi;

import static org.openapiinterfaces.openapi.OpenApiVersion.V3_0;
import static org.openapiinterfaces.openapi.OpenApiVersion.V3_1;
import static org.openapiinterfaces.openapi.OpenApiVersion.V3_2;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The one table of which kind of object each key holds. The walker takes the keys of every version in any document,
 * since no version gives another's key a different meaning, and authors often run ahead of the version they declare.
 */
final class Grammar {
    enum Shape {
        ONE,
        LIST,
        MAP
    }

    record Slot(Kind kind, Shape shape, OpenApiVersion since) {}

    static final Slot OTHER = new Slot(Kind.OTHER, Shape.ONE, V3_0);

    /** By the ordinal of the owner's kind. Every step of a walk looks here, and an {@code EnumMap} is slower. */
    private static final ArrayList<LinkedHashMap<String, Slot>> SLOTS = new ArrayList<>();

    private static final Map<Kind, Slot> PATTERNED = new EnumMap<>(Kind.class);

    static {
        while (SLOTS.size() < Kind.values().length) {
            SLOTS.add(new LinkedHashMap<>());
        }
        openApi30();
        openApi31();
        openApi32();
        schemas();
        interfaces();
    }

    private Grammar() {}

    private static void openApi30() {
        in(Kind.DOCUMENT, V3_0)
                .one(Kind.INFO, "info")
                .list(Kind.SERVER, "servers")
                .one(Kind.PATHS, "paths")
                .one(Kind.COMPONENTS, "components")
                .list(Kind.SECURITY_REQUIREMENT, "security")
                .list(Kind.TAG, "tags")
                .one(Kind.EXTERNAL_DOCS, "externalDocs");
        in(Kind.INFO, V3_0).one(Kind.CONTACT, "contact").one(Kind.LICENSE, "license");
        in(Kind.SERVER, V3_0).map(Kind.SERVER_VARIABLE, "variables");
        in(Kind.TAG, V3_0).one(Kind.EXTERNAL_DOCS, "externalDocs");
        in(Kind.COMPONENTS, V3_0)
                .map(Kind.SCHEMA, "schemas")
                .map(Kind.RESPONSE, "responses")
                .map(Kind.PARAMETER, "parameters")
                .map(Kind.EXAMPLE, "examples")
                .map(Kind.REQUEST_BODY, "requestBodies")
                .map(Kind.HEADER, "headers")
                .map(Kind.SECURITY_SCHEME, "securitySchemes")
                .map(Kind.LINK, "links")
                .map(Kind.CALLBACK, "callbacks");
        in(Kind.PATHS, V3_0).anyOtherKey(Kind.PATH_ITEM);
        in(Kind.CALLBACK, V3_0).anyOtherKey(Kind.PATH_ITEM);
        in(Kind.RESPONSES, V3_0).anyOtherKey(Kind.RESPONSE);
        in(Kind.PATH_ITEM, V3_0)
                .one(Kind.OPERATION, "get", "put", "post", "delete", "options", "head", "patch", "trace")
                .list(Kind.SERVER, "servers")
                .list(Kind.PARAMETER, "parameters");
        in(Kind.OPERATION, V3_0)
                .one(Kind.EXTERNAL_DOCS, "externalDocs")
                .list(Kind.PARAMETER, "parameters")
                .one(Kind.REQUEST_BODY, "requestBody")
                .one(Kind.RESPONSES, "responses")
                .map(Kind.CALLBACK, "callbacks")
                .list(Kind.SECURITY_REQUIREMENT, "security")
                .list(Kind.SERVER, "servers");
        for (Kind kind : List.of(Kind.PARAMETER, Kind.HEADER, Kind.MEDIA_TYPE)) {
            in(kind, V3_0).one(Kind.SCHEMA, "schema").one(Kind.DATA, "example").map(Kind.EXAMPLE, "examples");
        }
        for (Kind kind : List.of(Kind.PARAMETER, Kind.HEADER, Kind.REQUEST_BODY, Kind.RESPONSE)) {
            in(kind, V3_0).map(Kind.MEDIA_TYPE, "content");
        }
        in(Kind.MEDIA_TYPE, V3_0).map(Kind.ENCODING, "encoding");
        in(Kind.ENCODING, V3_0).map(Kind.HEADER, "headers");
        in(Kind.RESPONSE, V3_0).map(Kind.HEADER, "headers").map(Kind.LINK, "links");
        in(Kind.EXAMPLE, V3_0).one(Kind.DATA, "value");
        in(Kind.LINK, V3_0).one(Kind.DATA, "parameters", "requestBody").one(Kind.SERVER, "server");
        in(Kind.DISCRIMINATOR, V3_0).one(Kind.DATA, "mapping");
    }

    private static void openApi31() {
        in(Kind.DOCUMENT, V3_1).map(Kind.PATH_ITEM, "webhooks");
        in(Kind.COMPONENTS, V3_1).map(Kind.PATH_ITEM, "pathItems");

        // Tools for 3.0 know these two as extensions. Any other extension is the author's data.
        in(Kind.DOCUMENT, V3_1).map(Kind.PATH_ITEM, "x-webhooks");
        in(Kind.COMPONENTS, V3_1).map(Kind.PATH_ITEM, "x-pathItems");
    }

    private static void openApi32() {
        in(Kind.COMPONENTS, V3_2).map(Kind.MEDIA_TYPE, "mediaTypes");
        in(Kind.PATH_ITEM, V3_2).one(Kind.OPERATION, "query").map(Kind.OPERATION, "additionalOperations");
        in(Kind.MEDIA_TYPE, V3_2).one(Kind.SCHEMA, "itemSchema");
        in(Kind.ENCODING, V3_2).map(Kind.ENCODING, "encoding");
        for (Kind kind : List.of(Kind.MEDIA_TYPE, Kind.ENCODING)) {
            in(kind, V3_2).list(Kind.ENCODING, "prefixEncoding").one(Kind.ENCODING, "itemEncoding");
        }
        in(Kind.EXAMPLE, V3_2).one(Kind.DATA, "dataValue").plain("serializedValue");
        in(Kind.DOCUMENT, V3_2).plain("$self");
        in(Kind.SERVER, V3_2).plain("name");
        in(Kind.TAG, V3_2).plain("summary", "parent", "kind");
        in(Kind.HEADER, V3_2).plain("allowReserved");
        in(Kind.MEDIA_TYPE, V3_2).plain("description");
        in(Kind.RESPONSE, V3_2).plain("summary");
        in(Kind.DISCRIMINATOR, V3_2).plain("defaultMapping");
        in(Kind.XML, V3_2).plain("nodeType");
        in(Kind.SECURITY_SCHEME, V3_2).plain("deprecated", "oauth2MetadataUrl");
    }

    private static void schemas() {
        for (Keyword keyword : Keyword.all()) {
            Row row = in(Kind.SCHEMA, keyword.since());
            switch (keyword.holds()) {
                case SCHEMA -> row.one(Kind.SCHEMA, keyword.name());
                case SCHEMA_LIST -> row.list(Kind.SCHEMA, keyword.name());
                case SCHEMA_MAP, SCHEMA_BY_PROPERTY -> row.map(Kind.SCHEMA, keyword.name());
                case NAMES, NAMES_BY_PROPERTY, VALUE, VALUE_LIST -> row.one(Kind.DATA, keyword.name());
                case COUNT, REFERENCE, IDENTIFIER, SETTING -> {}
            }
        }
        // These hold objects that OpenAPI defines.
        in(Kind.SCHEMA, V3_0)
                .one(Kind.DISCRIMINATOR, "discriminator")
                .one(Kind.XML, "xml")
                .one(Kind.EXTERNAL_DOCS, "externalDocs");
    }

    private static void interfaces() {
        in(Kind.COMPONENTS, V3_0).map(Kind.INTERFACE, "interfaces");
        slots(Kind.INTERFACE).putAll(slots(Kind.PATH_ITEM));
        in(Kind.INTERFACE, V3_0)
                .map(Kind.MEMBER, "members")
                .one(Kind.MEMBER, "additionalMembers")
                .one(Kind.SCHEMA, "memberNames")
                .list(Kind.SCHEMA, "oneOf")
                .one(Kind.DATA, "example", "examples")
                .one(Kind.EXTERNAL_DOCS, "externalDocs");
        in(Kind.INTERFACE, V3_0).map(Kind.SCHEMA, "variants");
        in(Kind.MEMBER, V3_0).one(Kind.SCHEMA, "schema").map(Kind.SCHEMA, "variants");
        in(Kind.SCHEMA, V3_0).one(Kind.PATH_ITEM, "interface", "x-interface");
    }

    static Slot slot(Kind owner, String key) {
        Slot slot = slots(owner).get(key);
        if (slot != null) {
            return slot;
        }
        return key.startsWith("x-") ? OTHER : PATTERNED.getOrDefault(owner, OTHER);
    }

    static List<String> keysHolding(Kind owner, Kind child) {
        List<String> keys = new ArrayList<>();
        for (Map.Entry<String, Slot> entry : slots(owner).entrySet()) {
            if (entry.getValue().kind() == child) {
                keys.add(entry.getKey());
            }
        }
        return keys;
    }

    static Optional<String> componentSection(Kind kind, OpenApiVersion version) {
        for (String section : keysHolding(Kind.COMPONENTS, kind)) {
            if (version.isAtLeast(slot(Kind.COMPONENTS, section).since())) {
                return Optional.of(section);
            }
        }
        return Optional.empty();
    }

    @SuppressWarnings({"EnumOrdinal", "NonApiType"})
    private static LinkedHashMap<String, Slot> slots(Kind owner) {
        return SLOTS.get(owner.ordinal());
    }

    private static Row in(Kind owner, OpenApiVersion since) {
        return new Row(owner, since);
    }

    private record Row(Kind owner, OpenApiVersion since) {
        Row one(Kind kind, String... keys) {
            return add(kind, Shape.ONE, keys);
        }

        Row list(Kind kind, String... keys) {
            return add(kind, Shape.LIST, keys);
        }

        Row map(Kind kind, String... keys) {
            return add(kind, Shape.MAP, keys);
        }

        /** A walk needs no row for a text or a flag. Those that 3.2 adds have one, so that a test can check their conversion. */
        Row plain(String... keys) {
            return one(Kind.OTHER, keys);
        }

        void anyOtherKey(Kind kind) {
            PATTERNED.put(owner, new Slot(kind, Shape.ONE, since));
        }

        private Row add(Kind kind, Shape shape, String... keys) {
            for (String key : keys) {
                slots(owner).put(key, new Slot(kind, shape, since));
            }
            return this;
        }
    }
}
