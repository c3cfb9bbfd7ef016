package org.openapiinterfaces.passes.internal.builtin.runtimecontract;

import java.util.List;
import java.util.Map;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.contract.Branch;
import org.openapiinterfaces.passes.internal.shared.contract.DocumentSchemas;
import org.openapiinterfaces.passes.internal.shared.contract.Knowledge;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.server.internal.model.Method;

/** Answers from the {@link Facts} of a document, and guesses nothing. */
record RecordedKnowledge(DocumentSchemas document) implements Knowledge {
    @Override
    public List<Site> branchesOf(Site union) {
        return Schemas.branches(union);
    }

    @Override
    public boolean fillsIn() {
        return true;
    }

    @Override
    public Pairing pair(Map<Method, List<Branch>> byMethod, String type) {
        return new RecordedPairing(document, type).pair(byMethod);
    }
}
