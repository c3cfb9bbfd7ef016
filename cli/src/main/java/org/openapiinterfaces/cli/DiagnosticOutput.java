package org.openapiinterfaces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.internal.batch.Delivery;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.files.Staging;
import org.openapiinterfaces.internal.report.DiagnosticStyle;
import org.openapiinterfaces.tree.Position;

/** Where diagnostics go. In a file of their own, no line of the JVM's can spoil them, and standard error gets text. */
record DiagnosticOutput(
        Console console, DiagnosticStyle style, @Nullable Path file) {
    static DiagnosticOutput of(Console console, Arguments arguments) {
        Path file = arguments.valueOrNull("--diagnostics-file", Path.class);
        String name = String.valueOf(file).toLowerCase(Locale.ROOT);
        DiagnosticStyle usual = name.matches(".*[.]sarif([.]json)?")
                ? DiagnosticStyle.SARIF
                : name.endsWith(".json") ? DiagnosticStyle.JSON : DiagnosticStyle.TEXT;
        return new DiagnosticOutput(console, arguments.value("--diagnostics", usual), file);
    }

    /** Whether standard error holds one document, which any other text there would break. */
    boolean needsStandardErrorAlone() {
        return file == null && style.isDocument();
    }

    /** Says whether all went well. The file is never one of {@code precious}, which the run reads or writes. */
    boolean print(List<Diagnostic> diagnostics, Collection<Path> precious) {
        console.err().print((file == null ? style : DiagnosticStyle.TEXT).render(diagnostics, console.hasColour()));
        if (file == null) {
            return true;
        }
        byte[] bytes = style.render(diagnostics, false).getBytes(UTF_8);
        try (Staging staging = new Staging()) {
            if (precious.stream().map(FilePaths::real).anyMatch(FilePaths.real(file)::equals)) {
                throw new IOException("it is an input or an output of this run");
            } else if (Delivery.isStream(file)) {
                Files.write(file, bytes, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
            } else {
                staging.stage(file, bytes).commit();
            }
            return true;
        } catch (IOException e) {
            Diagnostic failure = Delivery.WRITE_FAILED.at(
                    Position.ofFile(FilePaths.display(file)), "cannot write the diagnostics: " + FilePaths.reason(e));
            console.err().print(DiagnosticStyle.TEXT.render(List.of(failure), console.hasColour()));
            return false;
        }
    }
}
