package org.openapiinterfaces.internal.host;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.pf4j.util.FileUtils;
import org.pf4j.util.Unzip;

/** Zips, unpacked into temporary folders. PF4J would unpack one beside itself, in the user's project. */
final class Unpacked {
    private final List<Path> folders = new CopyOnWriteArrayList<>();
    private final Thread onShutdown = new Thread(this::delete);

    /** Where a plugin's files can be read. */
    Path contentOf(Path plugin) {
        if (!plugin.toString().toLowerCase(Locale.ROOT).endsWith(".zip") || Files.isDirectory(plugin)) {
            return plugin;
        }
        try {
            Path folder = Files.createTempDirectory("openapi-interfaces-plugin");
            if (folders.isEmpty()) {
                Runtime.getRuntime().addShutdownHook(onShutdown);
            }
            folders.add(folder);
            new Unzip(plugin.toFile(), folder.resolve("content").toFile()).extract();
            return folder.resolve("content");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void close() {
        delete();
        try {
            Runtime.getRuntime().removeShutdownHook(onShutdown);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and will be gone with the JVM.
        }
    }

    private void delete() {
        for (Path folder : folders) {
            try {
                FileUtils.delete(folder);
            } catch (IOException goneOrInUse) {
                // It is in the system's temporary folder.
            }
        }
    }
}
