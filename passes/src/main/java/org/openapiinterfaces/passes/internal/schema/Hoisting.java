package org.openapiinterfaces.passes.internal.schema;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiPredicate;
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

    /** Copies the target of each reference that is {@code atRisk}, unless it is a component, into one. Returns the originals. */
    public static List<Site> hoist(Document document, BiPredicate<Reference, Site> atRisk) {
        References references = new References(document);
        RootPointers pointers = new RootPointers(document, references);
        IdentityHashMap<JsonNode, String> names = new IdentityHashMap<>();
        List<Site> targets = new ArrayList<>();
        for (Reference reference : references.all()) {
            Site target =
                    reference.expected() == Kind.SCHEMA && !reference.site().isCollection()
                            ? references.resolve(reference).orElse(null)
                            : null;
            if (target != null
                    && target.kind() == Kind.SCHEMA
                    && !isComponent(target)
                    && atRisk.test(reference, target)) {
                if (!names.containsKey(target.value())) {
                    ObjectNode schemas = document.editComponents("schemas");
                    String name =
                            ComponentNames.free(ComponentNames.after(Pointers.keys(target.pointer())), schemas::has);
                    schemas.put(name, true);
                    names.put(target.value(), name);
                    targets.add(target);
                }
                pointers.redirect(reference, Pointers.component("schemas", requireNonNull(names.get(target.value()))));
            }
        }
        // The copies are made last, so that the references in them are redirected too.
        for (Site target : targets) {
            document.editComponents("schemas").set(names.get(target.value()), pointers.copy(target));
        }
        pointers.settle();
        return targets;
    }
}
