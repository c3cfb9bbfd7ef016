package org.openapiinterfaces.openapi;

import java.util.Optional;

/** The versions of OpenAPI that are read. */
public enum OpenApiVersion {
    V3_0,
    V3_1,
    V3_2;

    /** The version that the value of an {@code openapi} key stands for, such as {@code 3.1.0}. */
    public static Optional<OpenApiVersion> parse(String text) {
        for (OpenApiVersion version : values()) {
            if (text.equals(version.toString()) || text.startsWith(version + ".")) {
                return Optional.of(version);
            }
        }
        return Optional.empty();
    }

    /** Whether this is {@code other} or a later version. */
    public boolean isAtLeast(OpenApiVersion other) {
        return compareTo(other) >= 0;
    }

    /** Gives {@code 3.0}, {@code 3.1} or {@code 3.2}. */
    @Override
    public String toString() {
        return name().substring(1).replace('_', '.');
    }
}
