package org.openapiinterfaces.lsp.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.read.SourceFiles;
import org.openapiinterfaces.openapi.Addresses;
import org.openapiinterfaces.tree.Limits;

/** The texts that the editor has open. A file is known by its real path, however the editor or an author spells it. */
final class Buffers {
    private record Buffer(String uri, String text, FileKind kind) {}

    private static final Pattern FILE_URI = Pattern.compile("(?is)file:(?://(?:localhost)?(?=/))?(.*)");

    /** Anything but an escape, or a character that a URI can hold as it is. */
    private static final Pattern UNESCAPED = Pattern.compile("%(?!\\p{XDigit}{2})|[^%\\w/:.~-]+");

    private final Map<Path, Buffer> open = new LinkedHashMap<>();
    private final Set<Path> changed = new HashSet<>();

    /** Empty for what is no file, such as a text that was never saved or an old revision. Not every editor escapes its URIs. */
    static Optional<Path> fileOf(String uri) {
        Matcher parts = FILE_URI.matcher(uri);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String path = UNESCAPED
                .matcher(parts.group(1))
                .replaceAll(letters ->
                        HexFormat.of().withPrefix("%").formatHex(letters.group().getBytes(UTF_8)));
        try {
            return Addresses.file(URI.create("file:" + (path.startsWith("//") ? "" : "//") + path))
                    .map(FilePaths::real);
        } catch (IllegalArgumentException notAnAddress) {
            return Optional.empty();
        }
    }

    void put(String uri, String text) {
        fileOf(uri).ifPresent(file -> {
            FileKind kind = kindOf(text);
            // A missing bracket can hide the version, and then the author needs the syntax error most.
            Optional<FileKind> before = kindOf(file)
                    .filter(old -> old.isDocument() && !kind.isDocument() && !TextRepair.parses(file, text));
            open.put(file, new Buffer(uri, text.replace("\r\n", "\n").replace('\r', '\n'), before.orElse(kind)));
            changed.add(file);
        });
    }

    private static FileKind kindOf(String text) {
        try {
            return FileKind.of(new ByteArrayInputStream(text.getBytes(UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Empty if the file is not open. */
    Optional<FileKind> kindOf(Path file) {
        return Optional.ofNullable(open.get(file)).map(Buffer::kind);
    }

    /** The server asks for whole texts, but must not take a part for the whole if one comes. */
    void change(String uri, @Nullable Range range, String text) {
        String old = fileOf(uri).flatMap(this::unsaved).orElse("");
        put(
                uri,
                range == null
                        ? text
                        : old.substring(
                                        0,
                                        offset(
                                                old,
                                                range.getStart().getLine(),
                                                range.getStart().getCharacter()))
                                + text
                                + old.substring(offset(
                                        old,
                                        range.getEnd().getLine(),
                                        range.getEnd().getCharacter())));
    }

    static int offset(String text, int line, int column) {
        int start = 0;
        for (int i = 0; i < line; i++) {
            start = text.indexOf('\n', start) + 1;
            if (start == 0) {
                return text.length();
            }
        }
        int end = text.indexOf('\n', start);
        return start + Math.min(column, (end < 0 ? text.length() : end) - start);
    }

    void close(String uri) {
        fileOf(uri).ifPresent(file -> {
            open.remove(file);
            changed.add(file);
        });
    }

    Set<Path> files() {
        return open.keySet();
    }

    /** The files that were opened, edited or closed since the last call. */
    Set<Path> takeChanged() {
        Set<Path> taken = new HashSet<>(changed);
        changed.clear();
        return taken;
    }

    Optional<String> unsaved(Path file) {
        return Optional.ofNullable(open.get(FilePaths.real(file))).map(Buffer::text);
    }

    Optional<String> repaired(Path file) {
        return unsaved(file).map(text -> TextRepair.parsable(file, text));
    }

    /** The editor's text, or else the disk's; empty text if there is neither. */
    String text(Path file) {
        return unsaved(file)
                .or(() -> new SourceFiles(Limits.DEFAULT, null, unreadable -> {}).text(file, MissingNode.getInstance()))
                .orElse("");
    }

    String uri(Path file) {
        return open.containsKey(file) ? open.get(file).uri() : file.toUri().toString();
    }

    Location location(Span span) {
        return new Location(uri(span.file()), span.range());
    }
}
