package org.openapiinterfaces.internal.batch;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.internal.config.Profile;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.report.Finding;
import org.openapiinterfaces.pipeline.Pipeline;

/** Gathers the diagnostics of a run. One that several inputs or profiles share is kept once, with all their names. */
final class Findings {
    private record Entry(Diagnostic diagnostic, Set<String> inputs, Set<String> profiles) {}

    private final Plan plan;
    private final Map<String, Entry> byHeadline = new LinkedHashMap<>();
    private boolean failsRun;

    Findings(Plan plan) {
        this.plan = plan;
    }

    /** Adds a diagnostic of a job, which has the severity that the job's settings give it. */
    void add(Diagnostic diagnostic, Job job) {
        Entry entry = add(diagnostic, plan.settings(job).pipeline().isStrict());
        entry.inputs().add(FilePaths.display(job.input()));
        if (!job.profile().isEmpty()) {
            entry.profiles().add(job.profile());
        }
    }

    /** Adds advice about a job that its conversion could not give. */
    void advise(Diagnostic advice, Job job) {
        plan.settings(job).pipeline().severities().apply(List.of(advice)).forEach(chosen -> add(chosen, job));
    }

    /** Adds a diagnostic that belongs to no input, with the severity that a profile gives it. */
    void advise(Diagnostic advice, Profile profile) {
        Pipeline pipeline = profile.settings().pipeline();
        pipeline.severities().apply(List.of(advice)).forEach(chosen -> add(chosen, pipeline.isStrict()));
    }

    /** Adds a diagnostic about the whole run. */
    void advise(Diagnostic advice) {
        plan.profiles().forEach(profile -> advise(advice, profile));
    }

    private Entry add(Diagnostic diagnostic, boolean isStrict) {
        failsRun |= isStrict ? diagnostic.failsStrictRun() : diagnostic.isError();
        return byHeadline.computeIfAbsent(
                diagnostic.toString(), unused -> new Entry(diagnostic, new LinkedHashSet<>(), new LinkedHashSet<>()));
    }

    boolean failsRun() {
        return failsRun;
    }

    List<Finding> all() {
        return byHeadline.values().stream()
                .map(entry ->
                        new Finding(entry.diagnostic(), List.copyOf(entry.inputs()), List.copyOf(entry.profiles())))
                .toList();
    }
}
