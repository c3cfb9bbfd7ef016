package org.openapiinterfaces.passes.internal.shared.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openapiinterfaces.passes.internal.shared.TestSchemas;

class CombinedSchemaTest {
    private final TestSchemas schemas = new TestSchemas("""
            Base: {required: [a], properties: {a: {type: string}}}
            It: {anyOf: [{allOf: [<Base>, {properties: {a: {readOnly: true}, b: {$ref: other.yml}}}]}, {type: "null"}]}
            """);
    private final CombinedSchema it = new CombinedSchema(schemas.index, List.of(schemas.at("It")));

    @Test
    void allDeclarationsOfAPropertyCount() {
        assertThat(it.requiredNames()).containsExactly("a");
        assertThat(it.property("a").isReadOnly()).isTrue();
        assertThat(it.property("a").rejectsNull()).isTrue();
    }

    @Test
    void aReferenceToAnotherFileMakesItPartlyUnknown() {
        assertThat(it.isPartlyUnknown()).isFalse();
        assertThat(it.property("b").isPartlyUnknown()).isTrue();
    }
}
