package org.openapiinterfaces.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openapiinterfaces.internal.read.TreeParser;
import org.openapiinterfaces.internal.tree.Source;
import org.openapiinterfaces.tree.Limits;

/**
 * Runs the examples of one page of the manual, from top to bottom. One of these HTML comments marks each:
 *
 * <ul>
 *   <li>{@code converts}, or {@code converts: PIPELINE}: this block converts to the schemas or paths in the next YAML block.
 *   <li>{@code converts again: PIPELINE}: the last input converts to this block.
 *   <li>{@code input}: this block is the input of the next {@code run}.
 *   <li>{@code run: ARGUMENTS}: this block is what the command prints for the last input.
 *   <li>{@code patches: SCHEMA}: that schema of the last output accepts and rejects the patches in this table.
 *   <li>{@code pipeline}: this block is a valid pipeline file.
 *   <li>{@code file: NAME}: the block is saved for the examples below it.
 * </ul>
 */
final class ManualExamples {
    /** A comment, and the block or table after it. */
    private static final Pattern MARKED = Pattern.compile(
            "<!-- (?<kind>converts again|converts|input|file|pipeline|patches|run)(?: with \"(?<new>.*?)\" for \"(?<old>.*?)\")?:? ?(?<argument>.*?) ?-->\n"
                    + "(?:```\\w+.*\n(?<block>(?s:.*?))```|(?<table>(?:\\|.*\n)++))");

    private static final Pattern YAML = Pattern.compile("```yaml[^\n]*\n(.*?)```", Pattern.DOTALL);
    private static final Pattern ROW = Pattern.compile("\\| `(.*?)` \\| (accepted|rejected) \\|");

    private final Sandbox box;
    private String input = "";
    private JsonNode output = MissingNode.getInstance();

    ManualExamples(Sandbox box) {
        this.box = box;
    }

    /** Checks the examples, and returns the page with the real output of each command in it. */
    String run(String page) throws IOException {
        StringBuilder updated = new StringBuilder();
        int copied = 0;
        for (Matcher marked = MARKED.matcher(page); marked.find(); ) {
            String argument = marked.group("argument");
            String block = marked.group("block");
            switch (marked.group("kind")) {
                case "file" -> box.write(argument, block);
                case "input" -> input = block;
                case "pipeline" -> checkPipeline(block);
                case "patches" -> checkPatches(argument, marked.group("table"));
                case "converts again" -> checkConversion(argument, block);
                case "converts" -> {
                    input = block.startsWith("openapi:") ? block : Sandbox.HEAD + block;
                    checkConversion(
                            argument,
                            YAML.matcher(page.substring(marked.end()))
                                    .results()
                                    .findFirst()
                                    .orElseThrow()
                                    .group(1));
                }
                default -> {
                    box.write(
                            "api.yml",
                            marked.group("old") == null
                                    ? input
                                    : input.replace(marked.group("old"), marked.group("new")));
                    Sandbox.Result result = box.run(("@api.yml " + argument).strip());
                    updated.append(page, copied, marked.start("block"))
                            .append(result.err())
                            .append(result.out().replace(box.folder() + "/", ""));
                    copied = marked.end("block");
                }
            }
        }
        return updated.append(page, copied, page.length()).toString();
    }

    private static JsonNode parse(String text) {
        return TreeParser.parse(new Source("example", text), Limits.DEFAULT, diagnostic -> {})
                .tree();
    }

    private void checkPipeline(String text) throws IOException {
        box.write("p.yml", text);
        assertThat(box.run("--list-passes -p @p.yml").err()).isEmpty();
    }

    private void checkConversion(String pipeline, String shown) throws IOException {
        box.write("p.yml", pipeline);
        box.write("api.yml", input);
        Sandbox.Result result = box.run("@api.yml -p @p.yml --format json");
        assertThat(result.err()).isEmpty();
        output = new ObjectMapper().readTree(result.out());
        JsonNode actual = parse(result.out());
        parse(shown)
                .forEachEntry((name, expected) -> assertThat(
                                actual.at(name.startsWith("/") ? "/paths" : "/components/schemas")
                                        .get(name))
                        .as("%s from %s", name, input)
                        .isEqualTo(expected));
    }

    private void checkPatches(String name, String table) throws IOException {
        Schema schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(output.<ObjectNode>deepCopy().put("$ref", "#/components/schemas/" + name));
        List<MatchResult> rows = ROW.matcher(table).results().toList();
        assertThat(rows).hasSize((int) table.lines().count() - 2);
        for (MatchResult row : rows) {
            assertThat(schema.validate(new ObjectMapper().readTree(row.group(1)))
                            .isEmpty())
                    .as(row.group())
                    .isEqualTo(row.group(2).equals("accepted"));
        }
    }
}
