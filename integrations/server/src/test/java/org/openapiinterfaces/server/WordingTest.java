package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openapiinterfaces.server.Resources.shown;
import static org.openapiinterfaces.server.Resources.text;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The words of each kind of error and exception, which the shared cases do not compare. */
class WordingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {type: integer}                                    | 1.5              | # must be an integer
            {type: string}                                     | null             | # cannot be null
            {anyOf: [{type: string}, {type: array}]}           | 1                | # must be an array or a string
            {enum: [1, a]}                                     | 2                | # must be one of 1, 'a'
            {const: {a: [1]}}                                  | {'a':[2]}        | # must be {'a':[1]}
            {maximum: 9007199254740992}                        | 9007199254740993 | # must be at most 9007199254740992
            {exclusiveMinimum: 0}                              | 0                | # must be greater than 0
            {multipleOf: 0.01}                                 | 0.015            | # must be a multiple of 0.01
            {minLength: 1}                                     | ''               | # must have at least 1 character
            {pattern: '^(?!x)\\w+$'}                           | 'xb'             | # must match the pattern ^(?!x)\\w+$
            {format: email}                                    | 'ann'            | # must have the format email
            {uniqueItems: true}                                | [1,1]            | # must not hold the same item twice
            {prefixItems: [{}], items: false}                  | [1,2]            | # has too many items
            {contains: {const: 1}}                             | [0]              | # has the wrong number of items of a certain kind
            {required: [b]}                                    | {}               | #/b is required
            {propertyNames: {maxLength: 1}}                    | {'ab':1}         | #/ab is not allowed
            {properties: {a: false}}                           | {'a':1}          | #/a is not allowed
            {not: {const: 2}}                                  | 2                | # has a value that is not allowed
            {oneOf: [{const: a}, {const: b}, {type: 'null'}]}  | 'c'              | # must be one of 'a', 'b'
            {oneOf: [{required: [a]}, {required: [b]}]}        | {'a':1,'b':1}    | # fits more than one alternative, and must fit exactly one
            {oneOf: [{properties: {t: {const: a}}}, {properties: {t: {const: b}}}]} | {'t':'z'}        | #/t must be one of 'a', 'b'
            """)
    void eachKeywordIsExplained(String schema, String body, String error) {
        assertThat(shown(Resources.handWritten("3.1.0", "A: " + schema).create(text(body))))
                .isEqualTo("400 " + error);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            orders        | Order | {}                         | {'pay':{'kind':'cash'}}            | 400 #/pay/kind must be one of 'card', 'bank'
            orders        | Order | {}                         | {'size':'huge'}                    | 400 #/size must be one of 'small', 'large'
            orders        | Order | {}                         | {'buyer':{'name':null,'joined':2}} | 400 #/buyer/name cannot be null; #/buyer/joined is read-only
            tasks         | Task  | {}                         | {'id':'1','risk':'x','rol':'x'}    | 400 #/id is read-only; #/risk is not allowed; #/rol is not allowed
            flags         | Base  | {'id':1}                   | 5                                  | 400 # must be an object
            keys          | Plan  | {}                         | {'items':[{'id':3}]}               | 422 #/items/0/id is not the key of a stored item; leave it out for a new item
            keys          | Plan  | {'items':[{'id':1}]}       | {'items':[{'id':1},{'id':1}]}      | 422 #/items/1/id is also the key of an earlier item
            tagged-unions | Box   | {'kind':'Sealed','code':1} | {'kind':'Labelled'}                | 422 #/code was not shown before this request, so the request must set it or clear it
            """)
    void eachMistakeInAPatchIsExplained(String folder, String resource, String stored, String body, String errors) {
        assertThat(shown(Resources.ofCases(folder).resource(resource).patch(text(stored), text(body))))
                .isEqualTo(errors);
    }

    @Test
    void aPatchForAnotherAlternativeIsExplained() {
        Resource rooms = Resources.ofCases("request-unions").resource("Room");

        assertThat(shown(rooms.patch(text("{'t':1,'owner':'o'}"), text("{'topic':'x'}"))))
                .contains("#/topic belongs to another alternative", "# does not fit the alternative");
    }

    @Test
    void aDocumentTellsAReadOnlyMemberFromAnUnknownOneToo() {
        Resource notes = Resources.convert(
                        "interfaces: {Note: {members: {id: {schema: {}}, text: {mutable: true, schema: {type: string}}}}}",
                        "")
                .resource("Note");

        assertThat(shown(notes.patch("{}", text("{'id':1,'txet':'a'}"))))
                .isEqualTo("400 #/id is read-only; #/txet is not allowed");
    }

    @Test
    void theProblemFollowsRfc9457() {
        assertThat(Resources.ofCases("orders").resource("Order").create("{}"))
                .isEqualTo(
                        new Outcome.Rejected(
                                400,
                                text(
                                        "{'status':400,'title':'Bad Request','detail':'The request body does not fit its schema.','errors':[{'pointer':'#/title','detail':'is required'}]}")));
    }

    @Test
    void aWrongCallIsExplained() {
        Resource shops = Resources.ofCases("envelopes").resourceAt("/shops/{id}");

        assertThatThrownBy(() -> shops.replace("{}", "{}"))
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessageContaining("no PUT");
        assertExplained(() -> shops.response("[{}]"), "for each item");
        assertExplained(() -> shops.responseForList("{}"), "not a list");
        assertExplained(() -> shops.response(text("{'shop':{'name':'a'}}")), "`shop`, which is taken as the envelope");
        assertExplained(
                () -> Resources.ofCases("flags").resource("Page").response(text("{'name':'a'}")),
                "write `x-envelope: data`");
    }

    @Test
    void whatAContractLacksIsExplained() {
        Contract contract = Resources.ofCases("left-out");

        assertExplained(() -> contract.resourceAt("/tickets"), "has no resource `/tickets`");
        assertExplained(() -> contract.resource("BadPattern"), "was left out", "`(` is not a regular expression");
        assertExplained(
                () -> contract.resourceAt("/hooks/{id}").responseForCreate("{}"), "is not a regular expression");
    }

    private static void assertExplained(Runnable call, String... words) {
        assertThatThrownBy(call::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll(words);
    }
}
