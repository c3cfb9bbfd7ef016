package org.openapiinterfaces.pass;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The release that is running, which is also the version of the Pass API. */
public final class ToolVersion {
    private ToolVersion() {}

    /** A semantic version, such as {@code 1.0.0}. */
    public static String current() {
        try (InputStream in = ToolVersion.class.getResourceAsStream("version.txt")) {
            return new String(requireNonNull(in).readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
