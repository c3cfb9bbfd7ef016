package org.openapiinterfaces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.passes.BuiltInPasses;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.Conversion;
import org.openapiinterfaces.pipeline.Input;
import org.openapiinterfaces.pipeline.PassCatalog;
import org.openapiinterfaces.pipeline.Pipeline;
import org.openapiinterfaces.pipeline.Step;

class OpenApiInterfacesTest {
    private static final Path TICKETS = Path.of("../fixtures/examples/tickets/api.yml");

    @Test
    void oneCallConvertsAFile() throws IOException {
        assertThat(OpenApiInterfaces.convert(TICKETS).text())
                .isEqualTo(Files.readString(TICKETS.resolveSibling("output.approved.yml")));
    }

    @Test
    void badInputGivesDiagnosticsAndNoResult() {
        Conversion conversion = OpenApiInterfaces.convert(Path.of("absent.yml"));
        assertThat(conversion.diagnostics()).map(Diagnostic::code).containsExactly("unreadable-file");
        assertThatThrownBy(conversion::text)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("absent.yml");
    }

    @Test
    void optionsCanBeGivenAsText() throws ConfigurationException {
        Pipeline pipeline = OpenApiInterfaces.parsePipeline("configure: {target-version: {target: '3.0'}}");
        assertThat(pipeline.convert(Input.file(TICKETS)).document().version()).isEqualTo(OpenApiVersion.V3_0);
        assertThatThrownBy(() -> OpenApiInterfaces.parsePipeline("ad: []"))
                .hasMessageStartingWith("pipeline.yml:1:1: error[unknown-key]");
    }

    @Test
    void aChainMadeInCodeIsCheckedToo() {
        PassCatalog catalog = BuiltInPasses.catalog();
        Function<String, Step<?>> step =
                name -> Step.of(catalog.find(name).orElseThrow().pass());
        assertThatThrownBy(() -> Pipeline.of(catalog, List.of(step.apply("merge-patch"), step.apply("split-variants"))))
                .hasMessageContaining("must come before");
        assertThatThrownBy(() -> Pipeline.of(catalog, List.of(step.apply("json-patch"))))
                .hasMessageContaining("either `patch` or `merge`");
    }
}
