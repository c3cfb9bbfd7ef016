package org.openapiinterfaces.passes.internal.forms;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.openapiinterfaces.language.Variant;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.language.Variants;
import org.openapiinterfaces.passes.internal.schema.SchemaTargets;

/** An inline schema that an operation or a generated variant needs in one form. Only a patch in plain JSON may be an envelope. */
public record Use(Site schema, Form form, boolean mayBeEnvelope) {
    public Use(Site schema, Form form) {
        this(schema, form, false);
    }

    /** The members of generated variants that refer to plain schemas. Only their references change. */
    public static List<Use> ofMembers(Document document, SchemaTargets targets, Predicate<Variant> counts) {
        List<Use> uses = new ArrayList<>();
        for (Site schema : document.components("schemas").children()) {
            Variant variant = Variants.of(schema.value())
                    .map(Variant::base)
                    .filter(counts)
                    .orElse(null);
            for (Site member : variant == null ? List.<Site>of() : schema.owned(Kind.SCHEMA)) {
                if (refersToPlainSchema(member, targets)) {
                    uses.add(new Use(member, formOf(member, requireNonNull(variant))));
                }
            }
        }
        return uses;
    }

    private static boolean refersToPlainSchema(Site schema, SchemaTargets targets) {
        if (!schema.mayHold("$ref") && !schema.mayHold(InterfaceReference.KEY)) {
            return false;
        }
        return targets.of(schema).filter(target -> !Flags.isFinished(target)).isPresent()
                || schema.owned(Kind.SCHEMA).stream().anyMatch(inner -> refersToPlainSchema(inner, targets));
    }

    private static Form formOf(Site member, Variant variant) {
        if (variant.equals(Variant.MERGE_PATCH)) {
            return Form.PATCH.below(member.keyword());
        }
        // A member that Put lists only for the round trip has Get's form.
        return variant.equals(Variant.GET) || member.value().path("readOnly").booleanValue() ? Form.OUTPUT : Form.INPUT;
    }

    boolean isGenerated() {
        return Flags.isGenerated(schema);
    }
}
