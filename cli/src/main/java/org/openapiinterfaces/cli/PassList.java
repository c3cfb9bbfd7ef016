package org.openapiinterfaces.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.config.Configuration;
import org.openapiinterfaces.internal.config.Profile;
import org.openapiinterfaces.internal.config.Settings;
import org.openapiinterfaces.internal.options.OptionRow;
import org.openapiinterfaces.internal.report.SafeText;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.PassCatalog;
import org.openapiinterfaces.pipeline.Step;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/** The text of {@code --list-passes}. */
final class PassList {
    private static final int LONGEST_VALUE = 60;

    private PassList() {}

    /** The chain of each profile with its settings, for an input if one is given, and then every pass. */
    static String render(Configuration configuration, List<String> profiles, Optional<Path> input, Reporter advice)
            throws ConfigurationException {
        StringBuilder out = new StringBuilder();
        Set<String> chain = new HashSet<>();
        for (Profile profile : configuration.chosen(profiles)) {
            out.append(profile.name().isEmpty() ? "The chain: " : "The chain of " + profile.name() + ": ");
            Settings settings = input.isEmpty()
                    ? profile.settings()
                    : profile.settingsFor(input.get()).orElse(null);
            if (settings == null) {
                out.append("none, since this profile is not written for this input\n");
                profile.exclusionsOf(input.orElseThrow()).forEach(at -> out.append(line("onlyProfiles", at)));
                continue;
            }
            List<String> names =
                    settings.pipeline().steps().stream().map(Step::name).toList();
            chain.addAll(names);
            out.append(String.join(", ", names)).append('\n');
            settings.sources()
                    .forEach(source -> out.append(
                            line(source.setting() + ": " + show(source.value()), Nodes.position(source.value()))));
            settings.advice().forEach(advice::report);
        }
        return out + describe(configuration.catalog(), chain);
    }

    private static String line(String setting, Position at) {
        return SafeText.line("  " + setting + "  (" + (at.isKnown() ? at.file() + ":" + at.line() : "a flag") + ")")
                + "\n";
    }

    private static String show(JsonNode value) {
        String text = value.isContainerNode() ? value.toString() : value.asText();
        return text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "..." : text;
    }

    private static String describe(PassCatalog catalog, Set<String> chain) {
        StringBuilder out = new StringBuilder();
        for (PassCatalog.Entry entry : catalog.entries()) {
            Pass<?> pass = entry.pass();
            out.append('\n')
                    .append(pass.name())
                    .append(" (")
                    .append(entry.origin())
                    .append(chain.contains(pass.name()) ? "" : ", not in the chain")
                    .append(")\n");
            out.append("  ").append(pass.description()).append('\n');
            for (OptionRow option : OptionRow.of(pass)) {
                out.append("  ")
                        .append(option.name())
                        .append(": ")
                        .append(option.type())
                        .append("; default ")
                        .append(option.defaultValue())
                        .append('\n');
                out.append("      ").append(option.description()).append('\n');
            }
            for (Problem problem : pass.problems()) {
                out.append("  reports " + problem.severity() + "[" + problem.code() + "]\n");
            }
        }
        return out.toString();
    }
}
