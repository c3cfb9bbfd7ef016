package org.openapiinterfaces.passes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.tree.Nodes;

/** The test's own model of what a Put value can be, from which it makes values, right patches and wrong ones. */
sealed interface Shape {
    JsonNode value(Random random);

    /** The smallest RFC 7396 patch, with the discriminator of each object that it touches. */
    default JsonNode patch(JsonNode from, JsonNode to) {
        return to;
    }

    /** Patches that must be refused. Each differs in one way from a patch that sets a whole valid value. */
    List<JsonNode> wrongPatches(Random random);

    static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    record Leaf(JsonNode schema, List<JsonNode> values, JsonNode wrong) implements Shape {
        @Override
        public JsonNode value(Random random) {
            return pick(random, values);
        }

        @Override
        public List<JsonNode> wrongPatches(Random random) {
            return List.of(wrong);
        }
    }

    record ListOf(Shape item) implements Shape {
        @Override
        public JsonNode value(Random random) {
            return Validators.JSON
                    .createArrayNode()
                    .addAll(Stream.generate(() -> item.value(random))
                            .limit(random.nextInt(3))
                            .toList());
        }

        @Override
        public List<JsonNode> wrongPatches(Random random) {
            List<JsonNode> wrong = new ArrayList<>(List.of(TextNode.valueOf("no list")));
            if (item instanceof Struct struct) {
                // An array is replaced whole, so its items cannot be partial.
                for (Slot slot : struct.slots().stream()
                        .filter(slot -> slot.mutable() && slot.required())
                        .toList()) {
                    wrong.add(Validators.JSON
                            .createArrayNode()
                            .add(struct.value(random).<ObjectNode>without(slot.name())));
                }
            }
            return wrong;
        }
    }

    record Slot(String name, Shape shape, boolean required, boolean mutable) {}

    /** `additional` and `tag` may be null. */
    record Struct(List<Slot> slots, Shape additional, String tag) implements Shape {
        static final String DISCRIMINATOR = "kind";

        @Override
        public ObjectNode value(Random random) {
            ObjectNode value = tagged();
            for (Slot slot : slots) {
                if (slot.mutable() && (slot.required() || random.nextBoolean())) {
                    value.set(slot.name(), slot.shape().value(random));
                }
            }
            for (String key : List.of("extra", "more")) {
                if (additional != null && random.nextBoolean()) {
                    value.set(key, additional.value(random));
                }
            }
            return value;
        }

        private ObjectNode tagged() {
            return tag == null
                    ? Validators.JSON.createObjectNode()
                    : Validators.JSON.createObjectNode().put(DISCRIMINATOR, tag);
        }

        @Override
        public JsonNode patch(JsonNode from, JsonNode to) {
            ObjectNode patch = tagged();
            Nodes.keys(from).stream().filter(key -> !to.has(key)).forEach(patch::putNull);
            to.forEachEntry((key, value) -> {
                if (!value.equals(from.get(key))) {
                    Shape shape = slots.stream()
                            .filter(slot -> slot.name().equals(key))
                            .map(Slot::shape)
                            .findFirst()
                            .orElse(additional);
                    patch.set(
                            key,
                            from.path(key).isObject() && value.isObject() ? shape.patch(from.get(key), value) : value);
                }
            });
            return patch;
        }

        @Override
        public List<JsonNode> wrongPatches(Random random) {
            return wrongPatches(random, Set.of());
        }

        /** A name that another alternative can hold may be null here, even if this one's member is not mutable. */
        List<JsonNode> wrongPatches(Random random, Set<String> clearable) {
            List<JsonNode> wrong = new ArrayList<>(List.of(TextNode.valueOf("no object")));
            for (Slot slot : slots) {
                if (slot.mutable() ? slot.required() : !clearable.contains(slot.name())) {
                    wrong.add(value(random).putNull(slot.name()));
                }
                JsonNode bad = slot.mutable()
                        ? pick(random, slot.shape().wrongPatches(random))
                        : slot.shape().value(random);
                wrong.add(value(random).set(slot.name(), bad));
            }
            if (additional != null) {
                wrong.add(value(random).set("extra", pick(random, additional.wrongPatches(random))));
            }
            if (tag != null) {
                wrong.add(value(random).without(DISCRIMINATOR));
            }
            return wrong;
        }
    }

    record Choice(List<Struct> alternatives) implements Shape {
        @Override
        public JsonNode value(Random random) {
            return pick(random, alternatives).value(random);
        }

        @Override
        public JsonNode patch(JsonNode from, JsonNode to) {
            return alternatives.stream()
                    .filter(each ->
                            each.tag().equals(to.get(Struct.DISCRIMINATOR).asText()))
                    .findFirst()
                    .orElseThrow()
                    .patch(from, to);
        }

        @Override
        public List<JsonNode> wrongPatches(Random random) {
            Struct chosen = pick(random, alternatives);
            Set<String> clearable = new HashSet<>();
            for (Struct other :
                    alternatives.stream().filter(each -> each != chosen).toList()) {
                other.slots().stream().filter(Slot::mutable).forEach(slot -> clearable.add(slot.name()));
                if (other.additional() != null) {
                    chosen.slots().stream()
                            .map(Slot::name)
                            .filter(name -> other.slots().stream()
                                    .noneMatch(slot -> slot.name().equals(name)))
                            .forEach(clearable::add);
                }
            }
            return chosen.wrongPatches(random, clearable);
        }
    }
}
