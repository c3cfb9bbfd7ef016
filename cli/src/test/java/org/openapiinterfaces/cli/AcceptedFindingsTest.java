package org.openapiinterfaces.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code x-ignore-findings}. Each broken reference below is a finding that is named after its target. */
class AcceptedFindingsTest {
    private static final String ACCEPT = "x-ignore-findings: {dangling-reference: A private reason.}";
    private Sandbox box;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        box = new Sandbox(folder);
        box.write("p.yml", "");
    }

    private void write(String name, String text) throws IOException {
        box.write(
                name,
                text.replace("ACCEPT", ACCEPT).replaceAll("BROKEN_(\\w+)", "{\\$ref: '#/components/schemas/Lost$1'}"));
    }

    /** The names of the broken references that are reported. */
    private List<String> reported(String body, String flags) throws IOException {
        write("api.yml", Sandbox.HEAD + body);
        Sandbox.Result result = box.run("@api.yml -p @p.yml" + flags);
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out()).doesNotContain("x-ignore-findings", "private reason");
        return result.err()
                .lines()
                .filter(line -> line.matches("\\S+: \\w+\\[.*"))
                .map(line -> line.replaceFirst(".*?Lost(\\w+).*", "$1"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            components: {schemas: {A: BROKEN_A, B: {ACCEPT, items: BROKEN_B}, C: BROKEN_C}}                  | A C
            components: {schemas: {A: {items: {not: BROKEN_A}, ACCEPT}, B: BROKEN_B}}                        | B
            components: {schemas: {ACCEPT, A: BROKEN_A}, responses: {R: {$ref: '#/LostR'}}}                  | R
            components: {interfaces: {I: {members: {a: {ACCEPT, schema: BROKEN_A}, b: {schema: BROKEN_B}}}}} | B
            components: {interfaces: {I: {members: {ACCEPT, a: {schema: BROKEN_A}}}}, schemas: {B: BROKEN_B}} | B
            components: {schemas: {A: &a BROKEN_A, B: BROKEN_B, C: {ACCEPT, items: *a}}}                     | A B
            components: {schemas: {A: &a {ACCEPT, items: BROKEN_A}, B: BROKEN_B, C: *a}}                     | B
            """)
    void onlyTheFindingsInTheObjectAreAccepted(String body, String left) throws IOException {
        assertThat(reported(body, "")).containsExactly(left.split(" ", -1));
    }

    @Test
    void theTopOfAnIncludedFileAcceptsOnlyWhatIsInThatFile() throws IOException {
        write("lib.yml", "ACCEPT\ncomponents: {schemas: {A: BROKEN_A}}");
        assertThat(reported("$includeFiles: [lib.yml]\ncomponents: {schemas: {B: BROKEN_B}}", ""))
                .containsExactly("B");
    }

    @Test
    void noReasonIsPublishedFromABundledFileAnOverlayOrAPatch() throws IOException {
        write("pet.yml", "Pet: {type: object, ACCEPT}");
        write(
                "o.yml",
                "{overlay: 1.1.0, info: {title: O, version: '1'}, actions: [{target: $.info, update: {ACCEPT, x-a: b}}]}");
        write("p.yml", "add: [{pass: json-patch, options: {merge: {ACCEPT}}}]");
        assertThat(reported("components: {schemas: {A: {$ref: 'pet.yml#/Pet'}}}", " --bundle --overlay @o.yml"))
                .isEmpty();
    }

    @Test
    void theKeyCanBeInAMapping() throws IOException {
        assertThat(reported(
                        "components: {schemas: {B: BROKEN_B, A: {discriminator: {propertyName: a, mapping: {ACCEPT, a: '#/LostA'}}}}}",
                        ""))
                .containsExactly("B");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            not-in-3-0       | patternProperties: {a: {}} | --target 3.0
            hidden-name-left | description: See Secret    | --hide x-internal
            """)
    void aFindingThatIsReportedOnceMovesToTheNextPlace(String code, String cause, String flags) throws IOException {
        write("api.yml", Sandbox.PLAIN + """
                components:
                  schemas:
                    A: {%s, x-ignore-findings: {%s: Known.}}
                    B: {%1$s}
                    Secret: {x-internal: true}
                """.formatted(cause, code));
        assertThat(box.run("@api.yml " + flags).err()).containsPattern("^api.yml:7:\\d+: \\w+\\[" + code);
    }

    @Test
    void aFindingThatSeverityMadeAnErrorCanBeAccepted() throws IOException {
        write("p.yml", "severity: {dangling-reference: error}");
        assertThat(reported("components: {schemas: {A: {ACCEPT, items: BROKEN_A}}}", " --strict"))
                .isEmpty();
    }

    @Test
    void exampleDataAndAPropertyOfThatNameStay() throws IOException {
        write("example.yml", "ACCEPT");
        write("api.yml", Sandbox.PLAIN + """
                components:
                  schemas:
                    A: {properties: {x-ignore-findings: {type: string}}, example: {$ref: example.yml}}
                    B: {examples: [{ACCEPT}], patternProperties: {a: {default: {ACCEPT}}}}
                """);
        JsonNode schemas = new ObjectMapper()
                .readTree(
                        box.run("@api.yml --bundle --target 3.0 --format json").out())
                .at("/components/schemas");
        assertThat(schemas.get("A").findValues("x-ignore-findings")).hasSize(2);
        assertThat(schemas.get("B").findValues("x-ignore-findings")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {dangling-reference: " "}    | advice[finding-not-accepted]: `dangling-reference` is not accepted without a reason
            {dangling-reference: true}   | advice[finding-not-accepted]: `dangling-reference` is not accepted without a reason
            [dangling-reference]         | advice[finding-not-accepted]: `x-ignore-findings` must give a reason
            {unknown-interface: Later.}  | advice[finding-not-accepted]: `unknown-interface` is an error
            {dangling-refrence: Later.}  | did you mean `dangling-reference`?
            """)
    void anEntryThatCannotWorkGetsAdviceAndAcceptsNothing(String entry, String advice) throws IOException {
        write(
                "api.yml",
                Sandbox.HEAD + "components: {schemas: {A: {x-ignore-findings: " + entry + ", items: BROKEN_A}}}");
        assertThat(box.rejection(1, "@api.yml --strict")).contains(advice, "warning[dangling-reference]");
    }
}
