package org.openapiinterfaces.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a release offered stays. Each file in `src/test/released` lists one release, and `-Dapprove` never touches it. */
class ReleasedTest {
    @Test
    void nothingThatWasReleasedIsGone() throws IOException {
        Set<String> offered = Surface.current();
        // `./release` copies this file beside the others.
        Files.write(Path.of("target/surface.txt"), offered);
        try (Stream<Path> files = Files.list(Path.of("src/test/released"))) {
            List<Path> releases = files.toList();
            assertThat(releases).isNotEmpty();
            for (Path release : releases) {
                assertThat(Files.readAllLines(release))
                        .as("released in %s, and now gone", release.getFileName())
                        .isNotEmpty()
                        .filteredOn(line -> !offered.contains(line))
                        .isEmpty();
            }
        }
    }
}
