package org.openapiinterfaces.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.internal.tree.Source;
import org.openapiinterfaces.tree.Position;

class DiagnosticStyleTest {
    private static final String FORGED = "a\n::error::forged \u001B[2J\u009B ##[group]";
    private static final List<Diagnostic> HOSTILE =
            List.of(Problem.error("code", FORGED).at(new Source("::x," + FORGED, "k:\t\u009B v").position(5), FORGED));

    @Test
    void textShowsTheLineWithACaretAndTheRemedy() {
        Diagnostic diagnostic =
                Problem.warning("odd", "mend it").at(new Source("api.yml", "a: 1\n東京: x\n").position(9), "this is odd");
        assertThat(DiagnosticStyle.TEXT.render(List.of(diagnostic), false)).isEqualTo("""
                api.yml:2:5: warning[odd]: this is odd
                  2 | 東京: x
                    |       ^
                  help: mend it
                """);
    }

    @Test
    void aLongLineIsCutAroundTheCaret() {
        Position position = new Source("a", "x".repeat(5000) + "HERE" + "y".repeat(5000)).position(5000);
        assertThat(position.column()).isEqualTo(5001);
        assertThat(position.excerpt()).hasSizeLessThan(200);
        assertThat(position.excerpt().substring(position.caret())).startsWith("HERE");
    }

    @Test
    void noFormLetsTheAuthorsTextAct() {
        for (DiagnosticStyle style : DiagnosticStyle.values()) {
            String text = style.render(HOSTILE, false);
            assertThat(text).doesNotContain("\u001B", "\u009B", "##[");
            assertThat(text.lines().filter(line -> line.strip().startsWith("::")))
                    .hasSize(style == DiagnosticStyle.GITHUB ? 1 : 0);
        }
        assertThat(DiagnosticStyle.GITHUB.render(HOSTILE, false))
                .startsWith("::error file=%3A%3Ax%2Ca%0A%3A%3Aerror")
                .contains("line=1,col=6,title=code::a%0A");
    }

    @Test
    void theJsonFormsKeepTheTextExactly() throws IOException {
        ObjectMapper mapper = new ObjectMapper();
        assertThat(mapper.readTree(DiagnosticStyle.JSON.render(HOSTILE, false))
                        .at("/0/message")
                        .textValue())
                .isEqualTo(FORGED);
        JsonNode result =
                mapper.readTree(DiagnosticStyle.SARIF.render(HOSTILE, false)).at("/runs/0/results/0");
        assertThat(result.at("/message/text").textValue()).startsWith(FORGED);
        assertThat(result.at("/locations/0/physicalLocation/region"))
                .hasToString("{\"startLine\":1,\"startColumn\":6,\"endLine\":1,\"endColumn\":7}");
    }
}
