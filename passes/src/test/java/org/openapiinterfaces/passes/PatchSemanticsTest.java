package org.openapiinterfaces.passes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openapiinterfaces.passes.Validators.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Shapes of plain schemas that the random ones of the guarantee do not take. `Root` is the body of a merge patch. */
class PatchSemanticsTest {
    private static Predicate<JsonNode> patchOf(String schemas) {
        JsonNode document = json("""
                {'openapi': '3.2.0', 'components': {'schemas': {%s}}, 'paths': {'/a': {'patch': {'requestBody': {'content':
                  {'application/merge-patch+json': {'schema': {'$ref': '@Root'}}}}}}}}
                """.formatted(schemas).replace("@", "#/components/schemas/"));
        return Validators.of(
                Validators.parse(Validators.convert(document, "add: [{pass: derive-variants}]")
                        .text()),
                "RootMergePatch");
    }

    private static void check(String schemas, String accepted, String rejected) {
        Predicate<JsonNode> patch = patchOf(schemas);
        assertThat(json(accepted)).allMatch(patch);
        assertThat(json(rejected)).noneMatch(patch);
    }

    @Test
    void branchesThatOnlyRequireCanBeSwitched() {
        check(
                "'Root': {'type': 'object', 'properties': {'a': {'type': 'integer'}, 'b': {'type': 'integer'}}, 'oneOf': [{'required': ['a']}, {'required': ['b']}]}",
                "[{}, {'a': 1}, {'a': null, 'b': 1}]",
                "[{'a': null, 'b': null}, {'a': 'x'}]");
    }

    @Test
    void aKeyThatABranchForbidsCanBeCleared() {
        check(
                "'Root': {'oneOf': [{'required': ['a'], 'properties': {'a': {'type': 'integer'}, 'b': false}}, {'required': ['b'], 'not': {'required': ['a']}}]}",
                "[{'a': 1, 'b': null}, {'a': null, 'b': 1}]",
                "[{'a': 1, 'b': 1}]");
    }

    @Test
    void aChoiceClosedByUnevaluatedPropertiesCanBeSwitched() {
        check(
                "'Root': {'unevaluatedProperties': false, 'oneOf': [{'required': ['a'], 'properties': {'a': {'type': 'integer'}}}, {'required': ['b'], 'properties': {'b': {'type': 'integer'}}}]}",
                "[{'a': null, 'b': 1}]",
                "[{'c': null}, {'a': 'x', 'b': 1}]");
    }

    @Test
    void aSwitchFromAMapClearsItsKeys() {
        check(
                "'Root': {'oneOf': [{'additionalProperties': {'type': 'string'}}, {'additionalProperties': false, 'required': ['n'], 'properties': {'n': {'type': 'integer'}}}]}",
                "[{'any': null, 'n': 1}]",
                "[{'any': 'x', 'n': 1}]");
    }

    @Test
    void whatOneBranchRequiresAndAnotherTypesCannotBeCleared() {
        check("""
                'Root': {'allOf': [{'$ref': '@Typed'}, {'$ref': '@Bounded'}]},
                'Typed': {'properties': {'n': {'type': 'integer'}}}, 'Bounded': {'required': ['n'], 'properties': {'n': {'minimum': 0}}}
                """, "[{}, {'n': 1}]", "[{'n': null}, {'n': -1}]");
    }

    @Test
    void aDiscriminatorKeepsItsType() {
        check("""
                'Root': {'oneOf': [{'$ref': '@A'}, {'$ref': '@B'}], 'discriminator': {'propertyName': 't', 'mapping': {'1': 'A', '2': 'B'}}},
                'A': {'required': ['t', 'a'], 'properties': {'t': {'type': 'integer'}, 'a': {'type': 'string'}}},
                'B': {'required': ['t'], 'properties': {'t': {'type': 'integer'}}}
                """, "[{'t': 1}, {'t': 2, 'a': null}]", "[{'t': '1'}, {'t': 3}, {'t': 1, 'a': null}, {'a': 'x'}]");
    }

    @Test
    void eachPlaceGetsOnlyItsOwnUnionsConstraints() {
        check(
                """
                'Root': {'properties': {'plain': {'$ref': '@K'},
                  'byT': {'oneOf': [{'$ref': '@K'}], 'discriminator': {'propertyName': 't', 'mapping': {'k': 'K'}}},
                  'byU': {'oneOf': [{'$ref': '@K'}], 'discriminator': {'propertyName': 'u', 'mapping': {'kk': 'K'}}}}},
                'K': {'type': 'object', 'required': ['t', 'u'], 'properties': {'t': {'type': 'string'}, 'u': {'type': 'string'}}}
                """,
                "[{'plain': {}}, {'plain': {'t': 'any'}}, {'byT': {'t': 'k'}}, {'byU': {'u': 'kk'}}]",
                "[{'byT': {'u': 'kk'}}, {'byU': {'u': 'k'}}]");
    }

    @Test
    void anUnusedUnionConstrainsNothing() {
        check("""
                'Unused': {'oneOf': [{'$ref': '@Root'}], 'discriminator': {'propertyName': 't'}},
                'Root': {'required': ['t'], 'properties': {'t': {'type': 'string', 'readOnly': true}, 'n': {'type': 'integer'}}}
                """, "[{'n': 1}]", "[{'t': 'Root'}]");
    }

    @Test
    void theDefaultAlternativeNeedNotBeNamed() {
        check("""
                'Root': {'oneOf': [{'$ref': '@K'}, {'$ref': '@Other'}], 'discriminator': {'propertyName': 't', 'defaultMapping': 'Other'}},
                'K': {'required': ['t', 'k'], 'properties': {'t': {'const': 'K'}, 'k': {'type': 'integer'}}},
                'Other': {'properties': {'t': {'type': 'string', 'not': {'const': 'K'}}}}
                """, "[{}, {'t': 'new'}, {'t': 'K', 'k': 1}]", "[{'t': 'K', 'k': null}]");
    }
}
