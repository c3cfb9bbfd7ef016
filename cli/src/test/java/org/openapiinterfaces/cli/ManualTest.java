package org.openapiinterfaces.cli;

import static org.assertj.core.api.Assertions.assertThat;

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
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.openapiinterfaces.testkit.Approval;

/** The examples in the README and the manual are real. */
class ManualTest {
    private static final Pattern JAVA = Pattern.compile("```java\n(.*?class (\\w+).*?)```", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\((?!https:)([^)#]*)#?([^)]*)\\)");

    private final Map<Path, String> pages = new TreeMap<>();
    private Sandbox box;

    @BeforeEach
    void readPages(@TempDir Path folder) throws IOException {
        box = new Sandbox(folder);
        try (Stream<Path> docs = Files.walk(Path.of("../docs"))) {
            for (Path page : Stream.concat(Stream.of(Path.of("../README.md"), Path.of("../CHANGELOG.md")), docs)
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

    @TestFactory
    Stream<DynamicTest> examplesGiveTheResultsShown() {
        return pages.entrySet().stream()
                .map(page -> DynamicTest.dynamicTest(
                        page.getKey().toString(),
                        () -> Approval.ofEnvironment()
                                .verify(page.getKey(), new ManualExamples(box).run(page.getValue()))));
    }

    @Test
    void everyPageIsInTheIndexAndInTheSite() throws IOException {
        Path docs = Path.of("../docs");
        List<String> names = pages.keySet().stream()
                .filter(page -> page.startsWith(docs) && !page.endsWith("README.md"))
                .map(page -> docs.relativize(page).toString())
                .toList();
        assertThat(pages.get(docs.resolve("README.md"))).contains(names);
        assertThat(Files.readString(Path.of("../mkdocs.yml"))).contains(names);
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
                            .as("%s in %s", link.group(), page.getKey())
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
