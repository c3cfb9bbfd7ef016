package org.openapiinterfaces.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.openapiinterfaces.tree.Nodes;

/**
 * One place that points at another.
 *
 * @param site the object that has the reference
 * @param holder the object that holds its text: the site's own, or a discriminator's {@code mapping}
 * @param key the key of the text in {@code holder}
 * @param role what sort of reference it is
 */
public record Reference(Site site, ObjectNode holder, String key, Role role) {
    /** The sorts of reference. */
    public enum Role {
        /** A {@code $ref} in place of an OpenAPI object, or a {@code $dynamicRef}. */
        OBJECT,
        /** A value of {@code discriminator.mapping}, or {@code defaultMapping}: a schema's name or a URI. */
        MAPPING,
        /** A link's {@code operationRef}. */
        OPERATION,
        /** A {@code $ref} where OpenAPI has none: for a description, a whole list or map, or in an extension. */
        INFORMAL,
        /** An example that is only a {@code $ref}. It is a reference if it resolves, and data if not. */
        EXAMPLE,
        /** A key of a security requirement that is a URI, as 3.2 allows. Here the key is the text. */
        SECURITY
    }

    /** The node that holds the text, for citing. */
    public JsonNode value() {
        return role == Role.SECURITY ? Nodes.text(key, holder.path(key)) : holder.path(key);
    }

    /** The reference as it is written. */
    public String text() {
        return value().asText();
    }

    /** The kind of object that the target should be. */
    public Kind expected() {
        return switch (role) {
            case MAPPING -> Kind.SCHEMA;
            case OPERATION -> Kind.OPERATION;
            case SECURITY -> Kind.SECURITY_SCHEME;
            case OBJECT, INFORMAL, EXAMPLE -> site.kind();
        };
    }

    /** Points the reference somewhere else, keeping its position. */
    public void redirect(String target) {
        if (role == Role.SECURITY) {
            Nodes.renameKey(holder, key, target);
        } else {
            holder.set(key, Nodes.text(target, value()));
        }
    }
}
