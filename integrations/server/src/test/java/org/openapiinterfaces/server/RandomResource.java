package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openapiinterfaces.passes.Validators;

/**
 * A random resource, as a model of who may read and write what, and as the OpenAPI document that says the same. It knows nothing of the
 * library. Members take their names from a small set, so the same name has different access in different places.
 */
final class RandomResource {
    enum Rights {
        READ_ONLY(true, false, false),
        MUTABLE(true, true, true),
        WRITE_ONLY(false, true, true),
        SET_ONCE(true, true, false),
        SECRET_SET_ONCE(false, true, false),
        /** It is declared as mutable, and then {@code hide} or an overlay removes it. */
        REMOVED(false, false, false);

        final boolean isReadable;
        final boolean isInPost;
        final boolean isMutable;

        Rights(boolean isReadable, boolean isInPost, boolean isMutable) {
            this.isReadable = isReadable;
            this.isInPost = isInPost;
            this.isMutable = isMutable;
        }
    }

    sealed interface ValueType {}

    record Text() implements ValueType {}

    record ListOf(ValueType item) implements ValueType {}

    record MapOf(ValueType value) implements ValueType {}

    /** One interface, or a union of several. */
    record ObjectOf(List<Interface> alternatives, Telling telling, String unionName) implements ValueType {
        /** Whether the output may not say which branches of the variants belong together: some are left out or have no member in common, and no name or tag helps. */
        boolean isHardToPair() {
            return telling != Telling.DISCRIMINATOR
                    && alternatives.stream().anyMatch(each -> each.name().startsWith(RENAMED))
                    && alternatives.stream().anyMatch(each -> !each.has(rights -> rights == Rights.MUTABLE));
        }
    }

    /** How the document is written. */
    enum Style {
        INTERFACES,
        /** Schemas with {@code readOnly} and {@code writeOnly}, from which the converter derives the others. */
        DERIVED,
        /** The same schemas, used as they are. Any object is a valid patch. */
        AS_WRITTEN
    }

    /** What tells the alternatives of a union apart. */
    enum Telling {
        ONLY_ONE,
        DISCRIMINATOR,
        REQUIRED_MEMBER,
        NOTHING
    }

    record Field(Rights rights, boolean isRequired, ValueType type) {}

    /** {@code others} describes every other key, or is null. {@code tag} is the value of its discriminator, or null. */
    record Interface(String name, Map<String, Field> fields, Field others, boolean isOpen, String tag) {
        Field field(String key) {
            return fields.getOrDefault(key, others);
        }

        boolean has(Predicate<Rights> test) {
            return tag != null
                    || Stream.concat(fields.values().stream(), Stream.ofNullable(others))
                            .map(Field::rights)
                            .anyMatch(test);
        }
    }

    static final String TAG = "kind";
    static final int LONGEST_TEXT = 8;

    /** The names of the interfaces whose variants have names of their own start with this. */
    private static final String RENAMED = "N";

    private static final List<String> NAMES = List.of("a", "b", "c", "d");

    /** The member that an overlay removes from every schema. */
    private static final String OVERLAID = "e";

    static final String ENVELOPE = "data";

    final Style style;
    final boolean isHandWritten;
    final boolean isForContract;
    final boolean hasEnvelope;
    final ObjectOf root;
    final ObjectNode document = Validators.JSON.createObjectNode().put("openapi", "3.1.0");

    /** The member that the view {@code Public} of the root omits. */
    final String omitted;

    private final Random random;
    private final List<ObjectOf> reusable = new ArrayList<>();
    private int count;

    /** If so, a secret has a name that no readable member has. Otherwise many resources could not be in a contract. */
    private final boolean keepsSecretsApart;

    /** One that is for a contract also has what a converted document cannot tell: removed members, and envelopes that are stated. */
    RandomResource(Random random, boolean isForContract) {
        this.random = random;
        this.isForContract = isForContract;
        this.style = !oneIn(isForContract ? 3 : 4)
                ? Style.INTERFACES
                : isForContract && oneIn(3) ? Style.AS_WRITTEN : Style.DERIVED;
        this.isHandWritten = style != Style.INTERFACES;
        this.hasEnvelope = isForContract && oneIn(4);
        this.keepsSecretsApart = isForContract && oneIn(2);
        Map<String, Field> fields = fields(1 + random.nextInt(3), true, true);
        fields.put("id", new Field(Rights.READ_ONLY, false, new Text()));
        fields.put("title", new Field(Rights.MUTABLE, false, new Text()));
        root = new ObjectOf(List.of(new Interface("Root", fields, null, oneIn(4), null)), Telling.ONLY_ONE, null);
        omitted = pick(fields.keySet().stream()
                .filter(name -> fields.get(name).rights().isReadable)
                .toList());
        declare(root.alternatives().get(0))
                .putObject(isHandWritten ? "x-unused" : "variants")
                .putObject("Public")
                .put("from", "Get")
                .putArray("omit")
                .add(omitted);

        document.withObject("/paths/~1things/post/requestBody/content/application~1json")
                .set("schema", body(reference("Root", "#Post")));
        ObjectNode item = document.withObject("/paths/~1things~1{id}");
        item.withObject("/get/responses")
                .putObject("200")
                .put("description", "Done.")
                .withObject("/content/application~1json")
                .set("schema", body(reference("Root", "")));
        item.withObject("/put/requestBody/content/application~1json").set("schema", body(reference("Root", "#Put")));
        item.withObject("/patch/requestBody/content/application~1merge-patch+json")
                .set(
                        "schema",
                        body(
                                style == Style.AS_WRITTEN
                                        ? document.objectNode().put("type", "object")
                                        : reference("Root", "#MergePatch")));
        if (hasEnvelope) {
            item.put("x-envelope", ENVELOPE);
        }
    }

    private ObjectNode body(ObjectNode resource) {
        ObjectNode envelope = document.objectNode().put("type", "object");
        envelope.putArray("required").add(ENVELOPE);
        envelope.putObject("properties").set(ENVELOPE, resource);
        return hasEnvelope ? envelope : resource;
    }

    /** The passes that its document needs, as entries of {@code add}. */
    String passes() {
        return (style == Style.DERIVED ? "{pass: derive-variants}, " : "")
                + (isForContract
                        ? "{pass: hide, options: {markers: [x-internal]}}, {pass: overlay, options: {file: src/test/resources/remove-e.yml}}, "
                        : "");
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    private <T> T pick(List<T> values) {
        return values.get(random.nextInt(values.size()));
    }

    /** {@code isShown} and {@code isSent} say whether a response, and a request, can lead to these fields. */
    private Map<String, Field> fields(int depth, boolean isShown, boolean isSent) {
        Map<String, Field> fields = new LinkedHashMap<>();
        for (String name : NAMES) {
            if (oneIn(2) || (fields.isEmpty() && name.equals("d"))) {
                Field field = field(depth, isShown, isSent, true);
                fields.put(keepsSecretsApart && !field.rights().isReadable ? name + name : name, field);
            }
        }
        if (isForContract && oneIn(6)) {
            fields.put(OVERLAID, new Field(Rights.REMOVED, false, new Text()));
        }
        return fields;
    }

    private Field field(int depth, boolean isShown, boolean isSent, boolean isNamed) {
        Rights rights = oneIn(3) ? Rights.MUTABLE : Rights.values()[random.nextInt(isHandWritten ? 3 : 5)];
        // To hide the other keys of an object would hide all that holds it.
        if (isForContract && isNamed && oneIn(12)) {
            return new Field(Rights.REMOVED, false, new Text());
        }
        ValueType type = type(depth, isShown && rights.isReadable, isSent && rights.isInPost);
        return new Field(rights, isNamed && type instanceof Text && oneIn(4), type);
    }

    private ValueType type(int depth, boolean isShown, boolean isSent) {
        return switch (depth == 0 ? 0 : random.nextInt(11)) {
            case 0, 1, 2 -> new Text();
            case 3 -> new ListOf(type(depth - 1, isShown, isSent));
            case 4 -> new ListOf(object(pick(List.of(Telling.values())), depth, isShown, isSent));
            case 5 -> new MapOf(type(depth - 1, isShown, isSent));
            case 6 -> reusable.isEmpty() ? new Text() : pick(reusable);
            default -> object(pick(List.of(Telling.values())), depth, isShown, isSent);
        };
    }

    private ObjectOf object(Telling telling, int depth, boolean isShown, boolean isSent) {
        boolean emitsSome = !isHandWritten && isShown != isSent && oneIn(2);
        List<Interface> alternatives = new ArrayList<>();
        for (int left = telling == Telling.ONLY_ONE ? 1 : 2 + random.nextInt(2); left > 0; left--) {
            String name = (!isHandWritten && !emitsSome && oneIn(3) ? RENAMED : "T") + ++count;
            Map<String, Field> fields = fields(depth - 1, isShown || !emitsSome, isSent || !emitsSome);
            if (telling == Telling.REQUIRED_MEMBER) {
                fields.put("is" + name, new Field(oneIn(2) ? Rights.MUTABLE : Rights.READ_ONLY, true, new Text()));
            }
            Field others = telling == Telling.ONLY_ONE && oneIn(4)
                    ? field(depth - 1, isShown || !emitsSome, isSent || !emitsSome, false)
                    : null;
            alternatives.add(new Interface(
                    name,
                    fields,
                    others,
                    others == null && oneIn(4),
                    telling == Telling.DISCRIMINATOR ? name.toLowerCase(Locale.ROOT) : null));
            vary(declare(alternatives.get(alternatives.size() - 1)), name, emitsSome, isShown);
        }
        ObjectOf object = new ObjectOf(
                alternatives,
                telling,
                telling == Telling.DISCRIMINATOR ? (!isHandWritten && oneIn(3) ? RENAMED : "U") + ++count : null);
        if (telling == Telling.DISCRIMINATOR) {
            ObjectNode union = component(object.unionName());
            alternatives.forEach(each -> union.withArray("oneOf").add(reference(each.name(), "#SameAsInterface")));
            if (isHandWritten) {
                alternatives.forEach(each -> union.withObject("discriminator")
                        .put("propertyName", TAG)
                        .withObject("mapping")
                        .put(each.tag(), "#/components/schemas/" + each.name()));
            }
            vary(union, object.unionName(), emitsSome, isShown);
        }
        if (!emitsSome && !document.at("/components").toString().contains("emit")) {
            reusable.add(object);
        }
        return object;
    }

    /** Writes only the variants that are needed, or gives them names of their own. */
    private void vary(ObjectNode declared, String name, boolean emitsSome, boolean isShown) {
        if (emitsSome) {
            (isShown ? List.of("Get") : List.of("Post", "Put", "MergePatch")).forEach(declared.putArray("emit")::add);
        } else if (name.startsWith(RENAMED)) {
            boolean isRelated = oneIn(2);
            Map.of("Post", "New", "Put", "Replace", "MergePatch", "Change")
                    .forEach((variant, word) -> declared.withObject("variants")
                            .putObject(variant)
                            .put("name", word + (isRelated ? name : name.substring(RENAMED.length()))));
        }
    }

    private ObjectNode component(String name) {
        return document.withObject(isHandWritten ? "/components/schemas" : "/components/interfaces")
                .putObject(name);
    }

    private ObjectNode declare(Interface declared) {
        ObjectNode node = component(declared.name());
        if (isHandWritten) {
            node.put("type", "object");
            if (declared.tag() != null) {
                node.withObject("properties")
                        .putObject(TAG)
                        .put("type", "string")
                        .put("const", declared.tag());
                node.withArray("required").add(TAG);
            }
            declared.fields().forEach((name, field) -> {
                node.withObject("properties").set(name, property(name, field));
                if (field.isRequired()) {
                    node.withArray("required").add(name);
                }
            });
            return declared.isOpen()
                    ? node
                    : node.set(
                            "additionalProperties",
                            declared.others() == null ? BooleanNode.FALSE : property("", declared.others()));
        }
        if (declared.tag() != null) {
            node.put("discriminatorMemberName", TAG)
                    .withObject("members")
                    .putObject(TAG)
                    .put("required", true)
                    .put("initializable", true)
                    .putObject("schema")
                    .put("type", "string")
                    .put("const", declared.tag());
        }
        declared.fields()
                .forEach((name, field) ->
                        node.withObject("members").set(name, member(name, field).put("required", field.isRequired())));
        if (declared.others() != null) {
            node.set("additionalMembers", member("", declared.others()));
        }
        return declared.isOpen() ? node.put("open", true) : node;
    }

    private ObjectNode property(String name, Field field) {
        ObjectNode schema = schema(field.type());
        if (field.rights() == Rights.REMOVED) {
            return name.equals(OVERLAID) ? schema : schema.put("x-internal", true);
        }
        return field.rights() == Rights.MUTABLE
                ? schema
                : schema.put(field.rights() == Rights.READ_ONLY ? "readOnly" : "writeOnly", true);
    }

    private ObjectNode member(String name, Field field) {
        if (field.rights() == Rights.REMOVED) {
            ObjectNode member = member(name, new Field(Rights.MUTABLE, false, field.type()));
            return name.equals(OVERLAID) ? member : member.put("x-internal", true);
        }
        return document.objectNode()
                .put("readable", field.rights().isReadable)
                .put("initializable", field.rights().isInPost)
                .put("mutable", field.rights().isMutable)
                .set("schema", schema(field.type()));
    }

    private ObjectNode schema(ValueType type) {
        ObjectNode schema = document.objectNode();
        if (type instanceof ListOf list) {
            return schema.put("type", "array").set("items", schema(list.item()));
        } else if (type instanceof MapOf map) {
            return schema.put("type", "object").set("additionalProperties", schema(map.value()));
        } else if (!(type instanceof ObjectOf object)) {
            return schema.put("type", "string").put("maxLength", LONGEST_TEXT);
        } else if (object.telling() == Telling.ONLY_ONE || object.telling() == Telling.DISCRIMINATOR) {
            return reference(
                    object.unionName() == null ? object.alternatives().get(0).name() : object.unionName(),
                    "#SameAsInterface");
        } else {
            // A request need not have a read-only member, and could then match two branches. Only deriving mends that.
            object.alternatives()
                    .forEach(each -> schema.withArray(
                                    object.telling() == Telling.NOTHING || style == Style.AS_WRITTEN
                                            ? "anyOf"
                                            : "oneOf")
                            .add(reference(each.name(), "#SameAsInterface")));
            return schema;
        }
    }

    private ObjectNode reference(String name, String variant) {
        return isHandWritten
                ? document.objectNode().put("$ref", "#/components/schemas/" + name)
                : document.objectNode().put("$interface", name + variant);
    }

    /** The model in one line, for the message of a failure. */
    @Override
    public String toString() {
        return style + (hasEnvelope ? " in an envelope " : " ") + describe(root);
    }

    private String describe(ValueType type) {
        if (type instanceof ObjectOf object) {
            return object.alternatives().stream()
                    .map(this::describe)
                    .collect(Collectors.joining(
                            " | ",
                            object.alternatives().size() == 1 ? "" : object.telling() + "(",
                            object.alternatives().size() == 1 ? "" : ")"));
        }
        return type instanceof ListOf list
                ? "[" + describe(list.item()) + "]"
                : type instanceof MapOf map ? "map of " + describe(map.value()) : "text";
    }

    private String describe(Interface declared) {
        JsonNode written = document.at("/components/interfaces/" + declared.name());
        return declared.name()
                + (declared.isOpen() ? " open" : "")
                + (written.has("emit") ? " emit" : "")
                + Stream.concat(
                                declared.fields().keySet().stream(),
                                declared.others() == null ? Stream.empty() : Stream.of("*"))
                        .map(key -> key + (declared.field(key).isRequired() ? "! " : " ")
                                + declared.field(key).rights() + " "
                                + describe(declared.field(key).type()))
                        .collect(Collectors.joining(", ", " {", "}"));
    }
}
