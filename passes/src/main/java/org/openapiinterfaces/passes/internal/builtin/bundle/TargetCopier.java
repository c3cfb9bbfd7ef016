package org.openapiinterfaces.passes.internal.builtin.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.Reference.Role;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.passes.internal.shared.operations.Inlining;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.Keywords;
import org.openapiinterfaces.passes.internal.shared.schema.RootPointers;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/**
 * Copies the targets from other files into the document, and points the references at the copies.
 */
final class TargetCopier {

    /** With {@code --bundle}, a {@code $ref} to a text or a list has other keys beside it, and they are lost. */
    static final Problem KEYS_DROPPED = Problem.warning("keys-beside-text", "remove the keys beside this `$ref`");

    private final Document document;
    private final ReferenceGraph graph;
    private final ComponentChooser components;
    private final PassContext context;
    private final References local;
    private final RootPointers pointers;
    private final IdentityHashMap<JsonNode, ReferenceGraph.Edge> inlined = new IdentityHashMap<>();
    private final IdentityHashMap<JsonNode, Position> linkedOperations = new IdentityHashMap<>();
    private final Set<JsonNode> beingInlined = Nodes.identitySet();

    TargetCopier(Document document, ReferenceGraph graph, ComponentChooser components, PassContext context) {
        this.document = document;
        this.graph = graph;
        this.components = components;
        this.context = context;
        this.local = new References(document);
        this.pointers = new RootPointers(document, local);
    }

    void assemble() {

        graph.edges().forEach(this::keepImplicitValue);
        graph.edges().forEach(this::redirect);
        if (!InlinedSize.isWithinLimit(graph.edges(), inlined, context)) {
            return;
        }
        graph.moved(Kind.SCHEMA).forEach(schema -> schema.node().remove(Keywords.IDENTIFIERS));
        if (!inlined.isEmpty()) {
            if (!(copy(document.root()) instanceof ObjectNode whole)) {
                context.report(Fields.WRONG_TYPE
                        .at(
                                document.root().path("$ref"),
                                "this `$ref` replaces the whole document, but its target is not an object")
                        .withRemedy("remove it"));
                return;
            }
            document.root().removeAll().setAll(whole);
        }
        for (int i = 0; i < components.added().size(); i++) {
            ComponentChooser.Component component = components.added().get(i);
            document.editComponents(component.section())
                    .set(component.name(), copy(component.target().value()));
        }
        pointers.settle();
        redirectOperationLinks();
    }

    /** A discriminator's implicit value is a schema's name. If an alternative is renamed, a mapping keeps the old value. */
    private void keepImplicitValue(ReferenceGraph.Edge edge) {
        Site branch = edge.reference().site();
        ComponentChooser.Component component = components.componentFor(edge).orElse(null);
        if (component != null
                && Keywords.ALTERNATIVES.contains(branch.keyword())
                && Components.isComponent(edge.target())
                && !component.name().equals(edge.target().name())
                && branch.owner().orElseThrow().value().get("discriminator") instanceof ObjectNode discriminator
                && graph.edges().stream()
                        .noneMatch(other -> other.reference().site().value() == discriminator
                                && other.target().value() == edge.target().value())) {
            Nodes.objectAt(discriminator, "mapping")
                    .putIfAbsent(
                            edge.target().name(),
                            Nodes.text(component.pointer(), edge.reference().value()));
        }
    }

    private void redirect(ReferenceGraph.Edge edge) {
        Reference reference = edge.reference();
        ReferenceGraph.Edge last = graph.last(edge);
        Optional<ComponentChooser.Component> component = components.componentFor(edge);
        if (last.endsInEntry()) {
            boolean stillWorks = edge.startsInEntry()
                    && edge == last
                    && (reference.text().startsWith("#")
                            || local.resolve(reference).isPresent());
            if (!stillWorks) {
                pointTo(reference, last.target().pointer());
            }
        } else if (reference.role() == Role.OPERATION) {
            linkedOperations.put(reference.value(), Nodes.position(last.target().value()));
        } else if (component.isPresent() && !components.isReplaced(reference.holder())) {
            pointTo(reference, component.get().pointer());
        } else {
            inlined.put(reference.holder(), last);
        }
    }

    /** Every version, and every tool, knows a security scheme by its name. */
    private void pointTo(Reference reference, String pointer) {
        if (reference.role() == Role.SECURITY) {
            reference.redirect(Components.namedBy(pointer, "securitySchemes").orElse(pointer));
        } else {
            pointers.redirect(reference, pointer);
            if (reference.key().equals("$dynamicRef") && !reference.holder().has("$ref")) {
                Nodes.renameKey(reference.holder(), reference.key(), "$ref");
            }
        }
    }

    private JsonNode copy(JsonNode node) {
        if (node.isArray()) {
            ArrayNode list = Nodes.array(node);
            node.forEach(item -> list.add(copy(item)));
            return list;
        }
        if (!node.isObject()) {
            return node;
        }
        ObjectNode object = Nodes.object(node);
        node.forEachEntry((key, value) -> object.set(key, copy(value)));
        ReferenceGraph.Edge edge = inlined.get(node);
        return edge == null ? object : inline(edge, object);
    }

    /** The keys beside a reference beat its target's. */
    private JsonNode inline(ReferenceGraph.Edge edge, ObjectNode holder) {
        JsonNode target = edge.target().value();
        if (!beingInlined.add(target)) {
            return pointBack(edge, holder);
        }
        JsonNode content = copy(target);
        beingInlined.remove(target);
        JsonNode reference = holder.remove("$ref");
        if (content instanceof ObjectNode object) {
            // The result keeps the target's position, by which an operation is found again.
            ObjectNode joined = Inlining.fill(holder, object);
            return Nodes.object(object).setAll(joined);
        }
        if (!holder.isEmpty()) {
            context.report(KEYS_DROPPED.at(
                    reference, "the target is not an object, so the keys beside this reference are dropped"));
        }
        return content;
    }

    /** What holds itself cannot be inlined. In an extension that is a recursive schema, and in 3.0 a path item with callbacks. */
    private JsonNode pointBack(ReferenceGraph.Edge edge, ObjectNode holder) {
        Kind kind = edge.target().kind();
        if (kind == Kind.OTHER || kind == Kind.PATH_ITEM) {
            return holder.put(
                    "$ref",
                    components
                            .place(edge.target().as(kind == Kind.OTHER ? Kind.SCHEMA : kind))
                            .pointer());
        }
        context.report(ReferenceGraph.LOOP.at(
                edge.reference().value(), "the target contains this reference, so copying it here would never end"));
        return holder;
    }

    /** An operation is found again by where it was written, since copies keep that. */
    private void redirectOperationLinks() {
        if (linkedOperations.isEmpty()) {
            return;
        }
        Map<Position, String> places = new HashMap<>();
        document.each(
                Kind.OPERATION,
                operation -> places.putIfAbsent(Nodes.position(operation.value()), operation.pointer()));
        for (Reference reference : new References(document).all()) {
            Position operation = linkedOperations.get(reference.value());
            if (operation != null) {
                Optional.ofNullable(places.get(operation))
                        .ifPresentOrElse(
                                reference::redirect,
                                () -> context.report(MissingTargets.UNRESOLVED.at(
                                        reference.value(),
                                        "`" + reference.text() + "` is not an operation of any path item")));
            }
        }
    }
}
