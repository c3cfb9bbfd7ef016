package org.openapiinterfaces.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles real jars, and loads them through {@code pipeline.yml}. */
class PluginTest {
    private static final String MARK = "document.root().put(\"x-\" + name(), Library.version() + options.suffix());";

    private Sandbox box;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        box = new Sandbox(folder);
        box.write("api.yml", Sandbox.PLAIN);
    }

    private void jar(String id, String pass, String body, String requires, String index, Class<?>... bundled)
            throws IOException {
        PluginJar jar =
                new PluginJar(box).manifest(id, "Plugin-Requires: " + requires).pass(pass, body, index);
        for (Class<?> member : bundled) {
            jar.bundling(member);
        }
        jar.save("jars/" + id + ".jar");
    }

    private PluginJar marking(String pass) throws IOException {
        return new PluginJar(box).pass(pass, MARK, PluginJar.SERVICES);
    }

    @Test
    void eachPluginHasItsOwnClassesAndOnlyNamedOnesLoad() throws IOException {
        jar("a", "first", MARK, "1.0.0", PluginJar.SERVICES);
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
                PluginJar.SERVICES,
                ObjectMapper.class,
                JsonParser.class);
        box.write("p.yml", "{plugins: [jars], add: [{pass: first}]}");
        assertThat(box.run("@api.yml -p @p.yml").out()).endsWith("x-list:\n  - 7\n");
    }

    @Test
    void jarsThatCannotBeUsedAreAllNamed() throws IOException {
        jar("a", "same", MARK, "*", PluginJar.SERVICES);
        jar("b", "same", MARK, "*", PluginJar.SERVICES);
        jar("future", "third", MARK, "2.0.0", PluginJar.SERVICES);
        jar("past", "fourth", MARK, "0.4", PluginJar.SERVICES);
        jar("silent", "fifth", MARK, "*", "unlisted");
        Files.copy(box.folder().resolve("jars/a.jar"), box.folder().resolve("jars/copy.jar"));
        box.write("jars/broken.jar", "not a jar");
        box.write("p.yml", "{plugins: [jars, absent.jar], add: [{pass: third}]}");
        assertThat(box.rejection(2, "@api.yml -p @p.yml"))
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
                PluginJar.SERVICES);
        box.write("other.yml", Sandbox.NOTE);
        box.write("p.yml", "{plugins: [jars], add: [{pass: picky}], inputs: [api.yml, other.yml], outDir: out}");
        assertThat(box.rejection(3, "-p @p.yml")).contains("`picky` (plugin faulty", "`api.yml`", "boom");
        assertThat(box.files()).contains("out/other.yml").doesNotContain("out/api.yml");
    }

    @Test
    void aLibraryPluginServesThoseThatDependOnIt() throws IOException {
        new PluginJar(box)
                .manifest("words")
                .compiled("Words", "public class Words { public static String hello() { return \"hi\"; } }")
                .save("jars/library.jar");
        new PluginJar(box)
                .manifest("a", "Plugin-Dependencies: words@>=1.0.0", "Plugin-Requires: 1.1.0-SNAPSHOT")
                .pass("first", "document.root().put(\"x-word\", Words.hello());", PluginJar.SERVICES)
                .save("jars/a.jar");
        box.write("p.yml", "{plugins: [jars], add: [{pass: first}]}");
        assertThat(box.run("@api.yml -p @p.yml").out()).endsWith("x-word: hi\n");
        box.write("p.yml", "{plugins: [jars/a.jar], add: [{pass: first}]}");
        assertThat(box.rejection(2, "@api.yml -p @p.yml"))
                .containsOnlyOnce("error[")
                .contains("`jars/a.jar` needs the plugin `words`, which is not listed");
    }

    @Test
    void aZipAndADescriptorInPropertiesLoad() throws IOException {
        marking("first")
                .file("plugin.properties", "plugin.id=a\nplugin.version=1.0.0\n")
                .save("jars/a.zip");
        marking("second")
                .file(JarFile.MANIFEST_NAME, "Manifest-Version: 1.0\n")
                .file("plugin.properties", "plugin.id=b\nplugin.version=2.0.0-SNAPSHOT\n")
                .save("jars/b.jar");
        box.write("p.yml", "{plugins: [jars], add: [{pass: first}, {pass: second}]}");
        List<String> before = box.files();
        assertThat(box.run("@api.yml -p @p.yml").out()).endsWith("x-first: first's own\nx-second: second's own\n");
        assertThat(box.files()).isEqualTo(before);
    }

    @Test
    void aZipInCapitalsIsNotUnpackedInTheProject() throws IOException {
        marking("first")
                .file("plugin.properties", "plugin.id=a\nplugin.version=1.0.0\n")
                .save("jars/UP.ZIP");
        box.write("p.yml", "{plugins: [jars/UP.ZIP], add: [{pass: first}]}");
        List<String> before = box.files();
        assertThat(box.run("@api.yml -p @p.yml").out()).endsWith("x-first: first's own\n");
        assertThat(box.files()).isEqualTo(before);
    }

    @Test
    void aMavenRangeInPluginRequiresIsShownTheSyntaxThatWorks() throws IOException {
        jar("ranged", "first", MARK, "[1.0,2.0)", PluginJar.SERVICES);
        box.write("p.yml", "{plugins: [jars]}");
        assertThat(box.rejection(2, "@api.yml -p @p.yml"))
                .contains("`Plugin-Requires: [1.0,2.0)`", ">=1.0.0 & <2.0.0")
                .doesNotContain("rebuild");
    }

    @Test
    void aWrongPluginClassIsBlamedOnItsOwnJar() throws IOException {
        marking("first").manifest("a", "Plugin-Class: com.example.Absent").save("jars/a.jar");
        marking("second").manifest("b", "Plugin-Class: Sample").save("jars/b.jar");
        marking("third").manifest("c").save("jars/c.jar");
        box.write("p.yml", "plugins: [jars]");
        assertThat(box.rejection(2, "@api.yml -p @p.yml"))
                .contains("`jars/a.jar`: its `Plugin-Class`, com.example.Absent, is not in it")
                .contains("`jars/b.jar`: its `Plugin-Class`, Sample, does not extend")
                .doesNotContain("c.jar");
    }

    @Test
    void aReplacedJarIsStoppedAndClosedAndItsSuccessorReadsItsOwnResources() throws IOException, InterruptedException {
        PluginJar jar = new PluginJar(box)
                .manifest("a", "Plugin-Class: Life")
                .compiled("Life", """
                        import java.nio.file.*;
                        public class Life extends org.pf4j.Plugin {
                            public void start() { log("+"); }
                            public void stop() { log("-"); }
                            void log(String text) {
                                try { Files.writeString(Path.of("%s"), text, StandardOpenOption.APPEND); }
                                catch (java.io.IOException e) { throw new IllegalStateException(e); }
                            }
                        }""".formatted(box.write("life.txt", "")))
                .pass("first", """
                        try (var in = getClass().getResource("/word").openStream()) { document.root().put("x-word", new String(in.readAllBytes())); }
                        catch (java.io.IOException e) { throw new IllegalStateException(e); }""", PluginJar.SERVICES);
        jar.file("word", "old").save("jars/a.jar");
        box.write("p.yml", "{plugins: [jars/a.jar], add: [{pass: first}], inputs: [api.yml], outDir: out}");
        try (Watcher watcher = new Watcher(box, "-p @p.yml")) {
            watcher.await("1 written");
            jar.file("word", "newer").save("jars/a.jar");
            watcher.await("1 written");
            assertThat(box.read("out/api.yml")).endsWith("x-word: newer\n");
        }
        assertThat(box.read("life.txt")).matches("([+]-){2,}");
        assertThat(openFiles()).noneMatch(name -> name.startsWith(box.folder().toString()));
    }

    /** Only Linux lists them. */
    private static List<String> openFiles() throws IOException {
        List<String> names = new ArrayList<>();
        for (File descriptor : Objects.requireNonNullElse(new File("/proc/self/fd").listFiles(), new File[0])) {
            try {
                names.add(Files.readSymbolicLink(descriptor.toPath()).toString());
            } catch (NoSuchFileException closedSince) {
                // The listing's own descriptor.
            }
        }
        return names;
    }
}
