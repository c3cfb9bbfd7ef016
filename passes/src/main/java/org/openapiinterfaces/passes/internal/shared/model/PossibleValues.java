package org.openapiinterfaces.passes.internal.shared.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BigIntegerNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * An upper bound on what a schema accepts: it accepts nothing outside these types and values.
 *
 * @param types the JSON types that a value can have, where an integer counts as a {@code number}
 * @param listed all the values, if {@code enum} or {@code const} lists them
 */
public record PossibleValues(Set<String> types, Optional<Set<JsonNode>> listed) {
    public static final PossibleValues ANY =
            new PossibleValues(Set.of("null", "boolean", "number", "string", "array", "object"), Optional.empty());

    /** What one schema object says with {@code type}, {@code nullable}, {@code enum} and {@code const}. */
    static PossibleValues of(JsonNode schema) {
        Set<String> types = new HashSet<>();
        Schemas.types(schema).forEach(type -> types.add(type.equals("integer") ? "number" : type));
        List<JsonNode> values = Schemas.values(schema);
        if (types.isEmpty()) {
            values.forEach(value -> types.add(value.getNodeType().name().toLowerCase(Locale.ROOT)));
        } else if (Schemas.saysNullable(schema)) {
            types.add("null");
        }
        if (types.isEmpty() && !Schemas.isFalse(schema)) {
            return ANY;
        }
        // OpenAPI 3.0 has no type null, and writes it as another type with `nullable` and an `enum`.
        if (types.contains("null") && Schemas.isOnlyNull(schema)) {
            types.retainAll(Set.of("null"));
            values = List.of(NullNode.instance);
        }
        Set<JsonNode> listed = new LinkedHashSet<>();
        values.forEach(value -> listed.add(comparable(value)));
        return new PossibleValues(types, listed.isEmpty() ? Optional.empty() : Optional.of(listed));
    }

    /** The one spelling of a number, because to JSON Schema {@code 1} and {@code 1.0} are the same value. */
    public static JsonNode comparable(JsonNode value) {
        if (!value.isNumber() || !Double.isFinite(value.doubleValue())) {
            return value;
        }
        BigDecimal number = value.decimalValue().stripTrailingZeros();
        return number.scale() > 0 ? DecimalNode.valueOf(number) : BigIntegerNode.valueOf(number.toBigInteger());
    }

    /** Whether a value may be among these. An object or an array is tested only for its type. */
    public boolean allows(JsonNode value) {
        return types.contains(value.getNodeType().name().toLowerCase(Locale.ROOT))
                && (value.isContainerNode() || listed.isEmpty() || listed.get().contains(comparable(value)));
    }

    public boolean isEmpty() {
        return listed.map(values -> values.stream().noneMatch(this::allows)).orElse(types.isEmpty());
    }

    /** The values that both allow. */
    public PossibleValues and(PossibleValues other) {
        Optional<Set<JsonNode>> both = listed.isPresent() && other.listed.isPresent()
                ? Optional.of(intersection(listed.get(), other.listed.get()))
                : listed.or(other::listed);
        return new PossibleValues(intersection(types, other.types), both);
    }

    /** The values that at least one allows. */
    PossibleValues or(PossibleValues other) {
        return new PossibleValues(
                union(types, other.types), listed.flatMap(own -> other.listed.map(theirs -> union(own, theirs))));
    }

    /** Whether no value is allowed by both. */
    public boolean excludes(PossibleValues other) {
        return Collections.disjoint(types, other.types)
                || (listed.isPresent()
                        && other.listed.isPresent()
                        && Collections.disjoint(listed.get(), other.listed.get()));
    }

    private static <T> Set<T> intersection(Set<T> a, Set<T> b) {
        Set<T> both = new LinkedHashSet<>(a);
        both.retainAll(b);
        return both;
    }

    private static <T> Set<T> union(Set<T> a, Set<T> b) {
        Set<T> either = new LinkedHashSet<>(a);
        either.addAll(b);
        return either;
    }
}
