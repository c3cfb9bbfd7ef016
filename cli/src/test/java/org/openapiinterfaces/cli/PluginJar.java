package org.openapiinterfaces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** A real plugin, put together from Java sources and other files. */
final class PluginJar {
    static final String SERVICES = "META-INF/services/org.openapiinterfaces.pass.Pass";
    private static final String PASS = """
            import org.openapiinterfaces.diagnostic.*;
            import org.openapiinterfaces.openapi.*;
            import org.openapiinterfaces.pass.*;
            public class Sample implements Pass<Sample.Options>, org.pf4j.ExtensionPoint {
                record Options(@Option("A suffix.") String suffix) {}
                public String name() { return "%s"; }
                public String description() { return "A sample."; }
                public Options defaults() { return new Options(""); }
                public void run(Document document, Options options, PassContext context) { %s }
                %s
            }
            class Library { static String version() { return "%1$s's own"; } }
            """;

    private final Sandbox box;
    private final Map<String, byte[]> files = new LinkedHashMap<>();

    PluginJar(Sandbox box) {
        this.box = box;
    }

    PluginJar manifest(String id, String... lines) {
        return file(
                JarFile.MANIFEST_NAME,
                "Manifest-Version: 1.0\nPlugin-Id: %s\nPlugin-Version: 1.0.0\n%s\n"
                        .formatted(id, String.join("\n", lines)));
    }

    PluginJar file(String name, String text) {
        files.put(name, text.getBytes(UTF_8));
        return this;
    }

    PluginJar pass(String name, String body, String index) throws IOException {
        return pass(name, body, "", index);
    }

    /** {@code members} are further methods of the pass. */
    PluginJar pass(String name, String body, String members, String index) throws IOException {
        return compiled("Sample", PASS.formatted(name, body, members)).file(index, "Sample\n");
    }

    /** It can use the classes of the jars that are in {@code jars} by now. */
    PluginJar compiled(String className, String text) throws IOException {
        Path build = Files.createTempDirectory(box.folder(), ".build");
        Path source = Files.writeString(build.resolve(className + ".java"), text);
        String classPath = Stream.concat(
                        Stream.of(System.getProperty("java.class.path")),
                        box.files().stream()
                                .filter(name -> name.startsWith("jars/lib"))
                                .map(name -> box.folder().resolve(name).toString()))
                .collect(Collectors.joining(File.pathSeparator));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()))
                .isZero();
        for (String name : new Sandbox(build).files()) {
            files.put(name, Files.readAllBytes(build.resolve(name)));
        }
        return this;
    }

    PluginJar bundling(Class<?> member) throws IOException {
        try (JarFile library = new JarFile(new File(URI.create(
                member.getProtectionDomain().getCodeSource().getLocation().toString())))) {
            for (JarEntry entry : library.stream()
                    .filter(each -> each.getName().matches("com/.*class"))
                    .toList()) {
                files.put(entry.getName(), library.getInputStream(entry).readAllBytes());
            }
        }
        return this;
    }

    /** Replaces the file in one step. In a zip, PF4J wants all but the descriptor under {@code classes}. */
    void save(String name) throws IOException {
        Path draft = box.write("plugin.tmp", "");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(draft))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                boolean isNested =
                        name.matches("(?i).*[.]zip") && !file.getKey().equals("plugin.properties");
                out.putNextEntry(new ZipEntry((isNested ? "classes/" : "") + file.getKey()));
                out.write(file.getValue());
            }
        }
        Files.createDirectories(box.folder().resolve(name).getParent());
        Files.move(draft, box.folder().resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }
}
