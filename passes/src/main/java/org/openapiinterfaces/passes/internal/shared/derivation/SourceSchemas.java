package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.Edge;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.RequiredInPatch;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.tree.Nodes;

/**
 * The schemas that a derivation reads, and which of them lead to which. These are the hand-written schemas, and the members
 * of interfaces that refer to them. Variants and schemas that were derived earlier are not derived again.
 *
 * <p>A property is called <i>flagged</i> if it is {@code readOnly} or {@code writeOnly}. This class goes stale together with
 * its {@link SchemaIndex}.
 */
public final class SourceSchemas {
    private static final Set<Edge> ALL_EDGES = Edge.allExcept();
    private static final Set<Edge> DERIVED_WITH_DEFINITIONS = Edge.allExcept(Edge.TEST, Edge.DYNAMIC_REFERENCE);
    private static final Set<Edge> DERIVED = Edge.allExcept(Edge.TEST, Edge.DYNAMIC_REFERENCE, Edge.DEFINITION);

    private final SchemaIndex index;
    private final List<SchemaUse> members;
    private final List<Site> all;
    private final IdentityHashMap<JsonNode, List<Site>> edges = new IdentityHashMap<>();
    private final IdentityHashMap<JsonNode, List<String>> readOnly = new IdentityHashMap<>();
    /** A read-only version that has {@code x-patch-required} is not among these, because a patch has to send it. */
    private final IdentityHashMap<JsonNode, List<String>> readOnlyInPatch = new IdentityHashMap<>();

    private final IdentityHashMap<JsonNode, List<String>> writeOnly = new IdentityHashMap<>();
    private final IdentityHashMap<JsonNode, List<String>> hidden = new IdentityHashMap<>();
    private final boolean readsEverything;
    private final Set<JsonNode> leadingToFlags;

    /** For {@code hide}, which gives the hidden properties of each schema. They take the place of both flags, and variants are read too. */
    public SourceSchemas(SchemaIndex index, List<Site> schemas, IdentityHashMap<JsonNode, List<String>> hiddenNames) {
        this.index = index;
        this.members = List.of();
        this.all = schemas;
        this.readsEverything = true;
        hidden.putAll(hiddenNames);
        leadingToFlags = SchemaGraph.reaching(schema -> hidden.containsKey(schema.value()), all, this::nextForExamples);
    }

    public SourceSchemas(SchemaIndex index, List<SchemaUse> members) {
        this.index = index;
        this.members = members;
        this.readsEverything = false;
        all = Output.schemas(
                index.document(),
                site -> site.is(Kind.SCHEMA)
                        && (site.node().has(WorkingKeys.VARIANT) || site.node().has(WorkingKeys.DERIVED)),
                schema -> true);
        members.forEach(member -> member.schema().each(Kind.SCHEMA, all::add));
        Set<JsonNode> inExtensions = Nodes.identitySet();
        // The list grows: a schema that is kept in an extension is found only by a reference to it.
        for (int i = 0; i < all.size(); i++) {
            index.target(all.get(i))
                    .filter(target -> Components.isInUnknownKey(target) && inExtensions.add(target.value()))
                    .ifPresent(target -> target.each(Kind.SCHEMA, all::add));
        }
        for (Site schema : all) {
            if (!schema.value().path("properties").isEmpty() && !WorkingKeys.isInVariant(schema)) {
                noteFlagged(schema, index::isReadOnly, readOnly);
                noteFlagged(schema, index::isWriteOnly, writeOnly);
                if (readOnly.containsKey(schema.value())) {
                    noteFlagged(
                            schema,
                            property -> index.isReadOnly(property) && !RequiredInPatch.isMarked(property, index),
                            readOnlyInPatch);
                }
            }
        }
        leadingToFlags = SchemaGraph.reaching(
                schema -> readOnly.containsKey(schema.value())
                        || writeOnly.containsKey(schema.value())
                        || (isForUnnamedValues(schema) && (index.isReadOnly(schema) || index.isWriteOnly(schema))),
                all,
                this::nextForExamples);
    }

    /** Whether a schema describes items, or properties that it does not name. */
    static boolean isForUnnamedValues(Site schema) {
        String keyword = schema.keyword();
        return (Keywords.FOR_ITEMS.contains(keyword)
                        || (Keywords.FOR_PROPERTY_VALUES.contains(keyword) && !keyword.equals("properties")))
                && Edge.to(schema).isPresent()
                && !WorkingKeys.isInVariant(schema);
    }

    private static void noteFlagged(
            Site schema, Predicate<Site> isFlagged, IdentityHashMap<JsonNode, List<String>> names) {
        for (Site property : schema.child("properties").children()) {
            if (isFlagged.test(property)) {
                names.computeIfAbsent(schema.value(), unused -> new ArrayList<>())
                        .add(property.name());
            }
        }
    }

    public SchemaIndex index() {
        return index;
    }

    public List<SchemaUse> members() {
        return members;
    }

    public List<Site> all() {
        return all;
    }

    /** Whether the document has any flagged property. */
    public boolean hasFlags() {
        return !leadingToFlags.isEmpty();
    }

    /** Whether a schema has a flagged property, or leads to one. */
    public boolean leadsToFlag(JsonNode schema) {
        return leadingToFlags.contains(schema);
    }

    /** A schema's own properties that a purpose leaves out. */
    List<String> flagged(Site schema, Purpose purpose) {
        IdentityHashMap<JsonNode, List<String>> bySchema = switch (purpose) {
            case RESPONSE -> writeOnly;
            case REQUEST -> readOnly;
            case PATCH -> readOnlyInPatch;
            case PUBLIC -> hidden;
        };
        return bySchema.getOrDefault(schema.value(), List.of());
    }

    /** Whether a schema is among those that are derived. */
    boolean contains(Site schema) {
        return readsEverything || !WorkingKeys.isMadeByTool(schema);
    }

    /** Whether a schema is that of a flagged property, or is inside one. */
    public boolean isInFlaggedProperty(Site schema) {
        boolean isOne =
                schema.keyword().equals("properties") && (index.isReadOnly(schema) || index.isWriteOnly(schema));
        return isOne || schema.owner().filter(this::isInFlaggedProperty).isPresent();
    }

    /** The target of a reference, if that is hand-written. */
    Optional<Site> target(Site schema) {
        return index.target(schema).filter(this::contains);
    }

    /** The hand-written alternatives of a schema's discriminator. */
    List<Site> alternatives(Site schema) {
        return next(schema, Edge.only(Edge.ALTERNATIVE));
    }

    /** The schemas inside one that are derived with it. Those under {@code not} and {@code if} must keep their meaning. */
    static List<Site> children(Site schema) {
        return Edge.nested(schema, DERIVED_WITH_DEFINITIONS);
    }

    /** The schemas that are derived when one is: those inside it, its target, and its discriminator's alternatives. */
    List<Site> next(Site schema) {
        return edges.computeIfAbsent(
                schema.value(), unused -> next(schema, readsEverything ? DERIVED_WITH_DEFINITIONS : DERIVED));
    }

    /** The hand-written schemas that one leads to along some edges. */
    List<Site> next(Site schema, Set<Edge> along) {
        List<Site> next = index.next(schema, along);
        if (!next.isEmpty()) {
            next.removeIf(each -> !contains(each)
                    && each.owner()
                            .filter(owner -> owner.value() == schema.value())
                            .isEmpty());
        }
        return next;
    }

    /** An example is also filtered by the schemas that are not derived. */
    private List<Site> nextForExamples(Site schema) {
        return next(schema, ALL_EDGES);
    }

    /** All that the uses with some purposes lead to. */
    Set<JsonNode> reachedFrom(List<SchemaUse> uses, Predicate<Purpose> counts) {
        return SchemaGraph.reachedFrom(
                uses.stream()
                        .filter(use -> counts.test(use.purpose()))
                        .map(SchemaUse::schema)
                        .toList(),
                this::next);
    }

    /** The schemas that are a goal or lead to one. Every goal must lead to a flag. */
    Set<JsonNode> leadingTo(Predicate<Site> isGoal) {
        return SchemaGraph.reaching(
                isGoal,
                all.stream().filter(schema -> leadsToFlag(schema.value())).toList(),
                this::next);
    }
}
