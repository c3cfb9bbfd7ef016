package org.openapiinterfaces.internal.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The temporary files of one run. Those that were not committed go when it is closed, or when the JVM is stopped first. */
public final class Staging implements AutoCloseable {
    private final Set<StagedOutput> staged = ConcurrentHashMap.newKeySet();
    private final Thread onShutdown = new Thread(this::discard);

    public Staging() {
        try {
            Runtime.getRuntime().addShutdownHook(onShutdown);
        } catch (IllegalStateException shuttingDown) {
            // Closing still cleans up, if the JVM waits for it.
        }
    }

    public StagedOutput stage(Path output, byte[] content) throws IOException {
        return StagedOutput.stage(output, content, staged::add);
    }

    private void discard() {
        staged.forEach(StagedOutput::discard);
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onShutdown);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and will be gone with the JVM.
        }
    }
}
