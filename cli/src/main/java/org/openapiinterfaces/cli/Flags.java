package org.openapiinterfaces.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openapiinterfaces.internal.report.DiagnosticStyle;
import org.openapiinterfaces.tree.Format;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Declares the flags of the command, in groups by task, and writes {@code --help} from them. */
final class Flags {
    private static final String INTRODUCTION = """
            Usage: openapi-interfaces [INPUT...] [-o FILE | -d DIR] [options]

            Converts an OpenAPI document with interfaces to plain OpenAPI. An INPUT is a file, a folder, a
            glob, or - for standard input. With no INPUT, the inputs come from ./pipeline.yml.

            Examples:
              openapi-interfaces api.yml -o build/api.yml
              openapi-interfaces api.yml --for-generators --target 3.0 -o build/api.yml
              openapi-interfaces api.yml --hide x-internal -o public.yml
              openapi-interfaces api.yml --check-patches >/dev/null
              openapi-interfaces 'apis/**/*.yml' -d build --strict
            """;
    private static final String EXIT_STATUSES = """

            The exit status is 0 for success, 1 for an error in an input or output, 2 for a wrong command line
            or pipeline file, and 3 for a bug in the tool or a plugin.
            """;

    private final CommandSpec spec = CommandSpec.create().name("openapi-interfaces");
    private final Map<String, List<OptionSpec>> byHeading = new LinkedHashMap<>();
    private List<OptionSpec> group = new ArrayList<>();

    Flags() {
        spec.usageMessage().width(100).longOptionsMaxWidth(26);
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("INPUT")
                .arity("0..*")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .build());
        declareConversion();
        declareTools();
        // Editors add these to a language server's command line. They change nothing.
        spec.addOption(OptionSpec.builder("--stdio")
                .type(boolean.class)
                .arity("0")
                .hidden(true)
                .build());
        spec.addOption(OptionSpec.builder("--clientProcessId")
                .type(String.class)
                .hidden(true)
                .build());
    }

    private void declareConversion() {
        heading("Write the result");
        option(Path.class, "FILE", "Write to this file, and not to standard output.", "-o", "--out-file");
        option(Path.class, "DIR", "Write to this folder. Several inputs need it.", "-d", "--out-dir");
        option(
                Format.class,
                "yaml|json",
                "The format. By default it follows the output's extension, or else the input.",
                "--format");
        flag("Keep running, and convert again when a file changes.", "--watch");

        heading("Change the result");
        flag("Adjust the schemas for code generators.", "--for-generators");
        flag("Adjust the schemas for rendered documentation.", "--for-docs");
        flag("Write a contract for the runtime libraries, in place of the document.", "--for-runtime");
        option(String.class, "VERSION", "Convert to an older OpenAPI: 3.1 or 3.0.", "--target");
        flag("Resolve references to other files into one document.", "--bundle");
        repeatable(
                "KEY[=VALUE]",
                "Remove the parts that have this marker, such as x-internal. You can repeat this flag.",
                "--hide");
        repeatable("FILE", "Apply an OpenAPI Overlay. You can repeat this flag.", "--overlay");
        option(Path.class, "FILE", "Read passes and options from this pipeline file.", "-p", "--pipeline");
        repeatable("NAME", "Run only this profile of the pipeline file. You can repeat this flag.", "--profile");

        heading("Fix hand-written schemas");
        flag("Report mistakes in PATCH request schemas.", "--check-patches");
        flag(
                "Derive request and response schemas from readOnly and writeOnly, and a patch schema for each merge-patch body.",
                "--derive-variants");
        flag(
                "Like --derive-variants, and also treat the application/json body of a PATCH as a merge patch.",
                "--derive-patches");
    }

    private void declareTools() {
        heading("Use it in CI");
        flag("Fail on warnings too. Advice never fails a run.", "--strict");
        flag("Write nothing, and fail if an output is missing or out of date.", "--check");
        flag(
                "Take each INPUT for a changed file, and convert the inputs of the pipeline file that depend on one.",
                "--changed");
        option(DiagnosticStyle.class, "FORMAT", "Report as text, json, github or sarif.", "--diagnostics");
        option(
                Path.class,
                "FILE",
                "Also write the report to this file. The extension json or sarif chooses the format.",
                "--diagnostics-file");

        heading("See what happens");
        option(String.class, "NAME", "Show which members each schema of this interface has.", "--explain");
        flag(
                "List the passes in order, with their options. With one INPUT, show its settings and where each comes from.",
                "--list-passes");
        option(String.class, "PASS", "Stop after this pass, and print the document.", "--print-after");
        flag("Show each pass's time and changes, a plugin's log, and the stack of a crash.", "--trace");

        heading("Set limits");
        option(Integer.class, "N", "Convert N inputs at once. The default is one for each core.", "-j", "--jobs");
        option(Path.class, "DIR", "Do not let a document read files outside this folder.", "--root");
        option(Integer.class, "MIB", "The size of a file. The default is 256 MiB.", "--max-file-size");
        option(Integer.class, "N", "The depth of nesting. The default is 500 levels.", "--max-depth");
        option(Long.class, "N", "The values that YAML aliases add. The default is 5000000.", "--max-alias-nodes");

        heading("Other flags");
        flag("Run as a language server, for an editor.", "--lsp");
        flag("As in the Rust tool: --target 3.0, with nullable beside references.", "--use-nullable-for-merge-patch");
        flag("The same as --use-nullable-for-merge-patch.", "--avoid-type-null");
        flag("Show this help.", "-h", "--help");
        flag("Show the version.", "-V", "--version");
    }

    CommandSpec spec() {
        return spec;
    }

    String help() {
        Help help = new Help(spec, Help.defaultColorScheme(Help.Ansi.OFF));
        StringBuilder text = new StringBuilder(INTRODUCTION);
        byHeading.forEach((heading, options) -> text.append("\n" + heading + ":\n")
                .append(help.optionListExcludingGroups(
                        options, help.createDefaultLayout(), null, help.parameterLabelRenderer())));
        return text.append(EXIT_STATUSES).toString();
    }

    private void heading(String heading) {
        group = new ArrayList<>();
        byHeading.put(heading, group);
    }

    private void flag(String description, String... names) {
        add(OptionSpec.builder(names).type(boolean.class).arity("0").description(description));
    }

    private void option(Class<?> type, String label, String description, String... names) {
        add(OptionSpec.builder(names).type(type).paramLabel(label).description(description));
    }

    private void repeatable(String label, String description, String name) {
        add(OptionSpec.builder(name)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .paramLabel(label)
                .description(description));
    }

    private void add(OptionSpec.Builder builder) {
        OptionSpec option = builder.build();
        spec.addOption(option);
        group.add(option);
    }
}
