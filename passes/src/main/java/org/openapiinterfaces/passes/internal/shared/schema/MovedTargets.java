package org.openapiinterfaces.passes.internal.shared.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;

/**
 * Repairs references after a pass has moved their targets, for example by removing an earlier item of a list.
 *
 * <p>Make one before the pass changes anything, and call {@link #repair} afterwards.
 */
public final class MovedTargets {
    private record Link(Reference reference, JsonNode target) {}

    private final Document document;
    private final List<Link> links = new ArrayList<>();
    private final Set<JsonNode> targets = Nodes.identitySet();

    private MovedTargets(Document document, BiPredicate<Reference, Site> mayMove) {
        this.document = document;
        References references = new References(document);
        for (Reference reference : references.all()) {
            references
                    .resolve(reference)
                    .filter(target -> mayMove.test(reference, target))
                    .ifPresent(target -> links.add(new Link(reference, target.value())));
        }
        links.forEach(link -> targets.add(link.target()));
    }

    /** Watches every reference. */
    public static MovedTargets all(Document document) {
        return new MovedTargets(document, (reference, target) -> true);
    }

    /** Watches the references to data inside a schema, such as an example. */
    public static MovedTargets ofDataInSchemas(Document document) {
        return new MovedTargets(
                document,
                (reference, target) ->
                        (reference.role() != Reference.Role.OBJECT || reference.expected() != Kind.SCHEMA)
                                && (target.kind() != Kind.SCHEMA || target.isCollection())
                                && target.enclosing(Kind.SCHEMA).isPresent());
    }

    /** Watches the references whose pointers go through a list. */
    public static MovedTargets inLists(Document document) {
        return new MovedTargets(
                document, (reference, target) -> reference.text().matches(".*/[0-9]+(/.*)?"));
    }

    /** Whether a watched reference points to a site. */
    public boolean isTarget(Site site) {
        return targets.contains(site.value());
    }

    public void repair() {
        References references = new References(document);
        IdentityHashMap<JsonNode, List<Reference>> lost = new IdentityHashMap<>();
        for (Link link : links) {
            boolean isStillThere =
                    link.reference().holder().has(link.reference().key());
            if (isStillThere
                    && references
                            .resolve(link.reference())
                            .filter(now -> now.value() == link.target())
                            .isEmpty()) {
                lost.computeIfAbsent(link.target(), unused -> new ArrayList<>()).add(link.reference());
            }
        }
        redirect(Site.root(Kind.DATA, document.root()), lost);
    }

    private static void redirect(Site site, IdentityHashMap<JsonNode, List<Reference>> lost) {
        if (lost.isEmpty()) {
            return;
        }
        JsonNode value = site.value();
        Optional.ofNullable(lost.remove(value))
                .ifPresent(found -> found.forEach(reference -> reference.redirect(site.pointer())));
        Stream<String> keys = value.isArray()
                ? IntStream.range(0, value.size()).mapToObj(Integer::toString)
                : Nodes.keys(value).stream();
        keys.forEach(key -> redirect(site.child(key), lost));
    }
}
