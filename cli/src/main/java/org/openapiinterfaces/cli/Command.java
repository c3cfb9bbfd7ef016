package org.openapiinterfaces.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.explain.internal.Explanation;
import org.openapiinterfaces.internal.batch.Batch;
import org.openapiinterfaces.internal.batch.Job;
import org.openapiinterfaces.internal.batch.Outcome;
import org.openapiinterfaces.internal.batch.Plan;
import org.openapiinterfaces.internal.batch.Request;
import org.openapiinterfaces.internal.batch.Summary;
import org.openapiinterfaces.internal.batch.Watch;
import org.openapiinterfaces.internal.config.Configuration;
import org.openapiinterfaces.internal.mistakes.Crashes;
import org.openapiinterfaces.internal.report.DiagnosticStyle;
import org.openapiinterfaces.internal.report.Finding;
import org.openapiinterfaces.internal.report.SafeText;
import org.openapiinterfaces.lsp.internal.EditorSession;
import org.openapiinterfaces.pass.ToolVersion;
import org.openapiinterfaces.passes.BuiltInPasses;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.Conversion;
import org.openapiinterfaces.pipeline.PassCatalog;
import org.openapiinterfaces.tree.Position;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Does what a command line asks, and turns the outcome into diagnostics and an exit status. */
final class Command {

    /** The tool failed in a way that it did not expect. */
    static final Problem BUG = Problem.error(
            "internal-error",
            "this is a bug in openapi-interfaces or a plugin; run it with `--trace` to see the stack, and report that, with the input if you can");

    private static final int DONE = 0;
    private static final int BAD_INPUT = 1;
    private static final int BAD_USAGE = 2;
    private static final int CRASHED = 3;

    private final Console console;
    private final Set<Path> precious = new HashSet<>();
    private DiagnosticOutput output;

    Command(Console console) {
        this.console = console;
        this.output = new DiagnosticOutput(console, DiagnosticStyle.TEXT);
    }

    int run(String... args) {
        try {
            Arguments arguments = new Arguments(args);
            output = DiagnosticOutput.of(console, arguments);
            return run(arguments);
        } catch (ParameterException e) {
            output = new DiagnosticOutput(console, styleAskedIn(args));
            return fail(BAD_USAGE, List.of(usageError(e)));
        } catch (ConfigurationException e) {
            return fail(BAD_USAGE, e.diagnostics());
        } catch (OutOfMemoryError e) {
            return fail(BAD_INPUT, List.of(Batch.outOfMemory(Position.UNKNOWN)));
        } catch (InterruptedException e) {
            return DONE;
        } catch (RuntimeException | Error e) {
            if (List.of(args).contains("--trace")) {
                Crashes.stack(e).map(SafeText::line).forEach(console.err()::println);
            }
            return fail(CRASHED, List.of(BUG.at(Position.UNKNOWN, Crashes.describe(e))));
        }
    }

    private int run(Arguments arguments) throws ConfigurationException, InterruptedException {
        if (arguments.has("--help") || arguments.has("--version")) {
            console.print(
                    arguments.has("--help") ? arguments.help() : "openapi-interfaces " + ToolVersion.current() + "\n");
            return DONE;
        }
        if (arguments.has("--lsp")) {
            return EditorSession.serve(BuiltInPasses.catalog(), console.in(), console.out());
        }
        if (arguments.has("--trace")) {
            // `simplelogger.properties` turns the log off. This must come before the first plugin is loaded.
            System.getProperties().putIfAbsent("org.slf4j.simpleLogger.defaultLogLevel", "debug");
        }
        Request request = arguments.request();
        request.inputs().stream()
                .map(File::new)
                .filter(File::exists)
                .map(File::toPath)
                .forEach(precious::add);
        Optional.ofNullable(request.pipelineFile()).ifPresent(precious::add);
        PassCatalog builtIn = BuiltInPasses.catalog();
        if (arguments.has("--list-passes")) {
            return listPasses(builtIn, request);
        }
        Progress progress = new Progress(
                console, console.isTerminal() && !output.needsStandardErrorAlone(), arguments.has("--trace"));
        Function<Plan, Batch> batches = plan -> new Batch(plan, console.in(), console.out(), progress);
        if (arguments.has("--watch")) {
            new Watch(
                            builtIn,
                            request,
                            batches,
                            summary -> report(summary, progress, summary.tally() + "; watching for changes"))
                    .run();
            return DONE;
        }
        Set<Path> configurationFiles = new HashSet<>();
        try (Plan plan = Plan.make(builtIn, request, configurationFiles)) {
            precious.addAll(configurationFiles);
            if (arguments.has("--explain")) {
                return explain(plan, arguments.value("--explain", ""));
            }
            Summary summary = batches.apply(plan).run();
            boolean isOfChanges = request.changed().isPresent();
            String tally = isOfChanges && summary.outcomes().isEmpty()
                    ? "nothing to convert: no output depends on the changed files"
                    : summary.tally();
            return report(summary, progress, plan.isBatch() || isOfChanges ? tally : null);
        }
    }

    /** With one input that is a file, it lists the settings of that input. */
    private int listPasses(PassCatalog builtIn, Request request) throws ConfigurationException {
        Configuration configuration = Configuration.load(
                builtIn,
                request.pipelineFile(),
                request.flags(),
                request.reading().repository(),
                precious::add);
        try {
            Optional<Path> input = request.inputs().size() == 1
                    ? Optional.of(new File(request.inputs().get(0)))
                            .filter(file -> !file.isDirectory())
                            .map(File::toPath)
                    : Optional.empty();
            List<Diagnostic> advice = new ArrayList<>();
            console.print(PassList.render(configuration, request.profiles(), input, advice::add));
            if (!advice.isEmpty()) {
                print(advice.stream().distinct().toList());
            }
            return DONE;
        } finally {
            configuration.catalog().unloadPlugins();
        }
    }

    private int report(Summary summary, Progress progress, @Nullable String tally) {
        progress.printTraces(summary.outcomes());
        precious.addAll(summary.files());
        boolean isReported = output.print(summary.findings(), precious);
        if (tally != null && !output.needsStandardErrorAlone()) {
            summary.failures().forEach(line -> console.err().print(line + "\n"));
            console.err().print(tally + "\n");
        }
        return isReported && !summary.failed() ? DONE : summary.count(Outcome.State.CRASHED) > 0 ? CRASHED : BAD_INPUT;
    }

    /** The table of each input that declares the interface. */
    private int explain(Plan plan, String name) throws ConfigurationException {
        List<Diagnostic> diagnostics = new ArrayList<>();
        List<String> tables = new ArrayList<>();
        Explanation explanation = new Explanation(name);
        int status = DONE;
        for (Job job : plan.jobs(diagnostics::add)) {
            explanation = new Explanation(name);
            Conversion conversion =
                    plan.pipeline(job).convert(plan.input(job, console.in()).withListener(explanation));
            if (conversion.status() != Conversion.Status.SKIPPED) {
                conversion.diagnostics().stream()
                        .filter(each -> !diagnostics.contains(each))
                        .forEach(diagnostics::add);
                explanation
                        .text()
                        .map(table -> job.profile().isEmpty() ? table : "For " + job.profile() + ": " + table)
                        .ifPresent(tables::add);
            }
            status = Math.max(
                    status,
                    switch (conversion.status()) {
                        case CRASHED -> CRASHED;
                        case FAILED -> BAD_INPUT;
                        case CONVERTED, SKIPPED -> DONE;
                    });
        }
        if (status != DONE || diagnostics.stream().anyMatch(Diagnostic::isError)) {
            return fail(Math.max(status, BAD_INPUT), diagnostics);
        }
        if (tables.isEmpty()) {
            return fail(BAD_INPUT, List.of(explanation.notFound()));
        }
        print(diagnostics);
        console.print(String.join("\n", tables));
        return DONE;
    }

    /** A program that asked for JSON needs it even when the rest of its command line cannot be parsed. */
    private static DiagnosticStyle styleAskedIn(String... args) {
        String line = String.join("=", args) + "=";
        return Arrays.stream(DiagnosticStyle.values())
                .filter(each -> line.contains("--diagnostics=" + each + "="))
                .findFirst()
                .orElse(DiagnosticStyle.TEXT);
    }

    private static Diagnostic usageError(ParameterException e) {
        // picocli quotes the Java exception behind a bad value.
        Diagnostic error =
                Plan.USAGE.at(Position.UNKNOWN, String.valueOf(e.getMessage()).replaceFirst(" ?\\(?java\\..*", ""));
        return e instanceof UnmatchedArgumentException unknown
                        && !unknown.getUnmatched().isEmpty()
                ? error.suggesting(
                        unknown.getUnmatched().get(0),
                        new TreeSet<>(new Flags().spec().optionsMap().keySet()))
                : error;
    }

    private int fail(int status, List<Diagnostic> diagnostics) {
        print(diagnostics);
        return status;
    }

    private void print(List<Diagnostic> diagnostics) {
        output.print(Finding.ofRun(diagnostics), precious);
    }
}
