package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openapiinterfaces.server.Resources.shown;
import static org.openapiinterfaces.server.Resources.text;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A resource that is set up from its path. */
class ResourceAtTest {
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
    void aMediaTypeRangeAndADefaultResponseShowTheResource() {
        String change = request("patch", "{properties: {id: {type: string}, name: {type: string}}}");
        for (String get : List.of(
                get(SHOP).replace("application/json", "'*/*'"), get(SHOP).replace("'200'", "default"))) {
            Resource shops = shops("", get, change);

            assertThat(shown(shops.patch(STORED, text("{'id':'9','name':'b'}"))))
                    .isEqualTo("{'id':'1','name':'b','city':'c','pin':'0','hash':'h'}");
            assertThat(shops.response(STORED)).isEqualTo(text("{'id':'1','name':'a','city':'c'}"));
        }
    }

    @Test
    void aFlagOfTheWrongTypeStillProtects() {
        String shop = SHOP.replace("writeOnly: true", "writeOnly: yes").replace("readOnly: true", "readOnly: 'True'");
        Resource shops = shops("", get(shop), request("patch", shop));

        assertThat(shops.response(STORED)).isEqualTo(text("{'id':'1','name':'a','city':'c'}"));
        assertThat(shops.patch(STORED, text("{'id':'9','name':'a'}"))).isEqualTo(new Outcome.Accepted(STORED));
    }

    @Test
    void aStatedEnvelopeIsUsedAlsoByThePostOfTheCollection() {
        String wrapped = "{properties: {name: {type: string}, data: " + SHOP + "}}";
        Resource shops = shops(request("post", wrapped), "x-envelope: data", get(wrapped), request("put", wrapped));
        String body = text("{'name':'outer','data':{'name':'inner'}}");

        assertThat(shown(shops.create(body))).isEqualTo("{'name':'inner'}");
        assertThat(shown(shops.replace(STORED, body))).isEqualTo("{'id':'1','name':'inner','hash':'h'}");
    }

    @Test
    void nothingIsGuessedWhereThePathSaysThatThereIsNoEnvelope() {
        String only = under("data", "{properties: {name: {type: string}}}");
        String body = text("{'data':{'name':'b'}}");

        assertThat(shown(shops("", get(only), request("put", only)).replace("{}", body)))
                .isEqualTo("{'name':'b'}");
        assertThat(shown(shops("", "x-envelope: false", get(only), request("put", only))
                        .replace("{}", body)))
                .isEqualTo("{'data':{'name':'b'}}");
    }

    @Test
    void aKeyIsNoEnvelopeIfAWriteCouldLandOnEitherOfTwoProperties() {
        String shop = "{properties: {name: {type: string}, owner: {properties: {name: {type: string}}}}}";
        Resource shops = shops(
                "",
                get(shop),
                request("patch", under("owner", "{properties: {name: {type: string}}}")),
                request("put", shop));

        assertThat(shown(shops.patch(text("{'name':'a','owner':{'name':'o'}}"), text("{'owner':{'name':'p'}}"))))
                .isEqualTo("{'name':'a','owner':{'name':'p'}}");
    }

    @Test
    void eachMethodFollowsItsOwnInlineSchema() {
        Resource shops = shops(request("post", SHOP), get(SHOP), request("put", SHOP), request("patch", CHANGE));

        assertThat(shown(shops.create(text("{'id':'9','name':'b','pin':'1'}")))).isEqualTo("{'name':'b','pin':'1'}");
        assertThat(shown(shops.replace(STORED, text("{'name':'b'}")))).isEqualTo("{'id':'1','name':'b','hash':'h'}");
        assertThat(shown(shops.patch(STORED, text("{'name':'b','city':'x','id':'9'}"))))
                .isEqualTo("{'id':'1','name':'b','city':'c','pin':'0','hash':'h'}");
    }

    @Test
    void aKeyThatNoSchemaDeclaresIsNeitherWrittenNorShownAndStaysStored() {
        Resource shops = shops("", get(SHOP), request("patch", CHANGE));

        assertThat(shops.patch(STORED, text("{'hash':'mine','admin':true}"))).isEqualTo(new Outcome.Accepted(STORED));
        assertThat(shops.patch(STORED, text("{'hash':null}"))).isEqualTo(new Outcome.Accepted(STORED));
        assertThat(shops.response(STORED)).isEqualTo(text("{'id':'1','name':'a','city':'c'}"));
    }

    @Test
    void otherKeysPassInAMapAndInAFreeFormObject() {
        String schema = "{properties: {labels: {additionalProperties: {type: string}}, data: {type: object}}}";
        Resource shops = shops("", get(schema), request("patch", schema));
        String value = text("{'labels':{'a':'b'},'data':{'c':{'d':1}}}");

        assertThat(shops.patch("{}", value)).isEqualTo(new Outcome.Accepted(value));
        assertThat(shops.response(value)).isEqualTo(value);
    }

    @Test
    void withoutAPutTheResultIsCheckedAgainstGet() {
        assertThat(shown(shops("", get(SHOP), request("patch", CHANGE)).patch(STORED, text("{'name':null}"))))
                .isEqualTo("422 #/name is required");
    }

    @Test
    void aBodyIsValidatedWithItsEnvelopeAndThenUnwrapped() {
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
    void aStoredValueThatHasTheEnvelopeIsNotTakenForAnEmptyOne() {
        Resource shops = shops("", get(under("shop", SHOP)), request("patch", under("shop", CHANGE)));
        String wrapped = text("{'shop':{'name':'a'},'hash':'h'}");

        assertThatThrownBy(() -> shops.response(wrapped))
                .hasMessageContaining("`shop`, which is taken as the envelope");
        assertThatThrownBy(() -> shops.patch(wrapped, text("{'shop':{'name':'b'}}")))
                .isInstanceOf(IllegalArgumentException.class);
        assertThat(shops.response(text("{'name':'a','shop':{'own':1}}"))).isEqualTo(text("{'name':'a'}"));
    }

    @Test
    void theOnlyWritableMemberIsNoEnvelope() {
        String owner = "owner: {type: object, properties: {name: {type: string}}}";
        Resource shops = shops(
                "",
                get("{properties: {id: {type: string}, " + owner + "}}"),
                request("patch", "{properties: {" + owner + "}}"));

        assertThat(shown(shops.patch(text("{'id':'1'}"), text("{'owner':{'name':'b'}}"))))
                .isEqualTo("{'id':'1','owner':{'name':'b'}}");
    }

    @Test
    void aListIsFilteredItemByItem() {
        Resource shops = shops("", get(SHOP));

        assertThat(shops.responseForList(text("[{'name':'a','pin':'1'},{'name':'b','hash':'h'}]")))
                .isEqualTo(text("[{'name':'a'},{'name':'b'}]"));
        assertThatThrownBy(() -> shops.responseForList(STORED)).hasMessageContaining("not a list");
    }

    @Test
    void aMissingBodyIsRejected() {
        assertThat(shown(shops("", request("patch", CHANGE)).patch(STORED, null)))
                .startsWith("400 # is not JSON");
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
    void aMissingMethodOrPathIsReported() {
        Contract contract = contract("", get(SHOP));

        assertThatThrownBy(() -> contract.resourceAt("/shops/{shopId}").replace(STORED, "{}"))
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContaining("no PUT");
        assertThatThrownBy(() -> contract.resourceAt("/shop/{id}")).hasMessageContaining("Did you mean `/shops/{id}`?");
        assertThatThrownBy(() -> contract.resourceAt("/shops")).hasMessageContaining("has no GET, PUT or PATCH");
    }
}
