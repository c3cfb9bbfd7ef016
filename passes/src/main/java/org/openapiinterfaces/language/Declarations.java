package org.openapiinterfaces.language;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;

/**
 * The interfaces of a document, as they stand when this is made. They are there until {@code prune-emit}. Only the tool
 * implements this; later releases may add methods.
 */
public interface Declarations {
    /**
     * Where a generated schema came from.
     *
     * @param declaration its interface
     * @param variant which of that interface's schemas it is
     */
    record Source(Declaration declaration, Variant variant) {}

    /**
     * A place that names an interface.
     *
     * @param name the interface's name
     * @param text the text that holds it, perhaps with a variant after it or a pointer before it
     */
    record Mention(String name, JsonNode text) {}

    /** All of them, in order. */
    List<Declaration> all();

    /** The interface of a name. */
    Optional<Declaration> find(String name);

    /** Where an entry of {@code components.schemas} came from; empty if an author wrote it. */
    Optional<Source> sourceOf(JsonNode schema);

    /** Each use of a name in {@code $interface}, {@code $includes}, {@code with}, a link or a pointer, until a pass resolves it. */
    List<Mention> mentions();
}
