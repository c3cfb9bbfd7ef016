package org.openapiinterfaces.passes.internal.derivevariants;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.Refusals;
import org.openapiinterfaces.passes.internal.language.Schemas;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.tree.Nodes;

/** Readies a derived patch for {@code merge-patch} and {@code discriminator-nulls}. */
final class PatchMarks {
    private final Flags flags;
    private final Needs needs;

    PatchMarks(Flags flags, Needs needs) {
        this.flags = flags;
        this.needs = needs;
    }

    /** {@code merge-patch} goes into properties by itself, so only a whole schema or a branch is marked as its work. */
    void mark(ObjectNode patch, Site original, List<String> leftOut, boolean isWhole) {
        if (isWhole) {
            patch.put(WorkingKeys.PARTIAL, true);
        }
        if (!Schemas.isClosed(patch)) {
            leftOut.forEach(name -> Refusals.refuseKey(patch, name));
        }
        flags.discriminators().tag(original).ifPresent(tag -> {
            patch.put(WorkingKeys.DISCRIMINATOR, tag).set(WorkingKeys.LEFT_OUT, Nodes.texts(leftOut, patch));
            pinValue(patch, original, tag);
        });
    }

    /** Whole alternatives may differ by their required properties. Their patches can differ only by the discriminator. */
    private void pinValue(ObjectNode patch, Site original, String tag) {
        Set<String> values = flags.discriminators().onlyValues(original);
        if (!values.isEmpty() && !flags.discriminators().statesValue(original, tag)) {
            ObjectNode properties = Nodes.objectAt(patch, "properties");
            properties.putIfAbsent(tag, Nodes.object(patch).put("type", "string"));
            Nodes.objectAt(properties, tag).set("enum", Nodes.texts(values, patch));
        }
    }

    /** Whether a patch could match two branches of a schema's {@code oneOf}, which must then become {@code anyOf}. */
    boolean mayMatchTwice(Site original) {
        List<Site> branches = original.child("oneOf").children();
        if (branches.stream().noneMatch(branch -> needs.of(branch, Form.PATCH).equals(Optional.of(Form.PATCH)))) {
            return false;
        }
        String tag = Discriminators.ownTag(original.value()).orElse(null);
        return tag == null
                || !branches.stream()
                        .allMatch(branch -> hasOwnValue(flags.target(branch).orElse(branch), tag));
    }

    private boolean hasOwnValue(Site alternative, String tag) {
        return flags.discriminators().statesValue(alternative, tag)
                || !flags.discriminators().onlyValues(alternative).isEmpty();
    }
}
