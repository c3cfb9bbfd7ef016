package org.openapiinterfaces.passes;

import java.util.List;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.passes.internal.builtin.bundle.Bundle;
import org.openapiinterfaces.passes.internal.builtin.checkpatches.CheckPatches;
import org.openapiinterfaces.passes.internal.builtin.checkreferences.CheckReferences;
import org.openapiinterfaces.passes.internal.builtin.derivevariants.DeriveVariants;
import org.openapiinterfaces.passes.internal.builtin.discriminatornulls.DiscriminatorNulls;
import org.openapiinterfaces.passes.internal.builtin.docsforms.DocsForms;
import org.openapiinterfaces.passes.internal.builtin.expandoperations.ExpandOperations;
import org.openapiinterfaces.passes.internal.builtin.foldenums.FoldEnums;
import org.openapiinterfaces.passes.internal.builtin.generatorforms.GeneratorForms;
import org.openapiinterfaces.passes.internal.builtin.hide.Hide;
import org.openapiinterfaces.passes.internal.builtin.includefiles.IncludeFiles;
import org.openapiinterfaces.passes.internal.builtin.jsonpatch.JsonPatchPass;
import org.openapiinterfaces.passes.internal.builtin.mergepatch.MergePatch;
import org.openapiinterfaces.passes.internal.builtin.overlay.Overlay;
import org.openapiinterfaces.passes.internal.builtin.problemresponses.ProblemResponses;
import org.openapiinterfaces.passes.internal.builtin.pruneemit.PruneEmit;
import org.openapiinterfaces.passes.internal.builtin.pruneunused.PruneUnused;
import org.openapiinterfaces.passes.internal.builtin.resolveincludes.ResolveIncludes;
import org.openapiinterfaces.passes.internal.builtin.rewriteinterfaces.RewriteInterfaces;
import org.openapiinterfaces.passes.internal.builtin.runtimecontract.RuntimeContract;
import org.openapiinterfaces.passes.internal.builtin.splitvariants.SplitVariants;
import org.openapiinterfaces.passes.internal.builtin.targetversion.TargetVersion;
import org.openapiinterfaces.pipeline.PassCatalog;

/** The passes that come with the tool. */
public final class BuiltInPasses {
    private BuiltInPasses() {}

    /** Every built-in pass, in its usual place in the chain. */
    public static PassCatalog catalog() {
        return new PassCatalog(List.of(
                byDefault(new IncludeFiles()),
                optional(new Bundle()),
                byDefault(new ResolveIncludes()),
                byDefault(new ExpandOperations()),
                byDefault(new SplitVariants()),
                optional(new Hide()),
                optional(new DeriveVariants()),
                byDefault(new MergePatch()),
                byDefault(new DiscriminatorNulls()),
                byDefault(new RewriteInterfaces()),
                optional(new CheckPatches()),
                optional(new ProblemResponses()),
                optional(new FoldEnums()),
                optional(new GeneratorForms()),
                optional(new DocsForms()),
                byDefault(new TargetVersion()),
                byDefault(new PruneEmit()),
                optional(new JsonPatchPass()),
                optional(new Overlay()),
                optional(new PruneUnused()),
                byDefault(new CheckReferences()),
                optional(new RuntimeContract())));
    }

    private static PassCatalog.Entry optional(Pass<?> pass) {
        return new PassCatalog.Entry(pass, PassCatalog.BUILT_IN, false);
    }

    private static PassCatalog.Entry byDefault(Pass<?> pass) {
        return new PassCatalog.Entry(pass, PassCatalog.BUILT_IN, true);
    }
}
