package org.openapiinterfaces.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.internal.chain.OrderCheck;
import org.openapiinterfaces.internal.config.PipelineFile;
import org.openapiinterfaces.internal.read.TreeParser;
import org.openapiinterfaces.internal.tree.Source;
import org.openapiinterfaces.internal.write.TreeWriter;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.passes.BuiltInPasses;
import org.openapiinterfaces.pipeline.PassCatalog;
import org.openapiinterfaces.testkit.Approval;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Limits;
import org.openapiinterfaces.tree.Nodes;

/** Fails when a generated page is stale. {@code -Dapprove} rewrites them. */
class GeneratedDocsTest {
    private static final Path DOCS = Path.of("../docs");
    private final Approval approval = Approval.ofEnvironment();
    private final PassCatalog catalog = BuiltInPasses.catalog();

    @Test
    void passes() throws IOException {
        approval.verify(DOCS.resolve("passes.md"), ReferencePages.passes(catalog));
    }

    @Test
    void codes() throws IOException {
        Map<String, Problem> byCode = new TreeMap<>();
        for (Problem problem : Surface.problems()) {
            assertThat(byCode.put(problem.code(), problem))
                    .as("another problem with the code %s", problem.code())
                    .isNull();
        }
        approval.verify(
                Path.of("../core/src/main/resources/org/openapiinterfaces/internal/mistakes/codes.properties"),
                byCode.values().stream()
                        .map(problem ->
                                problem.code() + "=" + problem.severity().name() + " " + problem.remedy() + "\n")
                        .collect(
                                joining("", "# Generated from the code. To update it, run: mvn test -Dapprove\n", "")));
        approval.verify(DOCS.resolve("diagnostics.md"), ReferencePages.diagnostics(byCode.values()));
    }

    @Test
    void pipelineSchema() throws IOException {
        ObjectNode generated = PipelineSchema.of(catalog);
        approval.verify(
                DOCS.resolve("pipeline.schema.json"),
                TreeWriter.write(generated, Format.JSON).text());
        assertThat(Nodes.keys(generated.get("properties"))).containsExactlyInAnyOrderElementsOf(PipelineFile.KEYS);

        Schema schema =
                SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(generated);
        Predicate<String> accepts =
                yaml -> schema.validate(TreeParser.parse(new Source("p.yml", yaml), Limits.DEFAULT, diagnostic -> {})
                                .tree())
                        .isEmpty();
        assertThat(accepts)
                .accepts(
                        Files.readString(Path.of("../fixtures/examples/library/pipeline.yml")),
                        Files.readString(Path.of("../fixtures/examples/teams/pipeline.yml")),
                        Files.readString(Path.of("../fixtures/examples/teams/org/base.yml")),
                        "add: [{pass: from-a-plugin, options: {any: 1}}]");
        assertThat(accepts)
                .rejects(
                        "configure: {discriminator-nulls: {mood: any-key}}",
                        "overrides: [{files: [a], outDir: b}]",
                        "overrides: [{strict: true}]",
                        "add: [{pass: prune-unused, options: {keep: A}}]");
    }

    @Test
    void everyOrderConstraintNamesAPassAndTheUsualOrderKeepsIt() {
        List<Pass<?>> passes =
                catalog.entries().stream().<Pass<?>>map(PassCatalog.Entry::pass).toList();
        assertThat(OrderCheck.breaches(passes)).isEmpty();
        assertThat(passes.stream().flatMap(pass -> pass.order().stream()).map(Order::other))
                .isSubsetOf(catalog.names());
    }
}
