package org.openapiinterfaces.cli;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.internal.config.Profile;
import org.openapiinterfaces.internal.options.OptionRow;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pipeline.PassCatalog;
import org.openapiinterfaces.pipeline.Step;

/** The text of {@code --list-passes}. */
final class PassList {
    private PassList() {}

    static String render(List<Profile> profiles) {
        StringBuilder out = new StringBuilder();
        Set<String> chain = new HashSet<>();
        for (Profile profile : profiles) {
            List<String> names =
                    profile.pipeline().steps().stream().map(Step::name).toList();
            chain.addAll(names);
            out.append(profile.name().isEmpty() ? "The chain: " : "The chain of " + profile.name() + ": ")
                    .append(String.join(", ", names))
                    .append('\n');
        }
        for (PassCatalog.Entry entry : profiles.get(0).pipeline().catalog().entries()) {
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
        }
        return out.toString();
    }
}
