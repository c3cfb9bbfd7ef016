package org.openapiinterfaces.passes;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.openapiinterfaces.testkit.GoldenCases;

class GoldenTest {
    private static final Path FIXTURES = Path.of("../fixtures");

    @TestFactory
    Stream<DynamicTest> eachPassAlone() {
        return BuiltInPasses.catalog().entries().stream()
                .flatMap(entry -> GoldenCases.ofPass(
                        entry.pass(), FIXTURES.resolve(entry.pass().name()))
                        .stream());
    }

    @TestFactory
    Stream<DynamicTest> wholeChain() {
        return Stream.of("chain", "examples")
                .flatMap(folder -> GoldenCases.ofChain(BuiltInPasses.catalog(), FIXTURES.resolve(folder)).stream())
                // It has several inputs, so the command's tests run it.
                .filter(test -> !test.getDisplayName().equals("examples/teams"));
    }

    @Test
    void noFolderOfCasesGoesUnrun() throws IOException {
        try (Stream<Path> folders = Files.list(FIXTURES)) {
            assertThat(folders.map(folder -> folder.getFileName().toString()))
                    .containsExactlyInAnyOrderElementsOf(
                            Stream.concat(BuiltInPasses.catalog().names().stream(), Stream.of("chain", "examples"))
                                    .toList());
        }
    }
}
