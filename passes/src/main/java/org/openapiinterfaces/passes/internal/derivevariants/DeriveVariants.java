package org.openapiinterfaces.passes.internal.derivevariants;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.Option;
import org.openapiinterfaces.pass.Order;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.schema.Emitted;
import org.openapiinterfaces.passes.internal.schema.Hoisting;

/**
 * Gives plain schemas request and patch forms, from {@code readOnly} and {@code writeOnly}. A patch is written in the
 * input's shape and marked, and {@code merge-patch} makes it partial.
 */
public final class DeriveVariants implements Pass<DeriveVariants.Options> {
    /** On an inline body that was made a patch, which a second run could not tell otherwise. */
    static final String IS_PATCH = "x-merge-patch";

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
        return new Options(new DerivedNames("{name}Input", "{name}MergePatch"));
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
        List<Use> uses = prepare(document);
        Flags flags = new Flags(document);
        Needs needs = new Needs(document, flags, uses, options.names());
        Deriver deriver = new Deriver(document, flags, needs, options.names(), context);
        for (Use use : uses) {
            if (use.form() != Form.OUTPUT) {
                deriver.derive(use);
            }
        }
        // Last, because the other forms are copied from the whole schemas.
        deriver.stripOutputs(uses);
    }

    /** Finds the uses, once no reference points into a schema that will change. */
    private static List<Use> prepare(Document document) {
        Flags flags = new Flags(document);
        Set<JsonNode> affected = flags.reachingAny();
        if (affected.isEmpty() && Emitted.allSchemas(document).stream().noneMatch(Uses::isInPatchBody)) {
            return new Uses(document, affected).find();
        }
        Hoisting.usePointers(document);
        List<Site> hoisted = Hoisting.hoist(
                document,
                target -> affected.contains(target.value())
                        || flags.isInFlaggedProperty(target)
                        || Uses.isInPatchBody(target));
        // Only new components call for a second analysis.
        return new Uses(document, hoisted.isEmpty() ? affected : new Flags(document).reachingAny()).find();
    }
}
