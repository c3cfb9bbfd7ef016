package org.openapiinterfaces.server.internal.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.contract.Branch;
import org.openapiinterfaces.passes.internal.shared.contract.BranchFinder;
import org.openapiinterfaces.passes.internal.shared.contract.Declared;
import org.openapiinterfaces.passes.internal.shared.contract.DocumentSchemas;
import org.openapiinterfaces.passes.internal.shared.contract.Knowledge;
import org.openapiinterfaces.passes.internal.shared.contract.Source;
import org.openapiinterfaces.passes.internal.shared.language.OpenMarks;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.server.internal.model.Method;

/** Guesses what the converter knew. {@link BranchPairing} says which branches belong together, and {@link UnknownKeys} what they leave out. */
final class Guesses implements Knowledge {
    private final DocumentSchemas document;
    private final RelatedSchemas related;
    private final boolean isByPath;

    /** {@link UnknownKeys} explains {@code isByPath}. */
    Guesses(DocumentSchemas document, boolean isByPath) {
        this.document = document;
        this.related = new RelatedSchemas(document.index());
        this.isByPath = isByPath;
    }

    @Override
    public List<Site> branchesOf(Site union) {
        return branchesOf(union, document.index());
    }

    /**
     * A Get drops an alternative in which it has no member, unless {@code --for-generators} opened it. That flag must not change access, so such a
     * branch is left out here too. Get never drops its last alternative apart from null.
     */
    static List<Site> branchesOf(Site union, SchemaIndex index) {
        List<Site> options = Schemas.branches(union);
        List<Site> kept = new ArrayList<>(options);
        kept.removeIf(option -> index.target(option)
                .map(Site::value)
                .filter(get -> get.has(OpenMarks.OMITS_MEMBERS)
                        && get.path("additionalProperties").booleanValue()
                        && !get.has(OpenMarks.OPEN)
                        && !get.has("properties"))
                .isPresent());
        return kept.stream().allMatch(option -> Schemas.isOnlyNull(option.value())) ? options : kept;
    }

    @Override
    public boolean fillsIn() {
        return false;
    }

    @Override
    public Pairing pair(Map<Method, List<Branch>> byMethod, String type) {
        BranchPairing pairing = new BranchPairing(byMethod, document);
        List<Row> rows = new ArrayList<>();
        for (BranchPairing.Row row : pairing.rows()) {
            Map<Method, Declared> variants = Declared.in(row.branches(), document);
            boolean sharesGet =
                    pairing.rows().size() > 1 && variants.containsKey(Method.GET) && !pairing.isUnionIn(Method.GET);
            rows.add(new Row(
                    variants,
                    sharesGet ? Set.of(Method.GET) : Set.of(),
                    new UnknownKeys(
                            variants,
                            type.equals("array") ? List.of() : relatedTo(row),
                            related,
                            document.index(),
                            isByPath,
                            pairing.isCertain())));
        }
        return new Pairing(rows, !pairing.isCertain());
    }

    private List<Declared> relatedTo(BranchPairing.Row row) {
        return related.of(row.branches().values()).stream()
                .flatMap(schema ->
                        BranchFinder.find(List.of(new Source(schema, false)), "object", document, this::branchesOf)
                                .stream()
                                .limit(1)
                                .filter(branch -> branch.chosen().isEmpty()))
                .map(branch -> new Declared(branch, true, document))
                .toList();
    }
}
