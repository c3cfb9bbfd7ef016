package org.openapiinterfaces.passes.internal.shared.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.IdentityHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.openapi.Site;

/**
 * Remembers the answers for the schemas that one question meets, so that many paths to a schema cost no more than one. It forgets them
 * when that question is answered, because the document may change before the next, unless it was told to {@link #keep} them.
 */
final class Memo<T> {
    private @Nullable IdentityHashMap<JsonNode, T> known;

    void keep(boolean keeps) {
        known = keeps ? new IdentityHashMap<>() : null;
    }

    /** For a question that does not ask itself again. */
    T get(Site schema, Supplier<T> work) {
        return known == null ? work.get() : known.computeIfAbsent(schema.value(), unused -> work.get());
    }

    /** For a recursive question. A schema that leads back to itself meets the answer {@code inLoop}, which ends the search. */
    T get(Site schema, T inLoop, Supplier<T> work) {
        IdentityHashMap<JsonNode, T> outer = known;
        IdentityHashMap<JsonNode, T> answers = outer == null ? new IdentityHashMap<>(4) : outer;
        T answer = answers.putIfAbsent(schema.value(), inLoop);
        if (answer == null) {
            known = answers;
            try {
                answer = work.get();
            } finally {
                known = outer;
            }
            answers.put(schema.value(), answer);
        }
        return answer;
    }
}
