package org.openapiinterfaces.internal.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.internal.config.PluginHost;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pipeline.PassCatalog;
import sample.Sample;

/** The host alone. The tests of the command cover zips, libraries and reloading. */
class Pf4jHostTest {
    private static final String SAMPLE_FILE = Sample.class.getName().replace('.', '/') + ".class";

    @TempDir
    Path folder;

    private final List<Diagnostic> diagnostics = new ArrayList<>();

    private PluginHost.Jar jar(String id, String manifestLine, String passClass) throws IOException {
        Path file = Files.createTempFile(folder, id, ".jar");
        String manifest = "Manifest-Version: 1.0\nPlugin-Id: " + id + "\nPlugin-Version: 1.0.0\n" + manifestLine + "\n";
        try (JarOutputStream out = new JarOutputStream(
                Files.newOutputStream(file), new Manifest(new ByteArrayInputStream(manifest.getBytes(UTF_8))))) {
            out.putNextEntry(new ZipEntry("META-INF/services/" + Pass.class.getName()));
            out.write(passClass.getBytes(UTF_8));
            out.putNextEntry(new ZipEntry(SAMPLE_FILE));
            try (InputStream compiled = Sample.class.getResourceAsStream("/" + SAMPLE_FILE)) {
                compiled.transferTo(out);
            }
        }
        return new PluginHost.Jar(file, MissingNode.getInstance(), false);
    }

    private List<String> passesIn(PluginHost.Jar... jars) {
        PassCatalog catalog = new Pf4jHost().load(List.of(jars), new PassCatalog(List.of()), diagnostics::add);
        catalog.unloadPlugins();
        return catalog.names();
    }

    @Test
    void aPluginStartsAfterTheLibraryThatItNeeds() throws IOException {
        assertThat(passesIn(jar("a", "Plugin-Dependencies: b", Sample.class.getName()), jar("b", "", "")))
                .containsExactly("sample");
        assertThat(diagnostics).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Plugin-Requires: 99.0.0, plugin-api-version",
        "Plugin-Requires: [1.0), plugin-broken",
        "Plugin-Dependencies: absent, plugin-dependency",
        "Plugin-Dependencies: a, plugin-dependency"
    })
    void aPluginThatCannotStartAddsNoPass(String manifestLine, String code) throws IOException {
        assertThat(passesIn(jar("a", manifestLine, Sample.class.getName()))).isEmpty();
        assertThat(diagnostics).map(Diagnostic::code).containsExactly(code);
    }

    @Test
    void aMissingClassAndARepeatedIdAreReported() throws IOException {
        assertThat(passesIn(jar("a", "", "Absent"), jar("a", "", ""))).isEmpty();
        assertThat(diagnostics).map(Diagnostic::code).containsExactly("plugin-clash", "plugin-broken");
    }
}
