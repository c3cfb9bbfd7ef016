package org.openapiinterfaces.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** The command under {@code --watch}, on a thread of its own. */
final class Watcher implements AutoCloseable {
    private final BlockingQueue<String> rounds = new LinkedBlockingQueue<>();
    private final Sandbox box;
    private final Thread thread;

    Watcher(Sandbox box, String commandLine) throws IOException {
        this.box = box;
        // A file saved just as the watch starts is converted twice, to be safe, which would blur the counts of a round.
        for (String name : box.files()) {
            Files.setLastModifiedTime(box.folder().resolve(name), FileTime.fromMillis(0));
        }
        OutputStream err = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                if (toString(UTF_8).endsWith("watching for changes\n")) {
                    rounds.add(toString(UTF_8));
                    reset();
                }
            }
        };
        thread = new Thread(() -> box.run(commandLine + " --watch", OutputStream.nullOutputStream(), err, false));
        thread.start();
    }

    /** As editors do it: write another file, and rename it. */
    void save(String name, String text) throws IOException {
        Files.move(box.write("saving.tmp", text), box.folder().resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    void await(String expected) throws InterruptedException {
        String round = "";
        while (!round.contains(expected)) {
            round = rounds.poll(1, TimeUnit.MINUTES);
            assertThat(round).as("a round that says: " + expected).isNotNull();
        }
    }

    @Override
    public void close() {
        thread.interrupt();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
