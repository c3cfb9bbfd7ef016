package org.openapiinterfaces.internal.batch;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.internal.config.Settings;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.options.OptionType;
import org.openapiinterfaces.openapi.Addresses;
import org.openapiinterfaces.pipeline.Step;
import org.openapiinterfaces.tree.Format;

/**
 * Decides which jobs some changed files affect, without converting them.
 *
 * <p>Most jobs can be told from their {@link Dependencies} and their settings. Some passes can depend on other files too,
 * and only running them shows whether they do. Such a job is {@link Effect#POSSIBLE}.
 */
final class Impact {
    enum Effect {
        NONE,
        /** The job is converted on trial. It counts if it then reads a changed file, or its output is out of date. */
        POSSIBLE,
        CERTAIN
    }

    private final Plan plan;
    private final RunFiles files;
    private final ChangedFiles changed;
    private final TextSearch texts;
    private final Map<Path, Dependencies> byInput = new HashMap<>();
    private final Map<Job, Effect> effects = new HashMap<>();
    private final IdentityHashMap<Settings, Set<String>> textsByOptions = new IdentityHashMap<>();
    private @Nullable Boolean touchesReferences;

    Impact(Plan plan, List<Job> jobs, RunFiles files, ChangedFiles changed) {
        this.plan = plan;
        this.files = files;
        this.changed = changed;
        boolean affectsAll = changed.includeAnyOf(plan.configuration());
        Set<Settings> distinct = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<String> markerKeys = new HashSet<>();
        Set<Path> outputs = new HashSet<>();
        Map<Path, Job> oneOfEachInput = new LinkedHashMap<>();
        for (Job job : jobs) {
            Optional.ofNullable(job.output()).map(FilePaths::real).ifPresent(outputs::add);
            if (distinct.add(plan.settings(job))) {
                markerKeys.addAll(markerKeys(job));
            }
            if (affectsAll || isNamed(job)) {
                effects.put(job, Effect.CERTAIN);
            } else {
                oneOfEachInput.putIfAbsent(job.input(), job);
            }
        }
        texts = new TextSearch(files::text, changed, markerKeys);
        Workers.map(
                        List.copyOf(oneOfEachInput.values()),
                        Job::input,
                        plan.request().threads(),
                        job -> Map.entry(job.input(), dependencies(job, outputs)))
                .forEach(found -> byInput.put(found.getKey(), found.getValue()));
        jobs.forEach(job -> effects.computeIfAbsent(job, this::effectOn));
    }

    Effect on(Job job) {
        return requireNonNull(effects.get(job));
    }

    /**
     * An outcome for a job that is not run, so that no other job overwrites its output or a file that it reads. It claims its
     * output only if that is among {@code written}, since only parsing tells whether a found file has an output at all.
     */
    Outcome unaffected(Job job, Set<Path> written) {
        Dependencies found = requireNonNull(byInput.get(job.input()));
        Set<Path> read = new HashSet<>(runs(job, "bundle") ? found.bundled() : found.included());
        read.addAll(plan.settings(job).optionFiles());
        Path output = job.output() != null && written.contains(FilePaths.real(job.output()))
                ? files.outputOf(job.profile(), job.input()).orElse(null)
                : null;
        return new Outcome(
                new Job(job.profile(), job.input(), job.naming(), output), Outcome.State.UNCHANGED, List.of(), read);
    }

    private boolean isNamed(Job job) {
        return changed.include(job.input())
                || (job.output() != null && changed.include(job.output()))
                || changed.includeAny(plan.settings(job).optionFiles());
    }

    /** The search of the text may find too much. That does no harm unless it finds a changed file or an output. */
    private Dependencies dependencies(Job job, Set<Path> outputs) {
        return texts.reachedFrom(job.input())
                .filter(reached -> !changed.includeAny(reached)
                        && reached.stream().map(FilePaths::real).noneMatch(outputs::contains))
                .map(reached -> new Dependencies(reached, reached, Set.of(), true))
                .orElseGet(() -> Dependencies.of(
                        files.sharing(plan.source(job, InputStream.nullInputStream())),
                        plan.configuration().catalog()));
    }

    private Effect effectOn(Job job) {
        Dependencies found = requireNonNull(byInput.get(job.input()));
        Set<Path> inOptions = filesMentionedInOptions(job);
        boolean keepsWhatOthersUse = !runs(job, "bundle");
        if (changed.includeAny(found.bundled())
                || changed.includeAny(found.referenced())
                || changed.includeAny(inOptions)
                || (keepsWhatOthersUse && runs(job, "prune-unused") && touchesReferences())) {
            return Effect.CERTAIN;
        }
        boolean isInDoubt = !found.isComplete()
                || found.referenced().stream().anyMatch(Impact::isMissingDocument)
                || inOptions.stream().anyMatch(Files::isRegularFile)
                || runsUnknownPass(job)
                || (keepsWhatOthersUse && mayHideSomething(job, found) && touchesReferences());
        return isInDoubt ? Effect.POSSIBLE : Effect.NONE;
    }

    /** It may have been renamed, and git then lists only the new name. */
    private static boolean isMissingDocument(Path file) {
        return Format.ofExtension(file).isPresent() && !Files.exists(file);
    }

    /** Whether the inputs may now use other parts of each other than before. */
    private boolean touchesReferences() {
        if (touchesReferences == null) {
            touchesReferences = changed.mayHaveLostInput(plan.configuration())
                    || changed.includeAny(files.incoming().sources());
        }
        return touchesReferences;
    }

    /** What only hidden parts used is removed with them, unless another input uses it. Only a document without a marker is safe. */
    private boolean mayHideSomething(Job job, Dependencies found) {
        List<String> names = plan.pipeline(job).steps().stream().map(Step::name).toList();
        return names.contains("hide")
                && (texts.hasAny(found.bundled(), markerKeys(job))
                        || plan.pipeline(job).steps().subList(0, names.lastIndexOf("hide")).stream()
                                .anyMatch(this::mayAddAnything));
    }

    private boolean mayAddAnything(Step<?> step) {
        return step.name().equals("overlay") || step.name().equals("json-patch") || isOfPlugin(step);
    }

    private Set<String> markerKeys(Job job) {
        return plan.pipeline(job).steps().stream()
                .filter(step -> step.name().equals("hide"))
                .flatMap(step -> OptionType.textsOf(step.options(), "markers").stream())
                .map(marker -> marker.replaceFirst("=.*", ""))
                .collect(toSet());
    }

    private boolean runs(Job job, String pass) {
        return plan.pipeline(job).upTo(pass).isPresent();
    }

    private boolean runsUnknownPass(Job job) {
        return plan.pipeline(job).steps().stream()
                .anyMatch(step -> isOfPlugin(step) && !step.pass().isSelfContained());
    }

    private boolean isOfPlugin(Step<?> step) {
        return !plan.configuration().catalog().find(step.name()).orElseThrow().isBuiltIn();
    }

    /** An overlay or a patch can put any of its texts into the document as a reference. These are the files that they would name. */
    private Set<Path> filesMentionedInOptions(Job job) {
        URI base = Addresses.ofFile(job.input());
        return textsByOptions.computeIfAbsent(plan.settings(job), this::textsInOptions).stream()
                .flatMap(text -> Addresses.resolve(base, text).flatMap(Addresses::file).stream())
                .collect(toSet());
    }

    private Set<String> textsInOptions(Settings settings) {
        Set<String> texts = new HashSet<>();
        settings.sources().stream()
                .map(Settings.Source::value)
                .filter(JsonNode::isContainerNode)
                .forEach(option -> addTexts(option, texts));
        settings.optionFiles().forEach(file -> files.peek(file).ifPresent(tree -> addTexts(tree, texts)));
        return texts;
    }

    private static void addTexts(JsonNode node, Set<String> texts) {
        String address = node.isTextual() ? Addresses.beforeFragment(node.textValue()) : "";
        // A reference is one line, and names a file, not a folder.
        if (!address.isEmpty() && !address.contains("\n") && !address.endsWith("/")) {
            texts.add(address);
        }
        node.forEach(child -> addTexts(child, texts));
    }
}
