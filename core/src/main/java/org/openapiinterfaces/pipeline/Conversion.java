package org.openapiinterfaces.pipeline;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.internal.write.WrittenBytes;
import org.openapiinterfaces.openapi.Document;

/** What came of one input. */
public final class Conversion {
    /** How a conversion ended. */
    public enum Status {
        /** There is a result, perhaps with warnings. */
        CONVERTED,
        /** The input is a fragment that was to be skipped if so, or an override leaves this profile out for it. */
        SKIPPED,
        /** The input has errors, or warnings in a strict run. */
        FAILED,
        /** A pass threw an exception. */
        CRASHED
    }

    record Result(Document document, WrittenBytes bytes) {}

    private final Status status;
    private final List<Diagnostic> diagnostics;
    private final Set<Path> files;
    private final @Nullable Result result;

    Conversion(Status status, List<Diagnostic> diagnostics, Set<Path> files, @Nullable Result result) {
        this.status = status;
        this.diagnostics = List.copyOf(diagnostics);
        this.files = files;
        this.result = result;
    }

    /** How it ended. */
    public Status status() {
        return status;
    }

    /** Whether there is a result. */
    public boolean succeeded() {
        return result != null;
    }

    /** The errors, warnings and advice, by file and line. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** The absolute path of every file that was read or looked for. */
    public Set<Path> files() {
        return files;
    }

    /** The result as a tree. Throws {@link IllegalStateException} unless the conversion succeeded. */
    public Document document() {
        return result().document();
    }

    /** The result as YAML or JSON. Throws {@link IllegalStateException} unless the conversion succeeded. */
    public String text() {
        return result().bytes().text();
    }

    /** The result in UTF-8. Throws {@link IllegalStateException} unless the conversion succeeded. */
    public byte[] bytes() {
        return result().bytes().toArray();
    }

    private Result result() {
        if (result == null) {
            throw new IllegalStateException("there is no result: " + diagnostics);
        }
        return result;
    }
}
