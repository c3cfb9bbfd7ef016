package org.openapiinterfaces.internal.batch;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.internal.report.Finding;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.PassCatalog;

/**
 * Reruns the jobs that a change affects. It polls: Java's watch service takes seconds on macOS, and hears nothing on
 * network and container mounts.
 */
public final class Watch {
    private static final long POLL_MILLIS = 30;
    private static final long SETTLE_MILLIS = 10;
    /** Resting this many times as long as a look took keeps a large tree from filling a core. */
    private static final long REST_FACTOR = 10;

    private final PassCatalog builtIn;
    private final Request request;
    private final Function<Plan, Batch> batches;
    private final Consumer<Summary> onRound;
    private final FileStamps stamps = new FileStamps();
    private final Set<Path> configurationFiles = new HashSet<>();
    private final Map<Job, Outcome> outcomes = new LinkedHashMap<>();
    private List<InputFile> inputs = List.of();
    private @Nullable Plan plan;

    public Watch(PassCatalog builtIn, Request request, Function<Plan, Batch> batches, Consumer<Summary> onRound) {
        this.builtIn = builtIn;
        this.request = request;
        this.batches = batches;
        this.onRound = onRound;
    }

    /** Runs until the thread is interrupted. Throws only if the first round cannot start; later mistakes are reported. */
    public void run() throws ConfigurationException, InterruptedException {
        try {
            watch();
        } finally {
            dropPlan();
        }
    }

    private void dropPlan() {
        if (plan != null) {
            plan.close();
            plan = null;
        }
    }

    private void watch() throws ConfigurationException, InterruptedException {
        round(Set.of(), true);
        while (true) {
            Set<Path> changed = awaitChange();
            try {
                round(changed, plan == null || !Collections.disjoint(changed, configurationFiles));
            } catch (ConfigurationException e) {
                onRound.accept(new Summary(List.of(), Finding.ofRun(e.diagnostics()), true));
            }
        }
    }

    private void round(Set<Path> changed, boolean reload) throws ConfigurationException {
        long started = System.currentTimeMillis();
        Set<Path> watched = new HashSet<>();
        try {
            Plan current = reload || plan == null ? reload() : plan;
            current.checkDestination();
            List<InputFile> before = inputs;
            // If this round fails, these files must still wake the next, and nothing else may.
            inputs = current.inputs(ignored -> {});
            outcomes.values().forEach(outcome -> watched.addAll(outcome.files()));
            inputs.forEach(input -> watched.add(input.path().toAbsolutePath()));
            outcomes.values().removeIf(outcome -> !Collections.disjoint(outcome.files(), changed));
            Inventory inventory = current.inventory();
            inputs = inventory.inputs();
            outcomes.keySet().retainAll(new HashSet<>(inventory.jobs()));
            RunFiles files = new RunFiles(current, inventory);
            forgetAffected(current, files, comeOrGone(before, inputs));
            List<Job> due = inventory.jobs().stream()
                    .filter(job -> !outcomes.containsKey(job))
                    .toList();
            Summary summary = batches.apply(current).run(inventory, files, due, outcomes.values());
            summary.outcomes().forEach(outcome -> outcomes.put(outcome.job(), outcome));
            outcomes.values().forEach(outcome -> watched.addAll(outcome.files()));
            if (!due.isEmpty() || !inventory.errors().isEmpty()) {
                onRound.accept(summary);
            }
        } finally {
            watched.addAll(configurationFiles);
            stamps.watch(watched, started);
        }
    }

    private static Set<Path> comeOrGone(List<InputFile> before, List<InputFile> now) {
        Set<Path> paths = before.stream().map(InputFile::path).collect(Collectors.toCollection(HashSet::new));
        for (InputFile input : now) {
            if (!paths.remove(input.path())) {
                paths.add(input.path());
            }
        }
        return paths;
    }

    /** No job has read a new input, but one may refer to it, or be pruned by what it uses. */
    private void forgetAffected(Plan current, RunFiles files, Set<Path> inputsChanged) {
        if (!inputsChanged.isEmpty() && !outcomes.isEmpty()) {
            Impact impact = new Impact(current, List.copyOf(outcomes.keySet()), files, new ChangedFiles(inputsChanged));
            outcomes.keySet().removeIf(job -> impact.on(job) != Impact.Effect.NONE);
        }
    }

    private Plan reload() throws ConfigurationException {
        dropPlan();
        outcomes.clear();
        configurationFiles.clear();
        plan = Plan.make(builtIn, request, configurationFiles);
        return plan;
    }

    private Set<Path> awaitChange() throws InterruptedException {
        Set<Path> changed = new HashSet<>();
        while (true) {
            long started = System.nanoTime();
            if (changed.addAll(stamps.changed())
                    || (plan != null && !plan.inputs(ignored -> {}).equals(inputs))) {
                break;
            }
            Thread.sleep(
                    Math.max(POLL_MILLIS, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - started) * REST_FACTOR));
        }
        // A save can take several steps: empty the file, fill it, rename it.
        Set<Path> more;
        do {
            Thread.sleep(SETTLE_MILLIS);
            more = stamps.changed();
            changed.addAll(more);
        } while (!more.isEmpty());
        return changed;
    }
}
