package org.openapiinterfaces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openapiinterfaces.pass.ToolVersion;

/** Unpacks the built archive into a path with a space, and runs it as a process, through a link, from another folder. */
class DistributionIT {
    @TempDir
    static Path folder;

    private static Sandbox box;

    @BeforeAll
    static void unpack() throws IOException, InterruptedException {
        box = new Sandbox(Files.createDirectory(folder.resolve("work")));
        box.write("api.yml", Sandbox.NOTE);
        shell(
                "mkdir '../my tools' ../path && tar -xzf \"$BUILD\"/openapi-interfaces-*.tar.gz -C '../my tools' && chmod -R a-w '../my tools'"
                        + " && ln -s ../'my tools'/*/bin/openapi-interfaces ../path/");
    }

    private static String shell(String script) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", script)
                .directory(box.folder().toFile())
                .redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "PATH", folder.resolve("path") + ":" + System.getenv("PATH"),
                        "JAVA_HOME", System.getProperty("java.home"),
                        "OPENAPI_INTERFACES_CACHE", folder.resolve("cache").toString(),
                        "BUILD", Path.of("target").toAbsolutePath().toString()));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @Test
    void theCommandsOfTheGuideForTeamsWork() throws IOException, InterruptedException {
        Map<String, String> blocks = Pattern.compile("```\\w+ title=\"(.*?)\"\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("../docs/guides/run-it-for-many-teams.md")))
                .results()
                .collect(Collectors.toMap(block -> block.group(1), block -> block.group(2)));
        for (String name : TeamsExampleTest.EXAMPLE.files()) {
            box.write("teams/" + name, TeamsExampleTest.EXAMPLE.read(name));
        }
        List.of("pipeline.yml", "org/base.yml")
                .forEach(name -> assertThat(box.folder().resolve("teams/" + name))
                        .content()
                        .endsWith(blocks.get(name)));
        box.write("hook", blocks.get(".git/hooks/pre-commit"));
        box.write("pull-request", blocks.get("The job for a pull request"));
        String in = "set -e; cd teams; ";
        shell(in + """
                git init -q; git config user.name Test; git config user.email test@example.com; git config core.hooksPath .git/hooks
                git add .; git commit -qm First; git update-ref refs/remotes/origin/main HEAD
                mkdir -p .git/hooks; install ../hook .git/hooks/pre-commit
                """);
        assertThat(shell(in + blocks.get("Show the settings"))).contains("remove: check-patches  (pipeline.yml:6)");

        box.write("teams/lib/record.yml", box.read("teams/lib/record.yml").replace("id:", "serial:"));
        assertThat(shell(in + "git add lib; git commit -qm Second")).contains("3 written, 0 unchanged");
        assertThat(shell(in + "git show HEAD:dist/public/orders/api.yml")).contains("serial");
        assertThat(shell(in + "bash ../pull-request")).contains("0 written, 3 unchanged");

        box.write("teams/services/profile/api.yml", Sandbox.PLAIN);
        assertThat(shell(in + "git commit -qam Third --no-verify; ! bash ../pull-request"))
                .contains("2 stale");
        assertThat(shell(in + "git rm -qr services/profile; git commit -qm Fourth; "
                        + blocks.get("The job for the main branch")))
                .contains("dist/public/profile/api.yml: advice[leftover-output]");
    }

    @Test
    void onlyATraceShowsAPluginsLogAndTheStackOfItsCrash() throws IOException, InterruptedException {
        new PluginJar(box)
                .manifest("loud")
                .pass("loud", """
                        org.slf4j.LoggerFactory.getLogger("loud").debug("a line of the log");
                        throw new IllegalStateException("outer", new java.io.IOException("the real cause"));
                        """, PluginJar.SERVICES)
                .save("repository/com/example/loud/1.0/loud-1.0.jar");
        box.write(
                "home/.m2/settings.xml",
                "<settings><localRepository>${user.home}/../repository</localRepository></settings>");
        box.write("loud.yml", "{plugins: [{maven: 'com.example:loud:1.0'}], add: [{pass: loud}]}");
        String run =
                "MAVEN_OPTS= MAVEN_ARGS= JAVA_OPTS=-Duser.home=home openapi-interfaces api.yml -p loud.yml %s; [ $? = 3 ]";

        assertThat(shell(run.formatted("")))
                .startsWith("api.yml: error[pass-crashed]")
                .contains("the real cause", "--trace")
                .doesNotContain("a line of the log", "Caused by");
        assertThat(shell(run.formatted("--trace")))
                .contains("a line of the log", "at Sample.run", "Caused by: java.io.IOException: the real cause")
                .doesNotContain("pf4j");
    }

    @Test
    void bothArchivesHoldTheSameFilesInOneFolder() throws IOException, InterruptedException {
        String top = "openapi-interfaces-" + ToolVersion.current();
        List<String> tar = shell("tar -tzf \"$BUILD/" + top + ".tar.gz\"")
                .lines()
                .filter(name -> !name.endsWith("/"))
                .toList();
        assertThat(tar)
                .allMatch(name -> name.startsWith(top + "/"))
                .contains(
                        top + "/bin/openapi-interfaces.cmd",
                        top + "/share/bash-completion/completions/openapi-interfaces",
                        top + "/share/language.schema.json",
                        top + "/share/pipeline.schema.json");
        try (JarFile zip = new JarFile("target/" + top + ".zip")) {
            assertThat(zip.stream().filter(entry -> !entry.isDirectory()).map(JarEntry::getName))
                    .containsExactlyInAnyOrderElementsOf(tar);
        }
    }

    @Test
    void theNoticesHaveALicenceTextForEveryJarOfOthers() throws IOException, InterruptedException {
        String notices = shell("cat ../'my tools'/*/THIRD-PARTY");

        assertThat(shell("ls ../'my tools'/*/lib").lines())
                .filteredOn(name -> name.endsWith(".jar") && !name.startsWith("openapi-interfaces"))
                .isNotEmpty()
                .allMatch(name -> notices.contains("\nFor " + name) || notices.contains("\nand " + name));
    }

    @Test
    void aJarWithNoLicenceTextIsRejected() {
        List<Path> ours = List.of(Path.of("target/openapi-interfaces-cli-" + ToolVersion.current() + ".jar"));

        assertThatIllegalStateException()
                .isThrownBy(() -> ThirdParty.notices(Path.of("src/licences/jars.txt"), ours))
                .withMessageContaining("no licence text for openapi-interfaces-cli");
    }

    @Test
    void eachLibraryIsInTheBomAndHasAModuleNameSourcesAndJavadoc() throws IOException {
        String bom = Files.readString(Path.of("../integrations/bom/pom.xml"));
        List<Path> jars = new ArrayList<>();
        for (String module : List.of(
                "core",
                "runtime/java",
                "passes",
                "plugins/host",
                "plugins/testkit",
                "integrations/lsp",
                "integrations/server",
                "cli")) {
            String artifact = "openapi-interfaces-"
                    + Path.of(module)
                            .getFileName()
                            .toString()
                            .replace("host", "plugin-host")
                            .replace("java", "runtime");
            String stem = "../" + module + "/target/" + artifact + "-" + ToolVersion.current();
            assertThat(bom).contains(">" + artifact + "<", ">" + ToolVersion.current() + "<");
            assertThat(List.of(Path.of(stem + "-sources.jar"), Path.of(stem + "-javadoc.jar")))
                    .allMatch(Files::exists);
            jars.add(Path.of(stem + ".jar"));
        }
        List<ModuleDescriptor> modules = ModuleFinder.of(jars.toArray(Path[]::new)).findAll().stream()
                .map(ModuleReference::descriptor)
                .toList();

        assertThat(modules).hasSameSizeAs(jars).allMatch(module -> module.name().startsWith("org.openapiinterfaces."));
        assertThat(modules).flatMap(ModuleDescriptor::packages).doesNotHaveDuplicates();
    }

    /** The first program has only the runtime and Jackson. The second was written for 1.3.0, and reads a document on the module path. */
    @Test
    void aServerNeedsOnlyTheRuntimeAndAModuleKeepsItsName() throws IOException, InterruptedException {
        Path lib = Path.of("target/distribution/openapi-interfaces-" + ToolVersion.current(), "lib")
                .toAbsolutePath();
        String server = Path.of(
                        "../integrations/server/target/openapi-interfaces-server-" + ToolVersion.current() + ".jar")
                .toAbsolutePath()
                .toString();
        box.write(
                "app/module-info.java",
                "module app { requires org.openapiinterfaces.server; requires com.fasterxml.jackson.dataformat.yaml; }");
        box.write("app/Main.java", """
                package app;
                public class Main {
                    public static void main(String[] args) throws Exception {
                        String text = java.nio.file.Files.readString(java.nio.file.Path.of(args[0]));
                        System.out.println(org.openapiinterfaces.server.Contract.read(text).resource("Note").response("{\\"own\\":1}"));
                    }
                }""");
        String jars = "jars() { for name; do printf '%s:' \"" + lib
                + "/$name\"-[0-9]*.jar; done; }; small=$(jars openapi-interfaces-runtime jackson-core jackson-databind jackson-annotations); ";

        assertThat(
                        shell(
                                jars
                                        + "openapi-interfaces api.yml --for-runtime -o contract.json && java -cp \"$small\" app/Main.java contract.json"))
                .isEqualTo("{}\n");
        assertThat(
                        shell(
                                jars
                                        + "all=$small$(jars openapi-interfaces-core openapi-interfaces-passes jackson-dataformat-yaml snakeyaml json-patch)"
                                        + server
                                        + "; openapi-interfaces api.yml -o plain.yml && javac -p \"$all\" -d classes app/*.java && java -p \"$all:classes\" -m app/app.Main plain.yml"))
                .isEqualTo("{}\n");
    }

    @Test
    void anyLocaleReadsAccentsAndWritesUtf8() throws IOException, InterruptedException {
        box.write("accents.yml", Sandbox.NOTE.replace("Case", "İı é"));
        String script =
                "name=$(printf 'caf\\303\\251 1.yml'); cp accents.yml \"$name\"; LC_ALL=C JAVA_OPTS=-Duser.language=tr openapi-interfaces \"$name\" --bundle --diagnostics GITHUB; rm \"$name\"";
        assertThat(shell(script)).isEqualTo(box.run("@accents.yml").out());
    }

    @Test
    void aDamagedOrUnusableCacheChangesNothing() throws IOException, InterruptedException {
        String expected = box.run("@api.yml").out();
        assertThat(shell("openapi-interfaces api.yml")).isEqualTo(expected);
        assertThat(
                        shell(
                                "find ../cache -name classes.jsa -exec sh -c 'mv \"$1\" \"$1.whole\"; echo junk >\"$1\"; echo damaged' - {} \\; && openapi-interfaces api.yml"))
                .isEqualTo("damaged\n" + expected);
        // The other tests are quicker with it.
        shell("find ../cache -name classes.jsa -exec sh -c 'mv -f \"$1.whole\" \"$1\"' - {} \\;");
        assertThat(shell("OPENAPI_INTERFACES_CACHE=api.yml/cache openapi-interfaces api.yml"))
                .isEqualTo(expected);
    }

    @Test
    void standardOutputCanBeNamedAndClosed() throws IOException, InterruptedException {
        assertThat(shell("echo first >log; openapi-interfaces api.yml -o /dev/stdout >>log; cat log"))
                .isEqualTo("first\n" + box.run("@api.yml").out());
        box.write("long.yml", Sandbox.PLAIN + "x-list: [" + "item,".repeat(100_000) + "]");
        assertThat(shell("openapi-interfaces long.yml | head -n 1")).hasLineCount(1);
    }

    @Test
    void aWriteThatCannotFinishLeavesTheOldOutput() throws IOException, InterruptedException {
        box.write("long.yml", Sandbox.PLAIN + "x-list: [" + "item,".repeat(100_000) + "]");
        String output = shell(
                "openapi-interfaces -V >/dev/null; mkdir full; echo old >full/out.yml; (trap '' XFSZ; ulimit -f 64; openapi-interfaces long.yml -o full/out.yml); ls -A full; cat full/out.yml");
        assertThat(output).contains("error[write-failed]").endsWith("\nout.yml\nold\n");
    }

    @Test
    void runningOutOfMemoryIsOneLine() throws IOException, InterruptedException {
        box.write("huge.yml", Sandbox.PLAIN + "x-list: [" + "{a: b},".repeat(1_000_000) + "]");
        assertThat(shell("JAVA_OPTS=-Xmx40m openapi-interfaces huge.yml; [ $? = 1 ]"))
                .hasLineCount(1)
                .contains("JAVA_OPTS=-Xmx");
    }

    @Test
    void theExamplePluginLoadsQuietlyAndOnlyWhenNamed() throws IOException, InterruptedException {
        box.write("marked.yml", Sandbox.NOTE.replace("text: {", "cost: {x-internal: true, schema: true}, text: {"));
        box.write("p.yml", "{plugins: [example.jar], add: [{pass: hide-internal}]}");
        assertThat(shell("cp \"$BUILD\"/../../plugins/example/target/*-" + ToolVersion.current()
                        + ".jar example.jar && openapi-interfaces marked.yml -p p.yml"))
                .isEqualTo(box.run("@api.yml").out());
        assertThat(shell("JAVA_OPTS=-Xlog:class+load openapi-interfaces api.yml"))
                .contains("picocli")
                .doesNotContain("pf4j", "ObjectMapper", "lsp4j", ".lsp.");
    }

    @Test
    void theLanguageServerAnswersAndEndsWithItsInput() throws IOException, InterruptedException {
        String request = "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}}";
        box.write("request", "Content-Length: " + request.length() + "\r\n\r\n" + request);
        assertThat(
                        shell(
                                "(cat request; for i in $(seq 60); do grep -qs renameProvider answer && break; sleep 1; done) | JAVA_OPTS=-Xmx32m openapi-interfaces --lsp --stdio >answer; [ $? = 1 ] && cat answer"))
                .startsWith("Content-Length: ")
                .contains("renameProvider");
    }

    @Test
    void aMissingOrOldJavaIsExplained() throws IOException, InterruptedException {
        box.write("old/bin/java", "#!/bin/sh\necho 'openjdk version \"11.0.2\" 2019-01-15' >&2\n");
        assertThat(shell("chmod +x old/bin/java; JAVA_HOME=$PWD/old openapi-interfaces api.yml; [ $? = 127 ]"))
                .contains("Java 17 or later", "is version 11.0.2", "Install");
        assertThat(shell("JAVA_HOME=$PWD/none openapi-interfaces api.yml; [ $? = 127 ]"))
                .contains("Java 17 or later", "was not found");
    }

    @Test
    void aCollectorChosenInAFileOfOptionsIsHonoured() throws IOException, InterruptedException {
        box.write("my options", "-XX:+UseSerialGC\n");
        box.write("options", "-XX:+UseG1GC\n");
        for (String choice : List.of(
                "OPENAPI_INTERFACES_CACHE= JDK_JAVA_OPTIONS='\"@my options\"'",
                "JAVA_OPTS=@options",
                "OPENAPI_INTERFACES_CACHE= JAVA_TOOL_OPTIONS=-XX:VMOptionsFile=options")) {
            assertThat(shell(choice + " openapi-interfaces api.yml"))
                    .endsWith(box.run("@api.yml").out());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-XX:MaxHeapFreeRatio=40", "-XX:InitialTenuringThreshold=5", "-Xmx30000k"})
    void noOptionOfTheUserClashesWithOurs(String option) throws IOException, InterruptedException {
        assertThat(shell("JAVA_OPTS=" + option + " openapi-interfaces api.yml"))
                .isEqualTo(box.run("@api.yml").out());
    }

    @Test
    void onlyALocaleThatExistsIsChosen() throws IOException, InterruptedException {
        box.write("few/locale", "#!/bin/sh\n[ \"$1\" = -a ] && printf 'C\\nde_DE.utf8\\nPOSIX\\n' || echo US-ASCII\n");
        box.write("few/bin/java", "#!/bin/sh\necho \"version \\\"17\\\" in $LC_ALL\"\n");

        assertThat(
                        shell(
                                "chmod +x few/locale few/bin/java; PATH=$PWD/few:$PATH JAVA_HOME=$PWD/few OPENAPI_INTERFACES_CACHE= openapi-interfaces"))
                .endsWith(" in de_DE.utf8\n");
    }

    @Test
    void aStubForJavaIsExplainedAndLeavesNoTrace() throws IOException, InterruptedException {
        box.write("stub/bin/java", "#!/bin/sh\necho 'Unable to locate a Java Runtime.' >&2\nexit 1\n");

        assertThat(
                        shell(
                                "chmod +x stub/bin/java; JAVA_HOME=$PWD/stub OPENAPI_INTERFACES_CACHE=$PWD/stub/cache openapi-interfaces api.yml; [ $? = 127 ] && [ ! -e stub/cache ]"))
                .contains("Java 17 or later", "does not start");
    }

    @Test
    void aNewCacheRemovesThoseThatAreNoLongerNeeded() throws IOException, InterruptedException {
        box.write("quick/bin/java", "#!/bin/sh\necho 'version \"17\"'\n");
        String script = """
                chmod +x quick/bin/java
                for name in gone idle used; do
                  place=tidy/openapi-interfaces/$name; mkdir -p $place; touch $place/tried $place/classes.jsa
                done
                ln -s nowhere tidy/openapi-interfaces/gone/jar
                touch -t 202001010000 tidy/openapi-interfaces/idle/classes.jsa
                JAVA_HOME=$PWD/quick OPENAPI_INTERFACES_CACHE=$PWD/tidy openapi-interfaces -V >/dev/null
                ls tidy/openapi-interfaces
                """;

        assertThat(shell(script).lines()).hasSize(2).contains("used");
    }
}
