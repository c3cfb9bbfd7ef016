package org.openapiinterfaces.lsp.internal;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.openapiinterfaces.internal.threads.DeepStack;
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
            Launcher<LanguageClient> launcher = new LSPLauncher.Builder<LanguageClient>()
                    .setLocalService(server)
                    .setRemoteInterface(LanguageClient.class)
                    .setInput(in)
                    .setOutput(out)
                    .setExecutorService(listener)
                    .wrapMessages(new Lifecycle()::wrap)
                    .setExceptionHandler(Lifecycle::errorFor)
                    .create();
            server.connect(launcher.getRemoteProxy());
            Future<?> listening = launcher.startListening();
            // The listener takes this up when its input has ended.
            listener.execute(server::exit);
            int status = server.exitStatus().join();
            if (listening.isDone()) {
                // If a message was too large for the heap, this throws, so that the command says so.
                DeepStack.await(listening);
            }
            return status;
        } finally {
            listener.shutdown();
        }
    }
}
