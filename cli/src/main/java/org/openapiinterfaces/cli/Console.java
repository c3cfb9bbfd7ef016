package org.openapiinterfaces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Objects;

/** The streams of a run. Text is UTF-8 whatever the locale. */
record Console(InputStream in, OutputStream out, PrintStream err, boolean isTerminal, boolean hasColour) {
    static Console ofProcess() {
        // Java cannot tell whether standard error is a terminal, so the start script does.
        boolean isTerminal = Boolean.getBoolean("openapi-interfaces.terminal") && !"dumb".equals(System.getenv("TERM"));
        boolean hasColour = isTerminal
                && Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty();
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        // What a plugin prints must not end up in the result.
        System.setOut(err);
        return new Console(System.in, new FileOutputStream(FileDescriptor.out), err, isTerminal, hasColour);
    }

    /** Prints text that is itself the result, such as the help. */
    void print(String text) {
        new PrintStream(out, true, UTF_8).print(text);
    }
}
