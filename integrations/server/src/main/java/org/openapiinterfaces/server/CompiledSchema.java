package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.passes.internal.shared.model.PossibleValues;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * One schema object, with all that a request needs to know about it. {@link SchemaCompiler} fills in the fields at start-up.
 * After that nothing changes, so threads can share it, which they could not do with a {@code SchemaIndex}.
 */
final class CompiledSchema {
    /** A {@code oneOf} or {@code anyOf}. {@code byTag} has the branch for each value of the discriminator, if there is one, and
     * {@code fallback} is the branch for any other value. */
    record Union(
            boolean isOneOf,
            List<CompiledSchema> branches,
            Optional<String> discriminator,
            Map<String, CompiledSchema> byTag,
            Optional<CompiledSchema> fallback) {
        Optional<CompiledSchema> selectedBy(JsonNode value) {
            return selected(byTag, discriminator, value).or(() -> fallback.filter(branch -> value.isObject()));
        }

        List<CompiledSchema> branchesForTypeOf(JsonNode value) {
            return branches.stream()
                    .filter(branch -> branch.allowsTypeOf(value))
                    .toList();
        }
    }

    final JsonNode node;
    final Schema validator;

    /** This schema, and all that describe the same value without a choice between branches. */
    List<CompiledSchema> parts = List.of();

    /** Those of the {@link #parts} that apply only on a condition, such as a {@code then} and the target of its {@code $ref}. */
    List<CompiledSchema> conditionalParts = List.of();

    Optional<CompiledSchema> target = Optional.empty();
    final Map<String, Union> unions = new LinkedHashMap<>();

    /** For a base with a discriminator and no branches: the schema that extends it, for each value. */
    final Map<String, CompiledSchema> subtypes = new HashMap<>();

    final Map<String, CompiledSchema> properties = new HashMap<>();
    final Map<Predicate<String>, CompiledSchema> patternProperties = new LinkedHashMap<>();
    Optional<CompiledSchema> otherProperties = Optional.empty();
    Optional<CompiledSchema> propertyNames = Optional.empty();
    final List<CompiledSchema> prefixItems = new ArrayList<>();
    Optional<CompiledSchema> otherItems = Optional.empty();
    Optional<CompiledSchema> contains = Optional.empty();

    /** The keys that it rejects by name. */
    final Set<String> rejectedKeys = new HashSet<>();

    /** For a component such as {@code User}: the names that {@code UserPut} and its other request schemas declare. */
    final Set<String> namesInRequests = new HashSet<>();

    /** Whether one of those request schemas is a map. */
    boolean isMapInRequests;

    /** Whether it rejects the keys that it does not declare. */
    boolean isClosed;

    boolean isReadOnly;
    boolean isWriteOnly;

    /** Whether a {@code nullable} of OpenAPI 3.0 lets null past its reference and its branches. */
    boolean isNullable;

    PossibleValues possible = PossibleValues.ANY;

    /** For a branch: the properties that list their values. They rule a branch out without validating it. */
    final Map<String, PossibleValues> tags = new HashMap<>();

    CompiledSchema(JsonNode node, Schema validator) {
        this.node = node;
        this.validator = validator;
    }

    boolean allowsTypeOf(JsonNode value) {
        return possible.types()
                .contains(
                        switch (value.getNodeType()) {
                            case OBJECT -> "object";
                            case ARRAY -> "array";
                            case STRING -> "string";
                            case NUMBER -> "number";
                            case BOOLEAN -> "boolean";
                            default -> "null";
                        });
    }

    /** Whether a value passes a quick test of its type and its tags. If not, it is certainly invalid. */
    boolean mayAccept(JsonNode value) {
        return value.isNull() || (allowsTypeOf(value) && isListed(value, possible) && hasTagsOf(value, name -> true));
    }

    /** Whether a value agrees with those {@link #tags} whose names pass a test. */
    boolean hasTagsOf(JsonNode value, Predicate<String> counts) {
        for (Map.Entry<String, PossibleValues> tag : tags.entrySet()) {
            if (counts.test(tag.getKey())
                    && value.hasNonNull(tag.getKey())
                    && !isListed(value.get(tag.getKey()), tag.getValue())) {
                return false;
            }
        }
        return true;
    }

    private static boolean isListed(JsonNode value, PossibleValues possible) {
        return value.isContainerNode()
                || possible.listed().isEmpty()
                || possible.listed().get().contains(PossibleValues.comparable(value));
    }

    /** The subtype that a value's discriminator selects. */
    Optional<CompiledSchema> subtypeFor(JsonNode value) {
        return subtypes.isEmpty() ? Optional.empty() : selected(subtypes, Schemas.discriminatorOf(node), value);
    }

    private static Optional<CompiledSchema> selected(
            Map<String, CompiledSchema> byTag, Optional<String> discriminator, JsonNode value) {
        return discriminator
                .filter(value::hasNonNull)
                .map(name -> byTag.get(value.get(name).asText()));
    }
}
