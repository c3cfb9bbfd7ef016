package org.openapiinterfaces.passes.internal.checkpatches;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.patch.Refusals;
import org.openapiinterfaces.passes.internal.schema.NullAcceptance;
import org.openapiinterfaces.passes.internal.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.schema.SchemaTargets;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** All the schemas that always judge one value: through references, {@code allOf}, and a choice of one schema and null. */
final class Value {
    private final SchemaTargets targets;
    private final List<Site> written;
    private final List<Site> parts = new ArrayList<>();

    Value(SchemaTargets targets, List<Site> written) {
        this.targets = targets;
        this.written = written.stream()
                .filter(schema -> !schema.value().isMissingNode())
                .toList();
        SchemaGraph.reachedFrom(this.written, schema -> {
            parts.add(schema);
            List<Site> branches = Schemas.choices(schema);
            branches.removeIf(branch -> Schemas.isOnlyNull(branch.value()));
            return Stream.concat(
                            targets.parts(schema).stream(), branches.size() == 1 ? branches.stream() : Stream.empty())
                    .toList();
        });
    }

    List<Site> parts() {
        return parts;
    }

    /** Whether some part is in a file that is not read, so that nothing sure can be said of the whole. */
    boolean isPartlyUnknown() {
        return parts.stream()
                .anyMatch(part -> part.value().has("$dynamicRef")
                        || (part.value().has("$ref") && targets.of(part).isEmpty()));
    }

    Set<String> names() {
        return collect(part -> Nodes.keys(part.path("properties")));
    }

    Set<String> refused() {
        return collect(Refusals::refusedKeys);
    }

    Set<String> required() {
        return collect(part -> Nodes.textsIn(part.path("required")));
    }

    private Set<String> collect(Function<JsonNode, List<String>> names) {
        return parts.stream()
                .flatMap(part -> names.apply(part.value()).stream())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    Value property(String name) {
        return new Value(
                targets,
                parts.stream().map(part -> part.child("properties").child(name)).toList());
    }

    Value otherKeys() {
        return new Value(
                targets,
                parts.stream()
                        .map(part -> part.child("additionalProperties"))
                        .filter(schema -> schema.is(Kind.SCHEMA))
                        .toList());
    }

    boolean has(String flag) {
        return parts.stream().anyMatch(part -> part.value().path(flag).booleanValue());
    }

    boolean isConstant() {
        return parts.stream().anyMatch(part -> Schemas.values(part.value()).size() == 1);
    }

    /** Whether the value is forbidden, or can only be null. */
    boolean holdsNothing() {
        return parts.stream()
                .anyMatch(part -> Schemas.isFalse(part.value())
                        || Schemas.isOnlyNull(part.value())
                        || (part.value().path("not").isObject()
                                && part.value().get("not").isEmpty()));
    }

    boolean acceptsNull(NullAcceptance nulls) {
        return written.stream().allMatch(schema -> nulls.of(schema) == NullAcceptance.Answer.YES);
    }

    /** A {@code nullable} that a strict validator ignores still shows what its author meant. */
    boolean refusesNull(NullAcceptance nulls) {
        return !has("nullable") && written.stream().anyMatch(schema -> nulls.of(schema) == NullAcceptance.Answer.NO);
    }

    /** The first of some keywords that the property has where it is written, or else the property. */
    JsonNode cite(String... keywords) {
        JsonNode schema = written.get(0).value();
        return Stream.of(keywords)
                .filter(schema::has)
                .map(schema::get)
                .findFirst()
                .orElse(schema);
    }
}
