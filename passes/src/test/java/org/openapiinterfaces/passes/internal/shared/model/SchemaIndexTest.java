package org.openapiinterfaces.passes.internal.shared.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openapiinterfaces.passes.internal.shared.TestSchemas;

class SchemaIndexTest {
    private final TestSchemas pets = new TestSchemas("""
            Pet: {required: [id], properties: {id: {type: string}}}
            Cat: {allOf: [<Pet>, {required: [lives], properties: {id: {minLength: 1}, lives: {}}}], oneOf: [{properties: {stripes: {}}}]}
            """);

    @Test
    void propertiesAndRequiredNamesComeFromEveryPart() {
        assertThat(pets.index.propertyNames(pets.at("Cat"))).containsExactly("id", "lives");
        assertThat(pets.index.requiredNames(pets.at("Cat"))).containsExactly("id", "lives");
        assertThat(pets.index.declarations(pets.at("Cat"), "id")).hasSize(2);
    }

    @Test
    void aBranchOnlyMayDeclareItsProperties() {
        assertThat(pets.index.mayDeclare(pets.at("Cat"), "stripes")).isTrue();
        assertThat(pets.index.mayDeclare(pets.at("Pet"), "stripes")).isFalse();
    }

    @Test
    void anEditIsSeenAtOnce() {
        assertThat(pets.index.requiredNames(pets.at("Cat"))).contains("id");
        pets.at("Pet").node().remove("required");

        assertThat(pets.index.requiredNames(pets.at("Cat"))).containsExactly("lives");
    }

    @Test
    void aReferenceFollowsAComponentThatIsReplaced() {
        assertThat(pets.index.isReadOnly(pets.at("Cat"))).isFalse();
        pets.at("Pet").replace(TestSchemas.yaml("{readOnly: true}"));

        assertThat(pets.index.isReadOnly(pets.at("Cat"))).isTrue();
    }

    @Test
    void aNewSubtypeIsAnAlternativeUnlessTheIndexIsFrozen() {
        pets.at("Pet").node().putObject("discriminator").put("propertyName", "kind");
        try (var unused = pets.index.freeze()) {
            pets.index.discriminators().inheritance();
            pets.index
                    .document()
                    .components("schemas")
                    .child("Dog")
                    .replace(pets.at("Cat").value().deepCopy());
            assertThat(pets.index.discriminators().byValue(pets.at("Pet"))).containsOnlyKeys("Cat");
        }
        assertThat(pets.index.discriminators().byValue(pets.at("Pet"))).containsOnlyKeys("Cat", "Dog");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <Id>                                  | true
            {allOf: [{type: string}, <Id>]}       | true
            {oneOf: [<Id>, {readOnly: true}]}     | true
            {anyOf: [<Id>, {type: "null"}]}       | true
            {oneOf: [<Id>, {type: integer}]}      | false
            {type: array, items: <Id>}            | true
            {items: <Id>, readOnly: false}        | false
            {additionalProperties: <Id>}          | true
            {properties: {a: <Id>}}               | false
            <It>                                  | false
            """)
    void aSchemaIsReadOnlyIfAPartIsOrEveryBranch(String schema, boolean isReadOnly) {
        TestSchemas schemas = new TestSchemas("Id: {readOnly: true}\nIt: " + schema);
        assertThat(schemas.index.isReadOnly(schemas.at("It"))).isEqualTo(isReadOnly);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {}                                        | true  | false
            {type: string}                            | false | true
            {type: string, nullable: true}            | false | true
            {type: [string, "null"], enum: [a]}       | false | true
            {anyOf: [{}, {type: "null"}]}             | true  | false
            {oneOf: [{}, {type: "null"}]}             | false | true
            {not: {type: string}}                     | true  | false
            {if: {type: "null"}, then: false}         | false | true
            {$ref: other.yml}                         | false | false
            """)
    void nullIsAcceptedRejectedOrUnknown(String schema, boolean accepts, boolean rejects) {
        TestSchemas schemas = new TestSchemas("It: " + schema);
        assertThat(schemas.index.acceptsNull(schemas.at("It"))).isEqualTo(accepts);
        assertThat(schemas.index.rejectsNull(schemas.at("It"))).isEqualTo(rejects);
    }

    @Test
    void possibleValuesNarrowThroughPartsAndWidenThroughBranches() {
        TestSchemas schemas = new TestSchemas("It: {allOf: [{enum: [1, 2.0, a]}], anyOf: [{const: 2}, {const: b}]}");
        assertThat(schemas.index.possibleValues(schemas.at("It")).listed().orElseThrow())
                .hasToString("[2]");
    }
}
