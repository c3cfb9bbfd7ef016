package org.openapiinterfaces.passes.internal.shared.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openapiinterfaces.passes.internal.shared.TestSchemas;

class ValueCheckTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            5    | {maximum: 5}                               | true
            5    | {exclusiveMaximum: 5}                      | false
            5    | {minimum: 5, exclusiveMinimum: true}       | false
            0.3  | {multipleOf: 0.1}                          | true
            2.0  | {type: integer, enum: [2]}                 | true
            ab   | {allOf: [{maxLength: 1}]}                  | false
            ab   | {oneOf: [{type: integer}, {minLength: 2}]} | true
            [a]  | {minItems: 2}                              | false
            null | {type: string, nullable: true}             | true
            null | {oneOf: [{type: string}, {type: integer}]} | false
            null | {oneOf: [{type: string, nullable: true}, {type: integer}]} | true
            null | {nullable: true, allOf: [{type: string}]} | true
            null | {oneOf: [{}, {}]}                          | true
            """)
    void typesListedValuesAndBoundsAreChecked(String value, String schema, boolean isAllowed) {
        TestSchemas schemas = new TestSchemas("It: " + schema);
        assertThat(BestFit.allows(TestSchemas.yaml(value), schemas.at("It"), schemas.index))
                .isEqualTo(isAllowed);
    }
}
