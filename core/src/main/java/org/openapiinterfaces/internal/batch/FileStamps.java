package org.openapiinterfaces.internal.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Remembers how files looked, to tell which have changed since. */
public final class FileStamps {
    private static final String ABSENT = "absent";
    private static final String DOUBTFUL = "doubtful";
    /** File times come from a coarser clock, which lags. */
    private static final long CLOCK_SLACK_MILLIS = 10;

    private final Map<Path, String> stamps = new HashMap<>();

    /** Watches exactly these files. One that is new here, and was saved after {@code readFrom}, counts as changed. */
    public void watch(Set<Path> files, long readFrom) {
        stamps.keySet().retainAll(files);

        for (Path file : files) {
            stamps.computeIfAbsent(file, added -> {
                String stamp = stamp(added);
                long saved = added.toFile().lastModified();
                // A time in the future is another machine's clock, not a new save.
                return saved >= readFrom - CLOCK_SLACK_MILLIS && saved <= System.currentTimeMillis() ? DOUBTFUL : stamp;
            });
        }
    }

    /** The files that have changed since the last call. */
    public Set<Path> changed() {
        Set<Path> changed = new HashSet<>();
        for (Map.Entry<Path, String> entry : stamps.entrySet()) {
            String now = stamp(entry.getKey());
            if (!now.equals(entry.setValue(now))) {
                changed.add(entry.getKey());
            }
        }
        return changed;
    }

    /** A text that changes when a file does. It has the file key, because an editor may save by renaming, with the same time and size. */
    public static String stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS) + " " + attributes.size() + " "
                    + attributes.fileKey();
        } catch (IOException e) {
            return ABSENT;
        }
    }
}
