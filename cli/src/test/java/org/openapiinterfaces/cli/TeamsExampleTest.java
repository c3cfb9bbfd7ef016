package org.openapiinterfaces.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openapiinterfaces.OpenApiInterfaces;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.Conversion;
import org.openapiinterfaces.pipeline.FileCache;
import org.openapiinterfaces.pipeline.Input;
import org.openapiinterfaces.pipeline.Pipeline;
import org.openapiinterfaces.testkit.Approval;

/**
 * The example `teams`, whose {@code dist} holds the approved outputs. The command, a watch and the Java API must all give
 * them. The tests of the Maven plugin and of the language server use the same example.
 */
class TeamsExampleTest {
    static final Sandbox EXAMPLE = new Sandbox(Path.of("../fixtures/examples/teams"));
    private static final List<String> OUTPUTS = Stream.of(
                    "internal/billing", "internal/orders", "internal/profile", "public/orders", "public/profile")
            .map(name -> "dist/" + name + "/api.yml")
            .toList();

    private Sandbox box;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        box = new Sandbox(folder);
        for (String name : EXAMPLE.files()) {
            if (!name.startsWith("dist/")) {
                box.write(name, EXAMPLE.read(name));
            }
        }
    }

    @Test
    void theCommandWritesTheApprovedOutputs() throws IOException {
        Sandbox.Result result = box.run("-p @pipeline.yml");
        assertThat(result.status()).isZero();
        assertThat(result.err())
                .startsWith("services/billing/api.yml:12:32: advice[dangling-reference]")
                .containsOnlyOnce("advice[");
        assertThat(box.files()).filteredOn(name -> name.startsWith("dist/")).isEqualTo(OUTPUTS);
        for (String name : OUTPUTS) {
            Files.createDirectories(EXAMPLE.folder().resolve(name).getParent());
            Approval.ofEnvironment().verify(EXAMPLE.folder().resolve(name), box.read(name));
        }
    }

    @Test
    void theAcceptedFindingIsARealOne() throws IOException {
        box.write(
                "services/profile/api.yml",
                box.read("services/profile/api.yml").replaceFirst(".*x-ignore-findings.*\n", ""));
        assertThat(box.rejection(1, "-p @pipeline.yml"))
                .contains("warning[patch-default]", "failed: services/profile/api.yml (internal, public)");
    }

    @Test
    void aWatchAgreesAndFollowsTheBase() throws IOException, InterruptedException {
        try (Watcher watcher = new Watcher(box, "-p @pipeline.yml")) {
            watcher.await("5 written");
            assertThat(box.run("-p @pipeline.yml --check").status()).isZero();
            watcher.save("org/base.yml", "extends: absent.yml");
            watcher.await("error[unreadable-file]");
            watcher.save("org/absent.yml", EXAMPLE.read("org/base.yml").replace("x-internal", "x-other"));
            watcher.await("1 written, 4 unchanged");
            assertThat(box.read("dist/public/orders/api.yml")).contains("shard");
        }
    }

    @Test
    void theJavaApiAgrees() throws IOException, ConfigurationException {
        box.run("-p @pipeline.yml");
        FileCache cache = new FileCache();
        for (String profile : List.of("internal", "public")) {
            Pipeline pipeline = OpenApiInterfaces.pipeline(box.folder().resolve("pipeline.yml"), profile);
            for (String service : List.of("billing", "orders", "profile")) {
                Conversion conversion =
                        pipeline.convert(Input.file(box.folder().resolve("services/" + service + "/api.yml"))
                                .withCache(cache));
                String output = "dist/" + profile + "/" + service + "/api.yml";
                if (OUTPUTS.contains(output)) {
                    assertThat(conversion.text()).isEqualTo(box.read(output));
                } else {
                    assertThat(conversion.status()).isEqualTo(Conversion.Status.SKIPPED);
                }
            }
            // Outside its folder, the old service gets the base's `strict` and the usual severity.
            Path moved = box.write("services/moved/api.yml", box.read("services/billing/api.yml"));
            assertThat(pipeline.convert(Input.file(moved)).status()).isEqualTo(Conversion.Status.FAILED);
        }
    }

    @Test
    void theJavaApiReportsADroppedMarkerAsTheCommandDoes() throws IOException, ConfigurationException {
        String drops = "{extends: org/base.yml, overrides: [{files: [services/orders], remove: [hide]}]%s}";
        Input orders = Input.file(box.folder().resolve("services/orders/api.yml"));

        Conversion forbidden = OpenApiInterfaces.pipeline(box.write("p.yml", drops.formatted("")), "public")
                .convert(orders);
        assertThat(forbidden.succeeded()).isFalse();
        assertThat(forbidden.diagnostics()).singleElement().asString().contains("error[marker-dropped]");

        Path lenient = box.write("p.yml", drops.formatted(", severity: {marker-dropped: advice}"));
        Conversion allowed = OpenApiInterfaces.pipeline(lenient, "public").convert(orders);
        assertThat(allowed.text()).contains("shard");
        assertThat(allowed.diagnostics()).singleElement().asString().contains("advice[marker-dropped]");
    }
}
