package org.openapiinterfaces.passes.internal.shared.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.openapiinterfaces.passes.internal.shared.TestSchemas;

class DiscriminatorsTest {
    private static Map<String, String> alternatives(String text) {
        TestSchemas schemas = new TestSchemas(text);
        return schemas.index.discriminators().byValue(schemas.at("Pet")).entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().name()));
    }

    @Test
    void aBranchThatIsNotMappedIsSelectedByItsName() {
        assertThat(alternatives("""
                Pet: {oneOf: [<Cat>, <Dog>], discriminator: {propertyName: kind, mapping: {cat: Cat}}}
                Cat: {}
                Dog: {}
                """)).isEqualTo(Map.of("cat", "Cat", "Dog", "Dog"));
    }

    @Test
    void withoutBranchesTheDescendantsAreTheAlternatives() {
        assertThat(alternatives("""
                Pet: {discriminator: {propertyName: kind}}
                Cat: {allOf: [<Pet>]}
                Lion: {allOf: [<Cat>]}
                Stone: {}
                """)).isEqualTo(Map.of("Cat", "Cat", "Lion", "Lion"));
    }
}
