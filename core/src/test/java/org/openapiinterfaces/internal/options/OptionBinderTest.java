package org.openapiinterfaces.internal.options;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.internal.read.TreeParser;
import org.openapiinterfaces.internal.tree.Source;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.pipeline.Step;
import org.openapiinterfaces.tree.Limits;

class OptionBinderTest {
    enum Speed {
        VERY_FAST,
        SLOW
    }

    record Rule(String name, Optional<Integer> weight) {}

    record Options(int count, Speed speed, List<Rule> rules, Map<String, Boolean> switches) {
        Options {
            if (count < 0) {
                throw new IllegalArgumentException("`count` cannot be negative");
            }
        }
    }

    private final List<Diagnostic> reported = new ArrayList<>();

    private Options bind(String yaml) {
        JsonNode written = TreeParser.parse(new Source("p.yml", yaml), Limits.DEFAULT, reported::add)
                .tree();
        Pass<Options> pass = new Pass<>() {
            @Override
            public String name() {
                return "sample";
            }

            @Override
            public String description() {
                return "";
            }

            @Override
            public Options defaults() {
                return new Options(1, Speed.SLOW, List.of(), Map.of());
            }

            @Override
            public void run(Document document, Options options, PassContext context) {}
        };
        return new OptionBinder(name -> Optional.empty(), name -> Optional.empty(), reported::add)
                .bind(Step.of(pass), written)
                .options();
    }

    @Test
    void writtenOptionsLieOverTheDefaults() {
        assertThat(bind("{speed: very-fast, rules: [{name: a}, {name: b, weight: 2}], switches: {x: true}}"))
                .isEqualTo(new Options(
                        1,
                        Speed.VERY_FAST,
                        List.of(new Rule("a", Optional.empty()), new Rule("b", Optional.of(2))),
                        Map.of("x", true)));
        assertThat(reported).isEmpty();
    }

    @Test
    void everyMistakeIsLocated() {
        bind("count: -1\nspeed: slo\nrules: [{weight: 1.5}]\nswitchs: {}");
        assertThat(reported)
                .map(diagnostic -> diagnostic + " / " + diagnostic.remedy())
                .containsExactlyInAnyOrder(
                        "p.yml:4:1: error[unknown-key]: `sample` has no key `switchs` / did you mean `switches`?",
                        "p.yml:2:8: error[wrong-value]: `speed` must be `very-fast` or `slow`, not `slo` / did you mean `slow`?",
                        "p.yml:3:9: error[missing-key]: `rules` needs the key `name` / add the key that the message names",
                        "p.yml:3:18: error[wrong-type]: `weight` must be a whole number, not the number 1.5 / write a whole number here",
                        "p.yml:1:1: error[wrong-value]: `count` cannot be negative / write a value that the message allows");
    }
}
