package org.openapiinterfaces.passes.internal.shared.language;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Optional;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.tree.Nodes;

/** The value of {@code $interface}: a name, and what follows its {@code #}. */
public record InterfaceReference(String name, String suffix) {
    public static final String KEY = "$interface";
    public static final String SAME = "SameAsInterface";

    public static InterfaceReference parse(String text) {
        int hash = text.indexOf('#');
        return hash < 0
                ? new InterfaceReference(text, Variant.GET.toString())
                : new InterfaceReference(text.substring(0, hash), text.substring(hash + 1));
    }

    /** The reference that an object holds, if it holds one. */
    public static Optional<InterfaceReference> in(JsonNode holder) {
        return holder.get(KEY) instanceof TextNode text ? Optional.of(parse(text.textValue())) : Optional.empty();
    }

    /** Whether a schema has {@code $ref} or {@code $interface}. */
    public static boolean isReference(JsonNode schema) {
        return schema.has("$ref") || schema.has(KEY);
    }

    public boolean isSameAsInterface() {
        return suffix.equals(SAME);
    }

    /** The same interface in one variant. */
    public InterfaceReference to(Variant variant) {
        return new InterfaceReference(name, variant.name());
    }

    /** Writes this into the object that holds a reference, keeping the position. */
    public void writeTo(ObjectNode holder) {
        holder.set(KEY, Nodes.text(toString(), holder.path(KEY)));
    }

    @Override
    public String toString() {
        return name + "#" + suffix;
    }
}
