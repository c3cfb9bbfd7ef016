package org.openapiinterfaces.passes.internal.shared.derivation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.Variants;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/**
 * A place where a derivation starts: the schema of a body, a parameter or a header, or a member of a generated variant.
 *
 * @param isPlainJson whether this is an {@code application/json} body that is treated as a merge patch
 */
public record SchemaUse(Site schema, Purpose purpose, boolean isPlainJson) {
    /** The members of generated variants that refer to hand-written schemas. Only their references will change. */
    public static List<SchemaUse> ofMembers(SchemaIndex index, Predicate<Variant> counts) {
        List<SchemaUse> uses = new ArrayList<>();
        for (Site schema : index.document().components("schemas").children()) {
            Variants.of(schema.value()).map(Variant::base).filter(counts).ifPresent(variant -> {
                for (Site member : schema.owned(Kind.SCHEMA)) {
                    if (refersToSource(member, index)) {
                        uses.add(new SchemaUse(member, purposeOf(member, variant), false));
                    }
                }
            });
        }
        return uses;
    }

    private static boolean refersToSource(Site schema, SchemaIndex index) {
        if (index.target(schema)
                .filter(target -> !WorkingKeys.isMadeByTool(target))
                .isPresent()) {
            return true;
        }
        for (Site inner : schema.owned(Kind.SCHEMA)) {
            if (refersToSource(inner, index)) {
                return true;
            }
        }
        return false;
    }

    private static Purpose purposeOf(Site member, Variant variant) {
        if (variant.equals(Variant.MERGE_PATCH)) {
            return Purpose.PATCH.under(member.keyword());
        }
        // With `roundTripPut`, Put also lists read-only members, just as Get has them.
        return variant.equals(Variant.GET) || Schemas.hasFlag("readOnly", member.value())
                ? Purpose.RESPONSE
                : Purpose.REQUEST;
    }
}
