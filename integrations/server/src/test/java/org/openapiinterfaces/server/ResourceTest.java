package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openapiinterfaces.server.Resources.shown;
import static org.openapiinterfaces.server.Resources.text;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the shared cases cannot say: the text of a result, the Java API, and a very deep body. */
class ResourceTest {
    private static final Resource ORDERS = Resources.ofCases("orders").resource("Order");

    @Test
    void keysKeepTheirOrder() {
        String stored =
                text("{'title':'t','id':'7','size':'small','buyer':{'name':'a','joined':1,'pin':'0'},'shop':'s'}");

        assertThat(shown(ORDERS.patch(stored, text("{'price':1.10,'size':null,'buyer':{'name':'b'}}"))))
                .isEqualTo("{'title':'t','id':'7','buyer':{'name':'b','joined':1,'pin':'0'},'shop':'s','price':1.10}");
        assertThat(shown(ORDERS.replace(stored, text("{'code':'c','buyer':{'name':'b'},'title':'u'}"))))
                .isEqualTo("{'title':'u','id':'7','buyer':{'name':'b','joined':1},'shop':'s','code':'c'}");
        assertThat(shown(ORDERS.create(text("{'code':'c','title':'t','shop':'s'}"))))
                .isEqualTo("{'code':'c','title':'t','shop':'s'}");
        assertThat(ORDERS.response(stored))
                .isEqualTo(text("{'title':'t','id':'7','size':'small','buyer':{'name':'a','joined':1},'shop':'s'}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-0", "1E+2", "0.10000000000000000000001", "123456789012345678901234567890", "1e400"})
    void numbersKeepTheirDigits(String number) {
        assertThat(shown(ORDERS.patch(text("{'title':'t'}"), text("{'price':" + number + "}"))))
                .isEqualTo("{'title':'t','price':" + number + "}");
    }

    @Test
    void halfOfASurrogatePairStaysAnEscape() {
        String order = text("{'title':'\\ud800😀\\udc00😀'}");

        assertThat(ORDERS.create(order)).isEqualTo(new Outcome.Accepted(order));
    }

    @Test
    void aMissingBodyIsRejected() {
        assertThat(shown(ORDERS.patch("{}", null))).startsWith("400 # is not JSON");
    }

    @Test
    void threadsCanShareAResource() {
        Resource orders = Resources.convert(
                        "interfaces: {Order: {members: {id: {schema: {}}, price: {mutable: true, schema: {type: number}}}}}",
                        "")
                .resource("Order");
        String stored = text("{'pay':{'kind':'card','number':4}}");

        assertThat(IntStream.range(0, 2000)
                        .parallel()
                        .filter(i -> Stream.of(ORDERS, orders)
                                .map(each -> shown(each.patch(stored, text("{'price':" + i + "}"))))
                                .anyMatch(result -> !result.endsWith("'number':4},'price':" + i + "}"))))
                .isEmpty();
    }

    @Test
    void deepListsOfKeysEnd() {
        UnaryOperator<String> nested =
                innermost -> text("{'items':[" + "{'id':1,'items':[".repeat(60) + innermost + "]}".repeat(61));

        assertThat(Resources.ofCases("keys")
                        .resource("Plan")
                        .patch(nested.apply("{'id':1}"), nested.apply("{'id':1,'text':'x'}")))
                .isEqualTo(new Outcome.Accepted(nested.apply("{'id':1,'text':'x'}")));
    }
}
