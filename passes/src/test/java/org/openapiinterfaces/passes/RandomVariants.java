package org.openapiinterfaces.passes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Random interfaces, with a model of which variant has which member. The interfaces say it in indirect ways: through a base whose members
 * they override, through a template, and through an override for requests.
 */
final class RandomVariants {
    sealed interface Held {}

    /** A text or a number, as its schema and its one valid value. */
    record Simple(String schema, String value) implements Held {}

    record ListOf(Held item) implements Held {
        boolean isUnique() {
            return item instanceof OneOf union && !union.isInTemplate();
        }
    }

    /** One interface, or a union of several. A union that has no name is a plain {@code oneOf}. */
    record OneOf(List<Model> alternatives, String name, boolean isInTemplate) implements Held {}

    /** {@code inRequests} is null unless requests have another schema. */
    record Field(Set<String> variants, boolean isRequired, Held held, Simple inRequests) {}

    record Model(String name, Map<String, Field> fields) {}

    private static final List<Simple> SIMPLE = List.of(
            new Simple("{'type':'string','minLength':2}", "'ab'"),
            new Simple("{'type':'integer','enum':[7]}", "7"),
            new Simple("{'$ref':'#/components/schemas/Flag'}", "true"));
    private static final List<Set<String>> RIGHTS = List.of(
            Set.of("Get"),
            Set.of("Get", "Post"),
            Set.of("Post", "Put"),
            Set.of("Get", "Post", "Put"),
            Set.of("Get", "Post", "Put"),
            Set.of("Get", "Put"));

    final ObjectNode document = (ObjectNode) Validators.json("""
            {'openapi': '3.1.0', 'info': {}, 'components': {'schemas': {'Flag': {'type': 'boolean'}}, 'interfaces': {
              'Decoy': {'members': {'z': {'required': true, 'mutable': true, 'schema': {'type': 'string'}}}},
              'Box': {'typeParameters': ['T'], 'members': {'held': {'mutable': true, 'schema': {'$interface': 'T#SameAsInterface'}}}}}}}
            """);
    final Held root;

    private final Random random;
    private final IdentityHashMap<JsonNode, Model> madeFrom = new IdentityHashMap<>();
    private int count;

    RandomVariants(Random random) {
        this.random = random;
        root = new OneOf(List.of(model("Root", 3, null)), "Root", false);
    }

    private <T> T pick(List<T> values) {
        return values.get(random.nextInt(values.size()));
    }

    private Held held(int depth) {
        int kind = depth == 0 ? 0 : random.nextInt(7);
        if (kind < 3) {
            return kind < 2 ? pick(SIMPLE) : new ListOf(held(depth - 1));
        }
        String name = "I" + ++count;
        if (kind < 5) {
            return new OneOf(List.of(model(name, depth, null)), name, kind == 4);
        }
        List<Model> both = Stream.of("A", "B")
                .map(side -> model(name + side, depth, kind == 5 ? "kind" : "is" + side))
                .toList();
        if (kind == 5) {
            both.forEach(each -> declared(name).withArray("oneOf").add(reference(each.name())));
        }
        return new OneOf(both, kind == 5 ? name : null, false);
    }

    /** {@code telling} names the member that tells it from the other alternative: a discriminator, or one that may be read-only. */
    private Model model(String name, int depth, String telling) {
        Map<String, Field> fields = new LinkedHashMap<>();
        fields.put("title", new Field(RIGHTS.get(3), false, SIMPLE.get(0), null));
        for (String key : List.of("a", "b", "c")) {
            Set<String> rights = pick(RIGHTS);
            Simple inRequests = rights.equals(RIGHTS.get(3)) && random.nextInt(4) == 0 ? pick(SIMPLE) : null;
            fields.put(
                    key,
                    new Field(rights, random.nextInt(3) == 0, held(random.nextBoolean() ? depth - 1 : 0), inRequests));
        }
        ObjectNode own = declared(name).put("$includes", name + "Base");
        ObjectNode base = declared(name + "Base").put("emit", false);
        if ("kind".equals(telling)) {
            own.put("discriminatorMemberName", "kind")
                    .withObject("members")
                    .set("kind", Validators.json("{'required':true,'schema':{'const':'" + name + "'}}"));
        } else if (telling != null) {
            fields.put(telling, new Field(pick(List.of(RIGHTS.get(0), RIGHTS.get(3))), true, SIMPLE.get(0), null));
        }
        fields.forEach(
                (key, field) -> declare(field, key, base.withObject("members").putObject(key), own));
        if ("kind".equals(telling)) {
            fields.put("kind", new Field(RIGHTS.get(3), true, new Simple("", "'" + name + "'"), null));
        }
        return new Model(name, fields);
    }

    private void declare(Field field, String key, ObjectNode inBase, ObjectNode own) {
        inBase.put("required", field.isRequired())
                .put("readable", field.variants().contains("Get"))
                .put("initializable", field.variants().contains("Post"))
                .put("mutable", field.variants().contains("Put"));
        if (field.inRequests() != null) {
            inBase.withObject("/variants/Request").set("schema", schema(field.inRequests()));
        }
        boolean isOverridden = random.nextBoolean();
        inBase.set("schema", isOverridden ? decoy(field.held()) : schema(field.held()));
        if (isOverridden) {
            own.withObject("members").putObject(key).set("schema", schema(field.held()));
        }
    }

    /** A schema that an override must replace, at the top or inside a list. */
    private JsonNode decoy(Held held) {
        if (held instanceof ListOf list && random.nextBoolean()) {
            return document.objectNode().put("type", "array").set("items", decoy(list.item()));
        }
        List<JsonNode> decoys = new ArrayList<>(SIMPLE.stream()
                .filter(each -> !each.equals(held))
                .map(this::schema)
                .toList());
        if (!(held instanceof OneOf union && union.name() == null)) {
            decoys.addAll(List.of(
                    reference("Decoy"),
                    reference("Box").set("with", document.objectNode().put("T", "Decoy"))));
        }
        return pick(decoys);
    }

    private JsonNode schema(Held held) {
        if (held instanceof Simple simple) {
            return Validators.json(simple.schema());
        } else if (held instanceof ListOf list) {
            return document.objectNode()
                    .put("type", "array")
                    .put("uniqueItems", list.isUnique())
                    .set("items", schema(list.item()));
        }
        OneOf union = (OneOf) held;
        if (union.name() != null) {
            return union.isInTemplate()
                    ? reference("Box").set("with", document.objectNode().put("T", union.name()))
                    : reference(union.name());
        }
        ObjectNode schema = document.objectNode();
        union.alternatives().forEach(each -> schema.withArray("oneOf").add(reference(each.name())));
        return schema;
    }

    private ObjectNode reference(String name) {
        return document.objectNode().put("$interface", name + "#SameAsInterface");
    }

    ObjectNode declared(String name) {
        return document.withObject("/components/interfaces/" + name);
    }

    /** A valid resource, with its read-only and write-only members. */
    JsonNode value(Held held) {
        if (held instanceof Simple simple) {
            return Validators.json(simple.value());
        } else if (held instanceof ListOf list && list.isUnique()) {
            return document.arrayNode().addAll(nearlyEqual(list.item()));
        } else if (held instanceof ListOf list) {
            return document.arrayNode()
                    .addAll(Stream.generate(() -> value(list.item()))
                            .limit(random.nextInt(3))
                            .toList());
        }
        Model model = pick(((OneOf) held).alternatives());
        ObjectNode object = document.objectNode();
        madeFrom.put(object, model);
        model.fields().forEach((key, field) -> {
            if (field.isRequired() || random.nextInt(4) > 0) {
                object.set(key, value(field.held()));
            }
        });
        return ((OneOf) held).isInTemplate() ? document.objectNode().set("held", object) : object;
    }

    /** An item, and if it has optional read-only members, another that differs only in lacking them. */
    private List<JsonNode> nearlyEqual(Held item) {
        ObjectNode first = (ObjectNode) value(item);
        ObjectNode second = document.objectNode().setAll(first);
        Model model = madeFrom.get(first);
        madeFrom.put(second, model);
        model.fields().forEach((key, field) -> {
            if (!field.isRequired() && field.variants().equals(Set.of("Get"))) {
                second.remove(key);
            }
        });
        return first.equals(second) ? List.of(first) : List.of(first, second);
    }

    /** What a variant has of a resource. */
    JsonNode part(Held held, JsonNode value, String variant) {
        if (held instanceof Simple) {
            return value;
        } else if (held instanceof ListOf list) {
            return document.arrayNode()
                    .addAll(value.valueStream()
                            .map(item -> part(list.item(), item, variant))
                            .toList());
        }
        JsonNode object = ((OneOf) held).isInTemplate() ? value.get("held") : value;
        ObjectNode part = document.objectNode();
        object.forEachEntry((key, member) -> {
            Field field = madeFrom.get(object).fields().get(key);
            if (field.variants().contains(variant)) {
                part.set(
                        key,
                        field.inRequests() == null || variant.equals("Get")
                                ? part(field.held(), member, variant)
                                : value(field.inRequests()));
            }
        });
        return object == value ? part : document.objectNode().set("held", part);
    }
}
