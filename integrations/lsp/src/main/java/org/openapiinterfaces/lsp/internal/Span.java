package org.openapiinterfaces.lsp.internal;

import java.nio.file.Path;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** A part of one line, counted as a {@link Cursor} is. */
record Span(Path file, int line, int start, int end) {
    Range range() {
        return new Range(new Position(line, start), new Position(line, end));
    }

    Span part(int offset, int length) {
        return new Span(file, line, start + offset, start + offset + length);
    }
}
