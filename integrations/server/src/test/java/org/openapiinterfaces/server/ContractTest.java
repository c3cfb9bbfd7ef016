package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openapiinterfaces.server.Resources.shown;
import static org.openapiinterfaces.server.Resources.text;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openapiinterfaces.passes.Validators;
import org.openapiinterfaces.tree.Nodes;

/** Reading a contract, and what it knows that a document cannot. */
class ContractTest {
    private static final String TICKETS = """
            interfaces:
              Ticket:
                additionalMembers: {mutable: true, schema: {type: string}}
                variants: {Public: {from: Get, omit: [subject]}}
                members:
                  subject: {mutable: true, schema: {type: string, pattern: '^[A-Z]'}}
                  risk: {x-internal: true, mutable: true, schema: {type: string}}
            """;
    private static final String CONTRACT =
            Resources.converted(TICKETS, "{outputFor: runtime, add: [{pass: hide, options: {markers: [x-internal]}}]}");

    @Test
    void aHiddenMemberIsNeitherShownNorWrittenAndStaysStored() {
        Resource tickets = Contract.read(CONTRACT).resource("Ticket");
        String stored = text("{'risk':'high','note':'n'}");

        assertThat(tickets.response(stored)).isEqualTo(text("{'note':'n'}"));
        assertThat(shown(tickets.patch(stored, text("{'risk':'low','note':'m'}"))))
                .isEqualTo("{'risk':'high','note':'m'}");
        assertThat(shown(tickets.replace(stored, "{}"))).isEqualTo("{'risk':'high'}");
    }

    @Test
    void aValueOfAHiddenAlternativeDoesNotPassForAnother() {
        Resource orders = Contract.read(
                        Resources.converted(
                                """
                schemas:
                  Order: {properties: {pay: {oneOf: [<Coupon>, <Staff>], discriminator: {propertyName: kind}}}}
                  Coupon: {type: object, properties: {kind: {type: string}, code: {type: string}}}
                  Staff: {x-internal: true, type: object, properties: {kind: {type: string}, code: {type: string}}}
                """,
                                "{outputFor: runtime, add: [{pass: hide, options: {markers: [x-internal]}}], configure: {runtime-contract: {resources: {Order: {get: Order}}}}}"))
                .resource("Order");

        assertThat(orders.response(text("{'pay':{'kind':'Staff','code':'secret'}}")))
                .isEqualTo(text("{'pay':{}}"));
        assertThat(orders.response(text("{'pay':{'kind':'Coupon','code':'XMAS'}}")))
                .contains("XMAS");
    }

    @Test
    void aKeyOfTheServerDoesNotPassForAnEntryOfAnotherAlternativesMap() {
        Resource orders = Resources.contract("""
                schemas:
                  Order: {oneOf: [<Card>, <Form>], discriminator: {propertyName: kind}}
                  Card: {type: object, required: [kind], properties: {kind: {type: string}, details: {type: object, properties: {brand: {type: string}}}}}
                  Form: {type: object, required: [kind], properties: {kind: {type: string}, details: {type: object, additionalProperties: {type: string}}}}
                """, "Order", "Order", "Order", "Order");
        String stored = text("{'kind':'Later','details':{'brand':'b','token':'t'}}");

        assertThat(orders.response(stored)).isEqualTo(text("{'kind':'Later','details':{'brand':'b'}}"));
        assertThat(orders.response(stored.replace("Later", "Form"))).contains("token");
    }

    @Test
    void aMistakeForTheStoredAlternativeDoesNotPassForASwitchThatIgnoresIt() {
        Resource things = Resources.contract("""
                schemas:
                  Thing: {properties: {part: {anyOf: [<Editable>, <Fixed>]}}}
                  Editable: {type: object, required: [editor], additionalProperties: false, properties: {editor: {type: string, readOnly: true}, size: {type: integer}}}
                  Fixed: {type: object, required: [maker], properties: {maker: {type: string, readOnly: true}, size: {type: integer, readOnly: true}, note: {type: string}}}
                """, "Thing", "Thing", "Thing", "Thing");

        assertThat(shown(things.replace(
                        text("{'part':{'editor':'e','size':1}}"), text("{'part':{'size':2,'note':'n'}}"))))
                .startsWith("422 ")
                .contains("#/part/size");
    }

    @Test
    void aFreeFormPatchKeepsItemsWhoseMembersAreAllHidden() {
        Resource logs = Contract.read(
                        Resources.converted(
                                """
                schemas:
                  Log: {type: object, properties: {entries: {type: array, items: {type: object, properties: {by: {type: string, x-internal: true}}}}}}
                  Any: {type: object}
                """,
                                "{outputFor: runtime, add: [{pass: hide, options: {markers: [x-internal]}}], configure: {runtime-contract: {resources: {Log: {get: Log, put: Log, patch: Any}}}}}"))
                .resource("Log");

        assertThat(shown(logs.patch(text("{'entries':[{'by':'me','own':1}]}"), text("{'entries':[{}]}"))))
                .isEqualTo("{'entries':[{'by':'me','own':1}]}");
    }

    @Test
    void aMemberThatNoAlternativeLetsARequestWriteDoesNotSwitch() {
        Resource things = Resources.contract("""
                schemas:
                  Thing: {properties: {part: {anyOf: [<A>, <B>, <C>]}}}
                  A: {type: object, required: [a], properties: {a: {type: string}, made: {type: string, readOnly: true}}}
                  B: {type: object, required: [b], additionalProperties: false, properties: {b: {type: string}, by: {type: string, readOnly: true}}}
                  C: {type: object, required: [c], properties: {c: {type: string}, by: {type: string, readOnly: true}}}
                  Any: {type: object}
                """, "Thing", "Thing", "Thing", "Any");

        assertThat(shown(things.patch(text("{'part':{'a':'a','made':'m'}}"), text("{'part':{'by':'me'}}"))))
                .isEqualTo("{'part':{'a':'a','made':'m'}}");
    }

    @Test
    void branchesThatNothingPairsAllApply() {
        Resource orders = Resources.contract("""
                schemas:
                  Get: {oneOf: [{properties: {id: {readOnly: true}, card: {}}}, {properties: {id: {readOnly: true}, iban: {}}}]}
                  Change: {anyOf: [{properties: {iban: {type: string}}}, {properties: {id: {}, card: {type: string}}}]}
                """, "Get", "Change", "Change", "Change");

        assertThat(orders.response(text("{'id':1,'iban':'x'}"))).isEqualTo(text("{'id':1,'iban':'x'}"));
        assertThat(shown(orders.patch(text("{'id':1,'card':'a'}"), text("{'id':2,'card':'b'}"))))
                .isEqualTo("{'id':1,'card':'b'}");
    }

    @Test
    void aRequestThatIsAUnionCanWriteTheMembersOfEachBranchOfAGetThatIsNone() {
        String schemas = """
                schemas:
                  Get: {properties: {id: {}, a: {}, b: {}}}
                  Change: {anyOf: [{properties: {a: {}}}, {properties: {b: {}}}]}
                """;
        for (Resource resource : List.of(
                Resources.contract(schemas, "Get", "Change", "Change", "Change"),
                Resources.convert(schemas, "").resource("Get", "Change", "Change", "Change"))) {
            assertThat(shown(resource.create(text("{'a':1,'b':2}")))).isEqualTo("{'a':1,'b':2}");
            assertThat(shown(resource.patch(text("{'id':0,'a':1}"), text("{'b':2}"))))
                    .isEqualTo("{'id':0,'a':1,'b':2}");
        }
    }

    @Test
    void aSubtypeThatOnlyRequestsHaveIsShownAsItsBase() {
        Resource pets = Resources.contract("""
                schemas:
                  Pet: {properties: {kind: {type: string}, name: {}}, discriminator: {propertyName: kind, mapping: {cat: Cat}}}
                  Cat: {allOf: [<Pet>, {properties: {lives: {}}}]}
                  New: {oneOf: [<NewCat>, <NewDog>], discriminator: {propertyName: kind, mapping: {cat: NewCat, dog: NewDog}}}
                  NewCat: {properties: {kind: {}, name: {}, lives: {}}}
                  NewDog: {properties: {kind: {}, name: {}, chip: {}}}
                """, "Pet", "New", "New", "New");

        assertThat(pets.response(text("{'kind':'dog','name':'Rex','chip':1}")))
                .isEqualTo(text("{'kind':'dog','name':'Rex'}"));
    }

    @Test
    void aPatchForAnotherAlternativeDoesNotSwitchAwayFromAReadOnlyTag() {
        Resource rooms = Resources.contract("""
                schemas:
                  Get: {oneOf: [{required: [t], properties: {t: {const: 1}, owner: {}}}, {required: [t], properties: {t: {const: 2}, topic: {}}}]}
                  Change: {anyOf: [{properties: {t: {const: 2}, topic: {}}}, {properties: {owner: {}}, additionalProperties: false}]}
                """, "Get", "Get", "Get", "Change");

        assertThat(shown(rooms.patch(text("{'t':1,'owner':'o'}"), text("{'topic':'x'}"))))
                .startsWith("422 #/topic ");
    }

    private static Resource derived(String schema, String passes) {
        return Resources.convert(
                        """
                pathItems:
                  A:
                    put: {requestBody: {content: {application/json: {schema: <A>}}}}
                    patch: {requestBody: {content: {application/merge-patch+json: {schema: <A>}}}}
                schemas:
                  A: {allOf: [%s], properties: {id: {type: string, readOnly: true}}}
                """.formatted(schema),
                        "{outputFor: runtime, add: [{pass: derive-variants}, %s], configure: {runtime-contract: {resources: {R: {get: A, put: AInput, patch: AMergePatch}}}}}"
                                .formatted(passes))
                .resource("R");
    }

    @Test
    void theMembersOfAHiddenAllOfBranchAreHiddenToo() {
        Resource resource = derived(
                "{type: object, additionalProperties: true}, {x-internal: true, properties: {s: {type: string}}}",
                "{pass: hide, options: {markers: [x-internal]}}");

        assertThat(resource.response(text("{'s':'secret','t':1}"))).isEqualTo(text("{'t':1}"));
        assertThat(shown(resource.replace(text("{'s':'secret'}"), text("{'s':'mine'}"))))
                .isEqualTo("{'s':'secret'}");
    }

    @Test
    void aDerivedPatchWritesTheMembersOfACondition() {
        Resource resource = derived(
                "{type: object, properties: {t: {}}, if: {required: [t]}, then: {properties: {x: {type: string}, r: {readOnly: true}}}}",
                "");

        assertThat(shown(resource.patch(text("{'t':1}"), text("{'x':'a'}")))).isEqualTo("{'t':1,'x':'a'}");
        assertThat(shown(resource.patch(text("{'t':1}"), text("{'x':5}")))).isEqualTo("422 #/x must be a string");
        assertThat(shown(resource.patch(text("{'t':1}"), text("{'r':5}")))).doesNotContain("5");
    }

    @Test
    void aPatchThatAddsTheMembersOfAnotherAlternativeDropsNothing() {
        Resource resource = derived(
                "{type: object, anyOf: [{properties: {a: {}}}, {properties: {b: {}, since: {readOnly: true}}}]}", "");
        String stored = text("{'b':1,'since':0}");

        assertThat(shown(resource.patch(stored, text("{'a':2}")))).isEqualTo("{'b':1,'since':0,'a':2}");
        assertThat(shown(resource.patch(stored, text("{'a':2,'b':null}")))).isEqualTo("{'a':2}");
    }

    @Test
    void itemsThatDifferOnlyInTheirKeysAreUnique() {
        Resource resource = derived(
                "{properties: {list: {type: array, uniqueItems: true, items: {properties: {id: {readOnly: true, x-key: true}, n: {}}}}}}",
                "");
        String edited = "{'list':[{'id':1,'n':'a'},{'id':2,'n':'a'}]}";

        assertThat(shown(resource.patch(text("{'list':[{'id':1,'n':'a'},{'id':2,'n':'b'}]}"), text(edited))))
                .isEqualTo(edited);
    }

    @Test
    void aValueThatWasUnwrappedByMistakeThrows() {
        Resource wrapped = Resources.contract(
                "schemas: {A: {properties: {meta: {readOnly: true}, data: {properties: {name: {}}}}}}",
                "A",
                "A",
                "A",
                "A");

        assertThatThrownBy(() -> wrapped.replace(text("{'name':'a'}"), text("{'data':{'name':'b'}}")))
                .hasMessageContaining("write `x-envelope: data`");
        assertThat(wrapped.response(text("{'own':1}"))).isEqualTo("{}");
    }

    @Test
    void aResourceIsFoundByItsFourSchemas() {
        Contract contract = Contract.read(CONTRACT);

        assertThat(contract.resource("Ticket", "TicketPost", "TicketPut", "TicketMergePatch")
                        .response(text("{'subject':'A'}")))
                .contains("A");
        assertThatThrownBy(() -> contract.resource("TicketPublic", "TicketPost", "TicketPut", "TicketMergePatch"))
                .hasMessageContaining("the option `resources`");
        assertThatThrownBy(() -> contract.resourceAt("/tickets")).hasMessageContaining("has no resource `/tickets`");
    }

    @Test
    void aResourceThatWasLeftOutThrowsWithTheReason() {
        Contract contract = Contract.read(Resources.converted(
                "interfaces: {A: {members: {b: {schema: {type: string, pattern: '('}}}}}", "outputFor: runtime"));

        assertThatThrownBy(() -> contract.resource("A"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("was left out", "`(` is not a regular expression");
    }

    @Test
    void aContractThatIsCutShortIsRejected() {
        for (int length = CONTRACT.indexOf(':'); length < CONTRACT.strip().length(); length += 7) {
            String start = CONTRACT.substring(0, length);
            assertThatThrownBy(() -> Contract.read(start))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("cut short");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            "contract":1         | "contract":2                            | has the format 2, and this library reads only format 1
            "contract":1         | "contract":1,"contract":1               | repeats a key
            "contract":1         | "deny":[],"contract":1                  | has `deny`, which this library does not know
            "allow":[]           | "allow":["get"]                         | /members/risk` lacks `node`
            "allow":[]           | "allow":["head"]                        | is `head`, which is not a method
            "allow":[]           | "allow":"get"                           | /allow` must be an array
            "node":"Ticket"      | "node":"Tiket"                          | is `Tiket`, which is not a node
            "pattern":"^[A-Z]"   | "pattern":"^[A-Z"                       | has an invalid pattern
            "pattern":"^[A-Z]"   | "nullable":true                         | has `nullable`, which this library does not know
            "pattern":"^[A-Z]"   | "$ref":"#/schemas/Gone"                 | which is not a schema
            "schemas":{          | "schemas":{"L":{"$ref":"#/schemas/L"},  | is part of a loop
            """)
    void aContractThatWasEditedWronglyIsRejected(String old, String edited, String message) {
        String compact = Validators.parse(CONTRACT).toString();

        assertThat(compact).contains(old);
        assertThatThrownBy(() -> Contract.read(compact.replace(old, edited)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }

    /** Each value of a contract is replaced or removed in turn. The library must say so at start-up, or else give an outcome. */
    @Property(seed = "1", tries = 20)
    void noEditOfAContractCrashesTheLibrary(@ForAll long seed) {
        Random random = new Random(seed);
        RandomContract contract = RandomContract.of(random);
        ServedResource api = contract.served(random);
        for (int i = 0; i < 50; i++) {
            JsonNode edited = Validators.parse(contract.text());
            ObjectNode holder = api.values.pick(
                    objectsIn(edited).filter(each -> !each.isEmpty()).toList());
            String key = api.values.pick(Nodes.keys(holder));
            if (api.values.oneIn(3)) {
                holder.remove(key);
            } else {
                holder.set(
                        key,
                        Validators.json(api.values.pick(
                                List.of("null", "true", "-1", "'string'", "'Root'", "[]", "{}", "[{}]", "['get']"))));
            }
            JsonNode stored = api.stored(false);
            try {
                Resource resource = Contract.read(edited.toString()).resourceAt(RandomContract.PATH);
                assertThat(api.send(
                                resource,
                                RandomRequest.Method.PATCH,
                                stored,
                                api.request(RandomRequest.Method.PATCH, stored).body))
                        .isNotNull();
            } catch (IllegalArgumentException | UnsupportedOperationException rejected) {
                assertThat(rejected).hasMessageMatching("(?s)The (contract|OpenAPI document|stored value) .*");
            }
        }
    }

    @Property(seed = "8", tries = 20)
    void aContractFitsItsJsonSchema(@ForAll long seed) throws IOException {
        Schema format = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Path.of("../../docs/contract.schema.json")));

        assertThat(format.validate(
                        Validators.parse(RandomContract.convert(new RandomResource(new Random(seed), true), ""))))
                .isEmpty();
    }

    private static Stream<ObjectNode> objectsIn(JsonNode value) {
        return Stream.concat(
                value instanceof ObjectNode object ? Stream.of(object) : Stream.empty(),
                value.valueStream().flatMap(ContractTest::objectsIn));
    }
}
