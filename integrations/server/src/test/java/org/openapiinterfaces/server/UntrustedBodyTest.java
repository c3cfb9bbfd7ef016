package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openapiinterfaces.server.HostileBodies.list;
import static org.openapiinterfaces.server.HostileBodies.nested;
import static org.openapiinterfaces.server.Resources.shown;
import static org.openapiinterfaces.server.Resources.text;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openapiinterfaces.passes.Validators;
import org.openapiinterfaces.server.internal.json.JsonText;
import org.openapiinterfaces.server.internal.json.Rejection;

/** Bodies that are broken, huge or hostile. These tests run in a heap of 256 MB. */
class UntrustedBodyTest {
    private static final Resource ANYTHING = Resources.handWritten("3.1.0", "A: {}");

    @ParameterizedTest
    @ValueSource(strings = {"", " ", "{", "{} {}", "{'a':1,}", "[1", "NaN", "{a:1}", "01", "/**/1", "'\\x'"})
    void whatIsNotJsonIsRejected(String body) {
        assertThat(shown(ANYTHING.create(text(body)))).startsWith("400 # is not JSON at line 1");
    }

    @Test
    void aRepeatedKeyIsRejected() {
        assertThat(shown(ANYTHING.create(text("[{'a':{},'a':[]}]")))).isEqualTo("400 #/0/a appears twice");
    }

    @Test
    void eachLimitIsExact() {
        Map<String, IntFunction<String>> bodies = Map.of(
                "is longer than", extra -> '"' + "x".repeat(JsonText.LONGEST_BODY - 2 + extra) + '"',
                "values", extra -> "[" + list(JsonText.MOST_VALUES - 1 + extra, i -> "{}") + "]",
                "levels deep", extra -> nested(JsonText.DEEPEST + extra, "1"),
                "digits", extra -> "1".repeat(JsonText.LONGEST_NUMBER + extra),
                "exponent", extra -> "1e-" + (JsonText.LARGEST_EXPONENT + extra));
        bodies.forEach((error, body) -> {
            assertThat(ANYTHING.patch("{}", body.apply(0))).isInstanceOf(Outcome.Accepted.class);
            assertThat(shown(ANYTHING.patch("{}", body.apply(1))))
                    .startsWith("400 # ")
                    .contains(error);
        });
    }

    @Test
    @EnabledIfSystemProperty(named = "full", matches = "true", disabledReason = "it is slow, so it needs -Dfull")
    void theLargestPatchFitsInTheHeap() {
        Resource map = Resources.handWritten("3.1.0", "A: {additionalProperties: <A>}");
        String body =
                "{" + list(JsonText.MOST_VALUES / 3, i -> text("'%020d':{'%040d':{'c':{}}}".formatted(i, i))) + "}";
        assertThat(map.patch("{}", body)).isEqualTo(new Outcome.Accepted(body));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A: {items: {allOf: [{properties: {a: {}}}, {properties: {b: {}}}], unevaluatedProperties: false}}",
                "A: {items: {anyOf: [{properties: {a: {}}, unevaluatedProperties: false}, {required: [b]}]}}"
            })
    @EnabledIfSystemProperty(named = "full", matches = "true", disabledReason = "it is slow, so it needs -Dfull")
    void theLongestListOfClosedObjectsFitsInTheHeap(String schema) {
        String body = "[" + list(JsonText.MOST_VALUES - 1, i -> "{}") + "]";
        assertThat(Resources.handWritten("3.1.0", schema).create(body)).isEqualTo(new Outcome.Accepted(body));
    }

    @Test
    @EnabledIfSystemProperty(named = "full", matches = "true", disabledReason = "it is slow, so it needs -Dfull")
    void theLargestBodyOfARecursiveUnionFitsInTheHeap() {
        Resource tree = Resources.handWritten("3.1.0", """
                A: {items: <Node>}
                Node: {anyOf: [%s]}
                %s""".formatted(
                list(10, i -> "<N" + i + ">"),
                list(10, i -> "N" + i + ": {properties: {next: <Node>}}\n").replace("\n,", "\n")));
        String body = "[" + list(JsonText.MOST_VALUES / 101, i -> nested(100, "{}")) + "]";
        assertThat(tree.create(body)).isEqualTo(new Outcome.Accepted(body));
    }

    @Test
    @EnabledIfSystemProperty(named = "full", matches = "true", disabledReason = "it is slow, so it needs -Dfull")
    void aHostileBodyIsStoredWholeOrRejected() {
        HostileBodies.all().forEach((name, hostile) -> {
            String body = hostile.body().get();
            Outcome outcome = hostile.resource().patch("{}", body);
            assertThat(outcome instanceof Outcome.Rejected || outcome.equals(new Outcome.Accepted(body)))
                    .as(name)
                    .isTrue();
        });
    }

    @Test
    @EnabledIfSystemProperty(named = "full", matches = "true", disabledReason = "it is slow, so it needs -Dfull")
    void aBodyThatNeedsTooMuchWorkGetsA400() {
        HostileBodies.Hostile hostile = HostileBodies.all().get("a union of 300 objects");

        assertThat(shown(hostile.resource().create(hostile.body().get())))
                .isEqualTo("400 # needs too much work to be checked");
    }

    @Test
    void theProblemStaysSmall() {
        Resource closed = Resources.handWritten("3.1.0", "A: {additionalProperties: false}");
        JsonNode problem = Validators.parse(((Outcome.Rejected)
                        closed.create("{" + list(200_000, i -> text("'<\\'" + i + "':1")) + "}"))
                .problem());
        assertThat(problem.get("errors")).hasSize(Rejection.MOST_ERRORS);
        assertThat(problem.get("detail").asText()).endsWith("Only the first 50 errors are listed.");
        assertThat(shown(closed.create(text("{'" + "k".repeat(1_000_000) + "':1}"))))
                .isEqualTo("400 # is not allowed");
    }

    /** The shared cases have such schemas too, but with fewer levels. */
    @Test
    void aRecursiveSchemaEndsOnTheDeepestBody() {
        Resource tree = Resources.ofCases("bounded-work").resource("Unevaluated");
        String valid = nested(JsonText.DEEPEST - 1, "{}");
        assertThat(tree.patch(valid, valid)).isEqualTo(new Outcome.Accepted(valid));
        assertThat(tree.response(valid)).isEqualTo(valid);
        assertThat(shown(tree.create(nested(JsonText.DEEPEST, "1"))))
                .isEqualTo("400 #" + "/next".repeat(JsonText.DEEPEST) + " must be an object");
    }

    @Test
    void textsWithEqualHashCodesAndPatternsThatBacktrackEnd() {
        Resource texts = Resources.handWritten("3.1.0", "A: {uniqueItems: true, pattern: '^(a+)+$'}");
        String colliding = list(
                1 << 17,
                i -> '"'
                        + Integer.toBinaryString(i | 1 << 17).replace("0", "Aa").replace("1", "BB")
                        + '"');
        assertThat(texts.create("[" + colliding + "]")).isInstanceOf(Outcome.Accepted.class);
        assertThat(shown(texts.create('"' + "a".repeat(100) + "!\""))).startsWith("400 # must match");
    }

    @Test
    void aStoredValueIsNeverShown() {
        Resource secret = Resources.handWritten(
                "3.1.0", "A: {properties: {pin: {}}, if: {required: [b]}, then: {properties: {pin: {maxLength: 2}}}}");
        assertThat(secret.patch(text("{'pin':'4711'}"), text("{'b':1}")).toString())
                .contains("422")
                .doesNotContain("4711");
        assertThatThrownBy(() -> secret.response("{pin4711"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasNoCause()
                .hasMessageNotContaining("4711");
    }
}
