package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.passes.Validators;
import org.openapiinterfaces.server.RandomResource.Field;
import org.openapiinterfaces.server.RandomResource.Interface;
import org.openapiinterfaces.server.RandomResource.ListOf;
import org.openapiinterfaces.server.RandomResource.MapOf;
import org.openapiinterfaces.server.RandomResource.ObjectOf;
import org.openapiinterfaces.server.RandomResource.Rights;
import org.openapiinterfaces.server.RandomResource.Telling;
import org.openapiinterfaces.server.RandomResource.Text;
import org.openapiinterfaces.server.RandomResource.ValueType;

/** Makes stored values for a {@link RandomResource}. Every text is new, so a test can see where it ends up. */
final class RandomValues {
    /** A key that no schema declares, in an open object of a document. Whether it passes depends on what the library can know. */
    static final String UNKNOWN_KEY = "extra";

    /** A key of the server's own. */
    static final String OWN_KEY = "own";

    /** The texts that no response may have. */
    final Set<String> secrets = new HashSet<>();

    private final Random random;
    private final IdentityHashMap<JsonNode, Interface> madeFrom = new IdentityHashMap<>();
    private final Set<JsonNode> vague = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<JsonNode> sent = Collections.newSetFromMap(new IdentityHashMap<>());
    private int count;

    /** Whether the library gets a converted document. It then has to guess, and the oracles allow for what it cannot know. */
    final boolean isForDocument;

    /** Whether Get still has its write-only members, and so says which members below them are readable. */
    final boolean getHasSecrets;

    RandomValues(Random random, RandomResource model) {
        this.isForDocument = !model.isForContract;
        this.getHasSecrets = model.style == RandomResource.Style.AS_WRITTEN;
        this.random = random;
    }

    boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    <T> T pick(List<T> values) {
        return values.get(random.nextInt(values.size()));
    }

    TextNode text() {
        return TextNode.valueOf("<" + ++count + ">");
    }

    /** The alternative that a stored object was made from. A map counts as an interface that has only other keys. */
    Interface interfaceOf(JsonNode stored) {
        return madeFrom.get(stored);
    }

    /** Whether a stored object is in a union that nothing tells apart. */
    boolean isVague(JsonNode stored) {
        return vague.contains(stored);
    }

    /** Whether a request schema leads to a stored object. */
    boolean isSent(JsonNode stored) {
        return sent.contains(stored);
    }

    static List<Interface> alternatives(ValueType type) {
        return type instanceof MapOf map
                ? List.of(new Interface("", Map.of(), new Field(Rights.MUTABLE, false, map.value()), false, null))
                : ((ObjectOf) type).alternatives();
    }

    /** The keys that an object of an interface can have. */
    static List<String> keys(Interface declared) {
        return Stream.concat(
                        declared.fields().keySet().stream(),
                        declared.others() == null ? Stream.empty() : Stream.of("k1", "k2"))
                .toList();
    }

    /** A value with all its members. If it {@code isOld}, it can have texts that are too long, and lack required members. */
    JsonNode stored(ValueType type, boolean isOld) {
        return stored(type, new Where(false, true, isOld, false));
    }

    /** {@code isSent} says whether a request schema leads here, and {@code isVague} whether this is in a union that nothing tells apart. */
    private record Where(boolean isSecret, boolean isSent, boolean isOld, boolean isVague) {}

    private JsonNode stored(ValueType type, Where where) {
        if (type instanceof Text) {
            TextNode text = where.isOld() && !(where.isVague() && isForDocument) && oneIn(4)
                    ? TextNode.valueOf(text().asText() + "!".repeat(RandomResource.LONGEST_TEXT))
                    : text();
            if (where.isSecret()) {
                secrets.add(text.asText());
            }
            return text;
        }
        if (type instanceof ListOf list) {
            return Validators.JSON
                    .createArrayNode()
                    .addAll(Stream.generate(() -> stored(list.item(), where))
                            .limit(random.nextInt(3))
                            .toList());
        }
        Interface chosen = pick(alternatives(type));
        ObjectNode object = Validators.JSON.createObjectNode();
        madeFrom.put(object, chosen);
        if (where.isSent()) {
            sent.add(object);
        }
        if (chosen.tag() != null) {
            object.put(RandomResource.TAG, chosen.tag());
        }
        // There, a value that breaks a rule, or has a key of the server's own, could be a valid value of another
        // alternative.
        boolean isVague = where.isVague() || (type instanceof ObjectOf union && union.telling() == Telling.NOTHING);
        boolean lacksSome = where.isOld() && !(isVague && isForDocument);
        if (isVague) {
            vague.add(object);
        }
        for (String key : keys(chosen)) {
            Field field = chosen.field(key);
            if ((field.isRequired() && (!lacksSome || key.startsWith("is"))) || !oneIn(4)) {
                boolean isSecret = where.isSecret() || !field.rights().isReadable;
                Set<String> before = Set.copyOf(secrets);
                object.set(
                        key,
                        stored(
                                field.type(),
                                new Where(
                                        isSecret, where.isSent() && field.rights().isInPost, where.isOld(), isVague)));
                if (isForDocument && !where.isSecret() && isSecret && passesForAnother(key, type, where)) {
                    secrets.retainAll(before);
                }
            }
        }
        if (chosen.others() == null && oneIn(5)) {
            boolean mayBeOpen = isForDocument && alternatives(type).stream().anyMatch(Interface::isOpen);
            object.set(
                    mayBeOpen ? UNKNOWN_KEY : OWN_KEY,
                    stored(
                            new Text(),
                            new Where(where.isSecret() || (!mayBeOpen && !where.isVague()), false, false, false)));
        }
        // A broken value that looks like another alternative is a value of that one, for all that anyone can know.
        return where.isOld()
                        && isVague
                        && alternatives(type).stream().anyMatch(other -> other != chosen && looksLike(other, object))
                ? stored(type, new Where(where.isSecret(), where.isSent(), false, where.isVague()))
                : object;
    }

    private static boolean looksLike(Interface other, JsonNode object) {
        return object.propertyStream()
                        .map(Map.Entry::getKey)
                        .allMatch(key -> key.equals(OWN_KEY) || other.field(key) != null)
                && other.fields().entrySet().stream()
                        .allMatch(field -> !field.getValue().isRequired() || object.has(field.getKey()));
    }

    /**
     * Whether nothing tells the alternatives apart, one of them shows a member of this name, and the output does not say that another hides it.
     * The converter gives advice for that.
     */
    private static boolean passesForAnother(String key, ValueType type, Where where) {
        return type instanceof ObjectOf union
                && union.telling() == Telling.NOTHING
                && (!where.isSent() || union.isHardToPair())
                && union.alternatives().stream()
                        .anyMatch(other ->
                                other.field(key) != null && other.field(key).rights().isReadable);
    }

    /** A copy in which some objects are in a list, some lists are their first item, and some discriminators are unknown or missing. */
    JsonNode misshapen(JsonNode stored) {
        if (stored.isArray()) {
            List<JsonNode> items = stored.valueStream().map(this::misshapen).toList();
            return !items.isEmpty() && items.get(0).isObject() && oneIn(4)
                    ? items.get(0)
                    : Validators.JSON.createArrayNode().addAll(items);
        }
        if (!stored.isObject() || vague.contains(stored)) {
            return stored;
        }
        ObjectNode object = Validators.JSON.createObjectNode();
        stored.forEachEntry((key, held) -> {
            if (key.equals(RandomResource.TAG) && oneIn(2)) {
                object.set(oneIn(2) ? key : "type", TextNode.valueOf("unknown"));
            } else {
                object.set(
                        key, held.isObject() && oneIn(8) ? object.arrayNode().add(misshapen(held)) : misshapen(held));
            }
        });
        return object;
    }
}
