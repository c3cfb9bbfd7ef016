package org.openapiinterfaces.pipeline;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.mistakes.AcceptedFindings;
import org.openapiinterfaces.internal.mistakes.Crashes;
import org.openapiinterfaces.internal.mistakes.DiagnosticLog;
import org.openapiinterfaces.internal.mistakes.KnownCodes;
import org.openapiinterfaces.internal.mistakes.Rejection;
import org.openapiinterfaces.internal.read.OpenApiFiles;
import org.openapiinterfaces.internal.read.SourceFiles;
import org.openapiinterfaces.internal.read.TreeParser;
import org.openapiinterfaces.internal.write.TreeWriter;
import org.openapiinterfaces.openapi.Addresses;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.openapi.OpenApiVersion;
import org.openapiinterfaces.openapi.References;
import org.openapiinterfaces.pass.OutputPass;
import org.openapiinterfaces.pass.PassContext;
import org.openapiinterfaces.pipeline.Conversion.Status;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Limits;
import org.openapiinterfaces.tree.Position;

/** One input's way through a pipeline: read, run each pass, render. */
final class Run implements PassContext {

    /** A pass failed with an exception. */
    static final Problem CRASH = Problem.error(
            "pass-crashed",
            "run it with `--trace` to see the stack, and report that to the pass's authors, with the input if you can");

    private final Pipeline pipeline;
    private final Input input;
    private final String name;
    private final DiagnosticLog log;
    private final SourceFiles files;
    private final AcceptedFindings accepted;
    private final Set<String> passesRun = new HashSet<>();
    private final List<Consumer<Document>> outputChecks = new ArrayList<>();
    private final PluginEdits pluginEdits = new PluginEdits();
    private @Nullable KnownCodes codes;

    Run(Pipeline pipeline, Input input) {
        this.pipeline = pipeline;
        this.input = input;
        this.name = FilePaths.display(input.file);
        this.log = new DiagnosticLog(name);
        this.files = new SourceFiles(input.limits, input.root, input.unsaved, input.cache, log);
        this.accepted = new AcceptedFindings(this::codes, log);
    }

    private KnownCodes codes() {
        if (codes == null) {
            codes = new KnownCodes(pipeline.catalog().problemsByPlugin().values(), true);
        }
        return codes;
    }

    Conversion convert() {
        try {
            TreeParser.Parsed parsed =
                    input.content == null ? files.entry(input.file) : files.entry(name, input.content.get());
            accepted.takeFromFile(parsed.tree(), true);
            if (input.mayBeFragment && OpenApiFiles.isFragment(parsed.tree())) {
                return new Conversion(
                        Status.SKIPPED,
                        pipeline.severities()
                                .apply(accepted.notAccepted(OpenApiFiles.doubtsAboutFragment(parsed.tree()))),
                        files.asked(),
                        null);
            }
            pipeline.advice().forEach(log::report);
            Document document = new Document(OpenApiFiles.admit(parsed.tree()), input.file);
            if (files.mention(String.valueOf(input.file.getFileName()).replaceFirst(".*[^\\w.-]", ""))) {
                new References(document).localiseOwn();
            }
            Optional<Step<?>> writer = pipeline.steps().stream()
                    .filter(step -> step.pass() instanceof OutputPass)
                    .reduce((earlier, later) -> later);
            for (Step<?> step : pipeline.steps()) {
                if (writer.isPresent()
                        && !log.hasErrors()
                        && !survives(
                                writer.get(),
                                () -> ((OutputPass<?>) writer.get().pass()).beforePass(step.name(), document, this))) {
                    return end(Status.CRASHED, null);
                }
                if ((!log.hasErrors() || step.pass().runsAfterErrors()) && !survives(step, document)) {
                    return end(Status.CRASHED, null);
                }
            }
            if (pipeline.mayLeaveKeys()) {
                accepted.take(document.site());
            }
            if (!log.hasErrors()) {
                outputChecks.forEach(check -> check.accept(document));
            }
            if (log.hasErrors()) {
                return end(Status.FAILED, null);
            }
            return writer.isPresent()
                    ? endWithOutputOf(writer.get(), document)
                    : end(Status.CONVERTED, render(document, parsed.format()));
        } catch (Rejection rejection) {
            log.report(rejection.diagnostic());
            return end(Status.FAILED, null);
        }
    }

    private boolean survives(Step<?> step, Document document) {
        if (input.listener != null) {
            input.listener.before(step.name(), document);
        }
        boolean hasSurvived = survives(step, () -> {
            if (mayWriteNewerKeys(step, document)) {
                pluginEdits.record(document, () -> step.run(document, this));
            } else {
                step.run(document, this);
            }
            passesRun.add(step.name());
            accepted.takeAfterPass(document.site());
        });
        if (hasSurvived && input.listener != null) {
            input.listener.after(step.name(), document);
        }
        return hasSurvived;
    }

    /** Runs code of a pass, and reports it if that throws. */
    private boolean survives(Step<?> step, Runnable work) {
        try {
            work.run();
        } catch (OutOfMemoryError e) {
            throw e;
        } catch (Exception | Error e) {
            if (input.listener != null) {
                input.listener.crashed(step.name(), e);
            }
            String origin = pipeline.catalog()
                    .find(step.name())
                    .map(PassCatalog.Entry::origin)
                    .orElse("unlisted");

            log.report(CRASH.at(
                    Position.UNKNOWN,
                    "the pass `" + step.name() + "` (" + origin + ") failed on `" + name + "`: "
                            + Crashes.describe(e)));
            return false;
        }
        return true;
    }

    private Conversion endWithOutputOf(Step<?> writer, Document document) {
        if (input.outputFile != null) {
            noteIfReferenced(input.outputFile, new References(document));
        }
        ObjectNode output = JsonNodeFactory.instance.objectNode();
        if (!survives(writer, () -> output.setAll(writer.output(document, this)))) {
            return end(Status.CRASHED, null);
        }
        return log.hasErrors()
                ? end(Status.FAILED, null)
                : end(
                        Status.CONVERTED,
                        new Conversion.Result(new Document(output, input.file), TreeWriter.write(output, Format.JSON)));
    }

    private boolean mayWriteNewerKeys(Step<?> step, Document document) {
        return pipeline.catalog()
                        .find(step.name())
                        .filter(PassCatalog.Entry::isBuiltIn)
                        .isEmpty()
                && document.version() == OpenApiVersion.V3_0
                && !hasRun("target-version");
    }

    private Conversion.Result render(Document document, Format inputFormat) {
        if (pipeline.mayLeaveKeys()) {
            Leftovers.warn(document, pipeline, log);
        }
        Format format = inputFormat;
        if (input.outputFile != null) {
            References references = new References(document);
            noteIfReferenced(input.outputFile, references);
            if (input.otherOutputs == null) {
                references.rebase(input.outputFile);
            } else {
                references.rebase(input.outputFile, input.otherOutputs);
            }
            format = Format.ofExtension(input.outputFile).orElse(inputFormat);
        }
        return new Conversion.Result(
                document, TreeWriter.write(document.root(), input.format == null ? format : input.format));
    }

    /** A file that the document refers to must not be overwritten, even though it was not read. */
    private void noteIfReferenced(Path output, References references) {
        if (Files.exists(output) && files.mention(String.valueOf(output.getFileName()))) {
            Path real = FilePaths.real(output);
            references.all().stream()
                    .filter(reference -> !reference.text().startsWith("#"))
                    .flatMap(reference ->
                            references.address(reference.site(), reference.text()).flatMap(Addresses::file).stream())
                    .filter(file -> FilePaths.real(file).equals(real))
                    .forEach(files::note);
        }
    }

    private Conversion end(Status status, Conversion.@Nullable Result result) {
        // Severities change only now, so a finding that the user made an error hides no other.
        List<Diagnostic> diagnostics = pipeline.severities().apply(accepted.notAccepted(log.sorted()));
        boolean isRejected = status == Status.CONVERTED
                && diagnostics.stream()
                        .anyMatch(pipeline.isStrict() ? Diagnostic::failsStrictRun : Diagnostic::isError);
        return new Conversion(
                isRejected ? Status.FAILED : status, diagnostics, files.asked(), isRejected ? null : result);
    }

    @Override
    public void report(Diagnostic diagnostic) {
        log.report(diagnostic);
    }

    @Override
    public boolean isAccepted(Diagnostic finding) {
        return accepted.isAccepted(finding);
    }

    @Override
    public Optional<JsonNode> readTree(Path file, JsonNode referrer) {
        Optional<JsonNode> tree = files.tree(file, referrer);
        tree.ifPresent(read -> accepted.takeFromFile(read, false));
        return tree;
    }

    @Override
    public Optional<JsonNode> peekTree(Path file) {
        return files.quietTree(file);
    }

    @Override
    public Optional<String> readText(Path file, JsonNode referrer) {
        return files.text(file, referrer);
    }

    @Override
    public Optional<String> profile() {
        return pipeline.profile();
    }

    @Override
    public Set<String> keysWrittenByPlugins(JsonNode object) {
        return pluginEdits.keysOf(object);
    }

    @Override
    public boolean hasRun(String pass) {
        return passesRun.contains(pass);
    }

    @Override
    public List<String> incomingReferences() {
        Map<Path, List<String>> byFile = input.incomingReferences.get();
        byFile.keySet().forEach(files::note);
        return byFile.values().stream().flatMap(List::stream).toList();
    }

    @Override
    public void checkOutput(Consumer<Document> check) {
        outputChecks.add(check);
    }

    @Override
    public Optional<Path> outputOf(Path file) {
        return input.otherOutputs == null ? Optional.empty() : input.otherOutputs.apply(file);
    }

    @Override
    public Limits limits() {
        return input.limits;
    }

    @Override
    public Path realPath(Path file) {
        return FilePaths.real(file);
    }
}
