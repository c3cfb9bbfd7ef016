package org.openapiinterfaces.passes.internal.shared.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.TestSchemas;

class ValueWalkTest {
    @Test
    void aSubtypeThatExtendsTheBaseWhichListsItDoesNotLeadToItsSiblings() {
        TestSchemas schemas = new TestSchemas("""
                Pet: {oneOf: [<Cat>, <Dog>]}
                Cat: {allOf: [<Pet>], properties: {kind: {const: cat}}}
                Dog: {allOf: [<Pet>], properties: {kind: {const: dog}}}
                """);
        assertThat(names(place(schemas, "kind: dog", "Pet").likely())).containsExactly("Dog");
        assertThat(names(place(schemas, "{}", "Dog").possible())).containsExactly("Dog");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {lives: 9}           | Cat | Dog Cat
            {lives: nine}        | Dog | Dog
            {owner: {name: Ada}} | Dog | Dog Cat
            {owner: {name: 7}}   | Cat | Dog Cat
            {owner: 7}           | Dog | Dog Cat
            """)
    void oneBranchIsLikelyAndAllThatAreNotRuledOutArePossible(String example, String likely, String possible) {
        TestSchemas schemas = new TestSchemas("""
                Cat: {properties: {lives: {type: integer}, owner: {type: object, properties: {name: {type: integer}}}}}
                Dog: {properties: {owner: {type: object, properties: {name: {type: string}}}}}
                Pet: {oneOf: [<Dog>, <Cat>]}
                """);
        ValueWalk.Place place = place(schemas, example, "Pet");
        assertThat(names(place.likely())).containsExactly(likely);
        assertThat(String.join(" ", names(place.possible()))).isEqualTo(possible);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {list: [1, 0, 2]}      | {list: [1, 2]}
            {list: [0], pair: [1]} | {pair: [1]}
            {pair: [0, 1]}         | {}
            {box: {needed: 0}}     | {}
            """)
    void whatARemovalMakesInvalidIsRemovedToo(String example, String left) {
        TestSchemas schemas = new TestSchemas(
                "A: {properties: {list: {minItems: 1}, pair: {prefixItems: [{}, {}]}, box: {required: [needed]}}}");
        assertThat(new ValueWalk(schemas.index)
                        .filter(
                                TestSchemas.yaml(example),
                                List.of(schemas.at("A")),
                                place -> place.value().asText().equals("0")
                                        ? ValueWalk.Verdict.REMOVE_VALUE
                                        : ValueWalk.Verdict.KEEP))
                .contains(TestSchemas.yaml(left));
    }

    private static ValueWalk.Place place(TestSchemas schemas, String example, String schema) {
        List<ValueWalk.Place> places = new ArrayList<>();
        new ValueWalk(schemas.index).filter(TestSchemas.yaml(example), List.of(schemas.at(schema)), place -> {
            places.add(place);
            return ValueWalk.Verdict.KEEP;
        });
        return places.get(0);
    }

    private static List<String> names(List<Site> schemas) {
        return schemas.stream()
                .map(Site::name)
                .filter(List.of("Cat", "Dog")::contains)
                .toList();
    }
}
