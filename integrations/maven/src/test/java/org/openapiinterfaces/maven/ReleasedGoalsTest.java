package org.openapiinterfaces.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Builds name these in their own files, so the lists can only grow. */
class ReleasedGoalsTest {
    @Test
    void everyReleasedGoalHasEveryReleasedParameter() throws IOException {
        List<String> goals = List.of(Files.readString(Path.of("target/classes/META-INF/maven/plugin.xml"))
                .split("<mojo>", -1));
        for (String goal : List.of("convert", "check")) {
            assertThat(goals)
                    .filteredOn(text -> text.contains("<goal>" + goal + "</goal>"))
                    .singleElement()
                    .asString()
                    .contains(Stream.of(
                                    "pipeline",
                                    "inputs",
                                    "outDir",
                                    "strict",
                                    "root",
                                    "maxFileSize",
                                    "maxDepth",
                                    "maxAliasNodes",
                                    "skip")
                            .map(parameter -> "<name>" + parameter + "</name>")
                            .toList())
                    .contains(
                            "${openapi-interfaces.pipeline}",
                            "${openapi-interfaces.strict}",
                            "${openapi-interfaces.skip}");
        }
    }
}
