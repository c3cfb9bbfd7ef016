package org.openapiinterfaces.passes;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.fge.jsonpatch.JsonPatchException;
import com.github.fge.jsonpatch.mergepatch.JsonMergePatch;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** MergePatch accepts the smallest patch between any two Put values, and refuses patches that would break the resource. */
class MergePatchLawTest {
    enum Setup {
        DEFAULT("3.1.0", Map.of()),
        SIBLING_KEYS("3.1.0", Map.of("discriminator-nulls", Map.of("mode", "sibling-keys"))),
        FOLDED_ENUMS("3.1.0", Map.of("fold-enums", Map.of())),
        DERIVED("3.1.0", Map.of("derive-variants", Map.of())),
        WRITTEN_IN_3_0("3.0.3", Map.of()),
        LOWERED("3.1.0", Map.of("target-version", Map.of("target", "3.0")));

        final String version;

        @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable.
        final Map<String, Map<String, String>> flags;

        Setup(String version, Map<String, Map<String, String>> flags) {
            this.version = version;
            this.flags = flags;
        }
    }

    @Property(seed = "5", tries = 900)
    void theLawHolds(@ForAll long seed, @ForAll Setup setup) throws JsonPatchException {
        Random random = new Random(seed);
        RandomApi api = new RandomApi(random, setup.version, setup != Setup.SIBLING_KEYS);
        JsonNode output =
                Validators.parse(Validators.convert(api.document, setup.flags).text());
        Predicate<JsonNode> isPut = Validators.of(output, "RootPut");
        Predicate<JsonNode> isPatch = Validators.of(output, "RootMergePatch");
        for (int pair = 0; pair < 8; pair++) {
            JsonNode from = api.root.value(random);
            JsonNode to = api.root.value(random);
            JsonNode patch = api.root.patch(from, to);
            assertThat(isPut.test(from))
                    .as("Put accepts %s in %s", from, api.document)
                    .isTrue();
            assertThat(JsonMergePatch.fromJson(patch).apply(from.deepCopy())).isEqualTo(to);
            assertThat(isPatch.test(patch))
                    .as("MergePatch accepts %s in %s", patch, api.document)
                    .isTrue();
            for (JsonNode wrong : api.root.wrongPatches(random)) {
                assertThat(isPatch.test(wrong))
                        .as("MergePatch refuses %s in %s", wrong, api.document)
                        .isFalse();
            }
        }
    }
}
