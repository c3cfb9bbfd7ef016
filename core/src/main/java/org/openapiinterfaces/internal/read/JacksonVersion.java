package org.openapiinterfaces.internal.read;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.cfg.PackageVersion;

/** A program's own dependencies decide which Jackson runs, and an old one would fail deep inside a pass. */
final class JacksonVersion {
    private static final int OLDEST_MINOR = 19;

    private JacksonVersion() {}

    static void check() {
        check(PackageVersion.VERSION);
    }

    static void check(Version found) {
        if (found.getMinorVersion() < OLDEST_MINOR) {
            throw new IllegalStateException("openapi-interfaces needs Jackson 2." + OLDEST_MINOR
                    + " or later, but the class path has " + found);
        }
    }
}
