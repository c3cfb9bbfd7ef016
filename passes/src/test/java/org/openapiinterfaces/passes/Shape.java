package org.openapiinterfaces.passes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openapiinterfaces.tree.Nodes;

/** The test's own model of what a Put value can be, from which it makes values, right patches and wrong ones. */
public sealed interface Shape {
    JsonNode value(Random random);

    /** The smallest RFC 7396 patch, with the discriminator of each object that it touches. */
    default JsonNode patch(JsonNode from, JsonNode to) {
        return to;
    }

    /**
     * Patches that must be rejected. Each differs in one way from a patch that sets a whole valid value. The rivals are
     * what the other branches of a union can hold at this place.
     */
    List<JsonNode> wrongPatches(Random random, List<Struct> rivals);

    /** The objects that a value can be. */
    default List<Struct> structs() {
        return List.of();
    }

    static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    record Leaf(JsonNode schema, List<JsonNode> values, JsonNode wrong) implements Shape {
        @Override
        public JsonNode value(Random random) {
            return pick(random, values);
        }

        @Override
        public List<JsonNode> wrongPatches(Random random, List<Struct> rivals) {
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
        public List<JsonNode> wrongPatches(Random random, List<Struct> rivals) {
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

        private Optional<Slot> slot(String name) {
            return slots.stream().filter(slot -> slot.name().equals(name)).findFirst();
        }

        /** What a value can hold under a key. */
        private Optional<Shape> under(String name) {
            return slot(name).isPresent()
                    ? slot(name).filter(Slot::mutable).map(Slot::shape)
                    : Optional.ofNullable(additional);
        }

        @Override
        public JsonNode patch(JsonNode from, JsonNode to) {
            ObjectNode patch = tagged();
            Nodes.keys(from).stream().filter(key -> !to.has(key)).forEach(patch::putNull);
            to.forEachEntry((key, value) -> {
                if (!value.equals(from.get(key))) {
                    patch.set(
                            key,
                            from.path(key).isObject() && value.isObject()
                                    ? under(key).orElseThrow().patch(from.get(key), value)
                                    : value);
                }
            });
            return patch;
        }

        /** A name that a rival can hold may be null here, even if this one's member is not mutable. */
        @Override
        public List<JsonNode> wrongPatches(Random random, List<Struct> rivals) {
            List<JsonNode> wrong = new ArrayList<>(List.of(TextNode.valueOf("no object")));
            for (Slot slot : slots) {
                List<Shape> others = rivals.stream()
                        .flatMap(rival -> rival.under(slot.name()).stream())
                        .toList();
                if (slot.mutable() ? slot.required() : others.isEmpty()) {
                    wrong.add(value(random).putNull(slot.name()));
                }
                JsonNode bad = slot.mutable()
                        ? wrongUnder(slot.shape(), others, random)
                        : slot.shape().value(random);
                wrong.add(value(random).set(slot.name(), bad));
            }
            if (additional != null) {
                List<Shape> others = rivals.stream()
                        .flatMap(rival -> Stream.concat(
                                rival.slots.stream().map(Slot::shape), Stream.ofNullable(rival.additional)))
                        .toList();
                wrong.add(value(random).set("extra", wrongUnder(additional, others, random)));
            }
            if (tag != null) {
                wrong.add(value(random).without(DISCRIMINATOR));
            }
            return wrong;
        }

        private static JsonNode wrongUnder(Shape own, List<Shape> others, Random random) {
            return pick(
                    random,
                    own.wrongPatches(
                            random,
                            others.stream()
                                    .flatMap(other -> other.structs().stream())
                                    .toList()));
        }

        @Override
        public List<Struct> structs() {
            return List.of(this);
        }
    }

    /** Without a discriminator, the alternatives are closed, and the first slot of each is required and its alone. */
    record Choice(List<Struct> alternatives) implements Shape {
        @Override
        public JsonNode value(Random random) {
            return pick(random, alternatives).value(random);
        }

        @Override
        public JsonNode patch(JsonNode from, JsonNode to) {
            return alternatives.stream()
                    .filter(each -> each.tag() == null
                            ? to.has(each.slots().get(0).name())
                            : each.tag().equals(to.get(Struct.DISCRIMINATOR).asText()))
                    .findFirst()
                    .orElseThrow()
                    .patch(from, to);
        }

        @Override
        public List<JsonNode> wrongPatches(Random random, List<Struct> rivals) {
            Struct chosen = pick(random, alternatives);
            List<Struct> others = Stream.concat(
                            rivals.stream(), alternatives.stream().filter(each -> each != chosen))
                    .toList();
            List<JsonNode> wrong = new ArrayList<>(chosen.wrongPatches(random, others));
            if (chosen.tag() == null) {
                // Clearing the key that names a branch is right in a switch to another.
                wrong.removeIf(patch -> patch.path(chosen.slots().get(0).name()).isNull());
                if (others.stream().allMatch(other -> other.additional() == null)) {
                    wrong.add(chosen.value(random).putNull("unknown"));
                }
            }
            return wrong;
        }

        @Override
        public List<Struct> structs() {
            return alternatives;
        }
    }

    /** A schema inside itself. Values go only one level down, and the harm is looked for at the top. */
    final class Again implements Shape {
        Struct target;
        private boolean isInside;

        @Override
        public JsonNode value(Random random) {
            if (isInside) {
                return new Struct(target.slots().stream().filter(Slot::required).toList(), null, target.tag())
                        .value(random);
            }
            isInside = true;
            JsonNode value = target.value(random);
            isInside = false;
            return value;
        }

        @Override
        public JsonNode patch(JsonNode from, JsonNode to) {
            return target.patch(from, to);
        }

        @Override
        public List<JsonNode> wrongPatches(Random random, List<Struct> rivals) {
            return target.slots().stream()
                    .filter(slot -> slot.required() && slot.mutable())
                    .<JsonNode>map(slot -> Validators.JSON.createObjectNode().putNull(slot.name()))
                    .collect(Collectors.toCollection(() -> new ArrayList<>(List.of(TextNode.valueOf("no object")))));
        }

        @Override
        public List<Struct> structs() {
            return List.of(target);
        }
    }
}
