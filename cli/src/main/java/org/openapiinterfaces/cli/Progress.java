package org.openapiinterfaces.cli;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.internal.batch.Job;
import org.openapiinterfaces.internal.batch.Observer;
import org.openapiinterfaces.internal.batch.Outcome;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.report.Trace;
import org.openapiinterfaces.pipeline.PassListener;

/** What standard error shows of a run besides its diagnostics: a bar on a terminal, and traces when asked. */
final class Progress implements Observer {
    private static final int WIDTH = 64;
    private static final int REDRAW_MILLIS = 100;

    private final Console console;
    private final boolean showsBar;
    private final boolean traces;
    private final Map<Job, Trace> running = new HashMap<>();
    private final Map<Job, String> finished = new HashMap<>();
    private volatile @Nullable ProgressBar bar;

    Progress(Console console, boolean showsBar, boolean traces) {
        this.console = console;
        this.showsBar = showsBar;
        this.traces = traces;
    }

    @Override
    public synchronized void started(int jobs) {
        if (showsBar && jobs > 1) {
            bar = new ProgressBarBuilder()
                    .setTaskName("Converting")
                    .setInitialMax(jobs)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(REDRAW_MILLIS)
                    .continuousUpdate()
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                    .build();
            bar.refresh();
        }
    }

    /** The bar's own thread calls this while closing waits for it, so it takes another lock. */
    private void draw(String line) {
        synchronized (console.err()) {
            if (bar != null) {
                console.err().print("\r" + line);
            }
        }
    }

    @Override
    public synchronized Optional<PassListener> listenerFor(Job job) {
        return traces
                ? Optional.of(running.computeIfAbsent(
                        job,
                        traced -> new Trace(FilePaths.display(traced.input())
                                + (traced.profile().isEmpty() ? "" : " for " + traced.profile()))))
                : Optional.empty();
    }

    @Override
    public synchronized void converted(Job job) {
        if (traces) {
            finished.put(job, requireNonNull(running.remove(job)).finish());
        }
        ProgressBar shown = bar;
        if (shown != null && shown.step().getCurrent() == shown.getMax()) {
            synchronized (console.err()) {
                bar = null;
                console.err().print("\r" + " ".repeat(WIDTH) + "\r");
            }
            shown.close();
        }
    }

    synchronized void printTraces(List<Outcome> inOrder) {
        for (Outcome outcome : traces ? inOrder : List.<Outcome>of()) {
            String trace = finished.remove(outcome.job());
            if (outcome.state() != Outcome.State.SKIPPED) {
                console.err().print(trace);
            }
        }
    }
}
