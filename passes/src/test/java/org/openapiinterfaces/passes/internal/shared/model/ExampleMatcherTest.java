package org.openapiinterfaces.passes.internal.shared.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openapiinterfaces.passes.internal.shared.TestSchemas;

class ExampleMatcherTest {
    @Test
    void aChildThatExtendsTheParentWhichListsItIsScoredByItself() {
        TestSchemas schemas = new TestSchemas("""
        Pet: {oneOf: [<Cat>, <Dog>]}
        Cat: {allOf: [<Pet>], properties: {kind: {const: cat}}}
        Dog: {allOf: [<Pet>], properties: {kind: {const: dog}}}
        """);
        List<String> visited = new ArrayList<>();
        new ExampleMatcher(schemas.index)
                .match(
                        TestSchemas.yaml("kind: dog"),
                        schemas.at("Pet"),
                        (value, schema, isInArray) -> visited.add(schema.name()));
        assertThat(visited).contains("Dog").doesNotContain("Cat");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {lives: 9}           | <Cat>, <Dog> | Cat
            {lives: 9}           | <Dog>, <Cat> | Cat
            {owner: {name: Ada}} | <Cat>, <Dog> | Dog
            {owner: {name: 7}}   | <Dog>, <Cat> | Cat
            """)
    void theBranchThatFitsBestIsTaken(String example, String branches, String taken) {
        TestSchemas schemas = new TestSchemas("""
                Cat: {properties: {lives: {type: integer}, owner: {properties: {name: {type: integer}}}}}
                Dog: {properties: {owner: {properties: {name: {type: string}}}}}
                Pet: {oneOf: [%s]}
                """.formatted(branches));
        List<String> visited = new ArrayList<>();
        new ExampleMatcher(schemas.index)
                .match(
                        TestSchemas.yaml(example),
                        schemas.at("Pet"),
                        (value, schema, isInArray) -> visited.add(schema.name()));
        assertThat(visited).filteredOn(List.of("Cat", "Dog")::contains).containsExactly(taken);
    }
}
