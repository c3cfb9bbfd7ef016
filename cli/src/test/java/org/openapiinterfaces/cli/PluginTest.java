package org.openapiinterfaces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles real jars, and loads them through {@code pipeline.yml}. */
class PluginTest {
    private static final String PASS = """
            import org.openapiinterfaces.openapi.*;
            import org.openapiinterfaces.pass.*;
            public class Sample implements Pass<Sample.Options>, org.pf4j.ExtensionPoint {
                record Options(@Option("A suffix.") String suffix) {}
                public String name() { return "%s"; }
                public String description() { return "A sample."; }
                public Options defaults() { return new Options(""); }
                public void run(Document document, Options options, PassContext context) { %s }
            }
            class Library { static String version() { return "%1$s's own"; } }
            """;
    private static final String MARK = "document.root().put(\"x-\" + name(), Library.version() + options.suffix());";
    private static final String SERVICES = "META-INF/services/org.openapiinterfaces.pass.Pass";

    private Sandbox box;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        box = new Sandbox(folder);
        box.write("api.yml", Sandbox.PLAIN);
    }

    private void jar(String id, String pass, String body, String requires, String index, Class<?>... bundled)
            throws IOException {
        Path source = box.write("build/" + id + "/Sample.java", PASS.formatted(pass, body));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()))
                .isZero();
        String header = "Manifest-Version: 1.0\nPlugin-Id: %s\nPlugin-Version: 1.0.0\nPlugin-Requires: %s\n"
                .formatted(id, requires);
        try (JarOutputStream out = new JarOutputStream(
                Files.newOutputStream(box.write("jars/" + id + ".jar", "")),
                new Manifest(new ByteArrayInputStream(header.getBytes(UTF_8))))) {
            add(out, index, "Sample\n".getBytes(UTF_8));
            for (String name : List.of("Sample.class", "Sample$Options.class", "Library.class")) {
                add(out, name, Files.readAllBytes(source.resolveSibling(name)));
            }
            for (Class<?> member : bundled) {
                try (JarFile library = new JarFile(new File(URI.create(member.getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString())))) {
                    for (JarEntry entry : library.stream()
                            .filter(each -> each.getName().matches("com/.*class"))
                            .toList()) {
                        add(out, entry.getName(), library.getInputStream(entry).readAllBytes());
                    }
                }
            }
        }
    }

    private static void add(JarOutputStream out, String name, byte[] content) throws IOException {
        out.putNextEntry(new JarEntry(name));
        out.write(content);
    }

    @Test
    void eachPluginHasItsOwnClassesAndOnlyNamedOnesLoad() throws IOException {
        jar("a", "first", MARK, "1.0.0", SERVICES);
        jar("b", "second", MARK, ">=1.0.0", "META-INF/extensions.idx");
        box.write("jars/unnamed.jar", "not a jar");
        box.write(
                "p.yml",
                "{plugins: [jars/a.jar, jars/b.jar], add: [{pass: first, options: {suffix: '!'}}, {pass: second}]}");
        Sandbox.Result result = box.run("@api.yml -p @p.yml");
        assertThat(result.err()).isEmpty();
        assertThat(result.out()).endsWith("x-first: first's own!\nx-second: second's own\n");
        assertThat(box.run("--list-passes -p @p.yml").out()).contains("first (plugin a 1.0.0, ", "A suffix.");
    }

    @Test
    void aPluginThatBundlesJacksonWorks() throws IOException {
        jar(
                "a",
                "first",
                "document.root().set(\"x-list\", new com.fasterxml.jackson.databind.ObjectMapper().valueToTree(new int[] {7}));",
                "1",
                SERVICES,
                ObjectMapper.class,
                JsonParser.class);
        box.write("p.yml", "{plugins: [jars], add: [{pass: first}]}");
        assertThat(box.run("@api.yml -p @p.yml").out()).endsWith("x-list:\n  - 7\n");
    }

    @Test
    void jarsThatCannotBeUsedAreAllNamed() throws IOException {
        jar("a", "same", MARK, "*", SERVICES);
        jar("b", "same", MARK, "*", SERVICES);
        jar("future", "third", MARK, "2.0.0", SERVICES);
        jar("past", "fourth", MARK, "0.4", SERVICES);
        jar("silent", "fifth", MARK, "*", "unlisted");
        Files.copy(box.folder().resolve("jars/a.jar"), box.folder().resolve("jars/copy.jar"));
        box.write("jars/broken.jar", "not a jar");
        box.write("p.yml", "{plugins: [jars, absent.jar], add: [{pass: third}]}");
        assertThat(box.refusal(2, "@api.yml -p @p.yml"))
                .contains(
                        "two passes are named `same`: one is in `jars/b.jar`, the other is plugin a 1.0.0, jars/a.jar")
                .contains(
                        "`jars/future.jar` requires the API version `2.0.0`",
                        "`jars/past.jar` requires",
                        "`jars/silent.jar` offers no pass")
                .contains(
                        "`jars/a.jar` and `jars/copy.jar` are both",
                        "cannot load `jars/broken.jar`",
                        "no plugin at `absent.jar`")
                .doesNotContain("unknown-pass", "Exception");
    }

    @Test
    void aPassThatThrowsExitsThreeAndSparesOtherInputs() throws IOException {
        jar(
                "faulty",
                "picky",
                "if (document.root().has(\"paths\")) throw new IllegalStateException(\"boom\");",
                "1.0.0",
                SERVICES);
        box.write("other.yml", Sandbox.NOTE);
        box.write("p.yml", "{plugins: [jars], add: [{pass: picky}], inputs: [api.yml, other.yml], outDir: out}");
        assertThat(box.refusal(3, "-p @p.yml")).contains("`picky` (plugin faulty", "`api.yml`", "boom");
        assertThat(box.files()).contains("out/other.yml").doesNotContain("out/api.yml");
    }
}
