package org.openapiinterfaces.passes.internal.derivevariants;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Pointers;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.schema.ComponentNames;
import org.openapiinterfaces.passes.internal.schema.Hoisting;
import org.openapiinterfaces.passes.internal.schema.SchemaGraph;

/** Makes the derived components that are used, each once, and changes inline schemas in place. */
final class Deriver {
    static final Problem RENAMED =
            Problem.warning("derived-name-taken", "set the option `names` of `derive-variants` to choose other names");

    private final Document document;
    private final Flags flags;
    private final Needs needs;
    private final DerivedNames names;
    private final Reporter reporter;
    private final Reshaper reshaper;
    private final List<Site> written;
    private final Map<String, String> pointerByOriginal = new HashMap<>();
    private final List<Site> sharedByRequests = new ArrayList<>();

    Deriver(Document document, Flags flags, Needs needs, DerivedNames names, Reporter reporter) {
        this.document = document;
        this.flags = flags;
        this.needs = needs;
        this.names = names;
        this.reporter = reporter;
        this.reshaper = new Reshaper(flags, needs, this::pointerTo);
        this.written = document.components("schemas").children();
        flags.remember();
    }

    void derive(Use use) {
        Site schema = use.schema();
        Optional<Form> form = needs.of(schema, use.form());
        if (use.isGenerated()) {
            reshaper.redirectMember(schema, use.form());
        } else if (form.isEmpty()) {
            sharedByRequests.add(schema);
        } else {
            List<Site> requiring = new ArrayList<>();
            schema.each(
                    Kind.SCHEMA, inner -> requiring.addAll(inner.value().has("required") ? List.of(inner) : List.of()));
            reshaper.reshape(schema, schema, form.get());
            if (form.get() == Form.PATCH && !requiring.isEmpty()) {
                schema.node().put(DeriveVariants.IS_PATCH, true);
            }
        }
    }

    /** The reference to a schema's form; empty if the schema serves as it is. */
    private Optional<String> pointerTo(Site original, Form wanted) {
        Form form = needs.of(original, wanted).orElse(null);
        if (form == null) {
            if (wanted != Form.OUTPUT) {
                sharedByRequests.add(original);
            }
            return Optional.empty();
        }
        String key = form + original.pointer();
        if (!pointerByOriginal.containsKey(key)) {
            String name = freeName(original, form);
            document.editComponents("schemas").set(name, original.value().deepCopy());
            Site copy = document.components("schemas").child(name);
            // Known before the copy is reshaped, since it may refer to itself.
            pointerByOriginal.put(key, copy.pointer());
            reshaper.reshape(copy, original, form);
        }
        return Optional.ofNullable(pointerByOriginal.get(key));
    }

    private String freeName(Site original, Form form) {
        String base = Hoisting.isComponent(original)
                ? original.name()
                : ComponentNames.after(Pointers.keys(original.pointer()));
        String wanted = names.of(base, form);
        String name = ComponentNames.free(wanted, document.editComponents("schemas")::has);
        if (!name.equals(wanted)) {
            reporter.report(RENAMED.at(
                            original.position(),
                            "the name `" + wanted + "` is taken, so this form of `" + base + "` becomes `" + name + "`")
                    .withNote(document.editComponents("schemas").get(wanted), "taken here"));
        }
        return name;
    }

    /** Takes the write-only properties out of every written schema, but for those that requests use as they are. */
    void stripOutputs(List<Use> uses) {
        // What an earlier run derived is for requests, even where none uses it now.
        written.stream()
                .filter(names.isNamedAs(Form.INPUT).or(names.isNamedAs(Form.PATCH)))
                .filter(schema -> needs.of(schema, Form.INPUT).isEmpty())
                .forEach(sharedByRequests::add);
        Set<JsonNode> shared = SchemaGraph.reachedFrom(sharedByRequests, flags::next);

        Stream<Site> inline =
                uses.stream().filter(use -> use.form() == Form.OUTPUT).map(Use::schema);
        Stream.concat(written.stream(), inline)
                .filter(schema -> flags.reachingAny().contains(schema.value()) && !shared.contains(schema.value()))
                .forEach(schema -> reshaper.reshape(schema, schema, Form.OUTPUT));
    }
}
