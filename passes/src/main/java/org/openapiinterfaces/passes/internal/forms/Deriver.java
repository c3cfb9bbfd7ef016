package org.openapiinterfaces.passes.internal.forms;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.language.WorkingKeys;
import org.openapiinterfaces.passes.internal.schema.RootPointers;
import org.openapiinterfaces.passes.internal.schema.SchemaGraph;

/**
 * Gives each use the form that it needs. A patch is written in the input's shape and marked, for {@code merge-patch} to
 * make partial. No component changes until every form has been copied from it.
 */
public final class Deriver {
    /** On an inline body that was made a patch, which a second run could not tell otherwise. */
    public static final String IS_PATCH = "x-merge-patch";

    public static final Problem UNFOLLOWED =
            Problem.advice("reference-not-followed", "add `--bundle`, so that the target is in the document");

    private final Document document;
    private final Flags flags;
    private final List<Use> uses;
    private final DerivedNames names;
    private final List<Site> written;
    private final RootPointers pointers;
    private final FormLibrary library;

    public Deriver(Document document, Flags flags, List<Use> uses, Naming naming, Reporter reporter) {
        this.document = document;
        this.flags = flags;
        this.uses = uses;
        this.names = naming.names();
        this.written = document.components("schemas").children();
        this.pointers = new RootPointers(document, flags.targets().references());
        this.library = new FormLibrary(document, flags, uses, pointers, naming, reporter);
    }

    /** Adds the forms that requests need. What the author wrote for responses stays whole. */
    public void deriveRequests() {
        requests();
        finish();
    }

    /** Also takes the write-only properties out of every written schema, but for those that requests use as they are. */
    public void deriveAll() {
        requests();
        // What an earlier run derived is for requests, even where none uses it now.
        written.stream()
                .filter(names.isNamedAs(Form.INPUT).or(names.isNamedAs(Form.PATCH)))
                .forEach(schema -> library.formOf(schema, Form.INPUT, Role.PLAIN));
        List<Site> whole = new ArrayList<>(library.sharedByRequests());
        whole.addAll(new WholeCopies(document, flags, pointers, library.needs().strippedAndSent()).protect());
        Set<JsonNode> shared = SchemaGraph.reachedFrom(whole, flags::next);
        Predicate<Site> changes =
                schema -> flags.reachingAny().contains(schema.value()) && !shared.contains(schema.value());
        uses.stream()
                .filter(use -> use.form() == Form.OUTPUT && changes.test(use.schema()))
                .forEach(use -> replace(use, Form.OUTPUT));
        List<Site> components = written.stream().filter(changes).toList();
        List<JsonNode> stripped = components.stream()
                .map(schema -> library.replacement(schema, Form.OUTPUT, Role.PLAIN))
                .toList();
        for (int i = 0; i < components.size(); i++) {
            components.get(i).replace(stripped.get(i));
        }
        finish();
    }

    private void requests() {
        for (Use use : uses) {
            if (use.form() != Form.OUTPUT) {
                library.formOf(use.schema(), use.form(), library.roleOf(use)).ifPresent(form -> replace(use, form));
            }
        }
    }

    private void replace(Use use, Form form) {
        if (!use.isGenerated()) {
            library.reshaper().examples().cutBeside(use);
        }
        JsonNode replacement = library.replacement(use.schema(), form, library.roleOf(use));
        if (!use.isGenerated() && form != Form.OUTPUT && replacement instanceof ObjectNode schema) {
            mark(schema, form, use.schema());
        }
        use.schema().replace(replacement);
    }

    private static void mark(ObjectNode schema, Form form, Site original) {
        if (form == Form.PATCH) {
            schema.put(WorkingKeys.PARTIAL, true);
        }
        // A body that is only a reference stays the author's, and is not lowered.
        if (!schema.has("$ref")) {
            schema.put(WorkingKeys.DERIVED, true);
        }
        if (form == Form.PATCH) {
            original.each(Kind.SCHEMA, inner -> {
                if (inner.node().has("required")) {
                    schema.put(IS_PATCH, true);
                }
            });
        }
    }

    private void finish() {
        library.reshaper().examples().settleShared(document);
        List<Site> xmlBodies = uses.stream()
                .filter(XmlNames::isXml)
                .map(use ->
                        use.schema().parent().orElseThrow().child(use.schema().name()))
                .toList();
        if (!xmlBodies.isEmpty()) {
            new XmlNames(document, library::originalName).keep(xmlBodies);
        }
        pointers.settle();
        library.reshaper().ambiguity().resolve(document);
    }
}
