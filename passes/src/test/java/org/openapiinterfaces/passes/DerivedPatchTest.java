package org.openapiinterfaces.passes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** {@code --derive-patches} on documents whose PATCH bodies differ from their resources, judged by an independent validator. */
class DerivedPatchTest {
    private static JsonNode derive(JsonNode document, boolean keepNames) {
        return Validators.parse(Validators.convert(
                        document,
                        "add: [{pass: derive-variants, options: {patchBodies: all, keepNames: " + keepNames + "}}]")
                .text());
    }

    private static Predicate<JsonNode> body(JsonNode document, String path, String method) {
        JsonNode body = document.get("paths").get(path).get(method).get("requestBody");
        while (body.has("$ref")) {
            body = document.at(body.get("$ref").textValue().substring(1));
        }
        return Validators.of(document, body.at("/content/application~1json/schema"));
    }

    /** The pointer to each property of a value, at every depth. */
    private static List<String> pointers(JsonNode value) {
        List<String> pointers = new ArrayList<>();
        value.forEachEntry((name, held) -> {
            pointers.add("/" + name);
            pointers(held).forEach(inner -> pointers.add("/" + name + inner));
        });
        return pointers;
    }

    /** A copy that has another value at a pointer, or for a Java null, nothing. */
    private static ObjectNode with(ObjectNode value, String pointer, JsonNode replacement) {
        ObjectNode copy = value.deepCopy();
        int slash = pointer.lastIndexOf('/');
        if (copy.at(pointer.substring(0, slash)) instanceof ObjectNode owner) {
            owner.remove(pointer.substring(slash + 1));
            if (replacement != null) {
                owner.set(pointer.substring(slash + 1), replacement);
            }
        }
        return copy;
    }

    @Property(seed = "51", tries = 300)
    void aPatchGainsNullOnlyWhereTheResourceCanLoseTheProperty(@ForAll long seed) {
        RandomPatchApi api = new RandomPatchApi(new Random(seed));
        JsonNode output = derive(api.document, seed % 2 == 0);
        assertThat(derive(output, seed % 2 == 0))
                .as("a second run on %s", api.document)
                .isEqualTo(output);
        for (String path : RandomPatchApi.PATHS) {
            UnaryOperator<JsonNode> send = patch -> api.pathsWithEnvelope.contains(path)
                    ? Validators.JSON.createObjectNode().set("wrapped", patch)
                    : patch;
            Predicate<JsonNode> before = body(api.document, path, "patch");
            Predicate<JsonNode> after = body(output, path, "patch");
            Predicate<JsonNode> resource =
                    Validators.of(api.document, api.resources.get(path).schema());
            ObjectNode stored = api.resources.get(path).value();
            ObjectNode whole = api.patchBodies.get(path).value();
            ObjectNode patch = api.patchBodies.get(path).writable();
            assertThat(after.test(send.apply(patch)))
                    .as("%s for %s in %s", patch, path, output)
                    .isTrue();
            for (String pointer : pointers(patch)) {
                boolean isForbidden = !resource.test(with(stored, pointer, null))
                        && !resource.test(with(stored, pointer, NullNode.instance));
                boolean wasRejected = !before.test(send.apply(with(whole, pointer, NullNode.instance)));
                boolean wasOptional = before.test(send.apply(with(whole, pointer, null)));
                boolean isAccepted = after.test(send.apply(with(patch, pointer, NullNode.instance)));
                String where =
                        "null at " + pointer + " of " + path + " in " + api.document + ", which became " + output;
                if (isForbidden && wasRejected) {
                    assertThat(isAccepted).as(where).isFalse();
                } else if (!isForbidden && wasOptional) {
                    assertThat(isAccepted).as(where).isTrue();
                }
            }
        }
    }

    @Property(seed = "52", tries = 300)
    void aPutAcceptsWhatItDidApartFromReadOnlyProperties(@ForAll long seed) {
        RandomPatchApi api = new RandomPatchApi(new Random(seed));
        JsonNode output = derive(api.document, seed % 2 == 0);
        for (String path : RandomPatchApi.PATHS) {
            Predicate<JsonNode> before = body(api.document, path, "put");
            Predicate<JsonNode> after = body(output, path, "put");
            ObjectNode whole = api.putBodies.get(path).value();
            ObjectNode sent = api.putBodies.get(path).writable();
            assertThat(after.test(sent))
                    .as("%s for %s in %s, which became %s", sent, path, api.document, output)
                    .isTrue();
            for (String pointer : pointers(sent)) {
                for (JsonNode replacement : Arrays.asList(null, NullNode.instance, IntNode.valueOf(1))) {

                    assertThat(after.test(with(sent, pointer, replacement)))
                            .as(
                                    "%s at %s of %s in %s, which became %s",
                                    replacement, pointer, path, api.document, output)
                            .isEqualTo(before.test(with(whole, pointer, replacement)));
                }
            }
        }
    }
}
