package org.openapiinterfaces.passes.internal.derivevariants;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.VariantTargets;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.schema.Emitted;
import org.openapiinterfaces.passes.internal.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.schema.SchemaTargets;

/** Which properties are {@code readOnly} or {@code writeOnly}, and how schemas lead to one another. */
final class Flags {
    private static final List<String> FLAGS = List.of("readOnly", "writeOnly");
    private static final Set<String> TESTS = Set.of("not", "if", "x-not", "x-if");

    private final SchemaTargets targets;
    private final Discriminators discriminators;
    private final List<Site> schemas;
    private final Map<String, IdentityHashMap<JsonNode, Set<String>>> lostByFlag = new HashMap<>();
    private final IdentityHashMap<JsonNode, Set<String>> required = new IdentityHashMap<>();
    private final Set<JsonNode> reachingAny;

    Flags(Document document) {
        targets = new VariantTargets(document);
        schemas = Emitted.allSchemas(document).stream()
                .filter(schema -> !isGenerated(schema))
                .toList();
        discriminators = new Discriminators(document, targets, schemas);
        reachingAny = SchemaGraph.reaching(
                schema -> FLAGS.stream().anyMatch(flag -> hasFlagged(schema, flag)), schemas, this::next);
    }

    static boolean isGenerated(Site schema) {
        return schema.value().has(WorkingKeys.VARIANT)
                || schema.owner().filter(Flags::isGenerated).isPresent();
    }

    SchemaTargets targets() {
        return targets;
    }

    Discriminators discriminators() {
        return discriminators;
    }

    /** The schemas that the author wrote. */
    List<Site> schemas() {
        return schemas;
    }

    /** The schemas that have, or lead to, a flagged property. */
    Set<JsonNode> reachingAny() {
        return reachingAny;
    }

    /** The target of a reference, unless an interface generated it. */
    Optional<Site> target(Site schema) {
        return targets.of(schema).filter(target -> !isGenerated(target));
    }

    /** The schemas in one that take a form. A test, under {@code not} or {@code if}, would change its meaning. */
    static List<Site> shaped(Site schema) {
        List<Site> inner = schema.owned(Kind.SCHEMA);
        inner.removeIf(child -> TESTS.contains(child.keyword()));
        return inner;
    }

    /** The schemas that a value of this one can be judged by: those in it, its target, and its discriminator's. */
    List<Site> next(Site schema) {
        List<Site> next = shaped(schema);
        target(schema).ifPresent(next::add);
        next.addAll(discriminators.alternatives(schema).values());
        return next;
    }

    boolean isFlagged(Site property, String flag) {
        return targets.parts(property).stream()
                .anyMatch(part -> part.value().path(flag).booleanValue());
    }

    boolean hasFlagged(Site schema, String flag) {
        // A discriminator stays. It counts only if it has the flag itself, which a request's form takes off.
        String kept = discriminators.keptProperty(schema).orElse(null);
        return schema.child("properties").children().stream()
                .anyMatch(property -> property.name().equals(kept)
                        ? flag.equals("readOnly") && property.value().path(flag).booleanValue()
                        : isFlagged(property, flag));
    }

    boolean isInFlaggedProperty(Site schema) {
        boolean isOne =
                schema.keyword().equals("properties") && FLAGS.stream().anyMatch(flag -> isFlagged(schema, flag));
        return isOne || schema.owner().filter(this::isInFlaggedProperty).isPresent();
    }

    /** Works out {@link #lost} and {@link #requiredNames} while all schemas are still whole. */
    void remember() {
        for (Site schema : schemas) {
            FLAGS.forEach(flag -> lost(schema, flag));
            schema.child("oneOf").children().forEach(this::requiredNames);
        }
    }

    Set<String> requiredNames(Site schema) {
        return new HashSet<>(required.computeIfAbsent(schema.value(), unused -> targets.requiredNames(schema)));
    }

    /** The flagged properties of a schema and of all that always apply with it. A discriminator is never lost. */
    Set<String> lost(Site schema, String flag) {
        IdentityHashMap<JsonNode, Set<String>> known =
                lostByFlag.computeIfAbsent(flag, unused -> new IdentityHashMap<>());
        Set<String> lost = known.get(schema.value());
        if (lost == null) {
            lost = new LinkedHashSet<>();
            known.put(schema.value(), lost);
            for (Site property : schema.child("properties").children()) {
                if (isFlagged(property, flag)) {
                    lost.add(property.name());
                }
            }
            for (Site part : Stream.concat(target(schema).stream(), schema.child("allOf").children().stream())
                    .toList()) {
                lost.addAll(lost(part, flag));
            }
            discriminators.keptProperty(schema).ifPresent(lost::remove);
        }
        return lost;
    }
}
