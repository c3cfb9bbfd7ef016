package org.openapiinterfaces.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** After {@code --changed}, every output is what a full run writes. The oracle is a full run on a copy of the repository. */
class ChangedPropertyTest {
    private static final int STEPS = 6;

    @Property(tries = 120, seed = "1", shrinking = ShrinkingMode.OFF)
    void everyOutputEqualsThatOfAFullRun(@ForAll Random random) throws IOException {
        Sandbox box = new Sandbox(Files.createTempDirectory("changed"));
        try {
            RandomRepository repository = new RandomRepository(random);
            save(repository, repository.files().keySet(), box);
            box.run("-p @some/pipeline.yml");
            box.run("-p @all/pipeline.yml");
            for (int step = 0; step < STEPS; step++) {
                Set<String> changed = repository.change();
                save(repository, changed, box);
                // As git would quote them, which keeps a name with a space in one piece.
                String names = changed.stream()
                        .map(name -> "\"@some/" + name.replace(" ", "\\040") + "\"")
                        .collect(joining(" "));
                Sandbox.Result some = box.run("-p @some/pipeline.yml --changed " + names);
                Sandbox.Result all = box.run("-p @all/pipeline.yml");

                assertThat(all.status()).as(all.err()).isLessThan(2);
                assertThat(some.status()).as(some.err()).isLessThanOrEqualTo(all.status());
                assertThat(outputs(box, "some"))
                        .as("after a change of %s in %s", changed, repository.files())
                        .isEqualTo(outputs(box, "all"));
            }
        } finally {
            try (Stream<Path> all = Files.walk(box.folder())) {
                all.sorted(Comparator.reverseOrder())
                        .forEach(path -> path.toFile().delete());
            }
        }
    }

    private static void save(RandomRepository repository, Set<String> names, Sandbox box) throws IOException {
        for (String name : names) {
            for (String copy : List.of("some/", "all/")) {
                if (repository.files().containsKey(name)) {
                    box.write(copy + name, repository.files().get(name));
                } else {
                    Files.deleteIfExists(box.folder().resolve(copy + name));
                }
            }
        }
    }

    private static Map<String, String> outputs(Sandbox box, String copy) throws IOException {
        Map<String, String> outputs = new TreeMap<>();
        for (String name : box.files()) {
            if (name.startsWith(copy + "/dist/")) {
                outputs.put(name.substring(copy.length()), box.read(name));
            }
        }
        return outputs;
    }
}
