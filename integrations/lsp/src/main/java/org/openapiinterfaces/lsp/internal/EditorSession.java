package org.openapiinterfaces.lsp.internal;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.openapiinterfaces.pipeline.PassCatalog;

/** Serves one editor. */
public final class EditorSession {
    private EditorSession() {}

    /** Returns the exit status, once the editor says `exit` or closes {@code in}. */
    public static int serve(PassCatalog builtIn, InputStream in, OutputStream out) {
        ExecutorService listener = Executors.newSingleThreadExecutor(task -> {
            Thread thread = new Thread(task, "editor");
            thread.setDaemon(true);
            return thread;
        });
        try (Worker worker = new Worker()) {
            Server server = new Server(builtIn, worker);
            Launcher<LanguageClient> launcher =
                    LSPLauncher.createServerLauncher(server, in, out, listener, new Lifecycle()::wrap);
            server.connect(launcher.getRemoteProxy());
            Future<?> unused = launcher.startListening();
            // The listener takes this up when its input has ended.
            listener.execute(server::exit);
            return server.exitStatus().join();
        } finally {
            listener.shutdownNow();
        }
    }
}
