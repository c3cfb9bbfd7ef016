package org.openapiinterfaces.passes.internal.shared.derivation;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.patch.PatchOnlySchemas;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.RootPointers;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;

/**
 * Runs one derivation over a document: each {@link SchemaUse} is replaced with the schema that its {@link Purpose} needs. Make a new instance for each run.
 *
 * <pre>
 * User: {properties: {id: {readOnly: true}, pin: {writeOnly: true}}}
 *
 * becomes   UserInput: {properties: {pin: {writeOnly: true}}}   (a new component, which requests now refer to)
 * and       User:      {properties: {id: {readOnly: true}}}     (changed in place, for responses)
 * </pre>
 *
 * <p>These are the steps, in their order. {@link #deriveAll} takes all of them, and the other two methods take some.
 *
 * <ol>
 *   <li><b>Plan.</b> The constructor decides which schemas need a copy. It edits nothing.
 *   <li><b>Filter the examples of bodies and parameters.</b> That needs the schema which is written beside them, and step 3 replaces it.
 *   <li><b>Copy for requests and patches.</b> A copy needs the write-only properties, which step 4 removes.
 *   <li><b>Change schemas in place,</b> for responses or for the public. A schema that a request uses without a copy keeps its write-only
 *       properties, and step 3 has found those. A {@code not} or an {@code if} first gets an unchanged copy of a schema that is about to change.
 *   <li><b>Give copies the names of their originals,</b> with {@code keepNames}. Only now is it known that nothing uses an original any more.
 *   <li><b>Finish</b> with what needs all the new schemas in their places: shared examples, XML names, pointers below an {@code $id}, and a
 *       {@code oneOf} whose branches now overlap.
 * </ol>
 *
 * <p>Steps 1 to 4 ask only about the schemas as they were written, so the index is frozen for them. Otherwise a copy that extends a base would
 * count as one more alternative of that base's discriminator.
 */
public final class Derivation {
    private final Document document;
    private final SourceSchemas source;
    private final List<SchemaUse> uses;
    /** The components from before the first copy was added. */
    private final List<Site> handWritten;

    private final DerivedComponents components;
    private final RootPointers pointers;
    private final ExampleFilter examples;
    private final PatchOnlySchemas patchOnly;
    private final OmittedProperties omitted;
    private final PatchSteps patches;
    private final DerivationPlan plan;
    private final ReferenceRedirector references;
    private final SchemaDeriver deriver;
    private final Map<Purpose, PurposeSteps> steps = new EnumMap<>(Purpose.class);

    public Derivation(
            SourceSchemas source,
            List<SchemaUse> uses,
            PatchOperations operations,
            DerivedComponents components,
            Reporter reporter) {
        this.document = source.index().document();
        this.source = source;
        this.uses = uses;
        this.handWritten = document.components("schemas").children();
        this.components = components;
        this.patchOnly = operations.patchOnly();
        this.pointers = new RootPointers(document, source.index().references());
        try (var unused = source.index().freeze()) {
            this.omitted = new OmittedProperties(source, uses);
            this.examples = new ExampleFilter(omitted);
            this.patches = new PatchSteps(source, uses, operations);
            this.plan = new DerivationPlan(omitted, examples, patches, uses, components.names());
        }
        this.references = new ReferenceRedirector(omitted, plan, patches, components, pointers, reporter);
        this.deriver = new SchemaDeriver(
                omitted, examples, patches, purpose -> requireNonNull(steps.get(purpose)), references);
        steps.put(Purpose.REQUEST, new RequestSteps());
        steps.put(Purpose.PATCH, patches);
    }

    /** Derives only what requests and patches need. No hand-written component changes. */
    public void deriveRequests() {
        try (var unused = freeze()) {
            copyForRequests();
        }
        finish();
    }

    /** Removes the hidden properties in place, from the schema of each use and from every component. */
    public void deriveForPublic(Predicate<Site> isOnlyInRequests) {
        steps.put(Purpose.PUBLIC, new HidingSteps(isOnlyInRequests));
        try (var unused = freeze()) {
            changeInPlace(Purpose.PUBLIC, schema -> source.leadsToFlag(schema.value()));
        }
        finish();
    }

    /** Derives for responses too. With {@code keepNames}, a component that only PATCH uses is replaced by its derived schema. */
    public void deriveAll(boolean keepNames) {
        try (var unused = freeze()) {
            steps.put(Purpose.RESPONSE, new ResponseSteps(source, uses));
            filterExamplesBesideSchemas();
            List<Site> usedAsWritten = copyForRequests();
            usedAsWritten.addAll(ConditionTargets.protect(source, pointers, plan.changedForResponses()));
            Set<JsonNode> staying = mustStay(usedAsWritten);
            changeInPlace(
                    Purpose.RESPONSE,
                    schema -> source.leadsToFlag(schema.value())
                            && !staying.contains(schema.value())
                            && !(keepNames && patchOnly.contains(schema)));
        }
        if (keepNames) {
            NameKeeper.keep(components.usualCopies(), patchOnly, source.index(), pointers);
        }
        finish();
    }

    private SchemaIndex.Freeze freeze() {
        SchemaIndex.Freeze freeze = source.index().freeze();
        // The subtypes have to be noted before the first copy is added.
        source.index().discriminators().inheritance();
        return freeze;
    }

    private void filterExamplesBesideSchemas() {
        for (SchemaUse use : uses) {
            if (source.leadsToFlag(use.schema().value()) && !WorkingKeys.isInVariant(use.schema())) {
                examples.filterBeside(use);
                EncodingFilter.filterBeside(use, omitted);
            }
        }
    }

    /** Returns the schemas that requests go on using as they are written. */
    private List<Site> copyForRequests() {
        List<Site> usedAsWritten = new ArrayList<>();
        for (SchemaUse use : uses) {
            if (use.purpose().getsCopy()) {
                plan.copyFor(use.schema(), use.purpose(), patches.needsOf(use))
                        .ifPresentOrElse(purpose -> replace(use, purpose), () -> usedAsWritten.add(use.schema()));
            }
        }
        usedAsWritten.addAll(references.usedUnchanged());
        return usedAsWritten;
    }

    /** The schemas that have to keep their write-only properties, because a request or a condition leads to them. */
    private Set<JsonNode> mustStay(List<Site> usedAsWritten) {
        List<Site> starts = new ArrayList<>(usedAsWritten);
        // What an earlier run derived is for requests, even if none uses it now.
        DerivedNames names = components.names();
        handWritten.stream()
                .filter(names.isNamedFor(Purpose.REQUEST).or(names.isNamedFor(Purpose.PATCH)))
                .filter(schema ->
                        plan.copyFor(schema, Purpose.REQUEST, PatchNeeds.NONE).isEmpty())
                .forEach(starts::add);

        return SchemaGraph.reachedFrom(starts, schema -> {
            List<Site> next = new ArrayList<>(source.next(schema));
            // A component is replaced as a whole, so a definition inside it can stay only if the component does.
            Components.enclosing(schema)
                    .filter(whole -> !plan.changedForResponses().contains(whole.value()))
                    .ifPresent(next::add);
            return next;
        });
    }

    private void changeInPlace(Purpose purpose, Predicate<Site> changes) {
        uses.stream()
                .filter(use -> use.purpose() == purpose && changes.test(use.schema()))
                .forEach(use -> replace(use, purpose));
        // Components refer to each other, so all are derived before any is replaced.
        Map<Site, JsonNode> replacements = new LinkedHashMap<>();
        handWritten.stream()
                .filter(changes)
                .forEach(schema -> replacements.put(schema, deriver.derive(schema, purpose, PatchNeeds.NONE)));
        replacements.forEach(Site::replace);
    }

    private void replace(SchemaUse use, Purpose purpose) {
        PatchNeeds needs = patches.needsOf(use);
        JsonNode replacement = deriver.derive(use.schema(), purpose, needs);
        if (!WorkingKeys.isInVariant(use.schema()) && purpose.getsCopy() && replacement instanceof ObjectNode body) {
            // A body that is only a reference is still the author's, and must not be rewritten for 3.0.
            if (!body.has("$ref")) {
                body.put(WorkingKeys.DERIVED, true);
            }
            if (purpose == Purpose.PATCH) {
                patches.markBody(body, use.schema(), needs);
            }
        }
        use.schema().replace(replacement);
    }

    private void finish() {
        examples.filterExampleObjects();
        new XmlNames(source.index(), components::originalName).keepFor(uses);
        pointers.settle();
        deriver.relaxOneOfs();
    }
}
