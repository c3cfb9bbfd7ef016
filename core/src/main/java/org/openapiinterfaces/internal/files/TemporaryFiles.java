package org.openapiinterfaces.internal.files;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names temporary files after the process that writes them, so that a later run can tell those of a killed run from those of a busy one. */
public final class TemporaryFiles {
    private static final String PREFIX = ".openapi-interfaces-";
    private static final String SUFFIX = ".tmp";
    private static final Pattern OWNER = Pattern.compile(Pattern.quote(PREFIX) + "(\\d{1,18})-.*");

    /** The clocks for files and for processes are coarse. */
    private static final Duration CLOCK_SLACK = Duration.ofSeconds(2);

    private TemporaryFiles() {}

    static String newName() {
        return PREFIX + ProcessHandle.current().pid() + "-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + SUFFIX;
    }

    /** Removes the temporary files in one folder whose process is gone. */
    public static void removeAbandoned(Path folder) {
        for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
            if (name.startsWith(PREFIX)
                    && name.endsWith(SUFFIX)
                    && !isInUse(folder.resolve(name).toFile())) {
                folder.resolve(name).toFile().delete();
            }
        }
    }

    /** A process that started after the file was written only has the number of the old one, as often happens in a container. */
    private static boolean isInUse(File file) {
        Matcher owner = OWNER.matcher(file.getName());
        Instant written = Instant.ofEpochMilli(file.lastModified()).plus(CLOCK_SLACK);
        return owner.matches()
                && ProcessHandle.of(Long.parseLong(owner.group(1)))
                        .filter(process -> process.info()
                                .startInstant()
                                .filter(written::isBefore)
                                .isEmpty())
                        .isPresent();
    }
}
