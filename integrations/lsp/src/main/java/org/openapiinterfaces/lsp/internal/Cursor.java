package org.openapiinterfaces.lsp.internal;

import java.nio.file.Path;

/** A place as editors count it: from 0, in UTF-16 units. */
record Cursor(Path file, int line, int column) {
    boolean isIn(Span span) {
        return span.file().equals(file) && span.line() == line && span.start() <= column && column <= span.end();
    }
}
