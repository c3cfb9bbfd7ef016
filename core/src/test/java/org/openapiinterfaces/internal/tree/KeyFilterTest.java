package org.openapiinterfaces.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openapiinterfaces.tree.Nodes;

class KeyFilterTest {
    private static final Origin NOWHERE = new Origin(null, 0, 0);

    @Test
    void itKnowsWhatIsAbsent() {
        ObjectNode root = new LocatedObject(NOWHERE);
        root.set("items", new LocatedArray(NOWHERE).add(new LocatedObject(NOWHERE).put("type", "string")));
        assertThat(Stream.of("type", "items", "nullable", "$ref").filter(key -> KeyFilter.mayHold(root, key)))
                .containsExactly("type", "items");
    }

    /** Nodes are made, moved, shared, copied and changed in every way that Jackson allows. */
    @Test
    void itNeverMissesAKey() {
        for (int seed = 0; seed < 2000; seed++) {
            Random random = new Random(seed);
            List<JsonNode> nodes = new ArrayList<>();
            for (int i = 0; i < 7; i++) {
                int kind = random.nextInt(12);
                nodes.add(
                        kind == 0
                                ? JsonNodeFactory.instance.objectNode()
                                : kind < 4 ? new LocatedArray(NOWHERE) : new LocatedObject(NOWHERE));
            }
            for (int step = 0; step < 30; step++) {
                // A node holds only later ones, so that no cycle forms.
                int at = random.nextInt(nodes.size());
                boolean isLast = at == nodes.size() - 1;
                JsonNode value = isLast || random.nextBoolean()
                        ? TextNode.valueOf("text")
                        : nodes.get(at + 1 + random.nextInt(nodes.size() - at - 1));
                change(
                        nodes.get(at),
                        "k" + random.nextInt(20),
                        random.nextInt(5) == 0 ? value.deepCopy() : value,
                        random.nextInt(7));
                for (JsonNode node : nodes) {
                    String key = "k" + random.nextInt(20);
                    assertThat(node.findValue(key) == null || KeyFilter.mayHold(node, key))
                            .as("seed %d", seed)
                            .isTrue();
                }
            }
        }
    }

    private static void change(JsonNode node, String key, JsonNode value, int way) {
        if (node instanceof ObjectNode object) {
            switch (way) {
                case 0 -> object.remove(Nodes.keys(object).stream().findFirst().orElse(key));
                case 1 -> object.properties().stream().findFirst().ifPresent(entry -> entry.setValue(value));
                case 2 -> object.retain(key);
                case 3 -> object.putIfAbsent(key, value);
                default -> object.set(key, value);
            }
        } else if (node instanceof ArrayNode list) {
            switch (list.isEmpty() ? -1 : way) {
                case 0 -> list.remove(0);
                case 1 -> list.set(0, value);
                case 2 -> list.removeAll();
                case 3 -> list.addAll(List.of(value, value));
                default -> list.insert(0, value);
            }
        }
    }
}
