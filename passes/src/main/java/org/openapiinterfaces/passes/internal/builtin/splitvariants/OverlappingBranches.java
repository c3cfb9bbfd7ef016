package org.openapiinterfaces.passes.internal.builtin.splitvariants;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.model.OneOfRelaxer;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Hoisting;
import org.openapiinterfaces.passes.internal.shared.schema.Output;

/**
 * Turns {@code oneOf} into {@code anyOf} where the variants of interfaces no longer tell its branches apart.
 *
 * <p>That happens if they are open, since closed objects differ by the keys that they reject. It also happens if a variant lacks the members
 * in which the branches differ. Here the Put of both branches is <code>{name}</code>, so {@code oneOf} would reject every request:
 *
 * <pre>
 * Fixed:  {members: {sku: {required: true}, name: {mutable: true}}}
 * Custom: {members: {quote: {required: true}, name: {mutable: true}}}
 * </pre>
 */
final class OverlappingBranches {
    private final SchemaIndex index;
    private final VariantMembers members;

    OverlappingBranches(SchemaIndex index, VariantMembers members) {
        this.index = index;
        this.members = members;
    }

    /** {@code inner} are the schemas that are written inside the variants. */
    void relax(List<Site> inner) {
        Document document = index.document();
        List<Site> differing = inner.stream()
                .filter(members::isUnion)
                .filter(this::differsInOmittedMembers)
                .toList();
        if (!differing.isEmpty()
                || document.components("schemas").value().valueStream().anyMatch(Interfaces::isOpenVariant)) {
            OneOfRelaxer relaxer = new OneOfRelaxer(index, Output.allSchemas(document));
            differing.forEach(schema -> relaxer.noteWidenedBranches(schema.value(), OneOfRelaxer.Gain.ANY_VALUES));
            relaxer.noteWidened(schema -> Interfaces.isOpenVariant(schema.value()))
                    .relax(overlapping -> Hoisting.hoistBranches(document, overlapping, Set.of("oneOf")));
        }
    }

    private boolean differsInOmittedMembers(Site union) {
        return union.child("oneOf").children().stream()
                        .filter(members::leadsToObjects)
                        .map(this::omittedBelow)
                        .distinct()
                        .count()
                > 1;
    }

    private Set<List<?>> omittedBelow(Site branch) {
        return members.below(branch).stream()
                .filter(VariantMembers.Found::mayBeLeftOut)
                .<List<?>>map(found -> List.of(
                        found.holder(), found.member().name(), found.member().node()))
                .collect(Collectors.toSet());
    }
}
