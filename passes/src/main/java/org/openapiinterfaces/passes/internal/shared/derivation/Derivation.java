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
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.patch.PatchOnlySchemas;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.RootPointers;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;

/**
 * Runs one derivation over a document: each {@link SchemaUse} is replaced with the schema that its purpose needs.
 *
 * <p>Requests and patches come first. They get new components, such as {@code UserInput}, which are copied from the
 * hand-written ones. Only then are the write-only properties removed from the hand-written schemas, which responses go on
 * using under their own names. Make a new instance for each run.
 */
public final class Derivation {

    /** A pass could not look behind a reference, usually because it leads to another file. */
    public static final Problem UNFOLLOWED =
            Problem.advice("reference-not-followed", "add `--bundle`, so that the target is in the document");

    private final Document document;
    private final SourceSchemas source;
    private final List<SchemaUse> uses;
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
        this.omitted = new OmittedProperties(source, uses);
        this.document = source.index().document();
        this.source = source;
        this.uses = uses;
        this.handWritten = document.components("schemas").children();
        this.components = components;
        this.pointers = new RootPointers(document, source.index().references());
        this.examples = new ExampleFilter(omitted);
        this.patchOnly = operations.patchOnly();
        this.patches = new PatchSteps(source, uses, operations);
        this.plan = new DerivationPlan(omitted, examples, patches, uses, components.names());
        this.references = new ReferenceRedirector(omitted, plan, patches, components, pointers, reporter);
        this.deriver = new SchemaDeriver(
                omitted, examples, patches, purpose -> requireNonNull(steps.get(purpose)), references);
        steps.put(Purpose.REQUEST, new RequestSteps());
        steps.put(Purpose.PATCH, patches);
    }

    /** Says that references to other files were not followed. It says so once, or a document in many files would be flooded. */
    public static void adviseOnce(List<Reference> references, String consequence, Reporter reporter) {
        List<Reference> unread = references.stream()
                .filter(each -> !reporter.isAccepted(UNFOLLOWED.at(each.value(), consequence)))
                .toList();
        if (!unread.isEmpty()) {
            reporter.report(UNFOLLOWED.at(
                    unread.get(0).value(),
                    consequence + " `" + unread.get(0).text() + "`"
                            + (unread.size() == 1 ? "" : ", or behind " + (unread.size() - 1) + " more references")
                            + ", because other files are not read"));
        }
    }

    /** Derives only what requests and patches need. No hand-written component changes. */
    public void deriveRequests() {
        replaceRequests();
        finish();
    }

    /** Removes the hidden properties in place, from the schema of each use and from every component. */
    public void deriveForPublic(Predicate<Site> isOnlyInRequests) {
        steps.put(Purpose.PUBLIC, new HidingSteps(isOnlyInRequests));
        replaceInPlace(Purpose.PUBLIC, schema -> source.leadsToFlag(schema.value()));
        finish();
    }

    /** Derives for responses too. With {@code keepNames}, a component that only PATCH uses is replaced by its derived schema. */
    public void deriveAll(boolean keepNames) {
        steps.put(Purpose.RESPONSE, new ResponseSteps(source, uses));
        filterBesideSchemas();
        List<Site> mustStay = replaceRequests();
        mustStay.addAll(references.usedUnchanged());
        // What an earlier run derived is for requests, even if none uses it now.
        handWritten.stream()
                .filter(components
                        .names()
                        .isNamedFor(Purpose.REQUEST)
                        .or(components.names().isNamedFor(Purpose.PATCH)))
                .filter(schema ->
                        plan.copyFor(schema, Purpose.REQUEST, PatchNeeds.NONE).isEmpty())
                .forEach(mustStay::add);
        mustStay.addAll(ConditionTargets.protect(source, pointers, plan.changedForResponses()));
        // A definition that is not hoisted stays only if its component does.
        Set<JsonNode> staying = SchemaGraph.reachedFrom(
                mustStay,
                schema -> Stream.concat(
                                source.next(schema).stream(),
                                Components.enclosing(schema).stream()
                                        .filter(whole ->
                                                !plan.changedForResponses().contains(whole.value())))
                        .toList());
        replaceInPlace(
                Purpose.RESPONSE,
                schema -> source.leadsToFlag(schema.value())
                        && !staying.contains(schema.value())
                        && !(keepNames && patchOnly.contains(schema)));
        if (keepNames) {
            source.index().refresh();
            NameKeeper.keep(components.usualCopies(), patchOnly, source.index(), pointers);
        }
        finish();
    }

    /** Filters what bodies and parameters have beside their schemas. */
    private void filterBesideSchemas() {
        for (SchemaUse use : uses) {
            if (source.leadsToFlag(use.schema().value()) && !WorkingKeys.isInVariant(use.schema())) {
                examples.filterBeside(use);
                EncodingFilter.filterBeside(use, omitted);
            }
        }
    }

    /** Returns the schemas of the requests that needed no change. */
    private List<Site> replaceRequests() {
        List<Site> unchanged = new ArrayList<>();
        for (SchemaUse use : uses) {
            if (use.purpose().getsCopy()) {
                plan.copyFor(use.schema(), use.purpose(), patches.needsOf(use))
                        .ifPresentOrElse(purpose -> replace(use, purpose), () -> unchanged.add(use.schema()));
            }
        }
        return unchanged;
    }

    private void replaceInPlace(Purpose purpose, Predicate<Site> changes) {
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
        source.index().refresh();
        new XmlNames(source.index(), components::originalName).keepFor(uses);
        pointers.settle();
        deriver.relaxOneOfs();
        source.index().refresh();
    }
}
