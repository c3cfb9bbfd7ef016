package org.openapiinterfaces.passes.internal.shared.derivation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.shared.patch.PatchOnlySchemas;
import org.openapiinterfaces.passes.internal.shared.patch.Patches;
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
    private final DemandFinder demands;
    private final SchemaDeriver deriver;

    public Derivation(
            SourceSchemas source,
            List<SchemaUse> uses,
            PatchOperations operations,
            DerivedComponents components,
            Reporter reporter) {
        OmittedProperties omitted = new OmittedProperties(source, uses);
        this.document = source.index().document();
        this.source = source;
        this.uses = uses;
        this.handWritten = document.components("schemas").children();
        this.components = components;
        this.pointers = new RootPointers(document, source.index().references());
        this.examples = new ExampleFilter(omitted);
        this.patchOnly = operations.patchOnly();
        this.demands = new DemandFinder(source, uses, operations);

        this.deriver = new SchemaDeriver(omitted, uses, demands, components, pointers, examples, reporter);
    }

    /** Says that references to other files were not followed. It says so once, or a document in many files would be flooded. */
    public static void adviseOnce(List<Reference> unread, String consequence, Reporter reporter) {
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
    public void deriveForPublic() {
        replaceInPlace(Purpose.PUBLIC, schema -> source.leadsToFlag(schema.value()));
        finish();
    }

    /** Derives for responses too. With {@code keepNames}, a component that only PATCH uses is replaced by its derived schema. */
    public void deriveAll(boolean keepNames) {

        List<Site> mustStay = replaceRequests();
        mustStay.addAll(deriver.usedUnchanged());
        // What an earlier run derived is for requests, even if none uses it now.
        handWritten.stream()
                .filter(components
                        .names()
                        .isNamedFor(Purpose.REQUEST)
                        .or(components.names().isNamedFor(Purpose.PATCH)))
                .filter(schema -> deriver.plan()
                        .copyFor(schema, Purpose.REQUEST, PatchRole.PLAIN, Demands.NONE)
                        .isEmpty())
                .forEach(mustStay::add);
        mustStay.addAll(
                ConditionTargets.protect(source, pointers, deriver.plan().changedForResponses()));
        Set<JsonNode> staying = SchemaGraph.reachedFrom(mustStay, source::next);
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

    /** Returns the schemas of the requests that needed no change. */
    private List<Site> replaceRequests() {
        List<Site> unchanged = new ArrayList<>();
        for (SchemaUse use : uses) {
            if (use.purpose().getsCopy()) {
                deriver.plan()
                        .copyFor(use.schema(), use.purpose(), deriver.roles().of(use), demands.of(use))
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
                .forEach(schema ->
                        replacements.put(schema, deriver.derive(schema, purpose, PatchRole.PLAIN, Demands.NONE)));
        replacements.forEach(Site::replace);
    }

    private void replace(SchemaUse use, Purpose purpose) {
        boolean isMember = WorkingKeys.isInVariant(use.schema());
        if (!isMember && purpose != Purpose.PUBLIC) {
            examples.filterBeside(use);
        }
        JsonNode replacement =
                deriver.derive(use.schema(), purpose, deriver.roles().of(use), demands.of(use));
        if (!isMember && purpose.getsCopy() && replacement instanceof ObjectNode schema) {
            markBody(schema, purpose, use.schema());
        }
        use.schema().replace(replacement);
    }

    private static void markBody(ObjectNode schema, Purpose purpose, Site original) {
        if (purpose == Purpose.PATCH) {
            schema.put(WorkingKeys.PARTIAL, true);
        }
        // A body that is only a reference is still the author's, and must not be rewritten for 3.0.
        if (!schema.has("$ref")) {
            schema.put(WorkingKeys.DERIVED, true);
        }
        if (purpose == Purpose.PATCH) {
            Patches.markIfNeeded(schema, original);
        }
    }

    private void finish() {
        examples.filterShared();
        source.index().refresh();
        new XmlNames(source.index(), components::originalName).keepFor(uses);
        pointers.settle();
        deriver.relaxOneOfs();
        source.index().refresh();
    }
}
