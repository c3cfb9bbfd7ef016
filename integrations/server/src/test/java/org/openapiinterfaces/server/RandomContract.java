package org.openapiinterfaces.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.openapiinterfaces.passes.Validators;

/** A random resource that a contract can have, with that contract. */
record RandomContract(RandomResource model, String text) {
    static final String PATH = "/things/{id}";

    /** It makes resources until one is served. Each is left out if and only if the rule says so. */
    static RandomContract of(Random random) {
        while (true) {
            RandomResource model = new RandomResource(random, true);
            boolean isInDoubt = SecretRule.isBroken(model.root, model.root);
            String text = convert(
                    model,
                    isInDoubt || model.isHandWritten
                            ? ""
                            : "runtime-contract: {resources: {View: {get: RootPublic, put: RootPut}}}");
            assertThat(Validators.parse(text).path("leftOut").path(PATH).asText("served"))
                    .as("%s", model)
                    .contains(isInDoubt ? "could pass for either" : "served");
            if (!isInDoubt) {
                return new RandomContract(model, text);
            }
        }
    }

    static String convert(RandomResource model, String settings) {
        return Validators.convert(
                        model.document,
                        "{outputFor: runtime, add: [%s], configure: {%s}}".formatted(model.passes(), settings))
                .text();
    }

    ServedResource served(Random random) {
        Contract contract = Contract.read(text);
        return new ServedResource(
                model,
                random,
                List.of(
                        model.isHandWritten || model.hasEnvelope || random.nextBoolean()
                                ? contract.resourceAt(PATH)
                                : contract.resource("Root")),
                model.isHandWritten ? List.of() : List.of(contract.resource("View")));
    }
}
