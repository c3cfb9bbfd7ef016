package org.openapiinterfaces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.internal.batch.Delivery;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.files.Staging;
import org.openapiinterfaces.internal.files.TemporaryFiles;
import org.openapiinterfaces.internal.report.DiagnosticStyle;
import org.openapiinterfaces.internal.report.Finding;
import org.openapiinterfaces.tree.Position;

/**
 * Where diagnostics go. In a file of their own, no line of the JVM's can spoil them.
 *
 * @param onScreen the format of standard error
 */
record DiagnosticOutput(
        Console console, DiagnosticStyle onScreen, @Nullable Path file, DiagnosticStyle inFile) {
    DiagnosticOutput(Console console, DiagnosticStyle style) {
        this(console, style, null, style);
    }

    /** The flag is for the file, unless the file's extension names another format. Then it is for standard error. */
    static DiagnosticOutput of(Console console, Arguments arguments) {
        Path file = arguments.valueOrNull("--diagnostics-file", Path.class);
        DiagnosticStyle flag = arguments.valueOrNull("--diagnostics", DiagnosticStyle.class);
        DiagnosticStyle asked = Objects.requireNonNullElse(flag, DiagnosticStyle.TEXT);
        if (file == null) {
            return new DiagnosticOutput(console, asked);
        }
        String name = file.toString().toLowerCase(Locale.ROOT);
        DiagnosticStyle inFile = asked;
        if (name.matches(".*[.]sarif([.]json)?")) {
            inFile = DiagnosticStyle.SARIF;
        } else if (name.endsWith(".json") && asked != DiagnosticStyle.SARIF) {
            inFile = DiagnosticStyle.JSON;
        }
        return new DiagnosticOutput(console, inFile == asked ? DiagnosticStyle.TEXT : asked, file, inFile);
    }

    /** Whether standard error holds one document, which any other text there would break. */
    boolean needsStandardErrorAlone() {
        return onScreen.isDocument();
    }

    /** Says whether all went well. The file is never one of {@code precious}, which the run reads or writes. */
    boolean print(List<Finding> findings, Collection<Path> precious) {
        console.err().print(onScreen.renderFindings(findings, console.hasColour()));
        if (file == null) {
            return true;
        }
        byte[] bytes = inFile.renderFindings(findings, false).getBytes(UTF_8);
        try (Staging staging = new Staging()) {
            if (precious.stream().map(FilePaths::real).anyMatch(FilePaths.real(file)::equals)) {
                throw new IOException("it is an input or an output of this run");
            } else if (Delivery.isStream(file)) {
                Files.write(file, bytes, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
            } else {
                TemporaryFiles.removeAbandoned(FilePaths.folderOf(FilePaths.real(file)));
                staging.stage(FilePaths.folderOf(file), file, bytes).commit();
            }
            return true;
        } catch (IOException e) {
            Diagnostic failure = Delivery.WRITE_FAILED
                    .at(
                            Position.ofFile(FilePaths.display(file)),
                            "cannot write the diagnostics: " + FilePaths.reason(e))
                    .withRemedy("give `--diagnostics-file` a file of its own, in a folder that you can write to");
            console.err().print(DiagnosticStyle.TEXT.render(List.of(failure), console.hasColour()));
            return false;
        }
    }
}
