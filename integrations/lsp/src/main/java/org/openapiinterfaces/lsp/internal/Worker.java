package org.openapiinterfaces.lsp.internal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.openapiinterfaces.internal.mistakes.Crashes;

/** The one thread that holds the server's state. Messages are dealt with in the order in which they came, and none can end it. */
final class Worker implements AutoCloseable {
    /** Passes recurse as deeply as a document nests. */
    private static final long STACK_BYTES = 64L << 20;

    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> {
        Thread made = new Thread(null, task, "language server", STACK_BYTES);
        made.setDaemon(true);
        return made;
    });
    private final AtomicLong edits = new AtomicLong();
    private volatile Consumer<String> onFailure = message -> {};

    void reportFailuresTo(Consumer<String> listener) {
        onFailure = listener;
    }

    void run(Runnable task) {
        thread.execute(() -> {
            try {
                task.run();
            } catch (RuntimeException | Error e) {
                onFailure.accept(Crashes.describe(e));
            }
        });
    }

    /** Of edits that pile up, each is taken in, but only the last is followed by its {@code check}. */
    void edit(Runnable change, Runnable check) {
        long number = edits.incrementAndGet();
        run(change);
        run(() -> {
            if (edits.get() == number) {
                check.run();
            }
        });
    }

    /** A request that is cancelled while it waits is never worked on. */
    <T> CompletableFuture<T> answer(Supplier<T> work) {
        return CompletableFutures.computeAsync(thread, cancellation -> work.get());
    }

    @Override
    public void close() {
        thread.shutdown();
    }
}
