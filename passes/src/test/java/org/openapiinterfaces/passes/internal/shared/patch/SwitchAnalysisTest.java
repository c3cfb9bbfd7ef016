package org.openapiinterfaces.passes.internal.shared.patch;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.openapiinterfaces.passes.internal.shared.TestSchemas;

class SwitchAnalysisTest {
    @Test
    void eachObjectLearnsTheKeysOfItsCounterpartsAtEveryDepth() {
        TestSchemas schemas = new TestSchemas("""
                Shape: {oneOf: [<Square>, <Round>]}
                Square: {properties: {side: {}, meta: {properties: {x: {}}}}}
                Round: {properties: {radius: {}, meta: {properties: {y: {}}}}}
                """);
        SwitchAnalysis switches = new SwitchAnalysis(schemas.index);
        switches.add(schemas.at("Shape"));
        assertThat(switches.of(schemas.at("Round")).names()).containsExactly("side");
        assertThat(switches.of(schemas.at("Round/properties/meta")).names()).containsExactly("x");
    }
}
