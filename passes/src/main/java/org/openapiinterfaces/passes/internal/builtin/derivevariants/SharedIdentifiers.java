package org.openapiinterfaces.passes.internal.builtin.derivevariants;

import java.util.List;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.PatchBody;
import org.openapiinterfaces.passes.internal.shared.patch.PatchOnlySchemas;
import org.openapiinterfaces.passes.internal.shared.patch.Patches;
import org.openapiinterfaces.passes.internal.shared.patch.RequiredInPatch;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * Gives advice where a derived patch no longer requires an identifier, which is a property that is named like a path parameter. That
 * happens if other operations use its schema too, since its {@code required} was then written for complete values.
 */
final class SharedIdentifiers {
    private SharedIdentifiers() {}

    static void advise(List<PatchBody> bodies, PatchOnlySchemas patchOnly, SchemaIndex index, Reporter reporter) {
        for (PatchBody body : bodies) {
            CombinedSchema whole = new CombinedSchema(index, List.of(body.schema()));
            Set<String> names = whole.propertyNames();
            // A body that has only one property may be an envelope.
            for (CombinedSchema object : names.size() == 1
                    ? List.of(whole, whole.property(names.iterator().next()))
                    : List.of(whole)) {
                for (Site part : object.parts()) {
                    if (!patchOnly.contains(part)
                            && !WorkingKeys.isMadeByTool(part)
                            && !part.value().has(Patches.IS_PATCH)) {
                        Schemas.required(part.value()).stream()
                                .filter(name -> RequiredInPatch.isNamedLikeOneOf(body.pathParameters(), name)
                                        && becomesOptional(object, name, index))
                                .forEach(name -> reporter.report(RequiredInPatch.DROPPED.atKey(
                                        part.value().get("required"),
                                        "the derived patch no longer requires `" + name
                                                + "`, which is also a parameter of its path")));
                    }
                }
            }
        }
    }

    private static boolean becomesOptional(CombinedSchema object, String name, SchemaIndex index) {
        CombinedSchema property = object.property(name);
        return !property.isReadOnly()
                && !property.anyPart(part -> RequiredInPatch.isMarked(part, index))
                && !object.anyPart(part -> Schemas.discriminatorOf(part.value())
                        .filter(name::equals)
                        .isPresent());
    }
}
