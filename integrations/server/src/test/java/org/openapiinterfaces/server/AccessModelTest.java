package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Who may read and write what is worked out from the schemas alone. */
class AccessModelTest {
    private static final String INTERFACES = """
            interfaces:
              Account:
                members:
                  id: {schema: {type: string}}
                  shop: {initializable: true, schema: {type: string}}
                  password: {mutable: true, readable: false, schema: {type: string}}
                  guests: {mutable: true, schema: {type: array, items: {$interface: "Person#SameAsInterface"}}}
                  owner: {schema: {$interface: Person}}
                  pay:
                    mutable: true
                    schema: {oneOf: [{$interface: "Card#SameAsInterface"}, {$interface: "Bank#SameAsInterface"}]}
              Person:
                members:
                  joined: {schema: {type: integer}}
                  pin: {mutable: true, readable: false, schema: {type: string}}
              Card:
                members:
                  number: {required: true, mutable: true, schema: {type: string}}
                  brand: {schema: {type: string}}
              Bank:
                members:
                  iban: {required: true, mutable: true, schema: {type: string}}
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "configure: {target-version: {target: 3.0}}",
                "{add: [{pass: generator-forms}], configure: {split-variants: {open: [Get]}}}"
            })
    void interfacesGiveTheSameTableInEveryOutput(String pipeline) {
        assertThat(AccessTable.of(Resources.convert(INTERFACES, pipeline).resource("Account"))
                        .lines())
                .containsExactlyInAnyOrder(
                        "/id [GET]",
                        "/shop [GET, POST]",
                        "/password [POST, PUT, PATCH]",
                        "/guests [GET, POST, PUT, PATCH]",
                        "/guests/[] [GET, POST, PUT, PATCH]",
                        "/guests/[]/joined [GET]",
                        "/guests/[]/pin [POST, PUT, PATCH]",
                        "/owner [GET]",
                        "/owner/joined [GET]",
                        "/owner/pin []",
                        "/pay [GET, POST, PUT, PATCH]",
                        "/pay(1)/number [GET, POST, PUT, PATCH]",
                        "/pay(1)/brand [GET]",
                        "/pay(2)/iban [GET, POST, PUT, PATCH]");
    }

    @Test
    void aPatchFollowsItsOwnSchemaWhateverIsGivenForPut() {
        Resource accounts =
                Resources.convert(INTERFACES, "").resource("Account", "Account", "Account", "AccountMergePatch");

        assertThat(AccessTable.of(accounts).lines()).contains("/id [GET, POST, PUT]", "/password [PATCH]");
    }

    @Test
    void theFlagsOfAHandWrittenSchemaCountInEveryCondition() {
        Resource resource = Resources.handWritten("3.1.0", """
                A:
                  additionalProperties: false
                  properties: {id: {type: string, readOnly: true}, note: {type: string}}
                  if: {required: [id]}
                  then: {properties: {note: {writeOnly: true}}}""");

        assertThat(AccessTable.of(resource).lines()).contains("/id [GET]", "/note [POST, PUT, PATCH]");
    }
}
