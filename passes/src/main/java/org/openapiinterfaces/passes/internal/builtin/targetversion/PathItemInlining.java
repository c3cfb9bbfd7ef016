package org.openapiinterfaces.passes.internal.builtin.targetversion;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Pointers;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.passes.internal.shared.operations.Inlining;
import org.openapiinterfaces.passes.internal.shared.schema.Components;
import org.openapiinterfaces.passes.internal.shared.schema.RepeatCounter;
import org.openapiinterfaces.tree.Nodes;

/**
 * Removes {@code components.pathItems}, which 3.0 lacks. A path that refers to one gets a copy. The others are kept under
 * {@code x-pathItems}.
 */
final class PathItemInlining {

    private final Document document;
    private final ConversionLosses losses;
    private final References references;
    private final Set<String> inlined = new HashSet<>();

    PathItemInlining(Document document, ConversionLosses losses) {
        this.document = document;
        this.losses = losses;
        this.references = new References(document);
    }

    void inline() {
        if (!(document.components("pathItems").value() instanceof ObjectNode items)) {
            return;
        }
        for (Site section : document.site().children()) {
            for (Site part : section.is(Kind.COMPONENTS) ? section.children() : List.of(section)) {
                if (part.value() != items && part.kind() != Kind.INTERFACE) {
                    inlineBelow(part, Set.of(), null);
                }
            }
        }
        Set<String> referenced = new HashSet<>();
        for (Reference reference : references.all()) {
            Components.namedBy(reference.text(), "pathItems").ifPresent(referenced::add);
        }
        for (String name : Nodes.keys(items)) {
            if (inlined.contains(name) && !referenced.contains(name)) {
                items.remove(name);
            } else if (!referenced.contains(name)) {
                losses.warn(
                        ConversionLosses.NOT_IN_3_0,
                        items.get(name),
                        "OpenAPI 3.0 has no `components.pathItems`; it is kept as `x-pathItems`");
            }
        }
        ObjectNode components = Nodes.objectAt(document.root(), "components");
        if (items.isEmpty()) {
            components.remove("pathItems");
        } else {
            ConversionLosses.moveToExtension(components, "pathItems");
        }
    }

    /**
     * {@code open} has the items being copied in. One that comes back through a callback stays a reference, and so does one
     * that the callbacks of a single path repeat too often.
     */
    private void inlineBelow(Site top, Set<String> open, @Nullable RepeatCounter outer) {
        top.walk(site -> {
            String reference = site.value().path("$ref").asText();
            if (!site.is(Kind.PATH_ITEM)
                    || site.keyword().equals("x-interface")
                    || Components.namedBy(reference, "pathItems").isEmpty()
                    || open.contains(reference)) {
                return site.kind() != Kind.OTHER;
            }
            RepeatCounter repeats = outer == null ? new RepeatCounter() : outer;
            if (references.target(site).map(Site::value).orElse(null) instanceof ObjectNode target
                    && repeats.tryCopy(target, RepeatCounter.MOST_INLINE)) {
                Inlining.fill(site.node(), target.deepCopy());
                inlined.add(Pointers.keys(reference).get(2));
                inlineBelow(
                        site, Stream.concat(open.stream(), Stream.of(reference)).collect(Collectors.toSet()), repeats);
            }
            return false;
        });
    }
}
