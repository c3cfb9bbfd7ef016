package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.openapiinterfaces.passes.Validators;
import org.openapiinterfaces.server.RandomRequest.Extra;
import org.openapiinterfaces.server.RandomRequest.Method;

/**
 * The promises for a converted document, in 3.1, in 3.0, for documentation and for generators. The library has to guess there, so the oracles
 * allow for what a document cannot tell.
 */
class DocumentPromisesTest extends Promises {
    private static final String GENERATORS = "discriminator-nulls: {mode: sibling-keys}, split-variants: {open: [Get]}";

    /** The passes to add, and the settings. */
    private static final List<List<String>> OUTPUTS = List.of(
            List.of("", ""),
            List.of("", "target-version: {target: 3.0}"),
            List.of("{pass: docs-forms}", ""),
            List.of("{pass: generator-forms}", GENERATORS),
            List.of("{pass: generator-forms}", GENERATORS + ", target-version: {target: 3.0}"));

    @Override
    ServedResource api(long seed) {
        Random random = new Random(seed);
        RandomResource model = new RandomResource(random, false);
        boolean isByPath = model.isHandWritten || random.nextBoolean();
        List<Contract> documents = OUTPUTS.stream()
                .map(output -> Contract.read(Validators.convert(
                                model.document,
                                "{add: [%s], configure: {%s}}".formatted(model.passes() + output.get(0), output.get(1)))
                        .text()))
                .toList();
        return new ServedResource(
                model,
                random,
                documents.stream()
                        .map(each -> isByPath ? each.resourceAt("/things/{id}") : each.resource("Root"))
                        .toList(),
                documents.stream()
                        .filter(each -> !model.isHandWritten)
                        .map(each -> each.resource("RootPublic", "RootPost", "RootPut", "RootMergePatch"))
                        .toList());
    }

    @Property(seed = "6", tries = 60)
    void everyOutputStoresAndShowsTheSame(@ForAll long seed) {
        ServedResource api = api(seed);
        for (int i = 0; i < 12; i++) {
            JsonNode stored = api.stored(i % 3 == 0);
            for (JsonNode value : List.of(stored, api.values.misshapen(stored))) {
                List<String> responses = api.resources.stream()
                        .map(resource -> resource.response(value.toString()))
                        .distinct()
                        .toList();
                assertThat(responses)
                        .as(api.describe(null, responses + " for " + value))
                        .hasSize(1);
            }
            for (Method method : Method.values()) {
                JsonNode body = api.request(method, stored, Extra.values()).body;
                List<Outcome> accepted = api.resources.stream()
                        .map(resource -> api.send(resource, method, stored, body))
                        .filter(Outcome.Accepted.class::isInstance)
                        .distinct()
                        .toList();
                assertThat(accepted)
                        .as(api.describe(null, method + " " + body + " on " + stored + " gave " + accepted))
                        .hasSizeLessThan(2);
            }
        }
    }
}
