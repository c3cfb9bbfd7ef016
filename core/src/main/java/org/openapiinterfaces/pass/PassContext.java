package org.openapiinterfaces.pass;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.tree.Limits;

/** What a pass can do beyond changing the document. Only the engine implements this; later releases may add methods. */
public interface PassContext extends Reporter {
    /**
     * Parses a YAML or JSON file, within the user's limits and root. The file is then watched under {@code --watch}.
     *
     * @param referrer the node that names the file, where a failure is cited
     * @return a new tree, which is a missing node for an empty file; empty after an error has been reported
     */
    Optional<JsonNode> readTree(Path file, JsonNode referrer);

    /** Like {@link #readTree}, for a file that the pass can do without: a failure is not reported. */
    default Optional<JsonNode> peekTree(Path file) {
        return Optional.empty();
    }

    /** Like {@link #readTree}, for a file of plain text. Line ends become LF. */
    Optional<String> readText(Path file, JsonNode referrer);

    /** The name of the profile that the document is converted for; empty if the run has no profiles. */
    default Optional<String> profile() {
        return Optional.empty();
    }

    /**
     * The keys of an object that a plugin's pass has added or changed. This is recorded only in an OpenAPI 3.0 document, where
     * {@code target-version} converts those keys, and leaves the author's alone.
     */
    default Set<String> keysWrittenByPlugins(JsonNode object) {
        return Set.of();
    }

    /** Whether a pass of this name has already run on the document. */
    default boolean hasRun(String pass) {
        return false;
    }

    /**
     * The references that the other inputs of a batch have into this document, such as {@code #/components/schemas/Pet}. A
     * pass that removes unused components must keep their targets.
     */
    default List<String> incomingReferences() {
        return List.of();
    }

    /**
     * Has the finished document checked after the last pass, unless a pass has reported an error. The check reports through this
     * context, and must not change the document.
     */
    default void checkOutput(Consumer<Document> check) {
        throw new UnsupportedOperationException("this context has no output");
    }

    /** Where another input of the batch is written, if a file is one. A reference to it will point there. */
    default Optional<Path> outputOf(Path file) {
        return Optional.empty();
    }

    /** The limits that the user has set. */
    Limits limits();

    /** The one spelling of a file, with links resolved, to tell when two paths are one file. */
    Path realPath(Path file);
}
