package org.openapiinterfaces.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.internal.batch.Request;
import org.openapiinterfaces.internal.config.FlagSettings;
import org.openapiinterfaces.internal.config.MavenRepository;
import org.openapiinterfaces.internal.config.OutputFor;
import org.openapiinterfaces.internal.config.PassFlag;
import org.openapiinterfaces.internal.config.PipelineFile;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Limits;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The flags, and what they ask for. They are declared in code because reading annotations slows the start. */
final class Arguments {
    private static final Path USUAL_PIPELINE = Path.of(PipelineFile.NAME);

    private final Flags flags;
    private final CommandLine commandLine;
    private final ParseResult parsed;

    /** Throws {@link ParameterException} for a bad command line. */
    Arguments(String... args) {
        // Looking for Groovy in every jar, and for converters of dates and SQL types, would slow the start too.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        flags = new Flags();
        commandLine = new CommandLine(flags.spec()).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
        parsed = commandLine.parseArgs(args);
        long forEditors = Stream.of("--lsp", "--stdio", "--clientProcessId")
                .filter(this::has)
                .count();
        rejectIf(forEditors > 0 && !has("--lsp"), "`--stdio` and `--clientProcessId` need `--lsp`");
        rejectIf(
                has("--lsp") && parsed.matchedArgs().size() > forEditors,
                "`--lsp` takes nothing else: it reads the workspace's `pipeline.yml`");
        rejectIf(
                Stream.of(OutputFor.values())
                                .filter(each -> has("--for-" + each))
                                .count()
                        > 1,
                "give only one of `--for-generators`, `--for-docs` and `--for-runtime`");
        rejectIf(has("-o") && has("-d"), "give `-o` or `-d`, not both");
        rejectIf(
                has("-o")
                        && parsed.matchedOption("-o")
                                .originalStringValues()
                                .get(0)
                                .endsWith("/"),
                "`-o` takes a file; for a folder, use `-d`");
        rejectIf(!List.of("3.0", "3.1").contains(value("--target", "3.0")), "`--target` can only be `3.1` or `3.0`");
        rejectIf(
                value("--target", "").equals("3.1")
                        && (has("--use-nullable-for-merge-patch") || has("--avoid-type-null")),
                "`--use-nullable-for-merge-patch` and `--avoid-type-null` convert to 3.0, so they exclude `--target 3.1`");
        rejectIf(
                value("-j", 1) < 1
                        || value("--max-depth", 1) < 1
                        || value("--max-alias-nodes", 0L) < 0
                        || value("--max-file-size", 1) < 1,
                "`--jobs` and the limits must be positive");
        rejectIf(
                has("--watch") && (inputs().contains("-") || has("--explain")),
                "`--watch` works neither with standard input nor with `--explain`");
        rejectIf(
                has("--changed")
                        && Stream.of("-o", "--watch", "--explain", "--list-passes", "--print-after")
                                .anyMatch(this::has),
                "`--changed` works with none of `-o`, `--watch`, `--explain`, `--list-passes` and `--print-after`");
        rejectIf(
                has("--explain") && (has("-o") || has("-d") || has("--check") || has("--print-after")),
                "`--explain` prints a table, and writes nothing");
    }

    private void rejectIf(boolean wrong, String message) {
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
        return flags.help();
    }

    private List<String> inputs() {
        return has("--changed") ? List.of() : parsed.matchedPositionalValue(0, List.of());
    }

    private Optional<List<Path>> changed() {
        List<String> names = parsed.matchedPositionalValue(0, List.of());
        try {
            return has("--changed")
                    ? Optional.of(names.stream()
                            // A shell gives one argument for `"$(git diff --name-only)"`, which is empty if nothing has
                            // changed.
                            .flatMap(String::lines)
                            .filter(name -> !name.isEmpty())
                            .map(name -> Path.of(unquoted(name)))
                            .toList())
                    : Optional.empty();
        } catch (IllegalArgumentException e) {
            throw new ParameterException(commandLine, "a changed file's name is not a path: " + e.getMessage());
        }
    }

    /** Git puts a name with an accent in quotes, and writes the bytes of that letter in octal. */
    private static String unquoted(String name) {
        if (!name.matches("\".*\"")) {
            return name;
        }
        String bytes = new String(name.substring(1, name.length() - 1).getBytes(UTF_8), ISO_8859_1);
        return new String(bytes.translateEscapes().getBytes(ISO_8859_1), UTF_8);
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
                changed(),
                pipeline,
                new FlagSettings(passFlags(), outputFor(), format(), has("--strict")),
                value("--profile", List.of()),
                valueOrNull("--print-after", String.class),
                new Request.Reading(valueOrNull("--root", Path.class), limits, MavenRepository.LOCAL),
                new Request.Writing(
                        valueOrNull("-o", Path.class),
                        valueOrNull("-d", Path.class),
                        null,
                        valueOrNull("--diagnostics-file", Path.class),
                        has("--check")),
                value("-j", Runtime.getRuntime().availableProcessors()));
    }

    private Optional<OutputFor> outputFor() {
        return Stream.of(OutputFor.values())
                .filter(each -> has("--for-" + each))
                .findFirst();
    }

    /** {@code -o api.json} is a flag too, and so beats the file's {@code format}. */
    private Optional<Format> format() {
        return Optional.ofNullable(valueOrNull("--format", Format.class))
                .or(() -> Optional.ofNullable(valueOrNull("-o", Path.class)).flatMap(Format::ofExtension));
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

        if (has("--use-nullable-for-merge-patch") || has("--avoid-type-null")) {
            flags.add(PassFlag.set("target-version", Map.of("target", "3.0", "nullableRef", "sibling")));
        } else if (has("--target")) {
            flags.add(PassFlag.set("target-version", Map.of("target", value("--target", ""))));
        }
        return flags;
    }
}
