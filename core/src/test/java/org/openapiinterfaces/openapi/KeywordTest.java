package org.openapiinterfaces.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import org.junit.jupiter.api.Test;

class KeywordTest {
    @Test
    void theWalkerEntersExactlyTheKeywordsThatHoldSchemas() {
        Site schema = Site.root(Kind.SCHEMA, JsonNodeFactory.instance.objectNode());
        assertThat(Keyword.all())
                .allSatisfy(keyword -> assertThat(schema.child(keyword.name()).kind() == Kind.SCHEMA)
                        .as(keyword.name())
                        .isEqualTo(keyword.holdsSchemas()));
    }

    @Test
    void aRowSaysWhatAKeywordHoldsAndWhatAPatchDoesWithIt() {
        assertThat(Keyword.named("dependentSchemas").orElseThrow())
                .extracting(Keyword::holds, Keyword::since, Keyword::applies, Keyword::inPatch)
                .containsExactly(
                        Keyword.Holds.SCHEMA_BY_PROPERTY,
                        OpenApiVersion.V3_1,
                        Keyword.Applies.SOMETIMES,
                        Keyword.InPatch.REMOVED);
        assertThat(Keyword.named("x-internal")).isEmpty();
    }
}
