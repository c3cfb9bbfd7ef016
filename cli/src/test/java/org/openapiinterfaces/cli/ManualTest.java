package org.openapiinterfaces.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openapiinterfaces.internal.read.TreeParser;
import org.openapiinterfaces.internal.tree.Source;
import org.openapiinterfaces.tree.Limits;

/** The examples in the README and the manual are real. */
class ManualTest {
    private static final Pattern EXAMPLE =
            Pattern.compile("<!-- converts:?(.*?) -->\n```yaml\n(.*?)```.*?```yaml\n(.*?)```", Pattern.DOTALL);
    private static final Pattern PIPELINE = Pattern.compile("<!-- pipeline -->\n```yaml\n(.*?)```", Pattern.DOTALL);
    private static final Pattern JAVA = Pattern.compile("```java\n(.*?class (\\w+).*?)```", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\((?!https:)([^)#]*)#?([^)]*)\\)");

    private final Map<Path, String> pages = new TreeMap<>();
    private Sandbox box;

    @BeforeEach
    void readPages(@TempDir Path folder) throws IOException {
        box = new Sandbox(folder);
        try (Stream<Path> docs = Files.list(Path.of("../docs"))) {
            for (Path page : Stream.concat(Stream.of(Path.of("../README.md")), docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList()) {
                pages.put(page, Files.readString(page));
            }
        }
    }

    private List<MatchResult> all(Pattern pattern) {
        List<MatchResult> found = pages.values().stream()
                .flatMap(page -> pattern.matcher(page).results())
                .toList();
        assertThat(found).isNotEmpty();
        return found;
    }

    private static JsonNode parse(String text) {
        return TreeParser.parse(new Source("example", text), Limits.DEFAULT, diagnostic -> {})
                .tree();
    }

    @Test
    void examplesGiveTheResultsShown() throws IOException {
        for (MatchResult example : all(EXAMPLE)) {
            box.write("p.yml", example.group(1));
            box.write("api.yml", Sandbox.HEAD + example.group(2));
            Sandbox.Result result = box.run("@api.yml -p @p.yml");
            assertThat(result.err()).isEmpty();
            JsonNode output = parse(result.out());
            parse(example.group(3))
                    .forEachEntry((name, shown) -> assertThat(
                                    output.at(name.startsWith("/") ? "/paths" : "/components/schemas")
                                            .get(name))
                            .isEqualTo(shown));
        }
    }

    @Test
    void pipelineFilesAreValid() throws IOException {
        for (MatchResult example : all(PIPELINE)) {
            box.write("p.yml", example.group(1));
            assertThat(box.run("--list-passes -p @p.yml").err()).isEmpty();
        }
    }

    @Test
    void javaCompiles() throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-cp", System.getProperty("java.class.path")));
        for (MatchResult snippet : all(JAVA)) {
            arguments.add(
                    box.write(snippet.group(2) + ".java", snippet.group(1)).toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
    }

    @Test
    void linksLeadSomewhere() throws IOException {
        for (Map.Entry<Path, String> page : pages.entrySet()) {
            for (MatchResult link : LINK.matcher(page.getValue()).results().toList()) {
                Path target =
                        link.group(1).isEmpty() ? page.getKey() : page.getKey().resolveSibling(link.group(1));
                assertThat(target).exists();
                if (!link.group(2).isEmpty()) {
                    assertThat(Files.readString(target).toLowerCase(Locale.ROOT).replace(' ', '-'))
                            .contains("#-" + link.group(2) + "\n");
                }
            }
        }
    }

    @Test
    void theReadmeCountsTheLibraryExampleRightly() throws IOException {
        Path example = Path.of("../fixtures/examples/library");
        int source = 0;
        for (String name : List.of("api.yml", "common.yml", "catalogue.yml", "lending.yml")) {
            source += Files.readAllLines(example.resolve(name)).size();
        }
        int output = Files.readAllLines(example.resolve("output.approved.yml")).size();
        assertThat(pages.get(Path.of("../README.md")))
                .contains(String.format(Locale.ROOT, "%,d lines, and gives %,d", source, output));
    }
}
