package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.OpenMarks;

/** What a response schema needs apart from the removal of its write-only properties. */
final class ResponseSteps implements PurposeSteps {
    /** A schema that declares its other keys would now take a removed property for one of them, and a server would show it. */
    @Override
    public void afterRemoval(
            ObjectNode copy, Site original, ApplicableSchemas applicable, PatchNeeds needs, List<String> removed) {
        if (!removed.isEmpty()
                && Stream.of("additionalProperties", "unevaluatedProperties", "patternProperties")
                        .map(copy::path)
                        .anyMatch(rule -> rule.isObject() || rule.booleanValue())) {
            copy.put(OpenMarks.OMITS_MEMBERS, true);
        }
    }
}
