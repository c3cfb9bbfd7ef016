package org.openapiinterfaces.passes.internal.builtin.hide;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/**
 * Finds the parts that {@code bundle} has copied out of a marked part of another file. A reference to {@code parts.yml#/Secret/properties/score}
 * brings in {@code score} without the marker on {@code Secret}. A copy keeps its position, so its file is read again to see what was around it.
 */
final class BundledParts {
    private final Marks marks;
    private final PassContext context;
    private final Map<String, Set<Position>> hiddenByFile = new HashMap<>();
    private final List<Site> marked = new ArrayList<>();

    BundledParts(Marks marks, Document document, PassContext context) {
        this.marks = marks;
        this.context = context;
        if (context.hasRun("bundle")) {
            hiddenByFile.put(Nodes.position(document.root()).file(), Set.of());
        }
    }

    /** Only the outermost such part counts. What is inside it is hidden with it. */
    boolean wasInMarkedPart(Site site) {
        return context.hasRun("bundle")
                && isInMarkedPart(site)
                && site.owner()
                        .filter(owner -> isInMarkedPart(owner) || marks.areOn(owner))
                        .isEmpty();
    }

    /** The marked parts of the files that were read. */
    List<Site> marked() {
        return marked;
    }

    private boolean isInMarkedPart(Site site) {
        Position position = Nodes.position(site.value());
        return position.isKnown()
                && hiddenByFile.computeIfAbsent(position.file(), this::hiddenIn).contains(position);
    }

    private Set<Position> hiddenIn(String file) {
        Set<Position> hidden = new HashSet<>();
        Set<Position> visible = new HashSet<>();
        Set<JsonNode> gone = Nodes.identitySet();
        context.peekTree(Path.of(file))
                .ifPresent(tree -> Site.root(Kind.OTHER, tree).walk(site -> {
                    boolean isInside = site.parent()
                            .filter(parent -> gone.contains(parent.value()))
                            .isPresent();
                    (isInside ? hidden : visible).add(Nodes.position(site.value()));
                    boolean isMarked = marks.areOn(site.value());
                    if (isInside || isMarked) {
                        gone.add(site.value());
                    }
                    if (isMarked) {
                        marked.add(site);
                    }
                    return true;
                }));
        // A YAML alias repeats a position in a place that may be visible.
        hidden.removeAll(visible);
        return hidden;
    }
}
