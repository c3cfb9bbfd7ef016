package org.openapiinterfaces.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;

/** The temporary files of one run. Those that were not committed go when it is closed, or when the JVM is stopped first. */
public final class Staging implements AutoCloseable {
    private final Set<StagedOutput> staged = ConcurrentHashMap.newKeySet();
    private final Deque<Path> madeFolders = new ConcurrentLinkedDeque<>();
    private final Thread onShutdown = new Thread(this::discard);

    public Staging() {
        try {
            Runtime.getRuntime().addShutdownHook(onShutdown);
        } catch (IllegalStateException shuttingDown) {
            // Closing still cleans up, if the JVM waits for it.
        }
    }

    /** Makes the output's {@code folder} first, so that the temporary file is inside it. */
    public StagedOutput stage(Path folder, Path output, byte[] content) throws IOException {
        makeFolder(FilePaths.real(folder));
        return StagedOutput.stage(output, content, staged::add);
    }

    private synchronized void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            makeFolder(FilePaths.folderOf(folder));
            Files.createDirectories(folder);
            madeFolders.push(folder);
        }
    }

    /** A folder that was made for nothing goes too. One that has a file cannot be deleted. */
    private void discard() {
        staged.forEach(StagedOutput::discard);
        madeFolders.forEach(folder -> folder.toFile().delete());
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
