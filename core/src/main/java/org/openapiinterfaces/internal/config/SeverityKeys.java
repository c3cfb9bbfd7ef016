package org.openapiinterfaces.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.diagnostic.Severities;
import org.openapiinterfaces.diagnostic.Severity;
import org.openapiinterfaces.diagnostic.Spelling;
import org.openapiinterfaces.internal.mistakes.Codes;
import org.openapiinterfaces.tree.Nodes;

/** Reads {@code severity} of a pipeline file. */
final class SeverityKeys {
    private static final List<String> LEVELS = List.of("off", "advice", "warning", "error");

    private SeverityKeys() {}

    /** A plugin's codes are not known before it runs, so with plugins only a near miss of a built-in one is rejected. */
    static Severities read(Fields fields, Severities inherited, boolean hasPlugins, Reporter reporter) {
        ObjectNode written = fields.object("severity").orElse(null);
        if (written == null) {
            return inherited;
        }
        Map<String, Problem> known = Codes.builtIn();
        Severities severities = inherited;
        for (String code : Nodes.keys(written)) {
            JsonNode level = written.get(code);
            Problem problem = known.get(code);
            if (problem == null
                    && (!hasPlugins || Spelling.nearest(code, known.keySet()).isPresent())) {
                reporter.report(Fields.UNKNOWN_KEY
                        .atKey(level, "no diagnostic has the code `" + code + "`")
                        .suggesting(code, known.keySet()));
            } else if (problem != null && problem.severity() == Severity.ERROR) {
                reporter.report(Fields.WRONG_VALUE
                        .atKey(level, "`" + code + "` is an error, and its severity cannot be changed")
                        .withRemedy("remove this line"));
            } else if (!LEVELS.contains(level.asText())) {
                reporter.report(Fields.WRONG_VALUE
                        .at(level, "a severity is `off`, `advice`, `warning` or `error`")
                        .suggesting(level.asText(), LEVELS));
            } else {
                severities = level.asText().equals("off")
                        ? severities.without(code)
                        : severities.with(code, Severity.valueOf(level.asText().toUpperCase(Locale.ROOT)));
            }
        }
        return severities;
    }
}
