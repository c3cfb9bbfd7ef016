package org.openapiinterfaces.passes.internal.schema;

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

/** Keeps the references to parts of schemas that are no schemas, such as an example, pointing at them while they move. */
public final class Followers {
    private record Follower(Reference reference, JsonNode target) {}

    private final Document document;
    private final List<Follower> followers = new ArrayList<>();

    /** Notes where such references point now. */
    public Followers(Document document) {
        this.document = document;
        References references = new References(document);
        for (Reference reference : references.all()) {
            if (reference.role() != Reference.Role.OBJECT || reference.expected() != Kind.SCHEMA) {
                references
                        .resolve(reference)
                        .filter(target -> (target.kind() != Kind.SCHEMA || target.isCollection())
                                && target.enclosing(Kind.SCHEMA).isPresent())
                        .ifPresent(target -> followers.add(new Follower(reference, target.value())));
            }
        }
    }

    public void catchUp() {
        References references = new References(document);
        for (Follower follower : followers) {
            if (references.resolve(follower.reference()).isEmpty()) {
                find(Site.root(Kind.DATA, document.root()), follower.target())
                        .ifPresent(site -> follower.reference().redirect(site.pointer()));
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
