package org.openapiinterfaces.passes.internal.shared.patch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.PossibleValues;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * What the resource says about the value that one place in a PATCH body changes.
 *
 * <p>It starts as the whole resource, and is narrowed as the caller goes down through the body. With this resource,
 * {@code forbidsNull("name")} is true, and so is {@code lacks("reason")}:
 *
 * <pre>
 * {required: [name], properties: {name: {type: string}, age: {type: integer}}}
 * </pre>
 */
public final class StoredValue {
    private enum Knowledge {
        /** The schemas describe the value. If there are none, nothing is known. */
        DESCRIBED,
        /** The resource has no value at this place. */
        ABSENT,
        /** It would take too long to find out, so any property may be required. */
        GIVEN_UP
    }

    /** Equal for two instances that give the same answers. */
    public record Key(Set<Identity> rules, Optional<String> envelope, String knowledge) {}

    private final SchemaIndex index;
    private final CombinedSchema schema;
    private final Optional<String> envelope;
    private final Knowledge knowledge;

    private StoredValue(SchemaIndex index, List<Site> schemas, Optional<String> envelope, Knowledge knowledge) {
        this.index = index;
        this.schema = new CombinedSchema(index, schemas);
        this.envelope = envelope;
        this.knowledge = knowledge;
    }

    /** The value that some schemas describe together. */
    public static StoredValue of(SchemaIndex index, List<Site> schemas) {
        return new StoredValue(index, schemas, Optional.empty(), Knowledge.DESCRIBED);
    }

    /** This value, for a body that wraps it in an object, under one key. Its other keys are arguments. */
    StoredValue wrappedIn(String key) {
        return new StoredValue(index, schema.declared(), Optional.of(key), knowledge);
    }

    /** A value about which nothing is known. */
    public StoredValue unknown() {
        return of(index, List.of());
    }

    /** A value that forbids null for every property, at every depth. */
    public StoredValue givenUp() {
        return new StoredValue(index, List.of(), Optional.empty(), Knowledge.GIVEN_UP);
    }

    /** The schemas of the value; none for the envelope around it. */
    public CombinedSchema schema() {
        return envelope.isPresent() ? unknown().schema : schema;
    }

    public Key key() {
        return new Key(Set.copyOf(schema.objectRules()), envelope, knowledge.name());
    }

    /** Whether this says nothing that a body does not say itself, as when the body is the resource's own schema. */
    public boolean addsNothingTo(CombinedSchema body) {
        return knowledge == Knowledge.DESCRIBED
                && envelope.isEmpty()
                && body.objectRules().containsAll(schema.objectRules());
    }

    /** The properties that some branch of the value requires. */
    public Set<String> possiblyRequiredNames() {
        Set<String> names = new LinkedHashSet<>();
        schema().possibleParts().forEach(part -> names.addAll(Schemas.required(part.value())));
        return names;
    }

    /** Whether the value requires a property and rejects null for it, so that no patch can clear it. */
    public boolean forbidsNull(String name) {
        if (envelope.isPresent() || knowledge == Knowledge.GIVEN_UP) {
            return envelope.map(name::equals).orElse(true);
        }
        return always(part -> Schemas.required(part.value()).contains(name))
                && always(part -> new CombinedSchema(index, index.schemasForProperty(name, part)).rejectsNull());
    }

    private boolean always(Predicate<Site> test) {
        return schema.declared().stream().anyMatch(each -> index.alwaysApplies(test, each));
    }

    /** Whether the value lists its properties, and this is not among them. */
    public boolean lacks(String name) {
        return knowledge == Knowledge.ABSENT
                || envelope.isPresent()
                || (schemasFor(name, schema.possibleParts()).isEmpty()
                        && !schema.possibleNames().isEmpty()
                        && !schema.isPartlyUnknown());
    }

    /** The value of a property. {@code offered} is its schema in the body. */
    public StoredValue property(String name, CombinedSchema offered) {
        if (envelope.filter(name::equals).isPresent()) {
            return of(index, schema.declared());
        }
        if (lacks(name)) {
            // A write-only value is stored, though no response shows it.
            return offered.isWriteOnly()
                    ? unknown()
                    : new StoredValue(index, List.of(), Optional.empty(), Knowledge.ABSENT);
        }
        List<Site> schemas = schemasFor(name, schema.parts());
        List<Site> inBranches = schemasFor(name, schema.possibleParts());
        boolean branchesAgree = inBranches.stream()
                .allMatch(each -> each.value().equals(inBranches.get(0).value()));
        return new StoredValue(index, schemas.isEmpty() && branchesAgree ? inBranches : schemas, envelope, knowledge);
    }

    private List<Site> schemasFor(String name, List<Site> parts) {
        List<Site> schemas = new ArrayList<>(1);
        parts.forEach(part -> schemas.addAll(index.schemasForProperty(name, part)));
        schemas.removeIf(held -> !held.value().isObject()
                && !(held.value().booleanValue() && held.keyword().equals("properties")));
        return schemas;
    }

    /** The values under the keys that have no name. */
    public StoredValue otherProperties() {
        return new StoredValue(index, schema().otherProperties().declared(), Optional.empty(), knowledge);
    }

    /** The values under the keys that match a pattern. */
    public StoredValue patternProperties(String pattern) {
        List<Site> schemas = schema().parts().stream()
                .map(part -> part.child("patternProperties").child(pattern))
                .filter(held -> held.value().isObject())
                .toList();
        return schemas.isEmpty() ? otherProperties() : new StoredValue(index, schemas, Optional.empty(), knowledge);
    }

    /** The value when the body takes one of its branches. If this value is a union too, its branch with the same discriminator value applies, or else its most similar one. */
    public StoredValue inBranch(Site bodyUnion, Site bodyBranch) {
        JsonNode target = index.target(bodyBranch).orElse(bodyBranch).value();
        List<String> values = index.discriminators().byValue(bodyUnion).entrySet().stream()
                .filter(entry ->
                        entry.getValue().value() == target || entry.getValue().value() == bodyBranch.value())
                .map(Map.Entry::getKey)
                .toList();
        CombinedSchema body = new CombinedSchema(index, List.of(bodyBranch));
        List<Site> schemas = new ArrayList<>(schema.declared());
        for (Site part : schema().parts()) {
            List<Site> branches = Schemas.nonNullBranches(part);
            List<Site> candidates = branches.isEmpty() ? index.discriminators().alternatives(part) : branches;
            if (!candidates.isEmpty() && candidates.stream().noneMatch(each -> isChosen(each, part))) {
                values.stream()
                        .map(index.discriminators().byValue(part)::get)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .or(() -> mostSimilar(candidates, body))
                        .ifPresent(schemas::add);
            }
        }
        return new StoredValue(index, schemas, envelope, knowledge);
    }

    private boolean isChosen(Site branch, Site union) {
        JsonNode target = index.target(branch).orElse(branch).value();
        return target != union.value() && schema.anyPart(part -> part.value() == target);
    }

    private Optional<Site> mostSimilar(List<Site> candidates, CombinedSchema body) {
        TreeMap<Double, List<Site>> bySimilarity = new TreeMap<>();
        for (Site candidate : candidates) {
            bySimilarity
                    .computeIfAbsent(
                            similarity(body, new CombinedSchema(index, List.of(candidate))),
                            unused -> new ArrayList<>())
                    .add(candidate);
        }
        Map.Entry<Double, List<Site>> best = bySimilarity.lastEntry();
        return best.getKey() > 0 && best.getValue().size() == 1
                ? Optional.of(best.getValue().get(0))
                : Optional.empty();
    }

    /** The share of their properties that two objects have in common; 0 if they have different constants, such as a discriminator. */
    private static double similarity(CombinedSchema a, CombinedSchema b) {
        Set<String> shared = a.propertyNames();
        Set<String> all = b.propertyNames();
        shared.retainAll(all);
        all.addAll(a.propertyNames());
        boolean differ = shared.stream().anyMatch(name -> {
            PossibleValues own = a.property(name).possibleValues();
            return own.listed().isPresent() && own.excludes(b.property(name).possibleValues());
        });
        return differ || shared.isEmpty() ? 0 : (double) shared.size() / all.size();
    }
}
