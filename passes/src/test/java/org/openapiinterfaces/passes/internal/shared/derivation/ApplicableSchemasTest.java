package org.openapiinterfaces.passes.internal.shared.derivation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openapiinterfaces.passes.internal.shared.TestSchemas;

class ApplicableSchemasTest {
    private final TestSchemas schemas = new TestSchemas("""
            Base: {required: [id], properties: {id: {}, name: {}}}
            Order: {allOf: [<Base>, {properties: {id: {readOnly: true}}}], oneOf: [{properties: {name: {readOnly: true}}}, {}]}
            """);
    private final OmittedProperties omitted =
            new OmittedProperties(new SourceSchemas(schemas.index, List.of()), List.of());

    private ApplicableSchemas at(String name, Purpose purpose) {
        return ApplicableSchemas.none(omitted, purpose).with(schemas.at(name));
    }

    @Test
    void aFlagInAPartRemovesItsPropertyAndOneInABranchMakesItOptional() {
        assertThat(at("Order", Purpose.REQUEST).removed()).containsExactly("id");
        assertThat(at("Order", Purpose.REQUEST).noLongerRequired()).containsExactly("name");
        assertThat(at("Order", Purpose.RESPONSE).removed()).isEmpty();
    }

    @Test
    void aSharedBaseLosesMoreWhereASchemaAroundItHasAFlag() {
        assertThat(ExtraRemovals.existIn(schemas.at("Base"), at("Order", Purpose.REQUEST)))
                .isTrue();
        assertThat(ExtraRemovals.existIn(schemas.at("Base"), at("Base", Purpose.REQUEST)))
                .isFalse();
    }
}
