package org.openapiinterfaces.passes.internal.language;

import java.util.List;
import java.util.Optional;

/** The four schemas of an interface. */
public enum Variant {
    GET("Get"),
    POST("Post"),
    PUT("Put"),
    MERGE_PATCH("MergePatch");

    public static final List<String> NAMES = List.of("Get", "Post", "Put", "MergePatch");

    private final String written;

    Variant(String written) {
        this.written = written;
    }

    public static Optional<Variant> named(String name) {
        int index = NAMES.indexOf(name);
        return index < 0 ? Optional.empty() : Optional.of(values()[index]);
    }

    /** The variant of a value inside an array: a patch replaces an array whole. */
    public Variant inArray() {
        return this == MERGE_PATCH ? PUT : this;
    }

    @Override
    public String toString() {
        return written;
    }
}
