package org.openapiinterfaces.tree;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.github.fge.jsonpatch.JsonPatchException;
import com.github.fge.jsonpatch.mergepatch.JsonMergePatch;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TreeTest {
    @Provide
    Arbitrary<JsonNode> objects() {
        Arbitrary<JsonNode> leaves = Arbitraries.of(
                NullNode.instance,
                TextNode.valueOf("x"),
                TextNode.valueOf("y"),
                JsonNodeFactory.instance.arrayNode().addNull());
        Function<Arbitrary<JsonNode>, Arbitrary<JsonNode>> objects =
                inner -> Arbitraries.maps(Arbitraries.of("a", "b", "c"), inner)
                        .ofMaxSize(3)
                        .map(map -> JsonNodeFactory.instance.objectNode().setAll(map));
        return objects.apply(Arbitraries.recursive(
                () -> leaves, inner -> Arbitraries.oneOf(List.of(leaves, objects.apply(inner))), 3));
    }

    @Property(seed = "21")
    void mergingOutlinesGivesWhatTheLibraryGivesForWholeTrees(
            @ForAll("objects") JsonNode target, @ForAll("objects") JsonNode patch) throws JsonPatchException {
        JsonNode before = target.deepCopy();
        assertThat(MergePatches.apply(target, patch))
                .isEqualTo(JsonMergePatch.fromJson(patch).apply(target.deepCopy()));
        assertThat(target).isEqualTo(before);
    }

    @Property(seed = "22", tries = 200)
    void ourObjectsBehaveAsJacksonsDo(@ForAll Random random) {
        ObjectNode ours = Nodes.object(NullNode.instance);
        ObjectNode jacksons = JsonNodeFactory.instance.objectNode();
        for (int step = 0; step < 80; step++) {
            String key = "k" + random.nextInt(30);
            int action = random.nextInt(10);
            for (ObjectNode object : List.of(ours, jacksons)) {
                switch (action) {
                    case 0 -> object.remove(key);
                    case 1 ->
                        object.properties().removeIf(entry -> entry.getKey().endsWith(key.substring(1)));
                    case 2 -> object.properties().forEach(entry -> entry.setValue(TextNode.valueOf(key)));
                    default -> object.putArray(key).add(step);
                }
            }
            ours = action == 3 ? ours.deepCopy() : ours;
            assertThat(ours).isEqualTo(jacksons).hasSameHashCodeAs(jacksons).hasToString(jacksons.toString());
        }
    }
}
