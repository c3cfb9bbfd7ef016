package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openapiinterfaces.passes.Validators;

/**
 * A random resource as a client edits it in a form: with defaults, nullable members, unions, maps, keyed lists and a version. It makes the
 * document, and values and edits for it, and knows nothing of the library.
 */
final class RandomForm {
    enum Access {
        READ_ONLY,
        MUTABLE,
        WRITE_ONLY,
        KEY,
        VERSION,
        TAG
    }

    /** What its schema says about a text that is left out. */
    enum Fallback {
        NONE,
        DEFAULT,
        NULL,
        INVALID_DEFAULT_AND_NULL
    }

    enum Need {
        OPTIONAL,
        IN_GET,
        ALWAYS
    }

    sealed interface Type {}

    record Text(Fallback fallback) implements Type {}

    record ListOf(Struct item) implements Type {}

    record MapOf(Type value) implements Type {}

    /** One interface, or a union of several. */
    record Struct(String name, List<Map<String, Part>> alternatives) implements Type {
        Map<String, Part> membersOf(JsonNode value) {
            return alternatives.get(
                    value.has("kind") ? Integer.parseInt(value.get("kind").asText()) : 0);
        }
    }

    record Part(Access access, Need need, Type type) {}

    final ObjectNode document = Validators.JSON.createObjectNode().put("openapi", "3.1.0");
    final Struct root;
    private final Random random;
    private int count;

    RandomForm(Random random) {
        this.random = random;
        this.root = struct(3, false, true);
    }

    boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    private <T> T pick(T[] values) {
        return values[random.nextInt(values.length)];
    }

    private Struct struct(int depth, boolean isItem, boolean isRoot) {
        String name = isRoot ? "Root" : "T" + ++count;
        int size = !isRoot && oneIn(2) ? 2 : 1;
        List<Map<String, Part>> alternatives = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            Map<String, Part> members = new LinkedHashMap<>();
            members.put("name", new Part(Access.MUTABLE, pick(Need.values()), new Text(Fallback.NONE)));
            Stream.of("a", "b", "c").filter(key -> !oneIn(3)).forEach(key -> members.put(key, part(depth)));
            if (size > 1) {
                members.put("kind", new Part(Access.TAG, Need.ALWAYS, new Text(Fallback.NONE)));
            }
            if ((isItem || isRoot) && oneIn(2)) {
                members.put(
                        isItem ? "id" : "version",
                        new Part(
                                isItem ? Access.KEY : Access.VERSION,
                                isItem ? Need.IN_GET : Need.ALWAYS,
                                new Text(Fallback.NONE)));
            }
            ObjectNode declared = document.withObject("/components/interfaces/" + name + (size > 1 ? "x" + i : ""));
            for (String key : members.keySet()) {
                declared.withObject("members").set(key, declaration(members.get(key), i));
            }
            if (size > 1) {
                declared.put("discriminatorMemberName", "kind");
                document.withObject("/components/interfaces/" + name)
                        .withArray("oneOf")
                        .addObject()
                        .put("$interface", name + "x" + i + "#SameAsInterface");
            }
            alternatives.add(members);
        }
        return new Struct(name, alternatives);
    }

    private Part part(int depth) {
        if (depth == 0 || oneIn(2)) {
            Access access = oneIn(2) ? Access.MUTABLE : Access.values()[random.nextInt(3)];
            return new Part(
                    access,
                    access != Access.WRITE_ONLY && !oneIn(3) ? Need.IN_GET : Need.OPTIONAL,
                    new Text(pick(Fallback.values())));
        }
        int kind = random.nextInt(4);
        Type type = kind == 0
                ? new ListOf(struct(depth - 1, true, false))
                : kind == 1
                        ? new MapOf(oneIn(2) ? new Text(Fallback.NONE) : struct(depth - 1, false, false))
                        : struct(depth - 1, false, false);
        return new Part(oneIn(5) ? Access.READ_ONLY : Access.MUTABLE, Need.OPTIONAL, type);
    }

    private ObjectNode declaration(Part part, int alternative) {
        ObjectNode member = document.objectNode().set("schema", schema(part.type()));
        switch (part.access()) {
            case MUTABLE, VERSION -> member.put("mutable", true);
            case WRITE_ONLY -> member.put("mutable", true).put("readable", false);
            case KEY -> member.put("key", true);
            case TAG -> member.withObject("schema").put("const", Integer.toString(alternative));
            case READ_ONLY -> {}
        }
        if (part.access() == Access.VERSION) {
            return member.set("required", Validators.json("['Get','Post','Put','MergePatch']"));
        }
        return part.need() == Need.IN_GET
                ? member.set("required", Validators.json("['Get']"))
                : member.put("required", part.need() == Need.ALWAYS);
    }

    private JsonNode schema(Type type) {
        if (type instanceof Text text) {
            return Validators.json(
                    switch (text.fallback()) {
                        case NONE -> "{'type':'string'}";
                        case DEFAULT -> "{'type':'string','default':'usual'}";
                        case NULL -> "{'type':['string','null']}";
                        case INVALID_DEFAULT_AND_NULL -> "{'type':['string','null'],'default':5}";
                    });
        } else if (type instanceof Struct struct) {
            return document.objectNode().put("$interface", struct.name() + "#SameAsInterface");
        }
        return type instanceof ListOf list
                ? document.objectNode().put("type", "array").set("items", schema(list.item()))
                : document.objectNode()
                        .put("type", "object")
                        .set("additionalProperties", schema(((MapOf) type).value()));
    }

    /** A new value. It has the members that pass a test, and may lack those that {@code isNeeded} does not ask for. */
    JsonNode value(Type type, Predicate<Part> has, Predicate<Part> isNeeded) {
        if (type instanceof Text) {
            return TextNode.valueOf("v" + ++count);
        } else if (type instanceof ListOf list) {
            return document.arrayNode()
                    .addAll(Stream.generate(() -> value(list.item(), has, isNeeded))
                            .limit(random.nextInt(3))
                            .toList());
        }
        ObjectNode object = document.objectNode();
        if (type instanceof MapOf map) {
            Stream.of("k", "l")
                    .filter(key -> oneIn(2))
                    .forEach(key -> object.set(key, value(map.value(), has, isNeeded)));
            return object;
        }
        int chosen = random.nextInt(((Struct) type).alternatives().size());
        ((Struct) type).alternatives().get(chosen).forEach((key, part) -> {
            if (part.access() == Access.TAG) {
                object.put(key, Integer.toString(chosen));
            } else if (has.test(part) && (isNeeded.test(part) || oneIn(2))) {
                object.set(key, value(part.type(), has, isNeeded));
            }
        });
        return object;
    }

    JsonNode stored() {
        return value(root, part -> true, part -> part.need() != Need.OPTIONAL);
    }

    private JsonNode entered(Type type) {
        return value(
                type,
                part -> part.access() != Access.READ_ONLY && part.access() != Access.KEY,
                part -> part.need() != Need.OPTIONAL);
    }

    /** A valid edit of a response. It also changes read-only members, which has to have no effect. */
    JsonNode edited(Type type, JsonNode value) {
        if (type instanceof ListOf list) {
            List<JsonNode> items = new ArrayList<>(value.valueStream()
                    .filter(item -> !oneIn(6))
                    .map(item -> oneIn(2) ? item : editedMembers(list.item(), item))
                    .toList());
            if (oneIn(4)) {
                items.add(entered(list.item()));
                Collections.shuffle(items, random);
            }
            return document.arrayNode().addAll(items);
        } else if (type instanceof MapOf map) {
            ObjectNode object = oneIn(3) ? (ObjectNode) entered(map) : document.objectNode();
            value.propertyStream()
                    .filter(entry -> !oneIn(4))
                    .forEach(entry -> object.set(entry.getKey(), edited(map.value(), entry.getValue())));
            return object;
        } else if (type instanceof Struct struct) {
            return struct.alternatives().size() > 1 && oneIn(3) ? entered(struct) : editedMembers(struct, value);
        }
        return oneIn(3) ? entered(type) : value;
    }

    private JsonNode editedMembers(Struct struct, JsonNode value) {
        ObjectNode object = value.deepCopy();
        struct.membersOf(value).forEach((key, part) -> {
            boolean mayBeNull = part.type() instanceof Text text
                    && (text.fallback() == Fallback.NULL || text.fallback() == Fallback.INVALID_DEFAULT_AND_NULL);
            if (part.access().compareTo(Access.KEY) >= 0 || oneIn(3)) {
                return;
            } else if (mayBeNull && part.access() == Access.MUTABLE && oneIn(3)) {
                object.putNull(key);
            } else if (part.need() == Need.OPTIONAL && oneIn(4)) {
                object.remove(key);
            } else if (value.hasNonNull(key) || oneIn(3)) {
                object.set(key, value.hasNonNull(key) ? edited(part.type(), value.get(key)) : entered(part.type()));
            }
        });
        return object;
    }

    /** A copy with only the members that pass a test, and are not null. */
    JsonNode only(Type type, JsonNode value, Predicate<Part> test) {
        if (type instanceof ListOf list) {
            return document.arrayNode()
                    .addAll(value.valueStream()
                            .map(item -> only(list.item(), item, test))
                            .toList());
        }
        ObjectNode copy = document.objectNode();
        value.forEachEntry((key, held) -> {
            Part part = type instanceof Struct struct
                    ? struct.membersOf(value).get(key)
                    : new Part(Access.MUTABLE, Need.OPTIONAL, ((MapOf) type).value());
            if (!held.isNull() && test.test(part)) {
                copy.set(key, only(part.type(), held, test));
            }
        });
        return type instanceof Text ? value : copy;
    }
}
