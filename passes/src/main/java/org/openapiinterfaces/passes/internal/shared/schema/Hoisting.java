package org.openapiinterfaces.passes.internal.shared.schema;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Pointers;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;

/**
 * Copies a referenced schema into a component, for a pass that is about to change the schema around it.
 *
 * <pre>
 * $ref: "#/components/schemas/Ink/oneOf/1"   becomes   $ref: "#/components/schemas/Ink_oneOf_1"
 * </pre>
 */
public final class Hoisting {
    private record Link(Reference reference, Site target) {}

    private Hoisting() {}

    /** Copies each referenced schema that is not a component, and is {@code atRisk}, into one. Returns the originals. */
    public static List<Site> hoist(Document document, Predicate<Site> atRisk) {
        References references = new References(document);
        RootPointers pointers = new RootPointers(document, references);
        IdentityHashMap<JsonNode, String> names = new IdentityHashMap<>();
        List<Site> targets = new ArrayList<>();
        schemaReferences(references).forEach(link -> {
            Reference reference = link.reference();
            Site target = link.target();
            if (!Components.isComponent(target) && atRisk.test(target)) {
                if (!names.containsKey(target.value())) {
                    names.put(
                            target.value(),
                            Components.addSchema(document, Components.nameOf(target), BooleanNode.TRUE)
                                    .name());
                    targets.add(target);
                }
                pointers.redirect(reference, Pointers.component("schemas", requireNonNull(names.get(target.value()))));
            }
        });
        // The copies are made last, so that the references in them are redirected too.
        for (Site target : targets) {
            document.editComponents("schemas").set(names.get(target.value()), pointers.copy(target));
        }
        pointers.settle();
        return targets;
    }

    /** Each reference to a schema, and its target. What a schema refers to is one, even under an extension or an unknown keyword. */
    private static List<Link> schemaReferences(References references) {
        List<Link> found = new ArrayList<>();
        Set<JsonNode> done = Nodes.identitySet();
        Set<JsonNode> entered = Nodes.identitySet();
        Deque<Reference> pending = new ArrayDeque<>(references.all());
        while (!pending.isEmpty()) {
            Reference reference = pending.remove();
            boolean isTyped =
                    reference.expected() == Kind.SCHEMA && !reference.site().isCollection();
            Site target = isTyped || reference.role() == Reference.Role.INFORMAL
                    ? references.resolve(reference).orElse(null)
                    : null;
            boolean isStray = isTyped
                    && target != null
                    && target.kind() == Kind.OTHER
                    && target.value().isObject();
            if (target != null && (isStray || (target.kind() == Kind.SCHEMA && !target.isCollection()))) {
                // A mapping has many references in one object, and is met only once.
                if (reference.role() == Reference.Role.MAPPING || done.add(reference.holder())) {
                    found.add(new Link(reference, target.as(Kind.SCHEMA)));
                }
                if (isStray && entered.add(target.value())) {
                    pending.addAll(References.in(target.as(Kind.SCHEMA)));
                }
            }
        }
        return found;
    }

    /** Hoists what is referred to inside the branches that some schemas list under a keyword, which is about to be removed. */
    public static void hoistBranches(Document document, Collection<Site> schemas, Set<String> keywords) {
        Set<JsonNode> lists = Nodes.identitySet();
        schemas.forEach(schema -> keywords.stream()
                .map(schema.value()::get)
                .filter(Objects::nonNull)
                .forEach(lists::add));
        if (!lists.isEmpty()) {
            hoist(document, target -> isInside(target, lists));
        }
    }

    private static boolean isInside(Site site, Set<JsonNode> values) {
        return site.parent()
                .filter(parent -> values.contains(parent.value()) || isInside(parent, values))
                .isPresent();
    }
}
