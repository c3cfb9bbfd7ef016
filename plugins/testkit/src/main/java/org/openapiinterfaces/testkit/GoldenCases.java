package org.openapiinterfaces.testkit;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.openapiinterfaces.internal.config.Configuration;
import org.openapiinterfaces.internal.config.FlagSettings;
import org.openapiinterfaces.internal.config.MavenRepository;
import org.openapiinterfaces.internal.config.Profile;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.report.DiagnosticStyle;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.pass.OutputPass;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.Conversion;
import org.openapiinterfaces.pipeline.Input;
import org.openapiinterfaces.pipeline.PassCatalog;
import org.openapiinterfaces.pipeline.Pipeline;
import org.openapiinterfaces.pipeline.Step;
import org.openapiinterfaces.tree.Format;

/**
 * Makes a JUnit test of each folder below a given one. A case's folder holds:
 *
 * <ul>
 *   <li>{@code api.yml}, the input, and any files that it reads;
 *   <li>optionally {@code options.yml} for one pass, or {@code pipeline.yml} for a chain;
 *   <li>{@code output.approved.yml}, unless the input has an error. For an {@link OutputPass} it ends in {@code .json};
 *   <li>{@code diagnostics.approved.txt}, unless there are none.
 * </ul>
 *
 * <p>Running the tests with {@code -Dapprove} rewrites the approved files, except where {@code CI} is set.
 */
public final class GoldenCases {
    private static final String INPUT = "api.yml";

    private interface Check {
        void run(Path folder) throws IOException, ConfigurationException;
    }

    private GoldenCases() {}

    /** Runs one pass alone on each case. Return the result from a {@code @TestFactory} method. */
    public static List<DynamicTest> ofPass(Pass<?> pass, Path cases) {
        PassCatalog catalog = new PassCatalog(List.of()).with(pass, "under test");
        return tests(cases, folder -> {
            Path options = folder.resolve("options.yml");
            Step<?> step = Files.exists(options) ? Configuration.step(pass, options) : Step.of(pass);
            verify(folder, Pipeline.of(catalog, List.of(step)).upTo(pass.name()).orElseThrow(), "");
        });
    }

    /**
     * Runs a whole chain on each case: the catalog's default one, or that of the case's {@code pipeline.yml}. It also
     * checks that converting the output changes nothing, and that no reference in it dangles. Each profile has approved files of its own, such as {@code output.public.approved.yml}.
     */
    public static List<DynamicTest> ofChain(PassCatalog catalog, Path cases) {
        return tests(cases, folder -> {
            Path file = folder.resolve("pipeline.yml");
            Configuration configuration = Configuration.load(
                    catalog, Files.exists(file) ? file : null, FlagSettings.NONE, MavenRepository.LOCAL, read -> {});
            try {
                for (Profile profile : configuration.chosen(List.of())) {
                    verifyChain(folder, profile);
                }
            } finally {
                configuration.catalog().unloadPlugins();
            }
        });
    }

    private static void verifyChain(Path folder, Profile profile) throws IOException {
        Conversion conversion =
                verify(folder, profile.pipeline(), profile.name().isEmpty() ? "" : "." + profile.name());
        if (conversion.succeeded() && !writesOwnFile(profile.pipeline())) {
            Conversion again = profile.pipeline().convert(Input.text(folder.resolve(INPUT), conversion.text()));
            assertEquals(
                    conversion.text(),
                    again.succeeded() ? again.text() : again.diagnostics().toString(),
                    "converting the output changed it");
            assertEquals(List.of(), dangling(conversion.document()), "references dangle");
        }
    }

    private static List<DynamicTest> tests(Path cases, Check check) {
        try (Stream<Path> entries = Files.list(cases)) {
            List<DynamicTest> tests = entries.filter(Files::isDirectory)
                    .sorted()
                    .map(folder -> DynamicTest.dynamicTest(
                            cases.getFileName() + "/" + folder.getFileName(), folder.toUri(), () -> check.run(folder)))
                    .toList();
            assertFalse(tests.isEmpty(), "no cases in " + cases);
            return tests;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Conversion verify(Path folder, Pipeline pipeline, String suffix) throws IOException {
        assertTrue(Files.exists(folder.resolve(INPUT)), folder + " has no " + INPUT);
        Input input = Input.file(folder.resolve(INPUT)).withFormat(Format.YAML);
        Conversion conversion = pipeline.convert(input);
        Conversion second = pipeline.convert(input);
        assertNotEquals(
                Conversion.Status.CRASHED,
                conversion.status(),
                conversion.diagnostics().toString());
        assertEquals(output(conversion), output(second), "two runs gave different output");
        assertEquals(conversion.diagnostics(), second.diagnostics(), "two runs gave different diagnostics");
        String diagnostics = DiagnosticStyle.TEXT
                .render(conversion.diagnostics(), false)
                .replace(FilePaths.display(folder) + "/", "");
        Approval approval = Approval.ofEnvironment();
        assertAll(
                () -> approval.verify(folder.resolve("diagnostics" + suffix + ".approved.txt"), diagnostics),
                () -> approval.verify(
                        folder.resolve(
                                "output" + suffix + (writesOwnFile(pipeline) ? ".approved.json" : ".approved.yml")),
                        output(conversion)));
        return conversion;
    }

    private static boolean writesOwnFile(Pipeline pipeline) {
        return pipeline.steps().stream().anyMatch(step -> step.pass() instanceof OutputPass);
    }

    private static String output(Conversion conversion) {
        return conversion.succeeded() ? conversion.text() : "";
    }

    private static List<String> dangling(Document document) {
        References references = new References(document);
        return references.all().stream()
                .filter(reference -> reference.role() != Reference.Role.EXAMPLE
                        && reference.role() != Reference.Role.INFORMAL
                        && reference.role() != Reference.Role.SECURITY)
                .filter(reference -> references.isInternal(reference)
                        && references.resolve(reference).isEmpty())
                .map(Reference::text)
                .toList();
    }
}
