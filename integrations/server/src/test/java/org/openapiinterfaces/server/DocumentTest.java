package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openapiinterfaces.server.Resources.shown;
import static org.openapiinterfaces.server.Resources.text;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What differs when the library reads a converted document in place of a contract. */
class DocumentTest {
    private static final String SHOP =
            "{type: object, required: [name], properties: {id: {type: string, readOnly: true},"
                    + " name: {type: string}, city: {type: string}, pin: {type: string, writeOnly: true}}}";
    private static final String CHANGE =
            "{type: object, properties: {name: {type: [string, 'null']}, pin: {type: string}}}";
    private static final String STORED = text("{'id':'1','name':'a','city':'c','pin':'0','hash':'h'}");

    private static String get(String schema) {
        return "get: {responses: {'200': {description: Done., content: {application/json: {schema: " + schema + "}}}}}";
    }

    private static String request(String method, String schema) {
        return method + ": {requestBody: {content: {application/json: {schema: " + schema + "}}}}";
    }

    private static String under(String key, String schema) {
        return "{type: object, required: [%s], properties: {%s: %s}}".formatted(key, key, schema);
    }

    private static Contract contract(String ofCollection, String... ofItem) {
        return Contract.read(
                "{openapi: 3.1.0, info: {title: Test, version: '1'}, paths: {/shops: {%s}, '/shops/{id}': {%s}}}"
                        .formatted(ofCollection, String.join(", ", ofItem)));
    }

    private static Resource shops(String ofCollection, String... ofItem) {
        return contract(ofCollection, ofItem).resourceAt("/shops/{id}");
    }

    @Test
    void anOpenSchemaThatIsGivenByNamePassesUndeclaredKeys() {
        Resource users = Resources.handWritten("3.1.0", "A: {properties: {id: {readOnly: true}}}");

        assertThat(shown(users.patch(text("{'id':1}"), text("{'id':2,'x':3}")))).isEqualTo("{'id':1,'x':3}");
    }

    @Test
    void belowAReadOnlyMemberUndeclaredKeysDoNotPass() {
        Resource notes = Resources.convert("""
   pathItems:
     Note:
       put:
         requestBody: {content: {application/json: {schema: <Note>}}}
         responses: {"200": {description: Done., content: {application/json: {schema: <Note>}}}}
   schemas:
     Note: {properties: {author: {readOnly: true, allOf: [<User>]}, extra: {readOnly: true, type: object}}}
     User: {properties: {name: {}, password: {writeOnly: true}}}
   """, "add: [{pass: derive-variants}]")
                .resource("Note", "NoteInput", "NoteInput", "NoteInput");
        assertThat(notes.response(text("{'author':{'name':'a','password':'p'},'extra':{'b':1},'other':2}")))
                .isEqualTo(text("{'author':{'name':'a'},'extra':{'b':1},'other':2}"));
    }

    @Test
    void nothingIsFilledIn() {
        Resource tasks = Resources.convert(
                        "interfaces: {Task: {members: {role: {required: [Get], mutable: true, schema: {type: string, default: member}}}}}",
                        "")
                .resource("Task");

        assertThat(shown(tasks.create("{}"))).isEqualTo("{}");
    }

    @Test
    void anEnvelopeIsGuessed() {
        for (String response : List.of(SHOP, under("shop", SHOP), under("data", SHOP))) {
            Resource shops = shops("", get(response), request("patch", under("shop", CHANGE)));

            assertThat(shown(shops.patch(STORED, text("{'shop':{'name':'b'}}"))))
                    .as(response)
                    .startsWith("{'id':'1','name':'b',");
            assertThat(shown(shops.patch(STORED, text("{'name':'b'}")))).isEqualTo("400 #/shop is required");
            assertThat(shown(shops.patch(STORED, text("{'shop':{'name':null}}"))))
                    .isEqualTo("422 #/shop/name is required");
            assertThat(shops.response(STORED)).isEqualTo(text("{'id':'1','name':'a','city':'c'}"));
        }
    }

    @Test
    void theOnlyMemberIsTakenForAnEnvelope() {
        String only = under("data", "{properties: {name: {type: string}}}");

        assertThat(shown(shops("", get(only), request("put", only)).replace("{}", text("{'data':{'name':'b'}}"))))
                .isEqualTo("{'name':'b'}");
    }

    @Test
    void aClosedBranchIsChosenByItsOwnProperties() {
        Resource union = Resources.handWritten("3.1.0", """
                A:
                  oneOf:
                    - {properties: {name: {}, code: {}}, unevaluatedProperties: false}
                    - {properties: {card: {}, code: {writeOnly: true}}, unevaluatedProperties: false}
                """);
        assertThat(shown(union.create(text("{'name':'a'}")))).isEqualTo("{'name':'a'}");
        assertThat(union.response(text("{'name':'a','code':1}"))).isEqualTo(text("{'name':'a','code':1}"));
        assertThat(union.response(text("{'card':'b','code':1}"))).isEqualTo(text("{'card':'b'}"));
    }

    @Test
    void anAlternativeThatHasOnlySecretsIsNotTakenForTheOneThatGetKeeps() {
        Resource links = Resources.convert("""
                interfaces:
                  Coupon: {members: {code: {schema: {type: string}}, label: {schema: {type: string}}}}
                  Card: {members: {code: {initializable: true, readable: false, schema: {type: string}}}}
                  Link:
                    members:
                      name: {mutable: true, schema: {type: string}}
                      pay: {initializable: true, schema: {anyOf: [{$interface: "Coupon#SameAsInterface"}, {$interface: "Card#SameAsInterface"}]}}
                """, "").resource("Link");

        assertThat(links.response(text("{'pay':{'code':'4711'}}"))).isEqualTo(text("{'pay':{}}"));
        assertThat(links.response(text("{'pay':{'code':'a','label':'b'}}")))
                .isEqualTo(text("{'pay':{'code':'a','label':'b'}}"));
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            B: {}                                      | has no schema `A`
            A: {items: <Gone>}                         | at `#/components/schemas/A/items` refers to `#/components/schemas/Gone`
            A: {items: {$ref: 'other.yml'}}            | Convert with `--bundle`
            A: {items: {$ref: 'https://a.invalid/b'}}  | which is not in the document
            A: {items: {pattern: '('}}                 | at `#/components/schemas/A/items` is invalid: `(` is not a regular expression
            A: {items: {$dynamicRef: '#a'}}            | is not supported
            A: [                                       | cannot be read
            """)
    void aMistakeInTheDocumentIsReportedAtStartUp(String schemas, String message) {
        assertThatThrownBy(() -> Resources.handWritten("3.1.0", schemas))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aDocumentMustBeConvertedFirst() {
        assertThatThrownBy(() -> Contract.read(Resources.document("3.1.0", "interfaces: {A: {}}")))
                .hasMessageContaining("Convert it first");
    }

    @Test
    void aBrokenReferenceOnTheWayToAResourceIsReportedAtStartUp() {
        String gone = "{$ref: '#/components/responses/Gone'}";
        String change = request("patch", CHANGE);

        assertThatThrownBy(() -> shops("", "get: {responses: {'200': " + gone + "}}", change))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("/get/responses/200` refers to");
        assertThatThrownBy(() -> shops("post: {requestBody: " + gone + "}", get(SHOP)))
                .hasMessageContaining("/post/requestBody` refers to");
        assertThat(shops("", get(SHOP).replace("{'200'", "{'404': " + gone + ", '200'"), change)
                        .response(STORED))
                .contains("name");
    }

    @Test
    void aMissingPathIsExplained() {
        Contract contract = contract("", get(SHOP));

        assertThatThrownBy(() -> contract.resourceAt("/shop/{id}")).hasMessageContaining("Did you mean `/shops/{id}`?");
        assertThatThrownBy(() -> contract.resourceAt("/shops")).hasMessageContaining("has no GET, PUT or PATCH");
    }
}
