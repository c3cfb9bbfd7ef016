package org.openapiinterfaces.openapi;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What is at a place in a document. Later releases may add kinds. */
public enum Kind {
    DOCUMENT,
    INFO,
    CONTACT,
    LICENSE,
    SERVER,
    SERVER_VARIABLE,
    TAG,
    EXTERNAL_DOCS,
    COMPONENTS,
    PATHS,
    PATH_ITEM,
    OPERATION,
    PARAMETER,
    REQUEST_BODY,
    MEDIA_TYPE,
    ENCODING,
    RESPONSES,
    RESPONSE,
    HEADER,
    CALLBACK,
    EXAMPLE,
    LINK,
    SCHEMA,
    DISCRIMINATOR,
    XML,
    SECURITY_SCHEME,
    SECURITY_REQUIREMENT,
    /** An entry of {@code components.interfaces}: data, a union, or operations. */
    INTERFACE,
    /** A member of a data interface, or its {@code additionalMembers}. */
    MEMBER,
    /** A value such as an example or a default, which the walker never enters. */
    DATA,
    /** An extension or anything else that the table does not list, and all that is inside it. */
    OTHER;

    /** Whether the table says what is inside this kind, which holds for all but {@link #DATA} and {@link #OTHER}. */
    public boolean isStructure() {
        return this != DATA && this != OTHER;
    }

    /** The section of {@code components} that holds this kind in a version, if it has one. */
    public Optional<String> componentSection(OpenApiVersion version) {
        return Grammar.componentSection(this, version);
    }

    /** The keys of this kind that hold {@code child} objects, alone or in a list or map. */
    public List<String> keysHolding(Kind child) {
        return Grammar.keysHolding(this, child);
    }

    /** The name in running text, such as "request body". */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
