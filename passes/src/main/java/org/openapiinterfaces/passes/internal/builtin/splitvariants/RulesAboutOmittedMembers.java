package org.openapiinterfaces.passes.internal.builtin.splitvariants;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openapiinterfaces.language.Declarations;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Keyword;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.derivation.PropertyRemover;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterface;
import org.openapiinterfaces.passes.internal.shared.language.ParsedInterfaces;
import org.openapiinterfaces.passes.internal.shared.language.ParsedMember;
import org.openapiinterfaces.passes.internal.shared.model.Conditions;
import org.openapiinterfaces.passes.internal.shared.model.Edge;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.model.ValueSchemas;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Removes the rules in a member's schema that depend on members which the variant leaves out. They hold for a whole resource, but would reject
 * its part. Two steps that differ only in a read-only {@code id} are equal in a request:
 *
 * <pre>
 * {uniqueItems: true, items: {$interface: Step#SameAsInterface}}   becomes, in Put,   {items: {$interface: Step#Put}}
 * </pre>
 */
final class RulesAboutOmittedMembers {
    private static final Set<String> NAMING = Keywords.where(each -> each.holds() == Keyword.Holds.NAMES
            || each.holds() == Keyword.Holds.NAMES_BY_PROPERTY
            || each.holds() == Keyword.Holds.SCHEMA_BY_PROPERTY);
    private static final List<String> CONDITIONS = List.of("not", "if", "contains");
    static final Set<String> RULES = Keywords.union(
            CONDITIONS, List.of("required", "dependentRequired", "minProperties", "discriminator", "uniqueItems"));

    private final SchemaIndex index;
    private final ParsedInterfaces declarations;
    private final VariantMembers members;

    RulesAboutOmittedMembers(SchemaIndex index, ParsedInterfaces declarations, VariantMembers members) {
        this.index = index;
        this.declarations = declarations;
        this.members = members;
    }

    /** {@code inner} are the schemas that are written inside the variants, parents first. */
    void remove(List<Site> inner) {
        ValueSchemas schemas = new ValueSchemas(index);
        for (Site schema : inner) {
            if (Keywords.anyIn(schema.value(), RULES) && followsItsVariant(schema)) {
                remove(schema, schemas.withSurrounding(schema));
            }
        }
    }

    /** Get says what a valid resource is. And rules that an author wrote for a fixed variant, such as {@code Step#Put}, are meant for that. */
    private boolean followsItsVariant(Site schema) {
        Site property = schema;
        while (!Components.isComponent(property.owner().orElseThrow())) {
            property = property.owner().orElseThrow();
        }
        Declarations.Source source =
                declarations.sourceOf(property.owner().orElseThrow().value()).orElseThrow();
        ParsedMember member = source.declaration() instanceof ParsedInterface.Data data
                ? data.memberFor(property.name()).orElse(null)
                : null;
        return member != null
                && !source.variant().equals(Variant.GET)
                && member.node().findParents(InterfaceReference.KEY).stream()
                        .flatMap(user -> InterfaceReference.in(user).stream())
                        .anyMatch(InterfaceReference::isSameAsInterface);
    }

    /** {@code around} are all the schemas that describe the same value. */
    private void remove(Site schema, List<Site> around) {
        ObjectNode node = schema.node();
        List<VariantMembers.Found> here =
                around.stream().flatMap(each -> members.beside(each).stream()).toList();
        Set<String> omitted = names(here, found -> !found.isListed());
        Set<String> below = names(
                around.stream().flatMap(each -> members.below(each).stream()).toList(),
                VariantMembers.Found::mayBeLeftOut);

        Set<String> unwanted = new HashSet<>();
        CONDITIONS.stream()
                .filter(keyword -> node.has(keyword) && mentions(schema.child(keyword), below))
                .forEach(unwanted::add);
        if (!below.isEmpty()) {
            unwanted.add("uniqueItems");
        }
        if (Schemas.discriminatorOf(node).filter(omitted::contains).isPresent()) {
            unwanted.add("discriminator");
        }
        Conditions.remove(node, schema, part -> part.value() == node ? unwanted : Set.of(), index);
        Set<String> optional = names(here, VariantMembers.Found::mayBeLeftOut);
        PropertyRemover.remove(node, Set.of(), optional);
        node.path("dependentRequired")
                .forEach(needed -> Nodes.removeItems(needed, name -> optional.contains(name.asText())));
    }

    private boolean mentions(Site condition, Set<String> names) {
        return SchemaGraph.depthFirst(condition, index.edges(Edge.allExcept(Edge.DEFINITION, Edge.ALTERNATIVE)))
                .stream()
                .flatMap(part -> NAMING.stream().map(part.value()::path))
                .flatMap(naming -> Stream.concat(Nodes.keys(naming).stream(), Nodes.textsIn(naming).stream()))
                .anyMatch(names::contains);
    }

    private static Set<String> names(List<VariantMembers.Found> found, Predicate<VariantMembers.Found> test) {
        return found.stream().filter(test).map(each -> each.member().name()).collect(Collectors.toSet());
    }
}
