package org.openapiinterfaces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Converts a sample in the usual ways, so that the start script can list the classes for its class-data archive. */
public final class Rehearsal {
    private static final String OVERLAY = """
 overlay: 1.1.0
 info: {title: Sample, version: "1"}
 actions:
   - {target: "$.paths.*.delete", remove: true}
   - {target: "$..[?@.type == 'string']", update: {x-a: b}}
 """;

    private Rehearsal() {}

    /** The one argument is a scratch folder. */
    public static void main(String[] args) throws IOException {
        Path scratch = Path.of(args[0]);
        Path inputs = Files.createDirectories(scratch.resolve("in"));
        String api = inputs.resolve("api.yml").toString();
        String pipeline =
                Files.writeString(scratch.resolve("pipeline.yml"), """
                        inputs: [in]
                        configure: {split-variants: {roundTripPut: true}}
                        profiles: {all: {}, public: {add: [{pass: hide, options: {markers: [x-internal]}}], outputFor: docs}}
                        """).toString();
        try (InputStream sample = Rehearsal.class.getResourceAsStream("rehearsal.yml")) {
            Files.copy(requireNonNull(sample), Path.of(api));
        }
        OutputStream nowhere = OutputStream.nullOutputStream();
        Console console = new Console(
                InputStream.nullInputStream(), nowhere, new PrintStream(nowhere, false, UTF_8), false, false);
        String out = scratch.resolve("out").toString();
        new Command(console)
                .run(
                        api,
                        "--bundle",
                        "--derive-variants",
                        "--target",
                        "3.0",
                        "-o",
                        inputs.resolve("api.json").toString());
        Path overlay = Files.writeString(scratch.resolve("overlay.yml"), OVERLAY);
        new Command(console)
                .run(
                        api,
                        "--derive-patches",
                        "--check-patches",
                        "--for-generators",
                        "--overlay",
                        overlay.toString(),
                        "-o",
                        scratch.resolve("all.yml").toString());
        new Command(console).run(inputs.toString(), "-d", out, "-p", pipeline);
        new Command(console).run("--changed", api, "-d", out, "-p", pipeline);
        new Command(console).run(inputs.toString(), "-d", out);
        new Command(console).run(api, "--strict");
        Main.main(new String[] {api});
    }
}
