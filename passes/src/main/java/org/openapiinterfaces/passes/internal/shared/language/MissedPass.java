package org.openapiinterfaces.passes.internal.shared.language;

import com.fasterxml.jackson.databind.JsonNode;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;

/** Explains a key that an earlier pass should have handled: either the chain lacks that pass, or the key was written after it ran. */
public final class MissedPass {
    private MissedPass() {}

    /** {@code what} reads like "`with` is not filled here". */
    public static Diagnostic explain(Problem problem, JsonNode value, String what, String pass, boolean hasRun) {
        return hasRun
                ? problem.atKey(value, what + ": it was added after `" + pass + "` ran")
                        .withRemedy("give the overlay or the pass that writes it `before: " + pass + "`")
                : problem.atKey(value, what + ": the chain of passes lacks `" + pass + "`")
                        .withRemedy("add `" + pass + "` to the chain");
    }
}
