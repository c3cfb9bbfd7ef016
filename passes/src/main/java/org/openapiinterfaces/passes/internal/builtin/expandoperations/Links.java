package org.openapiinterfaces.passes.internal.builtin.expandoperations;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Pointers;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.language.InterfaceReference;
import org.openapiinterfaces.passes.internal.shared.language.Interfaces;
import org.openapiinterfaces.passes.internal.shared.language.Template;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Schemas;
import org.openapiinterfaces.tree.Nodes;

/** Turns {@code interface} on a string schema into {@code x-interface}, and emits the path items that it names. */
final class Links {
    static final String KEY = "interface";
    static final String EMITTED_KEY = "x-interface";

    /** {@code interface} is on a schema that is not a string. */
    static final Problem NOT_A_STRING = Problem.error(
            "link-not-string", "put `interface` on a schema with `type: string`, whose value is the link");

    private record Target(String name, ObjectNode operations) {}

    private final Document document;
    private final OperationInterfaces interfaces;
    private final Reporter reporter;
    private final SchemaIndex index;
    private final String section;
    private final Set<String> named = new HashSet<>();
    private final Deque<Target> unemitted = new ArrayDeque<>();

    Links(Document document, OperationInterfaces interfaces, Reporter reporter) {
        this.document = document;
        this.interfaces = interfaces;
        this.reporter = reporter;
        this.index = new SchemaIndex(document);
        this.section = Components.pathItemSection(document);
    }

    void convert(Site schema) {
        JsonNode written = schema.node().get(KEY);
        boolean looksLikeOurs = Interfaces.isOperations(written)
                || OperationInterfaces.referenceKey(written).isPresent();
        if (!looksLikeOurs && !Interfaces.areDeclaredIn(document)) {
            // In a document without interfaces this is some other tool's keyword.
            return;
        }
        if (written.isNull()) {
            schema.node().remove(KEY);
        } else if (!isString(schema)) {
            reporter.report(NOT_A_STRING.atKey(
                    schema.node().remove(KEY), "only a string can be a link, so only its schema can have `interface`"));
        } else if (written.isTextual()
                || (written.size() == 1
                        && OperationInterfaces.referenceKey(written).isPresent())) {
            link(
                    schema.node(),
                    written.isTextual() ? written : written.iterator().next());
        } else if (looksLikeOurs || written.has("$ref")) {
            Nodes.renameKey(schema.node(), KEY, EMITTED_KEY);
            interfaces.check(schema.child(EMITTED_KEY));
        } else {
            reporter.report(Fields.wrongType(
                    schema.node().remove(KEY),
                    "`interface`",
                    "the name of an operation interface, a reference to one, or operations"));
        }
    }

    private boolean isString(Site schema) {
        return index.parts(schema).stream()
                .map(Site::value)
                .allMatch(part -> Schemas.mayBe("string", part)
                        && (Schemas.values(part).isEmpty()
                                || Schemas.values(part).stream().anyMatch(JsonNode::isTextual))
                        && InterfaceReference.in(part)
                                .filter(reference -> Interfaces.of(document).has(reference.name()))
                                .isEmpty());
    }

    private void link(ObjectNode schema, JsonNode reference) {
        String name = OperationInterfaces.nameIn(reference);
        ObjectNode link = Nodes.object(reference);
        Nodes.replaceKey(schema, KEY, EMITTED_KEY, link);
        interfaces.takeForCopy(reference).ifPresent(declaration -> {
            link.set("$ref", Nodes.text(Pointers.component(section, name), reference));
            if (Interfaces.isTemplate(declaration)) {
                reporter.report(Template.BAD_ARGUMENTS
                        .at(reference, "`" + name + "` is a template, but this link gives it no arguments")
                        .withRemedy("write `interface: {$interface: " + name
                                + ", with: {...}}`, or link to an interface that includes it"));
            } else if (named.add(name)) {
                unemitted.add(new Target(name, Template.inheritable(declaration).deepCopy()));
            }
        });
    }

    /** Adds the linked path items. Each goes through {@code expand}, which may find more links. */
    List<Site> emitTargets(Consumer<Site> expand) {
        List<Site> emitted = new ArrayList<>();
        while (!unemitted.isEmpty()) {
            Target target = unemitted.remove();
            JsonNode written = document.editComponents(section).putIfAbsent(target.name(), target.operations());
            if (written == null) {
                Site item = document.components(section).child(target.name());
                expand.accept(item);
                emitted.add(item);
            } else {
                reporter.report(Components.NAME_TAKEN
                        .at(
                                target.operations(),
                                "a link needs the path item `" + target.name() + "`, whose name is taken")
                        .withRemedy("rename one of the two")
                        .withNote(written, "a path item of that name is written here"));
            }
        }
        return emitted;
    }
}
