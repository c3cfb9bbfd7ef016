package org.openapiinterfaces.internal.batch;

import java.util.Optional;
import org.openapiinterfaces.pipeline.PassListener;

/** Hears how a run is going. It is called from many threads. */
public interface Observer {
    default void started(int jobs) {}

    /** A listener for one job's passes, if any is wanted. */
    default Optional<PassListener> listenerFor(Job job) {
        return Optional.empty();
    }

    default void converted(Job job) {}
}
