package org.openapiinterfaces.internal.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/** Names files as a user would, and tells when two spellings are one file. */
public final class FilePaths {
    private static final int MOST_LINKS = 40;

    private FilePaths() {}

    /** The one spelling of a file, links resolved, whether or not the file exists. */
    public static Path real(Path file) {
        return real(file.toAbsolutePath(), MOST_LINKS);
    }

    private static Path real(Path file, int linksLeft) {
        try {
            if (Files.exists(file)) {
                return file.toRealPath();
            }
            if (linksLeft > 0 && Files.isSymbolicLink(file)) {
                return real(file.resolveSibling(Files.readSymbolicLink(file)), linksLeft - 1);
            }
        } catch (IOException e) {
            // A pipe behind /dev/fd has no real path.
            return file.normalize();
        }
        Path parent = file.getParent();
        return parent == null
                ? file
                : real(parent, linksLeft).resolve(file.getFileName()).normalize();
    }

    /** The folder that holds a file, which is the empty path for a bare name. */
    public static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), Path.of(""));
    }

    /** The shortest plain spelling, with forward slashes. */
    public static String display(Path file) {
        String name = file.normalize().toString().replace(File.separatorChar, '/');
        return name.isEmpty() ? "." : name;
    }

    /** Why a file operation failed, without the names of Java's classes. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException blocking) {
            return blocking.getFile() + " is not a folder";
        }
        String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
        return reason == null ? "input or output failed" : reason.toLowerCase(Locale.ROOT);
    }
}
