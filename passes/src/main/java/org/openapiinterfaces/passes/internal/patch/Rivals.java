package org.openapiinterfaces.passes.internal.patch;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.schema.SchemaTargets;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** One object schema, and what a value can hold before a patch switches it to that schema. */
public final class Rivals {
    /** A schema that has keys beyond its named ones. {@code propertyNames} is a missing node if it has no rule for them. */
    public record OpenObject(JsonNode schema, List<String> refused, JsonNode propertyNames) {}

    private record Choice(Holdings holdings, List<Site> ownBranch, boolean isDirect) {}

    private final Site schema;
    private final SchemaTargets targets;
    private final List<Choice> choices = new ArrayList<>();
    private @Nullable Holdings ownBranches;

    Rivals(Site schema, SchemaTargets targets) {
        this.schema = schema;
        this.targets = targets;
    }

    void add(Holdings holdings, List<Site> ownBranch, boolean isDirect) {
        choices.add(new Choice(holdings, ownBranch, isDirect));
    }

    void addOwnBranches(Holdings holdings) {
        ownBranches = holdings;
    }

    public Site schema() {
        return schema;
    }

    /** The named keys of the rivals that this schema does not judge itself. */
    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        choices.forEach(choice -> names.addAll(choice.holdings().names()));
        // `unevaluatedProperties` sees into the parts, which `additionalProperties` does not.
        for (Site part : schema.value().has("unevaluatedProperties") ? targets.objectParts(schema) : List.of(schema)) {
            names.removeIf(name -> judges(part, name));
        }
        return names;
    }

    private static boolean judges(Site part, String name) {
        Site judge = Schemas.judgeOf(name, part);
        return !judge.keyword().equals("additionalProperties") && !Schemas.isFalse(judge.value());
    }

    public List<OpenObject> open() {
        return open(choice -> true);
    }

    /** Those of {@link #open} that are other branches of a choice, and not objects inside them. */
    public List<OpenObject> openBranches() {
        return open(Choice::isDirect);
    }

    private List<OpenObject> open(Predicate<Choice> counts) {
        Set<JsonNode> seen = Nodes.identitySet();
        return choices.stream()
                .filter(counts)
                .flatMap(choice -> choice.holdings().open().stream()
                        .filter(other -> choice.ownBranch().stream().noneMatch(part -> part.value() == other.schema())))
                .filter(other -> seen.add(other.schema()))
                .toList();
    }

    /** Whether a rival's value can have this key, so that a switch must be able to clear it. */
    public boolean mayHave(String name) {
        return choices.stream().anyMatch(choice -> choice.holdings().names().contains(name))
                || open().stream().anyMatch(other -> !other.refused().contains(name));
    }

    /** Whether {@code unevaluatedProperties} closes this schema around a choice of its own. */
    public boolean closesAChoice() {
        return ownBranches != null;
    }

    /** All the keys that the schema's own branches name; empty if they can have others too. */
    public Optional<Set<String>> ownNames() {
        return Optional.ofNullable(ownBranches)
                .filter(own -> own.open().isEmpty())
                .map(Holdings::names);
    }

    /** The keys that this schema refuses by name, and that a rival can have. */
    public List<String> blockedNames() {
        JsonNode properties = schema.value().path("properties");
        return Stream.concat(
                        Refusals.refusedKeys(schema.value()).stream(),
                        Nodes.keys(properties).stream().filter(name -> Schemas.isFalse(properties.get(name))))
                .filter(this::mayHave)
                .toList();
    }

    /** Whether the schema, as it stands, would refuse a null that a switch needs. */
    public boolean blocksASwitch() {
        boolean limitsKeys = Schemas.closingKeyword(schema.value()).isPresent()
                || schema.value().has("propertyNames");
        return closesAChoice() || !blockedNames().isEmpty() || (limitsKeys && !(names().isEmpty() && open().isEmpty()));
    }
}
