package org.openapiinterfaces.passes.internal.derivevariants;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.pass.Option;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.forms.DerivedNames;
import org.openapiinterfaces.passes.internal.forms.Deriver;
import org.openapiinterfaces.passes.internal.forms.Flags;
import org.openapiinterfaces.passes.internal.forms.Naming;
import org.openapiinterfaces.passes.internal.forms.Use;
import org.openapiinterfaces.passes.internal.language.VariantTargets;
import org.openapiinterfaces.passes.internal.schema.Hoisting;
import org.openapiinterfaces.passes.internal.schema.RootPointers;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Gives plain schemas request and patch forms, from {@code readOnly} and {@code writeOnly}. */
public final class DeriveVariants implements Pass<DeriveVariants.Options> {
    static final Problem RENAMED =
            Problem.warning("derived-name-taken", "set the option `names` of `derive-variants` to choose other names");

    public record Options(
            @Option("The name of each derived schema; `{name}` is the original's.")
            DerivedNames names) {}

    @Override
    public String name() {
        return "derive-variants";
    }

    @Override
    public String description() {
        return "Derives request and patch schemas from `readOnly`, `writeOnly` and merge-patch bodies.";
    }

    @Override
    public Options defaults() {
        return new Options(DerivedNames.USUAL);
    }

    @Override
    public List<Order> order() {
        return List.of(
                Order.after("include-files", "included files have schemas and bodies too"),
                Order.after("expand-operations", "operation interfaces have bodies too"),
                Order.after("split-variants", "it derives forms for the plain references in interface members"),
                Order.before("merge-patch", "`merge-patch` makes the derived patches partial"),
                Order.before("discriminator-nulls", "derived patches can switch alternative too"),
                Order.before("target-version", "derived schemas may need lowering"),
                Order.before("prune-emit", "it leaves working keys for pruning to remove"));
    }

    @Override
    public void run(Document document, Options options, PassContext context) {
        List<Use> members = members(document);
        Flags flags = new Flags(document, members);
        if (hoist(document, flags)) {
            members = members(document);
            flags = new Flags(document, members);
        }
        List<Use> uses = new Uses(document, flags.reachingAny()).find();
        // A body that is shared by two kinds of use has been copied, and the analysis must know the copy.
        Set<JsonNode> known = Nodes.identitySet();
        flags.schemas().forEach(schema -> known.add(schema.value()));
        if (!uses.stream().allMatch(use -> known.contains(use.schema().value()))) {
            flags = new Flags(document, members);
        }
        uses.addAll(members);
        new Deriver(document, flags, uses, new Naming(options.names(), RENAMED), context).deriveAll();
    }

    private static List<Use> members(Document document) {
        return Use.ofMembers(document, new VariantTargets(document), variant -> true);
    }

    /** Sees to it that no reference points into a schema that will change, and says whether any did. */
    private static boolean hoist(Document document, Flags flags) {
        Set<JsonNode> affected = flags.reachingAny();
        if (affected.isEmpty() && flags.schemas().stream().noneMatch(Uses::isInPatchBody)) {
            return false;
        }
        return !Hoisting.hoist(document, (reference, target) -> {
                    // Below an `$id`, a definition is better stripped where it is: a pointer to a component would cost
                    // that `$id`.
                    boolean staysPut =
                            RootPointers.isBelowId(reference.site()) && Schemas.DEFINITIONS.contains(target.keyword());
                    return (affected.contains(target.value()) && !staysPut)
                            || flags.isInFlaggedProperty(target)
                            || Uses.isInPatchBody(target);
                })
                .isEmpty();
    }
}
