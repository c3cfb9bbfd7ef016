package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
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

/** Reading a contract, and what the library says about a damaged one. */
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
    void aResourceIsFoundByItsFourSchemas() {
        Contract contract = Contract.read(CONTRACT);

        assertThat(contract.resource("Ticket", "TicketPost", "TicketPut", "TicketMergePatch")
                        .response(text("{'subject':'A'}")))
                .contains("A");
        assertThatThrownBy(() -> contract.resource("TicketPublic", "TicketPost", "TicketPut", "TicketMergePatch"))
                .hasMessageContaining("the option `resources`");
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
            "allow":[]           | "allow":"get"                           | /allow` must be an array
            "node":"Ticket"      | "node":"Tiket"                          | is `Tiket`, which is not a node
            "pattern":"^[A-Z]"   | "pattern":"^[A-Z"                       | has an invalid pattern
            "pattern":"^[A-Z]"   | "nullable":true                         | has `nullable`, which this library does not know
            "pattern":"^[A-Z]"   | "$ref":"#/schemas/Gone"                 | which is not a schema
            "schemas":{          | "schemas":{"L":{"$ref":"#/schemas/L"},  | is part of a loop
            """)
    void eachKindOfMistakeInAContractIsExplained(String old, String edited, String message) {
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
