package org.openapiinterfaces.passes.internal.derivevariants;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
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
import org.openapiinterfaces.passes.internal.schema.Emitted;
import org.openapiinterfaces.passes.internal.schema.Hoisting;
import org.openapiinterfaces.passes.internal.schema.RootPointers;
import org.openapiinterfaces.passes.internal.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Gives plain schemas request and patch forms, from {@code readOnly} and {@code writeOnly}. */
public final class DeriveVariants implements Pass<DeriveVariants.Options> {
    static final Problem RENAMED =
            Problem.warning("derived-name-taken", "set the option `names` of `derive-variants` to choose other names");

    private static final Set<Kind> MAY_HOLD_SCHEMAS =
            EnumSet.complementOf(EnumSet.of(Kind.EXAMPLE, Kind.LINK, Kind.SECURITY_SCHEME, Kind.TAG, Kind.INFO));

    public enum PatchBodies {
        MERGE_PATCH,
        ALL
    }

    public record Options(
            @Option("The name of each derived schema; `{name}` is the original's.")
            DerivedNames names,

            @Option(
                    "Which bodies are merge patches: those that say so, or also the `application/json` body of a PATCH.")
            PatchBodies patchBodies) {}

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
        return new Options(DerivedNames.USUAL, PatchBodies.MERGE_PATCH);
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
        adviseOnOtherFiles(document, context);
        boolean jsonToo = options.patchBodies() == PatchBodies.ALL;
        List<Use> members = members(document);
        Flags flags = new Flags(document, members);
        if (hoist(document, flags, jsonToo)) {
            members = members(document);
            flags = new Flags(document, members);
        }
        List<Use> uses = new Uses(document, flags.reachingAny(), jsonToo).find();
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

    /** Once for a run: a description in many files would get it for every reference. */
    private static void adviseOnOtherFiles(Document document, Reporter reporter) {
        References references = new References(document);
        List<Reference> unread = new ArrayList<>();
        Emitted.each(document, site -> {
            if (MAY_HOLD_SCHEMAS.contains(site.kind()) && site.node().has("$ref")) {
                References.at(site).stream()
                        .filter(reference -> !references.isInternal(reference))
                        .forEach(unread::add);
            }
        });
        if (!unread.isEmpty()) {
            reporter.report(Deriver.UNFOLLOWED.at(
                    unread.get(0).value(),
                    "nothing is derived through `" + unread.get(0).text() + "`"
                            + (unread.size() == 1 ? "" : ", or through " + (unread.size() - 1) + " more like it")
                            + ", since other files are not read"));
        }
    }

    /** Sees to it that no reference points into a schema that will change, and says whether any did. */
    private static boolean hoist(Document document, Flags flags, boolean jsonToo) {
        Set<JsonNode> affected = flags.reachingAny();
        Predicate<Site> isInPatch = schema -> Uses.mayBeInPatchBody(schema, jsonToo);
        if (affected.isEmpty() && flags.schemas().stream().noneMatch(isInPatch)) {
            return false;
        }
        return !Hoisting.hoist(document, target -> {
                    // Below an `$id`, a definition is better stripped where it is: a pointer to a component would cost
                    // that `$id`.
                    boolean staysPut = RootPointers.isBelowId(target) && Schemas.DEFINITIONS.contains(target.keyword());
                    return (affected.contains(target.value()) && !staysPut)
                            || flags.isInFlaggedProperty(target)
                            || isInPatch.test(target)
                            || isInChangingChoice(target, affected);
                })
                .isEmpty();
    }

    /** Such a {@code oneOf} may become {@code anyOf}. */
    private static boolean isInChangingChoice(Site schema, Set<JsonNode> affected) {
        return schema.owner()
                .filter(owner -> (schema.keyword().equals("oneOf") && affected.contains(owner.value()))
                        || isInChangingChoice(owner, affected))
                .isPresent();
    }
}
