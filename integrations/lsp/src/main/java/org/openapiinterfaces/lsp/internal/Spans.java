package org.openapiinterfaces.lsp.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.report.Tokens;
import org.openapiinterfaces.tree.Position;

/** Turns the tool's positions into an editor's. It serves one answer, and reads each file once for it. */
final class Spans {
    private record Text(Path file, List<String> lines) {}

    private final Buffers buffers;
    private final Map<String, Text> byName = new HashMap<>();

    Spans(Buffers buffers) {
        this.buffers = buffers;
    }

    private Text text(String name) {
        return byName.computeIfAbsent(name, unused -> {
            Path file = FilePaths.real(Path.of(name));
            return new Text(file, buffers.text(file).lines().toList());
        });
    }

    String line(Path file, int number) {
        List<String> lines = text(file.toString()).lines();
        return number < lines.size() ? lines.get(number) : "";
    }

    /** The token that starts at a position. A file as a whole is shown at its first token. */
    Span token(Position position) {
        Path file = text(position.file()).file();
        int number = Math.max(0, position.line() - 1);
        String line = line(file, number);
        // The tool does not count a byte order mark.
        int skipped = line.startsWith("\uFEFF") ? 1 : 0;
        int start = line.offsetByCodePoints(
                0, Math.min(Math.max(0, position.column() - 1) + skipped, line.codePointCount(0, line.length())));
        return new Span(file, number, start, Tokens.end(line, start));
    }

    /** Where {@code part} is in a token, which may have quotes. In a pointer, a name comes last. An anchored text appears in other places too, so it has no one place. */
    Optional<Span> within(Position position, String part) {
        Span token = token(position);
        String written = line(token.file(), token.line()).substring(token.start(), token.end());
        int hash = written.indexOf('#');
        int at = written.lastIndexOf(
                part, hash < 0 || written.startsWith("#/", hash) ? written.length() : hash - part.length());
        return at < 0 || written.startsWith("&") || written.startsWith("*")
                ? Optional.empty()
                : Optional.of(token.part(at, part.length()));
    }
}
