package org.openapiinterfaces.passes.internal.shared.usage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.model.SchemaIndex;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.SchemaGraph;

/** Finds the parts of a document that other parts use, through references of every kind and through discriminators. */
public final class Usage {
    private Usage() {}

    /** What a site holds, and what it refers to. */
    public static List<Site> next(Site site, SchemaIndex index) {
        List<Site> next = referredTo(site, index);
        next.addAll(held(site));
        return next;
    }

    /** All that the document reaches, if the sites that pass a test count only where something refers to them. */
    public static Set<JsonNode> reachedWithout(Predicate<Site> needsReference, SchemaIndex index) {
        return SchemaGraph.reachedFrom(List.of(index.document().site()), site -> {
            List<Site> next = held(site);
            next.removeIf(needsReference);
            next.addAll(referredTo(site, index));
            return next;
        });
    }

    /** The declaration of an interface does not count, because its variants do. */
    private static List<Site> held(Site site) {
        List<Site> held = site.children();
        held.removeIf(child -> child.kind() == Kind.DATA
                || child.kind() == Kind.INTERFACE
                || !child.value().isContainerNode());
        return held;
    }

    private static List<Site> referredTo(Site site, SchemaIndex index) {
        List<Site> targets = new ArrayList<>(0);
        if (site.is(Kind.SCHEMA)) {
            index.target(site).ifPresent(targets::add);
            targets.addAll(index.discriminators().alternatives(site));
        } else if (site.value().has("$ref")) {
            index.references().target(site).ifPresent(targets::add);
        }
        // A pointer into a component uses that component.
        List.copyOf(targets).forEach(target -> Components.enclosing(target).ifPresent(targets::add));
        return targets;
    }
}
