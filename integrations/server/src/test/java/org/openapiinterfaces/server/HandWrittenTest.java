package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openapiinterfaces.server.Resources.shown;
import static org.openapiinterfaces.server.Resources.text;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Schemas that the tool did not generate from an interface. */
class HandWrittenTest {
    private static String create(String schemas, String body) {
        return shown(Resources.handWritten("3.1.0", schemas).create(text(body)));
    }

    @Test
    void flagsProtectMembers() {
        Resource users = Resources.handWritten("3.1.0", """
                A: {allOf: [<Base>, {required: [id], properties: {password: {writeOnly: true}}}]}
                Base: {properties: {id: {readOnly: true}}}""");
        assertThat(shown(users.create(text("{'id':1,'password':'p'}")))).isEqualTo("{'password':'p'}");
        assertThat(shown(users.patch(text("{'id':1}"), text("{'id':2,'x':3}")))).isEqualTo("{'id':1,'x':3}");
        assertThat(shown(users.patch(text("{'id':1}"), text("{'id':null}")))).isEqualTo("{'id':1}");
        assertThat(users.response(text("{'id':1,'password':'p'}"))).isEqualTo(text("{'id':1}"));
    }

    @Test
    void aVersionThatEveryPatchSendsIsNotStored() {
        Resource notes = Resources.convert("""
                pathItems:
                  Note:
                    put: {requestBody: {content: {application/json: {schema: <Note>}}}}
                    patch: {requestBody: {content: {application/merge-patch+json: {schema: <Note>}}}}
                schemas:
                  Note:
                    type: object
                    additionalProperties: false
                    required: [version]
                    properties: {version: {type: integer, readOnly: true, x-patch-required: true}, text: {type: string}}
                """, "add: [{pass: derive-variants}]")
                .resource("Note", "NoteInput", "NoteInput", "NoteMergePatch");
        assertThat(shown(notes.patch(text("{'version':3}"), text("{'version':2,'text':'a'}"))))
                .isEqualTo("{'version':3,'text':'a'}");
        assertThat(shown(notes.patch(text("{'version':3}"), text("{'text':'a'}"))))
                .isEqualTo("400 #/version is required");
    }

    @Test
    void aDiscriminatorSelectsASubtype() {
        Resource pets = Resources.handWritten("3.1.0", """
                A: {required: [kind], properties: {kind: {type: string, readOnly: true}}, discriminator: {propertyName: kind}}
                Cat: {allOf: [<A>, {properties: {lives: {type: integer}, chip: {writeOnly: true}}}]}""");
        assertThat(shown(pets.create(text("{'kind':'Cat','lives':'x'}")))).isEqualTo("400 #/lives must be an integer");
        assertThat(shown(pets.create(text("{'kind':'Cat','lives':9}")))).isEqualTo("{'kind':'Cat','lives':9}");
        assertThat(pets.response(text("{'kind':'Cat','chip':1}"))).isEqualTo(text("{'kind':'Cat'}"));
    }

    @Test
    void aBaseCanListTheSchemasThatExtendIt() {
        String pets = """
                A: {type: object, oneOf: [<Cat>, <Dog>], discriminator: {propertyName: kind}}
                Cat: {allOf: [<A>, {required: [lives]}]}
                Dog: {allOf: [<A>]}""";
        assertThat(create(pets, "{'kind':'Cat'}")).isEqualTo("400 #/lives is required");
        assertThat(create(pets, "{'kind':'Cat','lives':1}")).isEqualTo("{'kind':'Cat','lives':1}");
        assertThat(create(pets, "5")).isEqualTo("400 # must be an object");
    }

    @Test
    void aDefaultMappingTakesAnyOtherValue() {
        Resource shapes = Resources.handWritten("3.2.0", """
   A: {oneOf: [<Dot>, <Other>], discriminator: {propertyName: kind, defaultMapping: Other}}
   Dot: {required: [kind]}
   Other: {properties: {size: {type: integer}}}""");
        assertThat(shown(shapes.create(text("{'kind':'x','size':'y'}")))).isEqualTo("400 #/size must be an integer");
    }

    private static final String TWO_KINDS = """
            schemas:
              Get:
                oneOf:
                  - {required: [t], properties: {t: {enum: [1]}, id: {type: string, readOnly: true}, n: {}, a: {readOnly: true}, place: {required: [x]}}}
                  - {required: [t], properties: {t: {enum: [2]}, id: {type: string, readOnly: true}, n: {}, place: {}}}
              Name: {properties: {n: {}}, additionalProperties: true}
              Either:
                anyOf:
                  - {properties: {t: {enum: [1]}, n: {}, place: {required: [x]}}}
                  - {properties: {t: {enum: [2]}, n: {}, place: {}}}
            """;

    @Test
    void aMemberThatIsIgnoredDoesNotChangeTheAlternative() {
        Resource things = Resources.convert(TWO_KINDS, "").resource("Get", "Name", "Name", "Name");
        String stored = text("{'t':1,'n':'old','a':'x'}");

        assertThat(Stream.of(
                        things.patch(stored, text("{'n':'new','t':2}")),
                        things.replace(stored, text("{'n':'new','t':2}"))))
                .map(Resources::shown)
                .containsOnly("{'t':1,'n':'new','a':'x'}");
    }

    @Test
    void aPatchThatKeepsTheTagDropsNothing() {
        Resource things = Resources.convert(TWO_KINDS, "").resource("Get", "Get", "Get", "Either");

        assertThat(shown(things.patch(text("{'t':1,'a':'x','place':{'x':1}}"), text("{'place':{'y':2}}"))))
                .isEqualTo("{'t':1,'a':'x','place':{'x':1,'y':2}}");
    }

    @Test
    void aSwitchKeepsASharedMemberThatHasAnOldMistake() {
        Resource things = Resources.convert(TWO_KINDS, "").resource("Get", "Get", "Get", "Either");

        assertThat(shown(things.patch(text("{'t':1,'id':7,'a':'x'}"), text("{'t':2}"))))
                .isEqualTo("{'t':2,'id':7}");
    }

    @Test
    void aSwitchCannotRevealASecret() {
        Resource pets = Resources.handWritten("3.1.0", """
   A: {properties: {kind: {type: string}}, discriminator: {propertyName: kind}}
   Cat: {allOf: [<A>, {properties: {pin: {writeOnly: true}, tag: {type: string, readOnly: true}}}]}
   Dog: {allOf: [<A>, {properties: {tag: {type: integer, readOnly: true}}}]}""");
        String cat = text("{'kind':'Cat','pin':{'a':1},'tag':'t'}");
        assertThat(shown(pets.patch(cat, text("{'kind':'Dog'}")))).isEqualTo("{'kind':'Dog'}");
        assertThat(shown(pets.patch(cat, text("{'kind':'Dog','pin':{'b':2}}")))).doesNotContain("'a'");
        assertThat(shown(pets.patch(cat, text("{'kind':'Dog','pin':null}")))).isEqualTo("{'kind':'Dog'}");
    }

    @Test
    void belowAReadOnlyMemberOnlyDeclaredMembersAreShown() {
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
    void openApi30IsReadByItsOwnRules() {
        Resource old = Resources.handWritten("3.0.3", """
                A:
                  properties:
                    text: {type: string, nullable: true}
                    wrapped: {nullable: true, allOf: [<Text>]}
                    ignored: {$ref: "#/components/schemas/Text", maxLength: 1}
                    count: {type: integer, minimum: 0, exclusiveMinimum: true}
                Text: {type: string}""");
        assertThat(old.create(text("{'text':null,'wrapped':null,'ignored':'long'}")))
                .isInstanceOf(Outcome.Accepted.class);
        assertThat(shown(old.create(text("{'ignored':null,'count':0}"))))
                .isEqualTo("400 #/ignored cannot be null; #/count must be greater than 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {type: integer}                                   | 1.0                 | 1.5             | # must be an integer
            {type: integer, maximum: 9007199254740992}        | 9007199254740992    | 9007199254740993 | # must be at most 9007199254740992
            {multipleOf: 0.01}                                | 1e400               | 0.015           | # must be a multiple of 0.01
            {enum: [1, a]}                                    | 1.0                 | 2               | # must be one of 1, 'a'
            {const: {a: [1]}}                                 | {'a':[1]}           | {'a':[2]}       | # must be {'a':[1]}
            {uniqueItems: true}                               | [1,'1',[1],{'1':1}] | [{'a':1,'b':2},{'b':2.0,'a':1}] | # must not hold the same item twice
            {pattern: '^(?!x)\\w+$'}                          | 'ab'                | 'xb'            | # must match the pattern ^(?!x)\\w+$
            {format: email}                                   | 'ann@shop.test'     | 'ann'           | # must have the format email
            {format: date-time}                               | '2020-01-01T10:00:00.0123456789-00:00' | '2020-01-01' | # must have the format date-time
            {type: string, format: regex}                     | '('                 | 1               | # must be a string
            {oneOf: [{properties: {t: {const: a}}}, {properties: {t: {const: b}}}]} | {'t':'a'} | {'t':'z'} | #/t must be one of 'a', 'b'
            {propertyNames: {maxLength: 1}}                   | {'a':1}             | {'ab':1}        | #/ab is not allowed
            {dependentRequired: {a: [b]}}                     | {'b':1}             | {'a':1}         | #/b is required
            {properties: {a: false}}                          | {}                  | {'a':1}         | #/a is not allowed
            {prefixItems: [{}], items: false}                 | [1]                 | [1,2]           | # has too many items
            {contains: {anyOf: [{const: 1}, {const: 2}]}}     | [0,2]               | [0]             | # has the wrong number of items of a certain kind
            {not: {oneOf: [{const: 1}, {const: 2}]}}          | 3                   | 2               | # has a value that is not allowed
            {if: {required: [a]}, then: {required: [b]}}      | {}                  | {'a':1}         | #/b is required
            {oneOf: [{const: a}, {const: b}, {type: 'null'}]} | null                | 'c'             | # must be one of 'a', 'b'
            {anyOf: [{type: string}, {type: array}]}          | []                  | 1               | # must be an array or a string
            {oneOf: [{required: [a]}, {required: [b]}]}       | {'a':1}             | {'a':1,'b':1}   | # fits more than one alternative, and must fit exactly one
            {oneOf: [{required: [a]}, {required: [b], properties: {b: {type: string}}}]} | {'b':''} | {'b':1} | #/b must be a string
            {unevaluatedProperties: false, anyOf: [{properties: {a: {const: 1}}}, {properties: {b: {const: 1}}}]} | {'a':1,'b':1} | {'a':1,'b':2} | #/b is not allowed
            {unevaluatedProperties: false, allOf: [{properties: {a: {type: string}, b: {}}}]} | {'a':'','b':1} | {'a':1,'b':1} | #/a must be a string
            {$id: 'urn:a', $defs: {n: {$anchor: n, type: number}}, items: {$ref: '#n'}} | [1] | ['x'] | #/0 must be a number
            """)
    void eachKeywordIsCheckedAndExplained(String schema, String valid, String invalid, String error) {
        assertThat(create("A: " + schema, valid)).isEqualTo(valid);
        assertThat(create("A: " + schema, invalid)).isEqualTo("400 " + error);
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {if: {required: [a]}, then: <Closed>}                             | {'b':1}
            {if: {required: [a]}, then: {allOf: [{not: {required: [b]}}]}}    | {'b':1}
            {if: {required: [a]}, then: {properties: {c: <Closed>}}}          | {'c':{'b':1}}
            {dependentSchemas: {a: {propertyNames: {const: a}}}}              | {'b':1}
            {contains: <Closed>}                                              | [{},{'b':1}]
            """)
    void aConditionThatDoesNotHoldRemovesNoMember(String schema, String value) {
        Resource resource = Resources.handWritten("3.1.0", "A: " + schema + "\nClosed: {additionalProperties: false}");
        assertThat(resource.response(text(value))).isEqualTo(text(value));
    }

    @Test
    void theNullBranchOf30DoesNotAllowAnObject() {
        Resource resource = Resources.handWritten(
                "3.0.3",
                "A: {properties: {a: {anyOf: [{type: string}, {type: object, nullable: true, enum: [null]}]}}}");

        assertThat(resource.response(text("{'a':{'b':1}}"))).isEqualTo("{}");
    }
}
