package org.openapiinterfaces.passes.internal.shared.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openapiinterfaces.passes.internal.shared.TestSchemas;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.tree.Nodes;

class OneOfRelaxerTest {
    /** Each case tests {@link Disjointness} on two branches. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {type: string}, {type: integer}                                                                | oneOf
            {type: number}, {type: integer}                                                                | anyOf
            {enum: [a, b]}, {const: c}                                                                     | oneOf
            {const: 1}, {const: 1.0}                                                                       | anyOf
            {type: object, required: [k], properties: {k: {const: a}}}, {properties: {k: {const: b}}}      | oneOf
            {type: object, properties: {k: {const: a}}}, {properties: {k: {const: b}}}                     | anyOf
            {type: object, required: [card]}, {additionalProperties: false}                                | oneOf
            {type: object, required: [card]}, {required: [iban]}                                           | anyOf
            """)
    void widenedBranchesStayInOneOfOnlyIfTheyAreDisjoint(String branches, String keyword) {
        TestSchemas schemas = new TestSchemas("It: {oneOf: [" + branches + "]}");
        new OneOfRelaxer(schemas.index, Output.allSchemas(schemas.document))
                .noteWidened(schema -> true)
                .relax();
        assertThat(Nodes.keys(schemas.at("It").value())).containsExactly(keyword);
    }

    @Test
    void onlyAOneOfThatLeadsToAWidenedSchemaChanges() {
        TestSchemas schemas = new TestSchemas("""
                Wider: {}
                Reaches: {oneOf: [{properties: {a: <Wider>}}, {}]}
                Other: {oneOf: [{}, {}]}
                """);
        new OneOfRelaxer(schemas.index, Output.allSchemas(schemas.document))
                .noteWidened(schema -> schema.name().equals("Wider"))
                .relax();
        assertThat(Nodes.keys(schemas.at("Reaches").value())).containsExactly("anyOf");
        assertThat(Nodes.keys(schemas.at("Other").value())).containsExactly("oneOf");
    }
}
