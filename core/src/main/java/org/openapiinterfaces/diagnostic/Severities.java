package org.openapiinterfaces.diagnostic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The severities that a user has chosen for some codes. An error stays one. Immutable. */
public final class Severities {
    /** Each code keeps its own severity. */
    public static final Severities USUAL = new Severities(Map.of());

    private final Map<String, Optional<Severity>> byCode;

    private Severities(Map<String, Optional<Severity>> byCode) {
        this.byCode = byCode;
    }

    /** These choices, and another severity for a code. */
    public Severities with(String code, Severity severity) {
        return choose(code, Optional.of(severity));
    }

    /** These choices, and a code that is not shown at all. */
    public Severities without(String code) {
        return choose(code, Optional.empty());
    }

    private Severities choose(String code, Optional<Severity> severity) {
        Map<String, Optional<Severity>> more = new HashMap<>(byCode);
        more.put(code, severity);
        return new Severities(more);
    }

    /** The diagnostics as the user wants them. */
    public List<Diagnostic> apply(List<Diagnostic> diagnostics) {
        List<Diagnostic> chosen = new ArrayList<>();
        for (Diagnostic each : diagnostics) {
            (each.isError()
                            ? Optional.of(Severity.ERROR)
                            : byCode.getOrDefault(each.code(), Optional.of(each.severity())))
                    .ifPresent(severity -> chosen.add(new Diagnostic(
                            each.code(),
                            severity,
                            each.position(),
                            each.message(),
                            each.remedy(),
                            each.notes(),
                            each.correction())));
        }
        return chosen;
    }
}
