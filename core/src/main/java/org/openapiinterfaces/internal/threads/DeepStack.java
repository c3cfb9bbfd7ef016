package org.openapiinterfaces.internal.threads;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Runs work on a thread with a very large stack, so that passes can follow long chains of includes and references by
 * plain recursion. The system reserves the addresses, but gives memory only to the part that is used.
 */
public final class DeepStack {
    private static final long BYTES = 512L << 20;

    private DeepStack() {}

    public static <T> T call(Supplier<T> work) {
        if (Thread.currentThread() instanceof Worker) {
            return work.get();
        }
        FutureTask<T> task = new FutureTask<>(work::get);
        thread(task).start();
        return await(task);
    }

    public static Thread thread(Runnable work) {
        Thread thread = new Worker(work);
        thread.setDaemon(true);
        return thread;
    }

    /** The result of a task, or what it threw. An interrupt is kept for the caller, since work cannot stop halfway. */
    public static <T> T await(Future<T> task) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static final class Worker extends Thread {
        Worker(Runnable work) {
            super(null, work, "openapi-interfaces", BYTES);
        }
    }
}
