package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openapiinterfaces.server.Resources.shown;
import static org.openapiinterfaces.server.Resources.text;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The promises also hold where a schema leaves much open: its alternatives overlap, it has no type, or its patch accepts anything. */
class LooseSchemasTest {
    private static Resource of(String schemas) {
        return Resources.handWritten("3.1.0", schemas);
    }

    private static String patch(Resource resource, String stored, String body) {
        return shown(resource.patch(text(stored), text(body)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'kind':'Open'}", "{'kind':'Open','code':'ignored'}"})
    void sendingAMemberThatIsIgnoredDoesNotRevealIt(String body) {
        Resource resource = of("""
                A: {oneOf: [<Closed>, <Open>], discriminator: {propertyName: kind}}
                Closed: {type: object, required: [kind], properties: {kind: {type: string}}}
                Open: {type: object, required: [kind], properties: {kind: {type: string}, code: {readOnly: true}}}""");
        assertThat(patch(resource, "{'kind':'Closed','code':'secret'}", body)).startsWith("422 #/code ");
    }

    @Test
    void aValueOfTwoAlternativesKeepsTheMembersOfBoth() {
        Resource resource =
                of("A: {anyOf: [{type: object, properties: {a: {}, b: {}}}, {type: object, properties: {c: {}}}]}");
        String both = "{'a':1,'b':1,'c':1}";
        assertThat(shown(resource.create(text(both)))).isEqualTo(both);
        assertThat(patch(resource, "{'a':0,'b':0,'c':0}", both)).isEqualTo(both);
        assertThat(patch(resource, "{'a':0,'b':0}", both)).isEqualTo(both);
    }

    @Test
    void aUnionThatTwoAlternativesShareHasTheFlagsOfEach() {
        Resource resource = of("""
                A: {oneOf: [<Open>, <Closed>], discriminator: {propertyName: kind}}
                Open: {allOf: [<Payment>], required: [kind], properties: {kind: {const: Open}, code: {}}}
                Closed: {allOf: [<Payment>], required: [kind], properties: {kind: {const: Closed}, n: {}, code: {writeOnly: true}}}
                Payment: {oneOf: [{required: [card], properties: {card: {}}}, {required: [bank], properties: {bank: {}}}]}""");
        String closed = text("{'kind':'Closed','n':1,'card':1,'code':'secret'}");
        assertThat(resource.create(closed)).isEqualTo(new Outcome.Accepted(closed));
        assertThat(resource.response(closed)).isEqualTo(text("{'kind':'Closed','n':1,'card':1}"));
    }

    @Test
    void aSecretIsFoundInANestedUnionAndBelowTheOtherFlag() {
        Resource resource = of("""
                A:
                  properties:
                    code: {oneOf: [<Code>, {type: 'null'}]}
                    map: {readOnly: false, properties: {n: {}}, additionalProperties: {writeOnly: true}}
                Code: {oneOf: [{type: string, writeOnly: true}, {type: integer}]}""");
        assertThat(resource.response(text("{'code':'secret','map':{'n':1,'other':'secret'}}")))
                .isEqualTo(text("{'map':{'n':1}}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "5", "[{'id':2}]"})
    void anObjectWithoutATypeIsNotReplacedByAnotherValue(String body) {
        Resource resource = of("A: {properties: {id: {readOnly: true}}}");
        assertThat(patch(resource, "{'id':1}", body)).isEqualTo("400 # must be an object");
        assertThat(shown(resource.replace(text("{'id':1}"), text(body)))).isEqualTo("400 # must be an object");
    }

    @Test
    void aPatchThatAcceptsAnythingCannotStoreTheWrongShape() {
        Resource resource = of("A: {properties: {name: {type: string}, owner: {type: object, properties: {n: {}}}}}");
        assertThat(patch(resource, "{}", "{'name':{'x':1}}")).isEqualTo("422 #/name must be a string");
        assertThat(patch(resource, "{}", "{'owner':[1]}")).isEqualTo("422 #/owner must be an object");
    }

    @Test
    void aSubtypeIsFoundByTheValueThatItLists() {
        Resource resource = of("""
                A: {required: [kind], properties: {kind: {type: string}}, discriminator: {propertyName: kind}}
                Cat: {allOf: [<A>, {properties: {kind: {enum: [cat]}, lives: {type: integer}}}]}""");
        assertThat(shown(resource.create(text("{'kind':'cat','lives':'x'}"))))
                .isEqualTo("400 #/lives must be an integer");
    }

    @Test
    void aRequestForAnotherAlternativeMustFitTheOneThatCannotChange() {
        Resource resource = of("""
                A: {oneOf: [<Cat>, <Dog>], discriminator: {propertyName: kind}}
                Cat: {required: [kind], properties: {kind: {type: string, readOnly: true}, size: {type: integer}}}
                Dog: {required: [kind], properties: {kind: {type: string, readOnly: true}, size: {type: string}}}""");
        assertThat(shown(resource.replace(text("{'kind':'Cat','size':1}"), text("{'kind':'Dog','size':'big'}"))))
                .startsWith("422 ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"defaultMapping", "x-defaultMapping"})
    void aDefaultMappingHidesItsSecretsInAnOlderVersionToo(String keyword) {
        Resource resource = Resources.handWritten(keyword.startsWith("x-") ? "3.1.0" : "3.2.0", """
                A: {oneOf: [<Cat>, <Other>], discriminator: {propertyName: kind, %s: Other}}
                Cat: {required: [kind], properties: {kind: {}, lives: {}, code: {}}}
                Other: {properties: {kind: {}, code: {writeOnly: true}}}""".formatted(keyword));
        assertThat(resource.response(text("{'kind':'x','code':'secret'}"))).isEqualTo(text("{'kind':'x'}"));
        assertThat(resource.response(text("{'kind':'x','lives':3,'code':'secret'}")))
                .doesNotContain("secret");
    }

    @Test
    void aWrongValueThatAnOpenAlternativeAcceptsDoesNotCostTheStoredMembers() {
        Resource resource = of("""
        A: {anyOf: [<Named>, <Open>]}
        Named: {type: object, required: [name], properties: {id: {readOnly: true}, name: {type: string}}}
        Open: {type: object, properties: {note: {}}}""");

        assertThat(shown(resource.replace(text("{'id':1,'name':'Ada'}"), text("{'name':5}"))))
                .startsWith("422 #/name belongs to another alternative");
    }

    @Test
    void anEmptyObjectInASwitchNamesNothing() {
        Resource resource = of("""
        A: {oneOf: [<One>, <Two>], discriminator: {propertyName: kind}}
        One: {properties: {kind: {const: One}, meta: {additionalProperties: false, properties: {x: {}}}}}
        Two: {properties: {kind: {const: Two}, meta: {additionalProperties: false, properties: {y: {}}}}}""");
        String stored = "{'kind':'One','meta':{'x':1}}";

        assertThat(patch(resource, stored, "{'kind':'Two','meta':{}}"))
                .isEqualTo(patch(resource, stored, "{'kind':'Two'}"))
                .isEqualTo("{'kind':'Two','meta':{'x':1}}");
    }

    @Test
    void anItemThatOnlyAnotherAlternativeAcceptsDoesNotLoseItsMember() {
        Resource resource = of("""
        A: {properties: {list: {items: {anyOf: [<Named>, <Open>]}}}}
        Named: {type: object, required: [name], properties: {name: {type: string}}}
        Open: {type: object, properties: {note: {}}}""");

        assertThat(shown(resource.replace(text("{'list':[{'name':'Ada'}]}"), text("{'list':[{'name':null}]}"))))
                .startsWith("422 #/list/0/name belongs to another alternative");
    }

    @Test
    void aSwitchKnowsTheOldAlternativeOfAnInnerUnionWhoseTagItDrops() {
        Resource resource = of("""
                A: {oneOf: [<Old>, <New>], discriminator: {propertyName: kind}}
                Old: {required: [kind], properties: {kind: {}, inner: {anyOf: [<Card>, <Bank>]}}}
                New: {required: [kind], properties: {kind: {}, inner: {properties: {note: {}}, additionalProperties: false}}}
                Card: {required: [type], properties: {type: {const: card, readOnly: true}, name: {}}}
                Bank: {required: [type], properties: {type: {const: bank, readOnly: true}, name: {}}}""");
        String stored = text("{'kind':'Old','inner':{'type':'card','name':'x'}}");
        assertThat(shown(resource.replace(stored, text("{'kind':'New','inner':{'note':1}}"))))
                .isEqualTo("{'kind':'New','inner':{'note':1}}");
    }

    /** The value of {@code either} fits both alternatives, and {@code code} is a secret in one. Only Get has a schema for that place. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "additionalMembers: {mutable: true, readable: false, schema: {type: string}}",
                "additionalMembers: {mutable: true, readable: false, schema: {type: string}}, open: [Get]",
                "additionalMembers: {mutable: true, readable: false, schema: {type: string}}, emit: [Get]",
                "additionalMembers: {mutable: true, readable: false, schema: {type: string}}, open: [Get], emit: [Get]",
                "members: {code: {mutable: true, readable: false, schema: {type: string}}}",
                "members: {code: {mutable: true, readable: false, schema: {type: string}}}, open: [Get]",
                "members: {code: {mutable: true, readable: false, schema: {type: string}}}, emit: [Get]",
                "members: {code: {mutable: true, readable: false, schema: {type: string}}}, open: [Get], emit: [Get]",
                "members: {id: {schema: {}}, code: {mutable: true, readable: false, schema: {}}}, open: [Get], emit: [Get]"
            })
    void aSecretBelowAReadOnlyUnionStaysHidden(String vault) {
        String components = """
                interfaces:
                  A:
                    members:
                      name: {mutable: true, schema: {type: string}}
                      either: {schema: {anyOf: [{$interface: Shows}, {$interface: Hides}]}}
                  Shows: {members: {inner: {schema: {$interface: Note}}}}
                  Hides: {members: {inner: {schema: {$interface: Vault}}}}
                  Note: {members: {code: {mutable: true, schema: {type: string}}}}
                  Vault: {%s}""".formatted(vault);
        for (String pipeline : List.of("{}", "{outputFor: generators}")) {
            assertThat(Resources.convert(components, pipeline)
                            .resource("A")
                            .response(text("{'either':{'inner':{'code':'secret'}}}")))
                    .as(pipeline)
                    .isEqualTo(text("{'either':{'inner':{}}}"));
        }
    }

    @Test
    void aSecretThatNoDerivedRequestNamesStaysHidden() {
        Resource resource =
                Resources.convert("""
                        schemas:
                          A: {properties: {paid: {readOnly: true, anyOf: [<Card>, <Coupon>]}}}
                          New: {properties: {name: {}}}
                          Card: {type: object, properties: {brand: {}, code: {writeOnly: true}}}
                          Coupon: {type: object, properties: {code: {}}}""", "add: [{pass: derive-variants}]").resource("A", "New", "New", "New");
        assertThat(resource.response(text("{'paid':{'brand':'Visa','code':'secret'}}")))
                .isEqualTo(text("{'paid':{'brand':'Visa'}}"));
        assertThat(resource.response(text("{'paid':{'code':'XMAS'}}"))).isEqualTo(text("{'paid':{'code':'XMAS'}}"));
    }
}
