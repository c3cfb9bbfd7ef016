package org.openapiinterfaces.passes.internal.shared.schema;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.Kind;
import org.openapiinterfaces.openapi.Reference;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.openapi.Site;
import org.openapiinterfaces.tree.Nodes;

/**
 * Repairs references to data inside a schema, such as an example, after a pass has moved that data.
 *
 * <p>Make one before the pass changes anything, and call {@link #repair} afterwards.
 */
public final class MovedTargets {
    private record Link(Reference reference, JsonNode target) {}

    private final Document document;
    private final List<Link> links = new ArrayList<>();

    /** Notes where such references point now. */
    public MovedTargets(Document document) {
        this.document = document;
        References references = new References(document);
        for (Reference reference : references.all()) {
            if (reference.role() != Reference.Role.OBJECT || reference.expected() != Kind.SCHEMA) {
                references
                        .resolve(reference)
                        .filter(target -> (target.kind() != Kind.SCHEMA || target.isCollection())
                                && target.enclosing(Kind.SCHEMA).isPresent())
                        .ifPresent(target -> links.add(new Link(reference, target.value())));
            }
        }
    }

    public void repair() {
        References references = new References(document);
        for (Link link : links) {
            if (references.resolve(link.reference()).isEmpty()) {
                find(Site.root(Kind.DATA, document.root()), link.target())
                        .ifPresent(site -> link.reference().redirect(site.pointer()));
            }
        }
    }

    private static Optional<Site> find(Site site, JsonNode wanted) {
        JsonNode value = site.value();
        Stream<String> keys = value.isArray()
                ? IntStream.range(0, value.size()).mapToObj(Integer::toString)
                : Nodes.keys(value).stream();
        return value == wanted
                ? Optional.of(site)
                : keys.flatMap(key -> find(site.child(key), wanted).stream()).findFirst();
    }
}
