package org.openapiinterfaces.passes.internal.forms;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.VariantTargets;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.schema.Emitted;
import org.openapiinterfaces.passes.internal.schema.Hoisting;
import org.openapiinterfaces.passes.internal.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.schema.SchemaTargets;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** Which properties are {@code readOnly} or {@code writeOnly}, and how plain schemas lead to one another. */
public final class Flags {
    private static final List<String> FLAGS = List.of("readOnly", "writeOnly");
    static final Set<String> TESTS = Set.of("not", "if");

    private final OpenApiVersion version;
    private final SchemaTargets targets;
    private final Discriminators discriminators;
    private final List<Site> schemas;
    private final IdentityHashMap<JsonNode, List<Site>> edges = new IdentityHashMap<>();
    private final Set<JsonNode> reachingAny;

    /** Covers what the author wrote, and those {@code members} of generated variants. */
    public Flags(Document document, List<Use> members) {
        version = document.version();
        targets = new VariantTargets(document);
        schemas = Emitted.schemas(
                document, site -> site.is(Kind.SCHEMA) && isMarkedFinished(site.value()), schema -> true);
        members.forEach(member -> member.schema().each(Kind.SCHEMA, schemas::add));
        Set<JsonNode> strays = Nodes.identitySet();
        // The list grows: a schema that is kept in an extension is found only by a reference to it.
        for (int i = 0; i < schemas.size(); i++) {
            targets.of(schemas.get(i))
                    .filter(target -> Hoisting.isStray(target) && strays.add(target.value()))
                    .ifPresent(stray -> stray.each(Kind.SCHEMA, schemas::add));
        }
        discriminators = new Discriminators(document, targets, schemas);
        reachingAny = SchemaGraph.reaching(
                schema -> FLAGS.stream().anyMatch(flag -> !flagged(schema, flag).isEmpty()), schemas, this::next);
    }

    static boolean isGenerated(Site schema) {
        return schema.value().has(WorkingKeys.VARIANT)
                || schema.owner().filter(Flags::isGenerated).isPresent();
    }

    /** Whether a schema has its form already, from an interface or from an earlier pass. */
    static boolean isFinished(Site schema) {
        return isMarkedFinished(schema.value())
                || schema.owner().filter(Flags::isFinished).isPresent();
    }

    private static boolean isMarkedFinished(JsonNode schema) {
        return schema.has(WorkingKeys.VARIANT) || schema.has(WorkingKeys.DERIVED);
    }

    OpenApiVersion version() {
        return version;
    }

    SchemaTargets targets() {
        return targets;
    }

    Discriminators discriminators() {
        return discriminators;
    }

    public List<Site> schemas() {
        return schemas;
    }

    /** The schemas that have, or lead to, a flagged property. */
    public Set<JsonNode> reachingAny() {
        return reachingAny;
    }

    /** The target of a reference, unless it has its form already. */
    Optional<Site> target(Site schema) {
        return targets.of(schema).filter(target -> !isFinished(target));
    }

    /** The schemas in one that take a form. A test, under {@code not} or {@code if}, would change its meaning. */
    static List<Site> shaped(Site schema) {
        List<Site> inner = schema.owned(Kind.SCHEMA);
        inner.removeIf(child -> TESTS.contains(child.keyword()));
        return inner;
    }

    /** The schemas that a value of this one can be judged by: those in it, its target, and its discriminator's. */
    List<Site> next(Site schema) {
        return edges.computeIfAbsent(schema.value(), unused -> {
            List<Site> next = shaped(schema);
            next.removeIf(child -> Schemas.DEFINITIONS.contains(child.keyword()));
            target(schema).ifPresent(next::add);
            next.addAll(discriminators.mapped(schema));
            return next;
        });
    }

    /** The names of a schema's own properties that have a flag. An interface has its own way to say this. */
    List<String> flagged(Site schema, String flag) {
        List<String> names = new ArrayList<>(0);
        for (Site property : schema.child("properties").children()) {
            if (targets.isFlagged(property, flag) && !isGenerated(schema)) {
                names.add(property.name());
            }
        }
        return names;
    }

    public boolean isInFlaggedProperty(Site schema) {
        boolean isOne = schema.keyword().equals("properties")
                && FLAGS.stream().anyMatch(flag -> targets.isFlagged(schema, flag));
        return isOne || schema.owner().filter(this::isInFlaggedProperty).isPresent();
    }
}
