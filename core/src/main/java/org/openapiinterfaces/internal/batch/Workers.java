package org.openapiinterfaces.internal.batch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.openapiinterfaces.internal.threads.DeepStack;

/** Does the same work for many items, on several threads. */
final class Workers {
    private Workers() {}

    /**
     * The results, in the order of the items. Items of one group, such as the profiles of one input, all need the same
     * file first. So as many groups as there are threads take turns, and no thread waits while another parses that file.
     */
    static <T, R> List<R> map(List<T> items, Function<T, ?> group, int threads, Function<T, R> work) {
        if (items.size() == 1) {
            return List.of(work.apply(items.get(0)));
        }
        Map<Object, Deque<T>> groups = new LinkedHashMap<>();
        items.forEach(item -> groups.computeIfAbsent(group.apply(item), unused -> new ArrayDeque<>())
                .add(item));
        Deque<Deque<T>> waiting = new ArrayDeque<>(groups.values());
        Deque<Deque<T>> inTurn = new ArrayDeque<>();
        Map<T, Future<R>> running = new HashMap<>();
        ExecutorService pool = Executors.newFixedThreadPool(threads, DeepStack::thread);
        try {
            while (!waiting.isEmpty() || !inTurn.isEmpty()) {
                Deque<T> next = inTurn.size() < threads && !waiting.isEmpty() ? waiting.remove() : inTurn.remove();
                T item = next.remove();
                running.put(item, pool.submit(() -> work.apply(item)));
                if (!next.isEmpty()) {
                    inTurn.add(next);
                }
            }
            return items.stream()
                    .map(item -> DeepStack.await(requireNonNull(running.get(item))))
                    .toList();
        } finally {
            pool.shutdownNow();
        }
    }
}
