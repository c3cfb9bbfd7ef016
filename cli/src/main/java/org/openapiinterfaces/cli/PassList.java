package org.openapiinterfaces.cli;

import java.util.List;
import org.openapiinterfaces.internal.options.OptionRow;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pipeline.PassCatalog;
import org.openapiinterfaces.pipeline.Pipeline;
import org.openapiinterfaces.pipeline.Step;

/** The text of {@code --list-passes}. */
final class PassList {
    private PassList() {}

    static String render(Pipeline pipeline) {
        List<String> chain = pipeline.steps().stream().map(Step::name).toList();
        StringBuilder out = new StringBuilder("The chain: ")
                .append(String.join(", ", chain))
                .append('\n');
        for (PassCatalog.Entry entry : pipeline.catalog().entries()) {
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
