package org.openapiinterfaces.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.internal.batch.Request;
import org.openapiinterfaces.internal.config.PassFlag;
import org.openapiinterfaces.internal.report.DiagnosticStyle;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Limits;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The flags, and what they ask for. They are declared in code because reading annotations slows the start. */
final class Arguments {
    private static final Path USUAL_PIPELINE = Path.of("pipeline.yml");

    private final CommandLine commandLine;
    private final ParseResult parsed;

    /** Throws {@link ParameterException} for a bad command line. */
    Arguments(String... args) {
        // Looking for Groovy in every jar, and for converters of dates and SQL types, would slow the start too.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        commandLine = new CommandLine(spec()).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
        parsed = commandLine.parseArgs(args);
        long forEditors = Stream.of("--lsp", "--stdio", "--clientProcessId")
                .filter(this::has)
                .count();
        refuseIf(forEditors > 0 && !has("--lsp"), "`--stdio` and `--clientProcessId` need `--lsp`");
        refuseIf(
                has("--lsp") && parsed.matchedArgs().size() > forEditors,
                "`--lsp` takes nothing else: it reads the workspace's `pipeline.yml`");
        refuseIf(has("-o") && has("-d"), "give `-o` or `-d`, not both");
        refuseIf(
                has("-o")
                        && parsed.matchedOption("-o")
                                .originalStringValues()
                                .get(0)
                                .endsWith("/"),
                "`-o` takes a file; for a folder, use `-d`");
        refuseIf(has("--target") && !value("--target", "").equals("3.0"), "`--target` can only be `3.0`");
        refuseIf(
                value("-j", 1) < 1
                        || value("--max-depth", 1) < 1
                        || value("--max-alias-nodes", 0L) < 0
                        || value("--max-file-size", 1) < 1,
                "`--jobs` and the limits must be positive");
        refuseIf(
                has("--watch") && (inputs().contains("-") || has("--explain")),
                "`--watch` works neither with standard input nor with `--explain`");
        refuseIf(
                has("--explain") && (has("-o") || has("-d") || has("--check") || has("--print-after")),
                "`--explain` prints a table, and writes nothing");
    }

    static CommandSpec spec() {
        CommandSpec spec = CommandSpec.create().name("openapi-interfaces");
        spec.usageMessage()
                .customSynopsis("openapi-interfaces [INPUT...] [-o FILE | -d DIR] [options]")
                .description("Turns the interfaces of an OpenAPI description into plain OpenAPI.", "")
                .sortOptions(false)
                .width(100)
                .longOptionsMaxWidth(26)
                .footer(
                        "",
                        "Exit status: 0 done; 1 bad input, stale output or a failed write;",
                        "2 a bad command line or pipeline file; 3 a bug of ours or a plugin's.");
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("INPUT")
                .arity("0..*")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description("A file, a folder, a glob, or - for standard input.")
                .build());
        option(spec, Path.class, "FILE", "Write the result here, not to standard output.", "-o", "--out-file");
        option(spec, Path.class, "DIR", "Write the results here, keeping the inputs' folders.", "-d", "--out-dir");
        option(
                spec,
                Format.class,
                "yaml|json",
                "By default, as the output's extension says, or as the input.",
                "--format");
        option(spec, Path.class, "FILE", "The pipeline file. With no INPUT, ./pipeline.yml.", "-p", "--pipeline");
        option(spec, String.class, "3.0", "Lower a 3.1 description to OpenAPI 3.0.", "--target");
        flag(spec, "Like --target 3.0, with `nullable` beside references.", "--use-nullable-for-merge-patch");
        flag(spec, "The same.", "--avoid-type-null");
        flag(spec, "Write the forms that code generators get right.", "--for-generators");
        flag(spec, "Bring in what references find in other files.", "--bundle");
        flag(spec, "Derive request and patch schemas from readOnly and writeOnly.", "--derive-variants");
        flag(spec, "The same, and take the JSON body of a PATCH for a merge patch too.", "--derive-patches");
        flag(spec, "Warn of written PATCH bodies that are no right patches.", "--check-patches");
        repeatable(
                spec,
                "KEY[=VALUE]",
                "Remove the parts that have this marker, such as x-internal. Repeatable.",
                "--hide");
        repeatable(spec, "FILE", "Apply an OpenAPI Overlay to the result. Repeatable.", "--overlay");
        repeatable(spec, "NAME", "Convert only for this profile of the pipeline file. Repeatable.", "--profile");
        flag(spec, "Write nothing, and fail if an output is stale or missing.", "--check");
        flag(spec, "Convert again whenever a file changes.", "--watch");
        option(spec, Integer.class, "N", "Convert N inputs at once. By default, one for each core.", "-j", "--jobs");
        flag(spec, "Fail on warnings, but not on advice.", "--strict");
        option(spec, DiagnosticStyle.class, "FORM", "text, json, github or sarif, on standard error.", "--diagnostics");
        option(
                spec,
                Path.class,
                "FILE",
                "Write the diagnostics here in that form, and as text on standard error.",
                "--diagnostics-file");
        option(spec, Path.class, "DIR", "Read no included or referenced file outside DIR.", "--root");
        option(spec, Integer.class, "MIB", "The largest file. By default, 256 MiB.", "--max-file-size");
        option(spec, Integer.class, "N", "The deepest nesting. By default, 500 levels.", "--max-depth");
        option(
                spec,
                Long.class,
                "N",
                "The most nodes that YAML aliases add. By default, 5000000.",
                "--max-alias-nodes");
        option(
                spec,
                String.class,
                "PASS",
                "Give the document after that pass, in place of the result.",
                "--print-after");
        flag(spec, "Show each pass's time and changes, on standard error.", "--trace");
        option(spec, String.class, "NAME", "Show an interface's members against its variants.", "--explain");
        flag(spec, "Show the passes, their origin and their options.", "--list-passes");
        flag(spec, "Serve an editor as a language server, on standard input and output.", "--lsp");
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
        flag(spec, "Show this help.", "-h", "--help");
        flag(spec, "Show the version.", "-V", "--version");
        return spec;
    }

    private static void flag(CommandSpec spec, String description, String... names) {
        spec.addOption(OptionSpec.builder(names)
                .type(boolean.class)
                .arity("0")
                .description(description)
                .build());
    }

    private static void option(CommandSpec spec, Class<?> type, String label, String description, String... names) {
        spec.addOption(OptionSpec.builder(names)
                .type(type)
                .paramLabel(label)
                .description(description)
                .build());
    }

    private static void repeatable(CommandSpec spec, String label, String description, String name) {
        spec.addOption(OptionSpec.builder(name)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .paramLabel(label)
                .description(description)
                .build());
    }

    private void refuseIf(boolean wrong, String message) {
        if (wrong) {
            throw new ParameterException(commandLine, message);
        }
    }

    boolean has(String option) {
        return parsed.hasMatchedOption(option);
    }

    <T> T value(String option, T otherwise) {
        return parsed.matchedOptionValue(option, otherwise);
    }

    <T> @Nullable T valueOrNull(String option, Class<T> type) {
        return has(option) ? type.cast(parsed.matchedOption(option).getValue()) : null;
    }

    String help() {
        return commandLine.getUsageMessage(CommandLine.Help.Ansi.OFF);
    }

    private List<String> inputs() {
        return parsed.matchedPositionalValue(0, List.of());
    }

    Request request() {
        Path pipeline = valueOrNull("-p", Path.class);
        if (pipeline == null && inputs().isEmpty() && Files.exists(USUAL_PIPELINE)) {
            pipeline = USUAL_PIPELINE;
        }
        Limits usual = Limits.DEFAULT;
        long fileBytes = has("--max-file-size") ? (long) value("--max-file-size", 0) << 20 : usual.fileBytes();
        Limits limits = new Limits(
                fileBytes, value("--max-depth", usual.depth()), value("--max-alias-nodes", usual.aliasNodes()));
        return new Request(
                Path.of(""),
                inputs(),
                pipeline,
                passFlags(),
                value("--profile", List.of()),
                valueOrNull("--print-after", String.class),
                new Request.Reading(valueOrNull("--root", Path.class), limits),
                new Request.Writing(
                        valueOrNull("-o", Path.class),
                        valueOrNull("-d", Path.class),
                        null,
                        valueOrNull("--format", Format.class),
                        has("--check"),
                        has("--strict")),
                value("-j", Runtime.getRuntime().availableProcessors()));
    }

    private List<PassFlag> passFlags() {
        List<PassFlag> flags = new ArrayList<>();
        for (String pass : List.of("bundle", "derive-variants", "check-patches")) {
            if (has("--" + pass)) {
                flags.add(PassFlag.set(pass, Map.of()));
            }
        }
        for (String overlay : value("--overlay", List.<String>of())) {
            flags.add(new PassFlag("overlay", PassFlag.Effect.ADD, Map.of("file", overlay)));
        }
        if (has("--hide")) {
            flags.add(new PassFlag(
                    "hide", PassFlag.Effect.EXTEND, Map.of("markers", value("--hide", List.<String>of()))));
        }
        if (has("--derive-patches")) {
            flags.add(PassFlag.set("derive-variants", Map.of("patchBodies", "all")));
        }
        if (has("--for-generators")) {
            flags.add(PassFlag.set("generator-forms", Map.of()));
            flags.add(PassFlag.byDefault("discriminator-nulls", Map.of("mode", "sibling-keys")));
            flags.add(PassFlag.byDefault("split-variants", Map.of("open", List.of("Get"))));
        }
        if (has("--use-nullable-for-merge-patch") || has("--avoid-type-null")) {
            flags.add(PassFlag.set("target-version", Map.of("target", "3.0", "nullableRef", "sibling")));
        } else if (has("--target")) {
            flags.add(PassFlag.set("target-version", Map.of("target", "3.0")));
        }
        return flags;
    }
}
