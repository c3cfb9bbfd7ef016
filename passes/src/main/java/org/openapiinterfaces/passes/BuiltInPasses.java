package org.openapiinterfaces.passes;

import java.util.List;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.passes.internal.bundle.Bundle;
import org.openapiinterfaces.passes.internal.checkpatches.CheckPatches;
import org.openapiinterfaces.passes.internal.checkreferences.CheckReferences;
import org.openapiinterfaces.passes.internal.derivevariants.DeriveVariants;
import org.openapiinterfaces.passes.internal.discriminatornulls.DiscriminatorNulls;
import org.openapiinterfaces.passes.internal.expandoperations.ExpandOperations;
import org.openapiinterfaces.passes.internal.foldenums.FoldEnums;
import org.openapiinterfaces.passes.internal.generatorforms.GeneratorForms;
import org.openapiinterfaces.passes.internal.includefiles.IncludeFiles;
import org.openapiinterfaces.passes.internal.jsonpatch.JsonPatchPass;
import org.openapiinterfaces.passes.internal.mergepatch.MergePatch;
import org.openapiinterfaces.passes.internal.overlay.Overlay;
import org.openapiinterfaces.passes.internal.pruneemit.PruneEmit;
import org.openapiinterfaces.passes.internal.pruneunused.PruneUnused;
import org.openapiinterfaces.passes.internal.resolveincludes.ResolveIncludes;
import org.openapiinterfaces.passes.internal.rewriteinterfaces.RewriteInterfaces;
import org.openapiinterfaces.passes.internal.splitvariants.SplitVariants;
import org.openapiinterfaces.passes.internal.targetversion.TargetVersion;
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
                optional(new DeriveVariants()),
                byDefault(new MergePatch()),
                byDefault(new DiscriminatorNulls()),
                byDefault(new RewriteInterfaces()),
                optional(new CheckPatches()),
                optional(new FoldEnums()),
                optional(new GeneratorForms()),
                byDefault(new TargetVersion()),
                byDefault(new PruneEmit()),
                optional(new JsonPatchPass()),
                optional(new Overlay()),
                optional(new PruneUnused()),
                byDefault(new CheckReferences())));
    }

    private static PassCatalog.Entry optional(Pass<?> pass) {
        return new PassCatalog.Entry(pass, PassCatalog.BUILT_IN, false);
    }

    private static PassCatalog.Entry byDefault(Pass<?> pass) {
        return new PassCatalog.Entry(pass, PassCatalog.BUILT_IN, true);
    }
}
