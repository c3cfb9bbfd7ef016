package org.openapiinterfaces.passes;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openapiinterfaces.OpenApiInterfaces;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.Conversion;
import org.openapiinterfaces.pipeline.Input;

/**
 * Small documents in which exponentially many paths lead to one schema. Each has at least 2^40 paths, so a test here ends
 * only if no pass follows them one by one.
 */
class ManyPathsTest {
    private static final int LEVELS = 40;
    private static final String ALL_PASSES = """
            add: [{pass: derive-variants, options: {patchBodies: all}}, {pass: check-patches}, {pass: generator-forms}, {pass: prune-unused}]
            configure: {target-version: {target: 3.0}}
            """;
    private static final String OPERATIONS = """
            paths:
              /a:
                get: {responses: {200: {description: It., content: {application/json: {schema: <S0>}}}}}
                put: {requestBody: {content: {application/json: {schema: <S0>}}}}
                patch: {requestBody: {content: {application/json: {schema: <S0>}}}}
            """;

    /** Repeats some lines for each level. In them {@code @} is the level's number, and {@code +} the next one's. */
    private static String levels(String lines) {
        return IntStream.range(0, LEVELS)
                .mapToObj(level -> lines.replace("@", "" + level).replace("+", "" + (level + 1)))
                .collect(Collectors.joining());
    }

    /** In the text, {@code <Name>} is a reference to a schema. */
    private static Conversion convert(String pipeline, String text) throws ConfigurationException {
        String document = "openapi: 3.1.0\ninfo: {title: Paths, version: '1'}\n"
                + text.replaceAll("<(\\w+)>", "{\\$ref: '#/components/schemas/$1'}");
        return OpenApiInterfaces.parsePipeline(pipeline).convert(Input.text(Path.of("api.yml"), document));
    }

    private static String withSchemas(String eachLevel, String last) {
        return OPERATIONS + "components:\n  schemas:\n" + levels(eachLevel).indent(4) + "    S" + LEVELS + ": " + last
                + "\n  interfaces:\n    Holder: {members: {held: {mutable: true, schema: <S0>}}, examples: [{held: {name: a}}]}\n";
    }

    static Stream<String> sharedSchemas() {
        return Stream.of(
                "S@: {allOf: [<L@>, <R@>]}\nL@: {allOf: [<S+>, {properties: {l@: {type: string}}}]}\nR@: {allOf: [<S+>]}\n",
                "S@: {oneOf: [<L@>, <R@>]}\nL@: {allOf: [<S+>], required: [l@]}\nR@: {allOf: [<S+>], required: [r@]}\n",
                "S@: {anyOf: [<S+>, <S+>], example: {name: a, id: b}}\n",
                "S@: {type: object, properties: {a: <S+>, b: <S+>}, not: <S+>}\n",
                "S@: {if: <S+>, then: <S+>, else: <S+>}\n",
                "S@: {type: object, additionalProperties: <S+>, properties: {a: {type: array, uniqueItems: true, items: <S+>}}}\n",
                "S@: {oneOf: [{properties: {a: <S+>, b: <S0>}}, {properties: {a: <S0>, b: <S+>}}]}\n",
                "S@: {allOf: [{properties: {a: <S+>, b: <S0>}}, {properties: {a: <S0>, b: <S+>}}]}\n",
                "S@: {allOf: [<L@>, <R@>]}\nL@: {allOf: [<S+>, {properties: {name: {readOnly: true}}}]}\nR@: {allOf: [<S+>]}\n");
    }

    @ParameterizedTest
    @MethodSource("sharedSchemas")
    void sharedSchemasGiveAResultOfLikeSize(String eachLevel) throws ConfigurationException {
        String last =
                "{type: object, required: [name], properties: {name: {type: string}, id: {type: string, readOnly: true}}}";
        for (String pipeline : List.of("add: [{pass: check-patches}]", ALL_PASSES)) {
            Conversion conversion = convert(pipeline, withSchemas(eachLevel, last));
            assertThat(conversion.succeeded())
                    .as("%s", conversion.diagnostics())
                    .isTrue();
            assertThat(conversion.document().components("schemas").value().size())
                    .isBetween(LEVELS, LEVELS * 100);
        }
    }

    @Test
    void sharedCallbacksAreNotCopiedForEachPath() throws ConfigurationException {
        Conversion conversion = convert(ALL_PASSES, """
                paths: {/a: {$ref: '#/components/pathItems/P0'}}
                components:
                  pathItems:
                """ + levels("""
                        P@:
                          post:
                            requestBody: {content: {application/json: {schema: {properties: {id: {readOnly: true}}}}}}
                            callbacks: {c: {left: {$ref: '#/components/pathItems/P+'}, right: {$ref: '#/components/pathItems/P+'}}}
                        """).indent(4) + "    P" + LEVELS + ": {get: {}}");
        assertThat(conversion
                        .document()
                        .root()
                        .at("/paths/~1a/post/requestBody")
                        .findValues("id"))
                .isEmpty();
        assertThat(conversion.document().root().findValues("requestBody")).hasSizeLessThan(LEVELS * LEVELS * 10);
    }

    static Stream<Arguments> interfacesThatMultiply() {
        String box = "Box: {typeParameters: [T], members: {v: {schema: {$interface: T}}}}\n";
        return Stream.of(
                Arguments.of("too-many-instances", box + box.replace("Box", "Bag") + levels("""
                        I@:
                          typeParameters: [T]
                          members:
                            a: {schema: {$interface: I+, with: {T: {$interface: Box, with: {T: T}}}}}
                            b: {schema: {$interface: I+, with: {T: {$interface: Bag, with: {T: T}}}}}
                        """)),
                Arguments.of(
                        "too-many-instances",
                        "Pair: {typeParameters: [A, B], members: {a: {schema: {$interface: A}}}}\n"
                                + levels(
                                        "I@: {typeParameters: [T], members: {a: {schema: {$interface: I+, with: {T: {$interface: Pair, with: {A: T, B: T}}}}}}}\n")),
                Arguments.of(
                        "endless-template",
                        box
                                + "I0: {typeParameters: [T], members: {a: {schema: {$interface: I0, with: {T: {$interface: Box, with: {T: T}}}}}}}\n"));
    }

    @ParameterizedTest
    @MethodSource("interfacesThatMultiply")
    void templatesThatMultiplyAreRejected(String code, String interfaces) throws ConfigurationException {
        Conversion conversion = convert("{}", """
                components:
                  schemas: {Root: {$interface: I0, with: {T: Book}}}
                  interfaces:
                    Book: {members: {title: {schema: {type: string}}}}
                    I40: {typeParameters: [T], members: {v: {schema: {$interface: T}}}}
                """ + interfaces.indent(4));
        assertThat(conversion.diagnostics()).map(Diagnostic::code).containsExactly(code);
    }

    @Test
    void callbacksThatMultiplyAreRejected() throws ConfigurationException {
        Conversion conversion = convert(
                "{}",
                "paths: {/a: {$interface: I0}}\ncomponents:\n  interfaces:\n    I40: {get: {}}\n"
                        + levels("I@: {post: {callbacks: {c: {left: {$interface: I+}, right: {$interface: I+}}}}}\n")
                                .indent(4));
        assertThat(conversion.diagnostics()).map(Diagnostic::code).containsOnly("too-many-callbacks");
    }

    @Test
    void interfacesThatShareBasesAndUnionsConvert() throws ConfigurationException {
        Conversion conversion = convert("{}", "components:\n  interfaces:\n" + (levels("""
                I@: {$includes: [L@, R@]}
                L@: {$includes: I+}
                R@: {$includes: I+}
                U@: {oneOf: [{$interface: "A@#SameAsInterface"}, {$interface: "B@#SameAsInterface"}]}
                A@: {oneOf: [{$interface: "U+#SameAsInterface"}]}
                B@: {oneOf: [{$interface: "U+#SameAsInterface"}]}
                """) + """
                I40: {discriminatorMemberName: kind, members: {kind: {required: true, initializable: true, schema: {const: a}}}}
                U40: {oneOf: [{$interface: "I0#SameAsInterface"}]}
                """).indent(4));
        assertThat(conversion.document().root().at("/components/schemas/U0/oneOf"))
                .hasToString("[{\"$ref\":\"#/components/schemas/I0\"}]");
    }

    @ParameterizedTest
    @CsvSource({"99, sibling-keys, 0", "100, sibling-keys, 1", "100, any-key, 0"})
    void aLargeUnionGetsAdviceWhereItsOutputIsQuadratic(int size, String mode, int advice)
            throws ConfigurationException {
        String alternatives = IntStream.range(0, size)
                .mapToObj(i ->
                        "    A%d: {discriminatorMemberName: kind, members: {kind: {required: true, initializable: true, schema: {const: a%d}}}}\n"
                                .formatted(i, i))
                .collect(Collectors.joining());
        String union = IntStream.range(0, size)
                .mapToObj("{$interface: 'A%d#SameAsInterface'}"::formatted)
                .collect(Collectors.joining(", ", "    U: {oneOf: [", "]}"));
        Conversion conversion = convert(
                "configure: {discriminator-nulls: {mode: " + mode + "}}",
                "components:\n  interfaces:\n" + alternatives + union);
        assertThat(conversion.diagnostics())
                .map(Diagnostic::code)
                .isEqualTo(Collections.nCopies(advice, "large-union"));
    }
}
