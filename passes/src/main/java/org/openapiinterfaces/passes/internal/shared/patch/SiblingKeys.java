package org.openapiinterfaces.passes.internal.shared.patch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * The keys that a value can have in the other branches of a union, as seen from one object schema in one branch.
 *
 * <p>A patch that switches the value to this branch has to remove those keys, so the schema must accept null for them. If
 * {@code Square} has {@code side} and {@code Round} does not, {@code side} is one of the {@link #names} of {@code Round}.
 * {@link SwitchAnalysis} fills these in.
 */
public final class SiblingKeys {
    /** A schema that allows keys which it does not name. {@code propertyNames} is a missing node if it has no rule for them. */
    public record OpenObject(JsonNode schema, List<String> rejected, JsonNode propertyNames) {}

    /** The keys of a group of schemas. They are copied, because the schemas will gain keys from each other. */
    record Keys(Set<String> names, List<OpenObject> open, Map<String, List<Site>> declarations) {
        static Keys of(List<Site> schemas) {
            Keys keys = new Keys(new LinkedHashSet<>(), new ArrayList<>(), new HashMap<>());
            schemas.forEach(keys::add);
            return keys;
        }

        private void add(Site site) {
            JsonNode schema = site.value();
            schema.path("properties").forEachEntry((name, value) -> {
                if (!Schemas.isFalse(value)) {
                    names.add(name);
                }
                if (!Schemas.isFalse(value) && !Schemas.isOnlyNull(value)) {
                    declarations
                            .computeIfAbsent(name, unused -> new ArrayList<>())
                            .add(site.child("properties").child(name));
                }
            });
            names.addAll(Schemas.required(schema));
            names.addAll(NotClauses.neverNullKeys(schema));
            // An object that merely says nothing about other keys is not taken to have any.
            if (!schema.path("patternProperties").isEmpty()
                    || allowsValues(schema.path("additionalProperties"))
                    || allowsValues(schema.path("unevaluatedProperties"))) {
                open.add(new OpenObject(
                        schema,
                        NotClauses.rejectedKeys(schema),
                        schema.path("propertyNames").deepCopy()));
            }
        }

        private static boolean allowsValues(JsonNode schema) {
            return schema.booleanValue() || (schema.isObject() && !Schemas.isOnlyNull(schema));
        }
    }

    /** {@code isDirect} is true for the branches of a union, and false for objects nested in them. */
    private record Group(Keys keys, List<Site> ownBranch, boolean isDirect) {}

    private final Site schema;
    private final SchemaIndex index;
    private final List<Group> groups = new ArrayList<>();
    private @Nullable Keys ownBranches;

    SiblingKeys(Site schema, SchemaIndex index) {
        this.schema = schema;
        this.index = index;
    }

    void add(Keys ofAllBranches, List<Site> ownBranch, boolean isDirect) {
        groups.add(new Group(ofAllBranches, ownBranch, isDirect));
    }

    void setOwnBranches(Keys keys) {
        ownBranches = keys;
    }

    public Site schema() {
        return schema;
    }

    /** The keys that the other branches name, and for which this schema has no schema of its own. */
    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        groups.forEach(group -> names.addAll(group.keys().names()));
        // `unevaluatedProperties` sees into the parts, which `additionalProperties` does not.
        List<Site> own = schema.value().has("unevaluatedProperties") ? index.objectParts(schema) : List.of(schema);
        own.forEach(part -> names.removeIf(name -> declares(part, name)));
        return names;
    }

    private boolean declares(Site part, String name) {
        return index.schemasForProperty(name, part).stream()
                .anyMatch(property ->
                        !property.keyword().equals("additionalProperties") && !Schemas.isFalse(property.value()));
    }

    /** The objects in the other branches that allow keys which they do not name. */
    public List<OpenObject> open() {
        return open(group -> true);
    }

    /** Those of {@link #open} that are branches themselves, and not objects inside them. */
    public List<OpenObject> openBranches() {
        return open(Group::isDirect);
    }

    private List<OpenObject> open(Predicate<Group> counts) {
        Set<JsonNode> seen = Nodes.identitySet();
        return groups.stream()
                .filter(counts)
                .flatMap(group -> group.keys().open().stream()
                        .filter(other -> group.ownBranch().stream().noneMatch(part -> part.value() == other.schema())))
                .filter(other -> seen.add(other.schema()))
                .toList();
    }

    /** The type that a key has in the other branches, if they all agree. */
    public Optional<String> typeOf(String name) {
        List<Optional<String>> types = groups.stream()
                .flatMap(group -> group.keys().declarations().getOrDefault(name, List.of()).stream())
                .map(index::onlyType)
                .distinct()
                .toList();
        return types.size() == 1 ? types.get(0) : Optional.empty();
    }

    /** Whether a value of another branch can have this key. */
    public boolean mayHave(String name) {
        return groups.stream().anyMatch(group -> group.keys().names().contains(name))
                || open().stream().anyMatch(other -> !other.rejected().contains(name));
    }

    /** Whether this schema has branches of its own, and closes them with {@code unevaluatedProperties: false}. */
    public boolean closesOwnBranches() {
        return ownBranches != null;
    }

    /** All the keys that the schema's own branches name; empty if they can have others too. */
    public Optional<Set<String>> namesOfOwnBranches() {
        return Optional.ofNullable(ownBranches)
                .filter(own -> own.open().isEmpty())
                .map(Keys::names);
    }

    /** The keys that this schema rejects by name, and that another branch can have. */
    public List<String> blockedNames() {
        JsonNode properties = schema.value().path("properties");
        return Stream.concat(
                        NotClauses.rejectedKeys(schema.value()).stream(),
                        Nodes.keys(properties).stream().filter(name -> Schemas.isFalse(properties.get(name))))
                .filter(this::mayHave)
                .toList();
    }

    /** Whether the schema, as it is now, would reject a null that a switch needs. */
    public boolean blocksASwitch() {
        boolean limitsKeys = Schemas.closingKeyword(schema.value()).isPresent()
                || schema.value().has("propertyNames");
        return closesOwnBranches()
                || !blockedNames().isEmpty()
                || (limitsKeys && !(names().isEmpty() && open().isEmpty()));
    }
}
