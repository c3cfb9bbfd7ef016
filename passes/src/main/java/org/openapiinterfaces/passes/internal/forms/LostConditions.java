package org.openapiinterfaces.passes.internal.forms;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.List;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.schema.SchemaTargets;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** A condition that reads a lost property cannot be judged without it, and would refuse values that were valid. */
final class LostConditions {
    private final SchemaTargets targets;
    private final Omissions omissions;

    LostConditions(SchemaTargets targets, Omissions omissions) {
        this.targets = targets;
        this.omissions = omissions;
    }

    /** Takes such conditions out of the copy of a schema, and says whether there were any. */
    boolean loosen(ObjectNode copy, Site original, Company company) {
        int size = copy.size();
        Site not = original.child("not");
        if (copy.has("not") && reads(not, company) && !neverHolds(not, company)) {
            copy.remove("not");
        }
        Site condition = original.child("if");
        boolean losesCondition =
                copy.has("if") && reads(condition, company) && (copy.has("else") || !neverHolds(condition, company));
        if (losesCondition) {
            if (copy.has("then") && copy.has("else")) {
                Schemas.addToAllOf(
                        copy,
                        Nodes.object(copy)
                                .set(
                                        "anyOf",
                                        Nodes.array(copy).add(copy.get("then")).add(copy.get("else"))));
            }
            copy.remove(List.of("if", "then", "else"));
        }
        Site items = original.child("items");
        Company ofItems = company.around(original, items);
        if (copy.has("contains")
                && (reads(original.child("contains"), ofItems)
                        || (copy.has("maxContains")
                                && omissions.reachesLoss(original.child("contains"), company.form())))) {
            copy.remove(List.of("contains", "minContains", "maxContains"));
        }
        if (copy.path("uniqueItems").booleanValue()
                && ofItems.sure().stream().anyMatch(item -> omissions.reachesLoss(item, ofItems.form()))) {
            copy.remove("uniqueItems");
        }
        return losesCondition || copy.size() < size;
    }

    private boolean reads(Site test, Company company) {
        return company.takesMoreFrom(test) || (test.value().has("not") && reads(test.child("not"), company));
    }

    /** A test that requires a lost property fails for every value that lacks it, which harms none. */
    private boolean neverHolds(Site test, Company company) {
        List<Site> branches = Schemas.choices(test);
        return !Collections.disjoint(targets.requiredNames(test), company.lost())
                || (!branches.isEmpty()
                        && branches.stream()
                                .allMatch(branch ->
                                        !Collections.disjoint(targets.requiredNames(branch), company.lost())));
    }
}
