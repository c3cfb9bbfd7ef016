package org.openapiinterfaces.cli;

import java.nio.file.Path;
import org.openapiinterfaces.OpenApiInterfaces;
import org.openapiinterfaces.internal.threads.DeepStack;
import org.openapiinterfaces.pipeline.Input;

/** Starts the engine's classes on another core while the command line is parsed, which saves 7% to 10% of a short run. */
final class WarmUp implements Runnable {
    private static final String SAMPLE = """
            openapi: 3.1.0
            components:
              interfaces:
                A: {members: {a: {mutable: true, schema: {type: string, maxLength: 1}}}}
                B: {$includes: A, members: {b: {mutable: true, schema: {$interface: "A#SameAsInterface"}}}}
            """;

    private WarmUp() {}

    static void start() {
        if (Runtime.getRuntime().availableProcessors() > 1) {
            DeepStack.thread(new WarmUp()).start();
        }
    }

    @Override
    public void run() {
        try {
            OpenApiInterfaces.pipeline().convert(Input.text(Path.of("sample.yml"), SAMPLE));
        } catch (RuntimeException | Error e) {
            // The real run meets the same fault, and reports it properly.
        }
    }
}
