package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.openapiinterfaces.OpenApiInterfaces;
import org.openapiinterfaces.passes.Validators;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.Conversion;
import org.openapiinterfaces.pipeline.Input;

/** Makes resources for tests, and shows outcomes in a short form. JSON is written with single quotes. */
final class Resources {
    static final Path CASES = Path.of("../../runtime/cases");

    private Resources() {}

    /** Converts a document that has these {@code components}, with a pipeline file. */
    static Contract convert(String components, String pipeline) {
        return Contract.read(converted(components, pipeline));
    }

    /** The contract in a folder of the shared cases. */
    static Contract ofCases(String folder) {
        try {
            return Contract.read(Files.readString(CASES.resolve(folder).resolve("contract.json")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String converted(String components, String pipeline) {
        String document = document("3.1.0", components);
        try {
            Conversion conversion =
                    OpenApiInterfaces.parsePipeline(pipeline).convert(Input.text(Path.of("api.yml"), document));
            assertThat(conversion.succeeded())
                    .as("%s", conversion.diagnostics())
                    .isTrue();
            return conversion.text();
        } catch (ConfigurationException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** A resource that has the hand-written schema {@code A} for Get, Post and Put, and accepts any patch. */
    static Resource handWritten(String version, String schemas) {
        return Contract.read(document(version, "schemas:\n" + (schemas + "\nAny: {}").indent(2)))
                .resource("A", "A", "A", "Any");
    }

    static String document(String version, String components) {
        return "openapi: " + version + "\ninfo: {title: Test, version: '1'}\npaths: {}\ncomponents:\n"
                + components
                        .replaceAll("<(\\w+)>", "{\\$ref: '#/components/schemas/$1'}")
                        .indent(2);
    }

    static String text(String singleQuoted) {
        return singleQuoted.replace('\'', '"');
    }

    /** The value, or the status and the errors. */
    static String shown(Outcome outcome) {
        if (outcome instanceof Outcome.Rejected rejected) {
            return rejected.status() + " "
                    + Validators.parse(rejected.problem())
                            .get("errors")
                            .valueStream()
                            .map(error -> error.get("pointer").asText() + " "
                                    + error.get("detail").asText())
                            .collect(Collectors.joining("; "))
                            .replace('"', '\'');
        }
        return ((Outcome.Accepted) outcome).value().replace('"', '\'');
    }
}
