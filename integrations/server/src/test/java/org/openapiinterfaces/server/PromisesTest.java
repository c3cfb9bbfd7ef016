package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.openapiinterfaces.passes.Validators;
import org.openapiinterfaces.server.RandomRequest.Extra;
import org.openapiinterfaces.server.RandomRequest.Method;

/** The promises for a contract. The library guesses nothing there, so the oracles excuse nothing. */
class PromisesTest extends Promises {
    @Override
    ServedResource api(long seed) {
        Random random = new Random(seed);
        return RandomContract.of(random).served(random);
    }

    @Property(seed = "6", tries = 60)
    void theSettingsForOtherOutputsDoNotChangeAContract(@ForAll long seed) {
        RandomResource model = new RandomResource(new Random(seed), true);
        String pipeline =
                "{outputFor: runtime, add: [%s {pass: generator-forms}], configure: {target-version: {target: 3.0}}}"
                        .formatted(model.passes());

        assertThat(Validators.convert(model.document, pipeline).text()).isEqualTo(RandomContract.convert(model, ""));
    }

    /** The verdicts on the published document also show that recording facts changes no schema. */
    @Property(seed = "7", tries = 60)
    void anIndependentValidatorRejectsTheSameBodies(@ForAll long seed) {
        Random random = new Random(seed);
        RandomContract contract = RandomContract.of(random);
        ServedResource api = contract.served(random);
        JsonNode written = Validators.parse(contract.text());
        JsonNode published =
                Validators.parse(Validators.convert(api.model.document, "add: [%s]".formatted(api.model.passes()))
                        .text());
        for (Method method : Method.values()) {
            String key = method.name().toLowerCase(Locale.ROOT);
            JsonNode endpoint =
                    written.path("resources").path(RandomContract.PATH).path(key);
            Schema inContract = schemaAt(
                    written,
                    "#/schemas/"
                            + endpoint.path(api.model.hasEnvelope ? "body" : "schema")
                                    .asText());
            Schema inDocument = schemaAt(
                    ((ObjectNode) published)
                            .set(
                                    "body",
                                    published
                                            .at("/paths/~1things" + (method == Method.POST ? "" : "~1{id}") + "/" + key
                                                    + "/requestBody")
                                            .findValue("schema")),
                    "#/body");
            for (int i = 0; i < 12; i++) {
                JsonNode stored = api.stored(false);
                JsonNode body = api.request(method, stored, Extra.values()).body;
                body = i % 3 == 0 ? api.values.misshapen(body) : body;
                JsonNode whole = Validators.parse(api.wrapped(body));
                boolean isValid = !Resources.shown(api.send(api.resources.get(0), method, stored, body))
                        .startsWith("400 ");

                assertThat(inContract.validate(whole).isEmpty())
                        .as(api.describe(null, method + " " + whole))
                        .isEqualTo(isValid);
                // A document goes on requiring a read-only property of a request, unless that is derived.
                if (api.model.style != RandomResource.Style.AS_WRITTEN) {
                    assertThat(inDocument.validate(whole).isEmpty())
                            .as(api.describe(null, "published: " + method + " " + whole))
                            .isEqualTo(isValid);
                }
            }
        }
    }

    static Schema schemaAt(JsonNode root, String pointer) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(root.<ObjectNode>deepCopy().put("$ref", pointer));
    }
}
