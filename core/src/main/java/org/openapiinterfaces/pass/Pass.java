package org.openapiinterfaces.pass;

import java.util.List;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.openapi.Document;

/**
 * One step of the chain. A pass keeps no state, since one instance serves many documents on many threads. Bad input
 * is reported through the context; an exception means a bug.
 *
 * @param <O> its options: a record whose components carry {@link Option}, or {@link NoOptions}
 */
public interface Pass<O extends Record> {
    /** The name in {@code pipeline.yml}, in kebab case. */
    String name();

    /** One sentence for the list of passes. */
    String description();

    /** The options that apply where the user gives none. */
    O defaults();

    /** Changes the document in place. */
    void run(Document document, O options, PassContext context);

    /** Reports options that cannot work, before any input is read. An unknown position is put down to the pass's entry. */
    default void checkOptions(O options, Reporter reporter) {}

    /** Where this pass must be among the others in a chain. */
    default List<Order> order() {
        return List.of();
    }

    /** The problems that this pass can report. They are shown by {@code --list-passes}, and let the tool notice a misspelt code. */
    default List<Problem> problems() {
        return List.of();
    }

    /** Whether a chain may hold this pass more than once. */
    default boolean isRepeatable() {
        return false;
    }

    /** Whether this pass copes with a document in which earlier passes found errors. If not, it is skipped then. */
    default boolean runsAfterErrors() {
        return false;
    }

    /**
     * Whether this pass needs no file but the document and those that its options name, and adds no reference to one. If it
     * does not say so, {@code --changed} has to run it on every input to see which files it reads.
     */
    default boolean isSelfContained() {
        return false;
    }

    /** The working keys, which start with {@code $}, that this pass takes out. One that is left in the output names the pass. */
    default Set<String> consumedKeys() {
        return Set.of();
    }
}
