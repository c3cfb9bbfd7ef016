package org.openapiinterfaces.passes.internal.shared.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.schema.Identity;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/**
 * Several schemas that describe the same value, read as if they were one.
 *
 * <p>It looks through references, through {@code allOf}, and through a {@code oneOf} or {@code anyOf} of one schema and null.
 * If two parts of an object declare the same property, {@link #property} combines both declarations in turn.
 */
public final class CombinedSchema {
    private static final Set<String> LEADING_TO_PARTS =
            Keywords.union(Keywords.COMPOSITIONS, Set.of("$ref", InterfaceReference.KEY));

    private final SchemaIndex index;
    private final List<Site> declared;
    private final List<Site> parts;
    private @Nullable List<Site> possibleParts;

    /** Schemas that do not exist are left out, so the result can be empty. */
    public CombinedSchema(SchemaIndex index, List<Site> schemas) {
        this.index = index;
        this.declared = new ArrayList<>(schemas);
        declared.removeIf(schema -> schema.value().isMissingNode());
        // Most are one schema that leads to no other, and need no search.
        this.parts = declared.isEmpty()
                        || (declared.size() == 1
                                && !Keywords.anyIn(declared.get(0).value(), LEADING_TO_PARTS))
                ? declared
                : SchemaGraph.depthFirst(declared, schema -> {
                    List<Site> next = index.directParts(schema);
                    List<Site> branches = Schemas.nonNullBranches(schema);
                    if (branches.size() == 1) {
                        next.addAll(branches);
                    }
                    return next;
                });
    }

    /** The schemas that were given. */
    public List<Site> declared() {
        return declared;
    }

    /** Those, and all that were found through them. */
    public List<Site> parts() {
        return parts;
    }

    /** Whether some part is in a file that is not read, so that nothing can be said of the whole for certain. */
    public boolean isPartlyUnknown() {
        return anyPart(part -> part.value().has("$dynamicRef")
                || (part.value().has("$ref") && index.target(part).isEmpty()));
    }

    public boolean anyPart(Predicate<Site> test) {
        for (int i = 0; i < parts.size(); i++) {
            if (test.test(parts.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** The {@link #parts} that allow an object, with all their branches and the alternatives of their discriminators. */
    public List<Site> possibleParts() {
        if (possibleParts == null) {
            List<Site> possible = new ArrayList<>();
            for (Site schema : declared) {
                possible.addAll(index.objectParts(schema));
                for (Site part : index.parts(schema)) {
                    index.discriminators()
                            .alternatives(part)
                            .forEach(alternative -> possible.addAll(index.objectParts(alternative)));
                }
            }
            possibleParts = SchemaGraph.distinct(possible);
        }
        return possibleParts;
    }

    /** The names that any of the {@link #possibleParts} declares. */
    public Set<String> possibleNames() {
        Set<String> names = new LinkedHashSet<>();
        possibleParts().forEach(part -> names.addAll(Nodes.keys(part.value().path("properties"))));
        return names;
    }

    /** The parts that say something about an object. Two combinations that have the same ones describe the same objects. */
    public List<Identity> objectRules() {
        return parts.stream()
                .filter(part -> Keywords.anyIn(part.value(), Keywords.ABOUT_OBJECTS)
                        || Schemas.nonNullBranches(part).size() > 1)
                .map(Identity::of)
                .toList();
    }

    /** Whether the {@link #objectRules} of both were written at the same places in a file, so that one was derived from the other. */
    public boolean isCopyOf(CombinedSchema other) {
        List<Position> own = positionsOfRules();
        return own.stream().allMatch(Position::isKnown) && own.equals(other.positionsOfRules());
    }

    private List<Position> positionsOfRules() {
        return objectRules().stream().map(rule -> Nodes.position(rule.node())).toList();
    }

    public Set<String> propertyNames() {
        return collect(part -> Nodes.keys(part.path("properties")));
    }

    public Set<String> requiredNames() {
        return collect(Schemas::required);
    }

    /** The names that {@code ofPart} gives for any of the parts, in a new set. */
    public Set<String> collect(Function<JsonNode, List<String>> ofPart) {
        Set<String> names = new LinkedHashSet<>();
        parts.forEach(part -> names.addAll(ofPart.apply(part.value())));
        return names;
    }

    public CombinedSchema property(String name) {
        List<Site> declarations = new ArrayList<>(parts.size());
        parts.forEach(part -> declarations.add(part.child("properties").child(name)));
        return new CombinedSchema(index, declarations);
    }

    /** The schema for the values under keys that are not named. */
    public CombinedSchema otherProperties() {
        return new CombinedSchema(
                index,
                parts.stream()
                        .map(part -> part.child("additionalProperties"))
                        .filter(schema -> schema.is(Kind.SCHEMA))
                        .toList());
    }

    public PossibleValues possibleValues() {
        return declared.stream().map(index::possibleValues).reduce(PossibleValues.ANY, PossibleValues::and);
    }

    public boolean isReadOnly() {
        return declared.stream().anyMatch(index::isReadOnly);
    }

    public boolean isWriteOnly() {
        return declared.stream().anyMatch(index::isWriteOnly);
    }

    public boolean acceptsNull() {
        return declared.stream().allMatch(index::acceptsNull);
    }

    /** A {@code nullable: true} counts here even where a strict validator ignores it, since it shows what its author meant. */
    public boolean rejectsNull() {
        return !anyPart(part -> Schemas.saysNullable(part.value()))
                && declared.stream().anyMatch(index::rejectsNull);
    }
}
