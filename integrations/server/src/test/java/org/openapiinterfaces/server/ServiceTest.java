package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.openapiinterfaces.server.Resources.shown;
import static org.openapiinterfaces.server.Resources.text;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a service needs besides applying requests: defaults, links, the response of a POST, changes and diffs. */
class ServiceTest {
    private static final String TASKS = """
            interfaces:
              Task:
                members:
                  id: {schema: {type: string}}
                  role: {required: [Get], mutable: true, schema: {type: string, default: member}}
                  due: {required: [Get], mutable: true, schema: {type: [string, "null"], default: 5}}
                  theme: {mutable: true, schema: {type: string, default: light}}
                  pin: {mutable: true, readable: false, schema: {type: string}}
                  risk: {x-internal: true, schema: {type: string}}
                  steps: {mutable: true, schema: {type: array, items: {$interface: "Step#SameAsInterface"}}}
              Step:
                members:
                  since: {schema: {type: string}}
                  done: {required: [Get], mutable: true, schema: {type: boolean, default: false}}
            """;
    private static final Resource TASK = Resources.convert(
                    TASKS, "{outputFor: runtime, add: [{pass: hide, options: {markers: [x-internal]}}]}")
            .resource("Task");

    private static List<Resource> atPath(String collection, String item, String schemas) {
        String document = Resources.document("3.1.0", schemas)
                .replace(
                        "paths: {}",
                        "paths: {/a: {%s}, '/a/{id}': {%s}}"
                                .formatted(collection, item)
                                .replaceAll("<(\\w+)>", "{\\$ref: '#/components/schemas/$1'}"));
        return Stream.of("{}", "outputFor: runtime")
                .map(pipeline -> Contract.read(Resources.convertedDocument(document, pipeline))
                        .resourceAt("/a/{id}"))
                .toList();
    }

    private static String responding(String status, String schema) {
        return "responses: {'" + status + "': {description: Done., content: {application/json: {schema: " + schema
                + "}}}}";
    }

    @Test
    void whatGetRequiresGetsItsValidDefaultOrNull() {
        assertThat(shown(TASK.create(text("{'steps':[{}]}"))))
                .isEqualTo("{'steps':[{'done':false}],'role':'member','due':null}");
        assertThat(shown(TASK.replace(text("{'role':'admin','theme':'dark'}"), "{}")))
                .isEqualTo("{'role':'member','due':null}");
        assertThat(shown(TASK.patch(text("{'role':'admin'}"), text("{'role':null}"))))
                .isEqualTo("{'role':'member'}");
    }

    @Test
    void anOldArrayThatIsSentBackIsNotFilledIn() {
        String stored = "{'steps':[{'since':'May'}]}";

        assertThat(shown(TASK.patch(text(stored), text("{'steps':[{}]}")))).isEqualTo(stored);
    }

    @Test
    void aDocumentFillsNothingIn() {
        assertThat(shown(Resources.convert(TASKS, "").resource("Task").create("{}")))
                .isEqualTo("{}");
    }

    @Test
    void onlyAMemberThatIsShownIsCalledReadOnly() {
        assertThat(shown(TASK.patch("{}", text("{'id':'1','risk':'x','rol':'x','steps':[{'since':'x'}]}"))))
                .isEqualTo(
                        "400 #/id is read-only; #/risk is not allowed; #/rol is not allowed; #/steps/0/since is read-only");
    }

    @Test
    void aLinkIsWrittenOnlyWhereTheRequestSaysSo() {
        for (Resource books : atPath(
                "",
                "get: {" + responding("200", "<Book>")
                        + "}, patch: {requestBody: {content: {application/json: {schema: <Change>}}}}",
                """
                schemas:
                  Book: {properties: {shelf: <Thing>, room: <Thing>, owner: <Thing>}, required: [owner]}
                  Thing: {type: object, properties: {id: {type: string, readOnly: true}}}
                  Change: {properties: {shelf: {properties: {id: {x-writable: true}}}, room: {properties: {id: {}}}, owner: {type: string}}}
                """)) {
            assertThat(shown(books.patch(
                            text("{'shelf':{'id':'1'},'room':{'id':'1'},'owner':{}}"),
                            text("{'shelf':{'id':'2'},'room':{'id':'2'},'owner':'2'}"))))
                    .isEqualTo("{'shelf':{'id':'2'},'room':{'id':'1'},'owner':'2'}");
        }
    }

    @Test
    void theResponseOfAPostShowsWhatItsSchemaNamesAndNoOtherSecret() {
        for (Resource hooks : atPath(
                "post: {" + responding("201", "<Created>") + "}", "get: {" + responding("200", "<Hook>") + "}", """
                schemas:
                  Hook: {properties: {url: {}, hits: {}, pin: {writeOnly: true}}}
                  Created: {properties: {secret: {type: string}}, additionalProperties: {type: string}}
                """)) {
            String stored = text("{'url':'u','pin':'p','secret':'s','own':'o'}");

            assertThat(hooks.responseForCreate(stored)).isEqualTo(text("{'url':'u','secret':'s'}"));
            assertThat(hooks.response(stored)).isEqualTo(text("{'url':'u'}"));
        }
        assertThat(TASK.responseForCreate(text("{'id':'1','pin':'p'}"))).isEqualTo(text("{'id':'1'}"));
    }

    @Test
    void aBrokenResponseOfAPostAffectsOnlyThatMethod() {
        for (Resource hooks : atPath(
                "post: {" + responding("201", "{pattern: '('}") + "}",
                "get: {" + responding("200", "<Hook>") + "}",
                "schemas: {Hook: {properties: {url: {}}}}")) {
            assertThat(hooks.response(text("{'url':'u'}"))).contains("url");
            assertThatThrownBy(() -> hooks.responseForCreate("{}"))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("is not a regular expression");
        }
    }

    @Test
    void changesGoIntoObjectsAndNotIntoArrays() {
        assertThat(TASK.changes(
                        text("{'z':1.0,'n':null,'m':{'a/b':1,'c':2},'l':[{'a':null}],'k':[1]}"),
                        text("{'z':1,'m':{'c':2},'l':[{}],'k':[2],'o':{'a':1}}")))
                .containsExactly("/k", "/m/a~1b", "/o");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'id':'1','role':'a'}                    | {'id':'2','role':'a','unknown':1}       | {}
            {'theme':'dark'}                         | {'pin':null}                            | {'pin':null,'theme':null}
            {'pin':'shown once'}                     | {}                                      | {}
            {'steps':[{'since':'May','done':true}]}  | {'steps':[{'since':'June','done':true}]} | {}
            {'steps':[{'since':'May','done':true}]}  | {'steps':[{'since':'May','done':false}]} | {'steps':[{'done':false}]}
            {'role':'a'}                             | {'role':{'wrong':1},'steps':5}          | {'role':{'wrong':1},'steps':5}
            """)
    void aDiffHasOnlyWhatAPatchCanChange(String before, String after, String patch) {
        assertThat(TASK.diff(text(before), text(after))).isEqualTo(text(patch));
    }

    @Test
    void halfOfASurrogatePairStaysAnEscape() {
        Resource notes = Resources.contract("schemas: {Note: {type: object}}", "Note", "Note", "Note", "Note");
        String note = text("{'a':'\\ud800😀\\udc00😀'}");

        assertThat(notes.create(note)).isEqualTo(new Outcome.Accepted(note));
    }

    @Test
    void aDiffSendsNoKeyInsideAnItemThatHasNone() {
        Resource plans = Resources.contract("""
                interfaces:
                  Plan: {members: {days: {mutable: true, schema: {type: array, items: {$interface: Day#SameAsInterface}}}}}
                  Day: {members: {steps: {mutable: true, schema: {type: array, items: {$interface: Step#SameAsInterface}}}}}
                  Step: {members: {id: {key: true, schema: {type: string}}, done: {mutable: true, schema: {type: boolean}}}}
                """, "Plan", "PlanPost", "PlanPut", "PlanMergePatch");
        String before = text("{'days':[{'steps':[{'id':'a','done':false}]}]}");

        assertThat(plans.diff(before, before.replace("false", "true")))
                .isEqualTo(text("{'days':[{'steps':[{'done':true}]}]}"));
    }
}
