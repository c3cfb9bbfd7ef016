package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.OneOfRelaxer;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Hoisting;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.Output;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/**
 * Derives a schema for one {@link Purpose}, such as a request, by copying it and removing the properties that the purpose leaves out.
 * For a request those are the read-only ones:
 *
 * <pre>
 * {properties: {id: {readOnly: true}, owner: {$ref: User}}}   becomes   {properties: {owner: {$ref: UserInput}}}
 * </pre>
 *
 * <p>It walks the copy beside the original. Questions are asked about the original, which never changes, and edits are made to the copy.
 * At a reference, {@link ReferenceRedirector} finds or makes the derived schema of the target, and calls this class again to fill it in.
 */
final class SchemaDeriver {
    private final OmittedProperties omitted;
    private final ExampleFilter examples;
    private final PatchSteps patches;
    private final Function<Purpose, PurposeSteps> stepsFor;
    private final ReferenceRedirector references;

    /** The copies that lost an {@code if}, a {@code not} or the like, and so accept more than their originals. */
    private final Set<JsonNode> withFewerConditions = Nodes.identitySet();

    /** The copies whose {@code oneOf} branches lost a property that helped to tell them apart. */
    private final List<JsonNode> withSimilarBranches = new ArrayList<>();

    SchemaDeriver(
            OmittedProperties omitted,
            ExampleFilter examples,
            PatchSteps patches,
            Function<Purpose, PurposeSteps> stepsFor,
            ReferenceRedirector references) {
        this.omitted = omitted;
        this.examples = examples;
        this.patches = patches;
        this.stepsFor = stepsFor;
        this.references = references;
    }

    /** The derived schema. The caller puts it in the original's place. */
    JsonNode derive(Site original, Purpose purpose, PatchNeeds needs) {
        JsonNode copy = original.value().deepCopy();
        edit(copy, original, Setting.alone(omitted, purpose, needs));
        return copy;
    }

    /**
     * Edits the copy of one schema object, and then those of the schemas inside it.
     *
     * @param around the purpose, the schemas outside this one that describe the same value, and what a patch needs at this place
     */
    void edit(JsonNode value, Site original, Setting around) {
        if (!(value instanceof ObjectNode copy)) {
            return;
        }
        // A `readOnly` in another `allOf` branch removes the property here too.
        ApplicableSchemas applicable = around.applicable().with(original);
        boolean mayLoseProperties = !applicable.always().isEmpty();
        PatchNeeds needs = around.needs();

        PurposeSteps steps = stepsFor.apply(around.purpose());
        steps.beforeRemoval(copy, original, applicable);
        examples.filterIn(copy, original, applicable);
        List<String> removed = removeProperties(copy, original, applicable);
        steps.afterRemoval(copy, original, applicable, needs, removed);

        Site copySite = Site.root(Kind.SCHEMA, copy);
        for (Site child : SourceSchemas.children(original)) {
            edit(
                    Schemas.samePlaceAs(child, copySite).value(),
                    child,
                    around.with(applicable.inside(original, child), patches.needsOfChild(original, child, needs)));
        }

        if (mayLoseProperties && ConditionRemover.remove(copy, original, applicable)) {
            withFewerConditions.add(copy);
        }
        // `merge-patch` checks the branches of a patch, once it has made them partial.
        if (mayLoseProperties
                && around.purpose() != Purpose.PATCH
                && copy.has("oneOf")
                && BranchDifferences.areRemovedIn(original, applicable)) {
            withSimilarBranches.add(copy);
        }
        references.redirect(copy, original, around.with(applicable, needs), this);
    }

    /** Returns the names of the properties that the copy declared, and has lost. */
    private static List<String> removeProperties(ObjectNode copy, Site original, ApplicableSchemas applicable) {
        if (!Keywords.anyIn(copy, Keywords.ABOUT_OBJECTS)) {
            return List.of();
        }
        Set<String> names = applicable.removed();
        // A discriminator stays, whatever its flags.
        names.removeAll(applicable.keptIn(original));
        return PropertyRemover.remove(copy, names, applicable.noLongerRequired());
    }

    /**
     * Turns {@code oneOf} into {@code anyOf} where one value could now match two branches. Call it once, when all the derived schemas are
     * in the document.
     */
    void relaxOneOfs() {
        if (!withFewerConditions.isEmpty() || !withSimilarBranches.isEmpty()) {
            SchemaIndex index = omitted.source().index();
            OneOfRelaxer relaxer = new OneOfRelaxer(index, Output.allSchemas(index.document()));
            withSimilarBranches.forEach(schema -> relaxer.noteWidenedBranches(schema, OneOfRelaxer.Gain.ANY_VALUES));
            // A pointer into a `oneOf` would break, so its target first becomes a component.
            relaxer.noteWidened(schema -> withFewerConditions.contains(schema.value()))
                    .relax(overlapping -> Hoisting.hoistBranches(index.document(), overlapping, Set.of("oneOf")));
        }
    }
}
