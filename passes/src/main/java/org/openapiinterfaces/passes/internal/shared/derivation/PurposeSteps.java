package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.openapiinterfaces.openapi.Site;

/** The steps of a derivation that only one {@link Purpose} needs. {@link SchemaDeriver} calls them for each schema object that it copies. */
interface PurposeSteps {

    default void beforeRemoval(ObjectNode copy, Site original, ApplicableSchemas applicable) {}

    /** {@code removed} are the properties that the copy declared, and has now lost. */
    default void afterRemoval(
            ObjectNode copy, Site original, ApplicableSchemas applicable, PatchNeeds needs, List<String> removed) {}
}
