package org.openapiinterfaces.passes.internal.schema;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Pointers;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;

/** Keeps references working for a pass that is about to reshape the schemas that they point into. */
public final class Hoisting {
    private Hoisting() {}

    public static boolean isComponent(Site site) {
        return site.owner().filter(owner -> owner.is(Kind.COMPONENTS)).isPresent() && !site.isCollection();
    }

    /** Whether a pointer written here starts from a schema with an {@code $id}, not from the root. */
    public static boolean isBelowId(Site site) {
        for (Site above = site; above != null; above = above.parent().orElse(null)) {
            if (above.is(Kind.SCHEMA) && above.node().has("$id")) {
                return true;
            }
        }
        return false;
    }

    /** Respells references by {@code $id} or anchor as pointers from the root, which survive a copy or a move. */
    public static void usePointers(Document document) {
        References references = new References(document);
        for (Reference reference : references.all()) {
            boolean byName = reference.role() == Reference.Role.MAPPING
                    && document.components("schemas").value().has(reference.text());
            if (reference.expected() == Kind.SCHEMA
                    && !byName
                    && !reference.key().equals("$dynamicRef")) {
                references
                        .resolve(reference)
                        .filter(target -> !reference.text().startsWith("#/")
                                || !Pointers.keys(target.pointer()).equals(Pointers.keys(reference.text())))
                        .ifPresent(target -> reference.redirect(target.pointer()));
            }
        }
    }

    /** Copies each referenced schema that is not a component, and is {@code atRisk}, into one. Returns the originals. */
    public static List<Site> hoist(Document document, Predicate<Site> atRisk) {
        References references = new References(document);
        IdentityHashMap<JsonNode, String> names = new IdentityHashMap<>();
        List<Site> targets = new ArrayList<>();
        for (Reference reference : references.all()) {
            Site target =
                    reference.expected() == Kind.SCHEMA && !reference.site().isCollection()
                            ? references.resolve(reference).orElse(null)
                            : null;
            if (target != null && target.kind() == Kind.SCHEMA && !isComponent(target) && atRisk.test(target)) {
                if (!names.containsKey(target.value())) {
                    ObjectNode schemas = document.editComponents("schemas");
                    String name =
                            ComponentNames.free(ComponentNames.after(Pointers.keys(target.pointer())), schemas::has);
                    schemas.put(name, true);
                    names.put(target.value(), name);
                    targets.add(target);
                }
                reference.redirect(Pointers.component("schemas", requireNonNull(names.get(target.value()))));
            }
        }
        // The copies are made last, so that the references in them are redirected too.
        for (Site target : targets) {
            document.editComponents("schemas")
                    .set(names.get(target.value()), target.value().deepCopy());
        }
        return targets;
    }
}
