package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openapiinterfaces.server.Resources.text;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each request gives the same outcome for each way of converting the document. */
class ResourceTest {
    private static final String INTERFACES = """
            interfaces:
              Order:
                members:
                  id: {required: true, schema: {type: string}}
                  shop: {initializable: true, schema: {type: string}}
                  title: {required: true, mutable: true, schema: {type: string, minLength: 1}}
                  price: {mutable: true, schema: {type: number}}
                  code: {mutable: true, readable: false, schema: {type: string}}
                  size: {mutable: true, schema: {type: string, enum: [small, large]}}
                  notes: {mutable: true, schema: {type: object, additionalProperties: {type: string}}}
                  keys: {mutable: true, schema: {$interface: "Keys#SameAsInterface"}}
                  seller: {schema: {$interface: Person}}
                  buyer: {mutable: true, schema: {$interface: "Person#SameAsInterface"}}
                  guests: {mutable: true, schema: {type: array, items: {$interface: "Person#SameAsInterface"}}}
                  pay: {mutable: true, schema: {$interface: "Payment#SameAsInterface"}}
              Keys:
                additionalMembers: {mutable: true, readable: false, schema: {type: string}}
              Person:
                members:
                  joined: {schema: {type: integer}}
                  name: {required: true, mutable: true, schema: {type: string}}
                  mail: {mutable: true, schema: {type: string, format: email}}
                  pin: {mutable: true, readable: false, schema: {type: string}}
              Payment:
                oneOf: [{$interface: "Card#SameAsInterface"}, {$interface: "Bank#SameAsInterface"}]
              Card:
                discriminatorMemberName: kind
                members:
                  kind: {required: true, initializable: true, schema: {type: string, const: card}}
                  number: {required: true, mutable: true, readable: false, schema: {type: integer}}
                  brand: {schema: {type: string}}
                  added: {schema: {type: integer}}
              Bank:
                discriminatorMemberName: kind
                members:
                  kind: {required: true, initializable: true, schema: {type: string, const: bank}}
                  iban: {required: true, mutable: true, schema: {type: string}}
                  added: {schema: {type: integer}}
            """;

    private static final List<Resource> ORDERS = Stream.of(
                    "",
                    "configure: {target-version: {target: 3.0}}",
                    "configure: {split-variants: {open: true}}",
                    "outputFor: runtime",
                    "{outputFor: runtime, configure: {split-variants: {open: true}}}",
                    "{add: [{pass: generator-forms}], configure: {discriminator-nulls: {mode: sibling-keys}, split-variants: {open: [Get]}}}",
                    "{add: [{pass: generator-forms}], configure: {discriminator-nulls: {mode: sibling-keys}, target-version: {target: 3.0}}}")
            .map(pipeline -> Resources.convert(INTERFACES, pipeline).resource("Order"))
            .toList();

    private static final String CARD = "{'title':'t','pay':{'kind':'card','brand':'visa','number':4,'added':1}}";

    private static void check(Function<Resource, Outcome> request, String expected) {
        assertThat(ORDERS).map(request).map(Resources::shown).containsOnly(expected);
    }

    private static void patch(String stored, String body, String expected) {
        check(orders -> orders.patch(text(stored), text(body)), expected);
    }

    @Test
    void aPatchKeepsWhatItDoesNotTouchInItsOrder() {
        patch(
                "{'title':'t','id':'7','size':'small','buyer':{'name':'a','joined':1,'pin':'0'},'shop':'s'}",
                "{'price':1.10,'size':null,'buyer':{'name':'b'}}",
                "{'title':'t','id':'7','buyer':{'name':'b','joined':1,'pin':'0'},'shop':'s','price':1.10}");
    }

    @Test
    void numbersKeepTheirDigits() {
        for (String number :
                List.of("-0", "1E+2", "0.10000000000000000000001", "123456789012345678901234567890", "1e400")) {
            patch("{'title':'t'}", "{'price':" + number + "}", "{'title':'t','price':" + number + "}");
        }
    }

    @Test
    void anArrayKeepsItsReadOnlyMembersUnlessItChanges() {
        String stored = "{'title':'t','guests':[{'joined':1,'name':'a'}]}";
        patch(stored, "{}", stored);
        patch(stored, "{'guests':[{'name':'a'}]}", stored);
        patch(stored, "{'guests':[{'name':'b'}]}", "{'title':'t','guests':[{'name':'b'}]}");
    }

    @Test
    void aSwitchDropsTheReadOnlyMembersThatTheNewAlternativeLacks() {
        patch(
                CARD,
                "{'pay':{'kind':'bank','iban':'x','number':null}}",
                "{'title':'t','pay':{'kind':'bank','added':1,'iban':'x'}}");
    }

    @Test
    void aSwitchDropsTheWriteOnlyMembersToo() {
        patch(CARD, "{'pay':{'kind':'bank','iban':'x'}}", "{'title':'t','pay':{'kind':'bank','added':1,'iban':'x'}}");
    }

    @Test
    void aValidPatchCanLeaveAnInvalidValue() {
        patch(CARD, "{'pay':{'kind':'bank','number':null}}", "422 #/pay/iban is required");
        patch(CARD, "{'buyer':{'pin':'1'}}", "422 #/buyer/name is required");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'title':null}                                  | #/title cannot be null
            {'title':''}                                    | #/title must have at least 1 character
            {'id':'8'}                                      | #/id is read-only
            {'buyer':{'joined':2}}                          | #/buyer/joined is read-only
            {'buyer':{'mail':'nobody'}}                     | #/buyer/mail must have the format email
            {'buyer':{'name':null,'joined':2}}              | #/buyer/name cannot be null; #/buyer/joined is read-only
            {'guests':[{'name':'a'},{}]}                    | #/guests/1/name is required
            {'pay':{'number':5}}                            | #/pay/kind is required
            {'pay':{'kind':'cash'}}                         | #/pay/kind must be one of 'card', 'bank'
            {'pay':{'kind':'card','number':'x','iban':null}} | #/pay/number must be an integer
            []                                              | # must be an object
            """)
    void oneMistakeGivesOneError(String body, String errors) {
        patch(CARD, body, "400 " + errors);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'size':'huge'}         | #/size must be one of 'small', 'large'
            {'notes':{'a/b ~':5}}   | #/notes/a~1b%20~0 must be a string
            {'buyer':5}             | #/buyer must be an object
            """)
    void anOptionalMemberGivesOneErrorToo(String body, String start) {
        assertThat(ORDERS)
                .map(orders -> Resources.shown(orders.patch(text(CARD), text(body))))
                .allSatisfy(
                        errors -> assertThat(errors).startsWith("400 " + start).doesNotContain(";"));
    }

    @Test
    void replacingKeepsReadOnlyMembersWhileTheirParentRemains() {
        String stored = text(
                "{'id':'7','shop':'s','title':'t','code':'c','buyer':{'joined':1,'name':'a'},'guests':[{'joined':2,'name':'b'}]}");
        check(
                orders -> orders.replace(stored, text("{'title':'u','buyer':{'name':'c'},'guests':[{'name':'b'}]}")),
                "{'id':'7','shop':'s','title':'u','buyer':{'joined':1,'name':'c'},'guests':[{'joined':2,'name':'b'}]}");
        check(orders -> orders.replace(stored, text("{'title':'u'}")), "{'id':'7','shop':'s','title':'u'}");

        // An open Put accepts the member, and then it is ignored.
        assertThat(ORDERS)
                .map(orders -> Resources.shown(orders.replace(stored, text("{'title':'u','shop':'x'}"))))
                .containsOnly("400 #/shop is read-only", "{'id':'7','shop':'s','title':'u'}");
    }

    @Test
    void creatingGivesTheBody() {
        check(
                orders -> orders.create(text("{'shop':'s','title':'t','code':'c'}")),
                "{'shop':'s','title':'t','code':'c'}");
        check(orders -> orders.create(text("{'shop':7}")), "400 #/shop must be a string; #/title is required");
    }

    @Test
    void aResponseLacksWriteOnlyMembersAtEveryDepth() {
        String stored = text(
                "{'id':'7','code':'c','keys':{'a':'k'},'guests':[{'name':'a','pin':'1'}],'pay':{'kind':'card','number':4}}");
        assertThat(ORDERS)
                .map(orders -> orders.response(stored))
                .containsOnly(text("{'id':'7','keys':{},'guests':[{'name':'a'}],'pay':{'kind':'card'}}"));
    }

    @Test
    void aResponseLacksWriteOnlyMembersBelowAReadOnlyOne() {
        assertThat(ORDERS)
                .map(orders -> orders.response(text("{'seller':{'name':'a','pin':'1'}}")))
                .containsOnly(text("{'seller':{'name':'a'}}"));
    }

    @Test
    void aListOfResourcesIsNotSentUnfiltered() {
        assertThatThrownBy(() -> ORDERS.get(0).response(text("[{'code':'c'}]"))).hasMessageContaining("for each item");
    }

    @Test
    void anAlternativeWithNoWritableMemberDoesNotBlockOtherChanges() {
        Resource links = Resources.convert("""
   interfaces:
     Login: {members: {user: {required: true, mutable: true, schema: {type: string}}}}
     Token: {members: {token: {required: true, initializable: true, schema: {type: string}}}}
     Link:
       members:
         name: {mutable: true, schema: {type: string}}
         auth: {mutable: true, schema: {oneOf: [{$interface: "Login#SameAsInterface"}, {$interface: "Token#SameAsInterface"}]}}
   """, "").resource("Link");
        String stored = text("{'auth':{'token':'t'}}");
        assertThat(Resources.shown(links.patch(stored, text("{'name':'n'}"))))
                .isEqualTo("{'auth':{'token':'t'},'name':'n'}");
        assertThat(Resources.shown(links.patch(stored, text("{'auth':{'user':'u'}}"))))
                .isEqualTo("{'auth':{'user':'u'}}");
    }

    @Test
    void aMemberThatNoSchemaKnowsIsKeptAndNotShown() {
        Resource orders = ORDERS.get(0);
        assertThat(Resources.shown(orders.patch(text("{'row':9,'title':'t'}"), text("{'title':'u'}"))))
                .isEqualTo("{'row':9,'title':'u'}");
        assertThat(orders.response(text("{'row':9,'title':'t'}"))).isEqualTo(text("{'title':'t'}"));
    }

    @Test
    void anEchoedReadOnlyMemberIsIgnored() {
        Resource orders = Resources.convert(INTERFACES, "configure: {split-variants: {roundTripPut: true}}")
                .resource("Order");
        assertThat(Resources.shown(orders.replace(text("{'id':'7','title':'t'}"), text("{'id':'8','title':'u'}"))))
                .isEqualTo("{'id':'7','title':'u'}");
    }

    @Test
    void theProblemFollowsRfc9457() {
        assertThat(ORDERS.get(0).create("{}"))
                .isEqualTo(
                        new Outcome.Rejected(
                                400,
                                text(
                                        "{'status':400,'title':'Bad Request','detail':'The request body does not fit its schema.','errors':[{'pointer':'#/title','detail':'is required'}]}")));
    }

    @Test
    void threadsCanShareAResource() {
        Resource orders = Resources.convert(INTERFACES, "").resource("Order");
        assertThat(IntStream.range(0, 2000)
                        .parallel()
                        .filter(i -> !Resources.shown(orders.patch(text(CARD), "{\"price\":" + i + "}"))
                                .endsWith("'added':1},'price':" + i + "}")))
                .isEmpty();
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
}
