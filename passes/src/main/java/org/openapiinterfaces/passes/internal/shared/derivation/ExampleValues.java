package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.EmbeddedJson;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.WordSearch;
import org.openapiinterfaces.tree.Nodes;

/**
 * Finds the values that a schema, a media type, a parameter or a header shows, and puts each through a filter.
 *
 * <p>They are its examples, in any of the ways that documents write them, and a schema's {@code default}, {@code const} and
 * {@code enum}. A keyword that is left with no value is removed.
 */
public final class ExampleValues {
    /** Is given each reference to a shared Example Object. Other places may use that too, so the caller decides what to change. */
    public interface SharedExamples {
        /** {@code filter} edits an Example Object, and returns whether it may stay. */
        void use(ObjectNode referrer, Site example, Predicate<ObjectNode> filter);
    }

    private static final String SERIALIZED = "serializedValue";
    private static final Set<String> HOLDING_MANY = Keywords.where(each -> each.holds() == Keyword.Holds.VALUE_LIST);

    /** The keys that hold values which this class filters. The two extensions count as the keys that they stand for. */
    static final Set<String> KEYS = Keywords.union(
            Keywords.where(each -> each.holds() == Keyword.Holds.VALUE),
            HOLDING_MANY,
            List.of("x-example", "x-examples"));

    private static final Set<String> EXAMPLE_KEYS =
            Set.of("summary", "description", "value", "dataValue", SERIALIZED, "externalValue");

    private final SchemaIndex index;
    private final List<Site> schemas;
    private final Function<JsonNode, Optional<JsonNode>> filter;
    private final Supplier<WordSearch> removedNames;
    private final SharedExamples shared;

    /** {@code filter} returns what is left of a value of {@code schemas}. Text that it cannot read is removed if it has one of {@code removedNames}. */
    public ExampleValues(
            SchemaIndex index,
            List<Site> schemas,
            Function<JsonNode, Optional<JsonNode>> filter,
            Supplier<WordSearch> removedNames,
            SharedExamples shared) {
        this.index = index;
        this.schemas = schemas;
        this.filter = filter;
        this.removedNames = removedNames;
        this.shared = shared;
    }

    /** Whether an entry of a map of examples is an Example Object, and not a value. */
    public static boolean isExampleObject(JsonNode entry) {
        return entry.isObject()
                && Nodes.keys(entry).stream().allMatch(ExampleValues::isKeyOfExampleObject)
                && Stream.of("value", "dataValue", SERIALIZED, "externalValue").anyMatch(entry::has);
    }

    public static boolean isKeyOfExampleObject(String key) {
        return EXAMPLE_KEYS.contains(key) || key.startsWith("x-");
    }

    /** A reference can name the {@code value} of an Example Object in place of the object. */
    static Site exampleAt(Site target) {
        return target.parent()
                .filter(parent -> target.kind() == Kind.DATA && parent.is(Kind.EXAMPLE))
                .orElse(target);
    }

    /** Filters the values in {@code edited}, which is the object at {@code holder} or a copy of it. */
    public void filterIn(ObjectNode edited, Site holder) {
        for (String key : Nodes.keys(edited)) {
            JsonNode written = edited.get(key);
            if (!KEYS.contains(key) || (key.equals("examples") && !holder.is(Kind.SCHEMA) && !written.isArray())) {
                continue;
            }
            boolean holdsMany = HOLDING_MANY.contains(key) || key.equals("x-examples");
            Optional<JsonNode> left =
                    holdsMany ? filterEach(written, holder, key.equals("enum")) : filterOne(written, holder);
            left.ifPresentOrElse(value -> edited.set(key, value), () -> edited.remove(key));
        }
        for (Site example : holder.owned(Kind.EXAMPLE)) {
            Site target = index.references().follow(example);
            if (target.value().isObject()) {
                shared.use(example.node(), target, this::filterExampleObject);
            }
        }
    }

    private Optional<JsonNode> filterEach(JsonNode values, Site holder, boolean isEnum) {
        int size = values.size();
        if (values instanceof ArrayNode list) {
            // The other values of an `enum` are what the schema accepts. Two objects in it may become equal.
            Set<JsonNode> distinct = new HashSet<>();
            List<JsonNode> left = list.valueStream()
                    .flatMap(value -> isEnum && !value.isContainerNode()
                            ? Stream.of(value)
                            : filterOne(value, holder).filter(each -> !isEnum || distinct.add(each)).stream())
                    .toList();
            list.removeAll().addAll(left);
        } else if (values instanceof ObjectNode byName) {
            for (String name : Nodes.keys(byName)) {
                JsonNode entry = byName.get(name);
                Optional<JsonNode> left = isExampleObject(entry)
                        ? Optional.of(entry).filter(example -> filterExampleObject((ObjectNode) example))
                        : filterOne(entry, holder);
                left.ifPresentOrElse(value -> byName.set(name, value), () -> byName.remove(name));
            }
        }
        return size > 0 && values.isEmpty() ? Optional.empty() : Optional.of(values);
    }

    private Optional<JsonNode> filterOne(JsonNode value, Site holder) {
        Optional<Site> example = value.size() == 1 && value.has("$ref")
                ? index.references()
                        .resolve(holder, value.get("$ref").asText())
                        .map(index.references()::follow)
                        .map(ExampleValues::exampleAt)
                        .filter(target -> target.is(Kind.EXAMPLE))
                : Optional.empty();
        example.ifPresent(target -> shared.use((ObjectNode) value, target, this::filterExampleObject));
        return example.isPresent() ? Optional.of(value) : filterValue(value);
    }

    /** Authors also write the example of an object as text, in JSON or XML. */
    private Optional<JsonNode> filterValue(JsonNode value) {
        boolean isSerialized = value.isTextual()
                && value.textValue().stripLeading().matches("(?s)[{\\[<].*")
                && schemas.stream()
                        .anyMatch(schema -> !index.possibleTypes(schema).contains("string")
                                || !index.propertyNames(schema).isEmpty());
        return isSerialized ? filterSerialized(value) : filter.apply(value);
    }

    /** Returns whether the example may stay. */
    public boolean filterExampleObject(ObjectNode example) {
        if (!example.has("$ref")
                && !example.has("value")
                && !Nodes.keys(example).stream().allMatch(ExampleValues::isKeyOfExampleObject)) {
            // Its author has left out `value`, and written the data in its place.
            return filter.apply(example).isPresent();
        }
        JsonNode dataBefore = example.path("dataValue").deepCopy();
        for (String key : List.of("value", "dataValue")) {
            Optional<JsonNode> left = example.has(key) ? filterValue(example.get(key)) : Optional.empty();
            if (example.has(key) && left.isEmpty()) {
                return false;
            }
            left.ifPresent(value -> example.set(key, value));
        }
        if (!dataBefore.equals(example.path("dataValue"))) {
            example.remove(SERIALIZED);
        }
        if (!example.has(SERIALIZED)) {
            return true;
        }
        boolean isJson = EmbeddedJson.isIn(example.get(SERIALIZED).asText());
        filterSerialized(example.get(SERIALIZED))
                .ifPresentOrElse(left -> example.set(SERIALIZED, left), () -> example.remove(SERIALIZED));
        return !isJson || example.has(SERIALIZED) || example.has("dataValue");
    }

    /** JSON is filtered and written again. No other format can be edited safely. */
    private Optional<JsonNode> filterSerialized(JsonNode text) {
        return EmbeddedJson.isIn(text.asText())
                ? EmbeddedJson.filter(text, filter)
                : Optional.of(text)
                        .filter(each -> removedNames.get().in(each.asText()).isEmpty());
    }

    /** The filter for the example of a stream, which shows one item or a list of them. */
    public static Function<JsonNode, Optional<JsonNode>> ofStream(Function<JsonNode, Optional<JsonNode>> ofItem) {
        return value -> {
            if (!(value instanceof ArrayNode items)) {
                return ofItem.apply(value);
            }
            List<JsonNode> left = items.valueStream()
                    .flatMap(item -> ofItem.apply(item).stream())
                    .toList();
            return Optional.of(items.removeAll().addAll(left));
        };
    }
}
