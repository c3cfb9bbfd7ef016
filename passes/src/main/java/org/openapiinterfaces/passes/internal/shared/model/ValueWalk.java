package org.openapiinterfaces.passes.internal.shared.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.schema.EmbeddedJson;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * Walks a value, such as an example, beside the schemas that describe it, and removes from it what a caller's {@link Test} rejects.
 *
 * <p>The test is asked about the value itself, and then about everything that is still inside it, outer things first. Those are the
 * values and the keys of an object, the items of an array, and the JSON in a string that has a {@code contentSchema}. For each, it gets a
 * {@link Place} with the schemas that {@link ValueSchemas} finds. With a test that rejects what is {@code readOnly}:
 *
 * <pre>
 * schema: {items: {properties: {id: {readOnly: true}}}}
 * [{id: 7, name: Ada}]   becomes   [{name: Ada}]
 * </pre>
 *
 * <p>If a removal makes an object or an array invalid, that is removed too. An object becomes invalid when it loses the value of a
 * required property, and an array when it gets too short or loses an item whose position matters.
 */
public final class ValueWalk {
    /** What a test decides for one place. */
    public enum Verdict {
        KEEP,
        /** The schema loses this property too, so its object stays valid even if the property was required. */
        REMOVE_PROPERTY,
        /** Only the value is unwanted. If its object requires it, the object is removed too. */
        REMOVE_VALUE
    }

    /** Decides what is removed. */
    public interface Test {
        Verdict on(Place place);
    }

    /**
     * One value, and what is known about it.
     *
     * @param key its key, if it is the value of a property
     * @param holder the place of the object, array or string that it is in; empty for the outermost value
     * @param declared the schemas that are written for this place, in any of the holder's {@code possible} schemas
     * @param possible every schema that can describe the value, through references, {@code allOf}, conditions and branches
     * @param likely the schemas that most likely do. Conditions are not followed, and each union gives only its best branch
     */
    public record Place(
            JsonNode value,
            Optional<String> key,
            Optional<Place> holder,
            List<Site> declared,
            List<Site> possible,
            List<Site> likely) {
        /** Whether the value is inside an array, at any depth. */
        public boolean isInArray() {
            return holder.filter(outer -> outer.value.isArray() || outer.isInArray())
                    .isPresent();
        }
    }

    private final SchemaIndex index;
    private final ValueSchemas schemas;
    private final Predicate<Site> losesTies;

    public ValueWalk(SchemaIndex index) {
        this(index, branch -> false);
    }

    /** If a value fits two branches equally well, the likely one is the one for which {@code losesTies} is false. */
    public ValueWalk(SchemaIndex index, Predicate<Site> losesTies) {
        this.index = index;
        this.schemas = new ValueSchemas(index);
        this.losesTies = losesTies;
    }

    /**
     * Returns what is left of a value, which is empty if all of it is removed. Objects and arrays are changed in place.
     *
     * @param declared the schemas that the value is an example of. What is inside the value is also described by their neighbours,
     *     such as the other branches of the {@code allOf} that they are written in
     */
    public Optional<JsonNode> filter(JsonNode value, List<Site> declared, Test test) {
        BestFit fit = new BestFit(index, schemas, losesTies);
        List<Site> all = value.isContainerNode()
                ? declared.stream()
                        .flatMap(schema -> schemas.withSurrounding(schema).stream())
                        .toList()
                : declared;
        Place top = new Place(
                value,
                Optional.empty(),
                Optional.empty(),
                declared,
                schemas.describing(value, all),
                fit.of(value, declared));
        return new Run(test, fit).filter(top);
    }

    /** The walk over one outermost value. */
    private final class Run {
        private final Test test;
        private final BestFit fit;

        Run(Test test, BestFit fit) {
            this.test = test;
            this.fit = fit;
        }

        Optional<JsonNode> filter(Place place) {
            return test.on(place) == Verdict.KEEP ? filterInside(place) : Optional.empty();
        }

        private Optional<JsonNode> filterInside(Place place) {
            if (place.value() instanceof ObjectNode object) {
                return filterProperties(object, place) ? Optional.of(object) : Optional.empty();
            }
            if (place.value() instanceof ArrayNode array) {
                return filterItems(array, place) ? Optional.of(array) : Optional.empty();
            }
            List<Site> content = place.value().isTextual() ? under("contentSchema", place) : List.of();
            return content.isEmpty()
                    ? Optional.of(place.value())
                    : EmbeddedJson.filter(
                            place.value(), json -> filter(inside(place, json, Optional.empty(), content)));
        }

        /** Returns whether the object is still valid. */
        private boolean filterProperties(ObjectNode object, Place place) {
            // All the places are found first, because a removal could change which branches are ruled out.
            Map<String, Place> properties = new LinkedHashMap<>();
            object.forEachEntry((key, value) -> properties.put(
                    key, inside(place, value, Optional.of(key), schemas.forProperty(key, object, place.possible()))));
            List<Site> forKeys = under("propertyNames", place);
            Set<String> lostValues = new HashSet<>();
            properties.forEach((key, property) -> {
                Verdict verdict = test.on(property);
                boolean keyMayStay = forKeys.isEmpty()
                        || filter(inside(place, TextNode.valueOf(key), Optional.empty(), forKeys))
                                .isPresent();
                Optional<JsonNode> left =
                        verdict == Verdict.KEEP && keyMayStay ? filterInside(property) : Optional.empty();
                left.ifPresentOrElse(value -> object.set(key, value), () -> object.remove(key));
                if (left.isEmpty() && verdict != Verdict.REMOVE_PROPERTY) {
                    lostValues.add(key);
                }
            });
            return lostValues.isEmpty()
                    || place.likely().stream()
                            .allMatch(schema -> Collections.disjoint(Schemas.required(schema.value()), lostValues));
        }

        /** Returns whether the array is still valid. */
        private boolean filterItems(ArrayNode array, Place place) {
            List<JsonNode> left = new ArrayList<>();
            boolean lostAPosition = false;
            for (int i = 0; i < array.size(); i++) {
                Place item = inside(place, array.get(i), Optional.empty(), schemas.forItem(i, array, place.possible()));
                Optional<JsonNode> filtered = filter(item);
                filtered.ifPresent(left::add);
                lostAPosition |= filtered.isEmpty() && item.declared().stream().anyMatch(ValueWalk::isInTuple);
            }
            boolean gotTooShort = left.size() < array.size()
                    && place.likely().stream()
                            .anyMatch(schema -> left.size()
                                    < schema.value().path("minItems").asInt());
            array.removeAll().addAll(left);
            return !lostAPosition && !gotTooShort;
        }

        private Place inside(Place holder, JsonNode value, Optional<String> key, List<Site> declared) {
            return new Place(
                    value,
                    key,
                    Optional.of(holder),
                    declared,
                    schemas.describing(value, declared),
                    fit.of(value, declared));
        }
    }

    /** Whether a schema is one of a list, as under {@code prefixItems}, and so is for the item at one position. */
    private static boolean isInTuple(Site item) {
        return item.parent().filter(Site::isCollection).isPresent();
    }

    private static List<Site> under(String keyword, Place place) {
        return place.possible().stream()
                .filter(schema -> schema.value().has(keyword))
                .map(schema -> schema.child(keyword))
                .toList();
    }
}
