package org.openapiinterfaces.passes.internal.builtin.derivevariants;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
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
import org.openapiinterfaces.passes.internal.shared.derivation.Derivation;
import org.openapiinterfaces.passes.internal.shared.derivation.DerivedComponents;
import org.openapiinterfaces.passes.internal.shared.derivation.DerivedNames;
import org.openapiinterfaces.passes.internal.shared.derivation.PatchOperations;
import org.openapiinterfaces.passes.internal.shared.derivation.SchemaUse;
import org.openapiinterfaces.passes.internal.shared.derivation.SourceSchemas;
import org.openapiinterfaces.passes.internal.shared.derivation.UnfollowedReferences;
import org.openapiinterfaces.passes.internal.shared.model.CombinedSchema;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.operations.MediaTypes;
import org.openapiinterfaces.passes.internal.shared.patch.JsonBody;
import org.openapiinterfaces.passes.internal.shared.patch.PatchBody;
import org.openapiinterfaces.passes.internal.shared.patch.PatchOnlySchemas;
import org.openapiinterfaces.passes.internal.shared.schema.Hoisting;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.RootPointers;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;

/** Derives request, response and patch schemas from hand-written ones, by their {@code readOnly} and {@code writeOnly}. */
public final class DeriveVariants implements Pass<DeriveVariants.Options> {

    /** A derived schema got a number, because one of yours has its name. */
    static final Problem RENAMED =
            Problem.warning("derived-name-taken", "set the option `names` of `derive-variants` to choose other names");

    private static final Set<Kind> MAY_HOLD_SCHEMAS =
            EnumSet.complementOf(EnumSet.of(Kind.EXAMPLE, Kind.LINK, Kind.SECURITY_SCHEME, Kind.TAG, Kind.INFO));

    public enum PatchBodies {
        MERGE_PATCH,
        ALL,
        REUSED
    }

    public record Options(
            @Option("The name of each derived schema; `{name}` is the original's.")
            DerivedNames names,

            @Option(
                    "Which bodies get a patch schema: those with the merge-patch media type, or also the `application/json` body of a PATCH. `reused` takes an `application/json` body only if other operations use its schema too.")
            PatchBodies patchBodies,

            @Option("Whether a component that only PATCH bodies use is changed in place, so that it keeps its name.")
            boolean keepNames) {}

    @Override
    public String name() {
        return "derive-variants";
    }

    @Override
    public String description() {
        return "Derives request, response and patch schemas from hand-written schemas that use `readOnly` and `writeOnly`.";
    }

    @Override
    public Options defaults() {
        return new Options(DerivedNames.USUAL, PatchBodies.MERGE_PATCH, false);
    }

    @Override
    public List<Order> order() {
        return List.of(
                Order.after("include-files", "included files have schemas and bodies too"),
                Order.after("expand-operations", "operation interfaces have bodies too"),
                Order.after("split-variants", "it also derives schemas for a `$ref` in a member"),
                Order.before("merge-patch", "`merge-patch` makes the derived patches partial"),
                Order.before("discriminator-nulls", "derived patches can switch alternative too"),
                Order.before("target-version", "derived schemas may need converting to 3.0"),
                Order.before("prune-emit", "`prune-emit` removes the working keys that it writes"));
    }

    @Override
    public void run(Document document, Options options, PassContext context) {
        adviseOnOtherFiles(document, context);
        boolean jsonToo = options.patchBodies() != PatchBodies.MERGE_PATCH;
        SourceSchemas source = read(document);
        if (hoistTargets(source, jsonToo)) {
            source = read(document);
        }
        ConflictingFlags.advise(source, context);
        SchemaIndex index = source.index();
        List<PatchBody> written = PatchBody.findAll(index);
        // Found before any body is copied, since a copy of the body of a PUT would look like one that only PATCH uses.
        boolean asksWhoUses = options.keepNames()
                || options.patchBodies() == PatchBodies.REUSED
                || !mergePatches(written, index, operation -> jsonToo).stream()
                        .allMatch(body -> body.isItsOwnResource(index));
        PatchOnlySchemas patchOnly = asksWhoUses ? PatchOnlySchemas.in(index) : PatchOnlySchemas.none();
        Predicate<Site> patchesJson = operation -> jsonToo
                && operation.name().equals("patch")
                && (options.patchBodies() == PatchBodies.ALL || !hasOwnJsonBody(operation, patchOnly, index));
        List<PatchBody> bodies = mergePatches(written, index, patchesJson);
        OperationSchemas operations = new OperationSchemas(source, bodies, jsonToo, patchesJson, patchOnly::noteCopy);
        if (operations.separate()) {
            source = read(document);
            bodies = mergePatches(PatchBody.findAll(source.index()), source.index(), patchesJson);
        }
        SharedIdentifiers.advise(bodies, patchOnly, source.index(), context);
        List<SchemaUse> uses = Stream.concat(operations.uses().stream(), source.members().stream())
                .toList();
        new Derivation(
                        source,
                        uses,
                        new PatchOperations(bodies, patchOnly, source.index()),
                        new DerivedComponents(document, options.names(), RENAMED, context),
                        context)
                .deriveAll(options.keepNames());
    }

    /** {@code patchesJson} says whether the plain JSON body of an operation counts as a merge patch. */
    private static List<PatchBody> mergePatches(
            List<PatchBody> bodies, SchemaIndex index, Predicate<Site> patchesJson) {
        return bodies.stream()
                .filter(body -> MediaTypes.isMergePatch(body.mediaType())
                        || (JsonBody.isPlainJson(body.json().content(), index) && patchesJson.test(body.operation())))
                .toList();
    }

    /** Whether the plain JSON body of a PATCH has a schema that only PATCH uses. A reference counts as its target, also alone in an {@code allOf}. */
    private static boolean hasOwnJsonBody(Site operation, PatchOnlySchemas patchOnly, SchemaIndex index) {
        References references = index.references();
        return references.follow(operation.child("requestBody")).child("content").children().stream()
                .filter(content -> JsonBody.isPlainJson(content, index))
                .map(content -> new CombinedSchema(
                        index, List.of(references.follow(content).child("schema"))))
                .flatMap(body -> body.parts().stream()
                        .filter(part -> Keywords.anyIn(part.value(), Keywords.ABOUT_OBJECTS)
                                || index.directParts(part).size()
                                                + Schemas.nonNullBranches(part).size()
                                        != 1)
                        .limit(1))
                .anyMatch(patchOnly::contains);
    }

    private static SourceSchemas read(Document document) {
        SchemaIndex index = new SchemaIndex(document);
        return new SourceSchemas(index, SchemaUse.ofMembers(index, variant -> true));
    }

    private static void adviseOnOtherFiles(Document document, Reporter reporter) {
        References references = new References(document);
        List<Reference> unread = new ArrayList<>();
        Output.each(document, site -> {
            if (MAY_HOLD_SCHEMAS.contains(site.kind()) && site.node().has("$ref")) {
                References.at(site).stream()
                        .filter(reference -> !references.isInternal(reference))
                        .forEach(unread::add);
            }
        });
        UnfollowedReferences.adviseOnce(unread, "no schemas are derived behind", reporter);
    }

    /** Makes sure that no reference points into a schema that will change. Returns whether it had to move anything. */
    private static boolean hoistTargets(SourceSchemas source, boolean jsonToo) {
        Predicate<Site> isInPatch = schema -> OperationSchemas.mayBeInPatchBody(schema, jsonToo, source.index());
        if (!source.hasFlags() && source.all().stream().noneMatch(isInPatch)) {
            return false;
        }
        return !Hoisting.hoist(source.index().document(), target -> {
                    // A definition below an `$id` stays, since a pointer to a component would remove that `$id`.
                    boolean staysPut =
                            RootPointers.isBelowId(target) && Keywords.DEFINITIONS.contains(target.keyword());
                    return (source.leadsToFlag(target.value()) && !staysPut)
                            || source.isInFlaggedProperty(target)
                            || isInPatch.test(target)
                            || isInChangingOneOf(target, source);
                })
                .isEmpty();
    }

    /** Such a {@code oneOf} may become {@code anyOf}. */
    private static boolean isInChangingOneOf(Site schema, SourceSchemas source) {
        return schema.owner()
                .filter(owner -> (schema.keyword().equals("oneOf") && source.leadsToFlag(owner.value()))
                        || isInChangingOneOf(owner, source))
                .isPresent();
    }
}
