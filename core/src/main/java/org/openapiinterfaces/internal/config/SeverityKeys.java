package org.openapiinterfaces.internal.config;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.diagnostic.Severity;
import org.openapiinterfaces.internal.mistakes.KnownCodes;

/** Reads {@code severity} of a pipeline file. */
final class SeverityKeys {
    private static final List<String> LEVELS = List.of("off", "advice", "warning", "error");

    private SeverityKeys() {}

    static List<Setting> read(ObjectNode written, KnownCodes codes, Reporter reporter) {
        List<Setting> settings = new ArrayList<>();
        written.forEachEntry((code, level) -> {
            if (codes.isSurelyWrong(code)) {
                reporter.report(codes.unknown(Fields.UNKNOWN_KEY, code, level));
            } else if (codes.isError(code)) {
                reporter.report(Fields.WRONG_VALUE
                        .atKey(level, "`" + code + "` is an error, and its severity cannot be changed")
                        .withRemedy("remove this line"));
            } else if (!LEVELS.contains(level.asText())) {
                reporter.report(Fields.WRONG_VALUE
                        .at(level, "a severity is `off`, `advice`, `warning` or `error`")
                        .suggesting(level.asText(), LEVELS));
            } else {
                Optional<Severity> severity = level.asText().equals("off")
                        ? Optional.empty()
                        : Optional.of(Severity.valueOf(level.asText().toUpperCase(Locale.ROOT)));
                settings.add(new Setting.ChooseSeverity(code, severity, level));
                if (codes.isUnknown(code)) {
                    settings.add(new Setting.Doubtful(codes.unknown(KnownCodes.UNKNOWN, code, level), level));
                }
            }
        });
        return settings;
    }
}
