package org.openapiinterfaces.internal.report;

import java.util.List;
import org.openapiinterfaces.diagnostic.Diagnostic;

/**
 * A diagnostic, with the inputs and profiles that it was found in. One in a shared file is found in many, and one about
 * the run as a whole in none.
 */
public record Finding(Diagnostic diagnostic, List<String> inputs, List<String> profiles) {
    /** Diagnostics that belong to no input. */
    public static List<Finding> ofRun(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .map(diagnostic -> new Finding(diagnostic, List.of(), List.of()))
                .toList();
    }
}
