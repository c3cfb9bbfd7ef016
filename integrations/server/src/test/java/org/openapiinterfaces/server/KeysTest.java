package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A key names the stored item that an item of a request continues. */
class KeysTest {
    private static final String INTERFACES = """
            interfaces:
              Plan:
                members:
                  items: {mutable: true, schema: {type: array, items: {$interface: "Item#SameAsInterface"}}}
                  main: {mutable: true, schema: {$interface: "Item#SameAsInterface"}}
              Item:
                members:
                  id: {required: true, key: true, schema: {type: integer}}
                  since: {schema: {type: string}}
                  text: {mutable: true, schema: {type: string}}
                  pin: {mutable: true, readable: false, schema: {type: string, maxLength: 4}}
                  items: {mutable: true, schema: {type: array, items: {$interface: "Item#SameAsInterface"}}}
            """;
    private static final List<Resource> PLANS = Stream.of(
                    "",
                    "outputFor: docs",
                    "outputFor: runtime",
                    "{outputFor: generators, configure: {target-version: {target: 3.0}}}")
            .map(pipeline -> Resources.convert(INTERFACES, pipeline).resource("Plan"))
            .toList();
    private static final String STORED = Resources.text(
            "{'items':[{'id':1,'since':'a','text':'x','pin':'too long'},{'id':2,'since':'b','text':'x'}]}");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [{'id':2,'text':'x'},{'id':1,'text':'x'}] | {'items':[{'id':2,'since':'b','text':'x'},{'id':1,'since':'a','text':'x','pin':'too long'}]}
            [{'text':'new'},{'id':1.0}]               | {'items':[{'text':'new'},{'id':1,'since':'a','pin':'too long'}]}
            [{'id':1,'pin':'0'}]                      | {'items':[{'id':1,'since':'a','pin':'0'}]}
            [{'id':3}]                                | 422 #/items/0/id is not the key of a stored item; leave it out for a new item
            [{'id':1},{'id':1}]                       | 422 #/items/1/id is also the key of an earlier item
            [{'id':1,'items':[{'id':2}]}]             | 422 #/items/0/items/0/id is not the key of a stored item; leave it out for a new item
            """)
    void putAndPatchFollowKeys(String items, String expected) {
        String body = Resources.text("{'items':" + items + "}");

        assertThat(PLANS.stream()
                        .flatMap(plans -> Stream.of(plans.patch(STORED, body), plans.replace(STORED, body)))
                        .map(Resources::shown))
                .containsOnly(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'l':[{'t':'a','id':1,'pin':'p'}]}                       | {'l':[{'t':'b','id':1}]}                         | {'l':[{'t':'b','id':1,'pin':'p'}]}
            {'hidden':[{'t':'a','id':1,'n':1,'pin':'p'}]}            | {'hidden':[{'t':'a','id':1,'n':2}]}              | {'hidden':[{'t':'a','id':1,'n':2,'pin':'p'}]}
            {'l':[{'t':'a','id':1,'sub':[{'at':0,'n':1,'pin':'p'}]}]} | {'l':[{'t':'a','id':1,'n':2,'sub':[{'n':1}]}]}   | {'l':[{'t':'a','id':1,'sub':[{'at':0,'n':1,'pin':'p'}],'n':2}]}
            {'l':[{'t':'a','id':1,'login':{'n':1,'pin':'p'}}]}       | {'l':[{'t':'a','id':1,'login':{'n':2}}]}         | {'l':[{'t':'a','id':1,'login':{'n':2}}]}
            """)
    void anItemKeepsTheWriteOnlyMembersThatItDoesNotSend(String stored, String body, String expected) {
        Resource lists = Resources.convert("""
                interfaces:
                  Lists:
                    members:
                      l: {mutable: true, schema: {type: array, items: {$interface: "Either#SameAsInterface"}}}
                      hidden: {mutable: true, readable: false, schema: {type: array, items: {$interface: "A#SameAsInterface"}}}
                  Either: {oneOf: [{$interface: "A#SameAsInterface"}, {$interface: "B#SameAsInterface"}]}
                  Sub:
                    members:
                      at: {schema: {type: integer}}
                      n: {mutable: true, schema: {type: integer}}
                      pin: {mutable: true, readable: false, schema: {type: string}}
                  A:
                    $includes: Sub
                    discriminatorMemberName: t
                    members:
                      t: {required: true, schema: {const: a}}
                      id: {key: true, schema: {type: integer}}
                      sub: {mutable: true, schema: {type: array, items: {$interface: "Sub#SameAsInterface"}}}
                      login: {mutable: true, readable: false, schema: {$interface: "Sub#SameAsInterface"}}
                  B: {$includes: A, members: {t: {schema: {const: b}}}}
                """, "").resource("Lists");

        assertThat(Stream.of(
                        lists.patch(Resources.text(stored), Resources.text(body)),
                        lists.replace(Resources.text(stored), Resources.text(body))))
                .map(Resources::shown)
                .containsOnly(expected);
    }

    @Test
    void aHiddenKeyCannotBeSent() {
        Resource plans = Resources.convert(
                        INTERFACES.replace("key: true,", "key: true, x-internal: true,"),
                        "add: [{pass: hide, options: {markers: [x-internal]}}]")
                .resource("Plan");

        assertThat(Resources.shown(plans.patch(STORED, Resources.text("{'items':[{'id':1}]}"))))
                .startsWith("400 #/items/0/id");
    }

    @Test
    void outsideAnArrayAKeyIsIgnored() {
        assertThat(PLANS)
                .map(plans -> Resources.shown(plans.replace(
                        Resources.text("{'main':{'id':1}}"), Resources.text("{'main':{'id':2,'text':'x'}}"))))
                .containsOnly("{'main':{'id':1,'text':'x'}}");
    }

    @Test
    void deepListsOfKeysEnd() {
        UnaryOperator<String> nested = innermost ->
                Resources.text("{'items':[" + "{'id':1,'items':[".repeat(60) + innermost + "]}".repeat(61));

        assertThat(PLANS.get(0).patch(nested.apply("{'id':1}"), nested.apply("{'id':1,'text':'x'}")))
                .isEqualTo(new Outcome.Accepted(nested.apply("{'id':1,'text':'x'}")));
    }

    @Test
    void aHandWrittenKeyIsReadOnlyAndIsIgnoredInAPost() {
        String schemas = """
                A: {properties: {items: {items: <Item>}}}
                Item: {properties: {id: {type: integer, readOnly: %s, x-key: true}, since: {type: string, readOnly: true}, text: {type: string}}}""";
        Resource keyed = Resources.handWritten("3.0.3", schemas.formatted(true));
        String body = Resources.text("{'items':[{'id':2,'text':'y'}]}");

        assertThat(Resources.shown(keyed.replace(STORED, body)))
                .isEqualTo("{'items':[{'id':2,'since':'b','text':'y'}]}");
        assertThat(Resources.shown(keyed.create(body))).isEqualTo("{'items':[{'text':'y'}]}");
        assertThat(Resources.handWritten("3.0.3", schemas.formatted(false)).replace(STORED, body))
                .isEqualTo(new Outcome.Accepted(body));
    }
}
