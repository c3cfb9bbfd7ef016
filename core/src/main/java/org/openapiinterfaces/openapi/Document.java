package org.openapiinterfaces.openapi;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.openapiinterfaces.tree.Nodes;

/** An OpenAPI document on its way through the chain. A pass changes its tree in place. */
public final class Document {
    private final ObjectNode root;
    private final Path file;

    /** A document whose relative references start from {@code file}, which need not exist. */
    public Document(ObjectNode root, Path file) {
        this.root = root;
        this.file = file;
    }

    /** The tree. */
    public ObjectNode root() {
        return root;
    }

    /** The entry file. Relative references in the tree start from it. */
    public Path file() {
        return file;
    }

    /** The version that the tree declares now; 3.1 if a pass has taken the declaration away. */
    public OpenApiVersion version() {
        return OpenApiVersion.parse(root.path("openapi").asText()).orElse(OpenApiVersion.V3_1);
    }

    /** The root, for walking. */
    public Site site() {
        return Site.root(Kind.DOCUMENT, root);
    }

    /** Visits each object of a kind, parents first. */
    public void each(Kind kind, Consumer<Site> visitor) {
        site().each(kind, visitor);
    }

    /** A section of {@code components}, such as {@code schemas}. Its value is a missing node if there is none. */
    public Site components(String section) {
        return site().child("components").child(section);
    }

    /** A section of {@code components} to add to, made if there is none. */
    public ObjectNode editComponents(String section) {
        return Nodes.objectAt(Nodes.objectAt(root, "components"), section);
    }
}
