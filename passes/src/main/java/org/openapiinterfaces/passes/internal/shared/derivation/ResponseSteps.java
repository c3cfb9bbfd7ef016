package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.OpenMarks;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * Marks an open response schema that has lost a write-only property, where a server could take that property for something else and show it.
 * It could be one of the schema's other keys, or a readable property of another branch of a union.
 */
final class ResponseSteps implements PurposeSteps {
    /** The schemas in a union without a discriminator that no request uses. Nothing in the output names their write-only properties. */
    private final Set<JsonNode> onlyShownInUnions;

    ResponseSteps(SourceSchemas source, List<SchemaUse> uses) {
        onlyShownInUnions = SchemaGraph.reachedFrom(
                source.all().stream()
                        .filter(schema -> !schema.value().has("discriminator")
                                && Schemas.nonNullBranches(schema).size() > 1)
                        .toList(),
                source::next);
        if (!onlyShownInUnions.isEmpty()) {
            SchemaGraph.reachedFrom(
                            uses.stream()
                                    .filter(use -> use.purpose().getsCopy())
                                    .map(SchemaUse::schema)
                                    .toList(),
                            schema -> source.next(schema).stream()
                                    .filter(inner -> !source.index().isReadOnly(inner))
                                    .toList())
                    .forEach(onlyShownInUnions::remove);
        }
    }

    @Override
    public void afterRemoval(
            ObjectNode copy, Site original, ApplicableSchemas applicable, PatchNeeds needs, List<String> removed) {
        if (!removed.isEmpty()
                && (declaresOtherKeys(copy)
                        || (onlyShownInUnions.contains(original.value())
                                && !Schemas.isFalse(copy.path("additionalProperties"))))) {
            copy.put(OpenMarks.OMITS_MEMBERS, true);
        }
    }

    private static boolean declaresOtherKeys(JsonNode schema) {
        return Stream.of("additionalProperties", "unevaluatedProperties", "patternProperties")
                .map(schema::path)
                .anyMatch(rule -> rule.isObject() || rule.booleanValue());
    }
}
