package org.openapiinterfaces.internal.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.files.StagedOutput;
import org.openapiinterfaces.pipeline.Conversion;
import org.openapiinterfaces.tree.Position;

/** A result that is ready to be put where it belongs, once the whole run is known to be allowed. */
public sealed interface Delivery {
    /** An output could not be written. */
    Problem WRITE_FAILED = Problem.error(
            "write-failed", "check the folder's permissions and the free space; the old output has not been changed");

    void commit() throws IOException;

    /** Whether a path is a device, a pipe or an open descriptor, which is written to and never replaced. */
    static boolean isStream(Path output) {
        String name = output.toString();
        boolean isDescriptor =
                name.startsWith("/dev/std") || name.startsWith("/dev/fd/") || name.startsWith("/proc/self/fd/");
        return isDescriptor || (Files.exists(output) && !Files.isRegularFile(output) && !Files.isDirectory(output));
    }

    static Diagnostic failure(Job job, IOException e) {
        String name = job.output() == null ? "standard output" : FilePaths.display(job.output());
        return WRITE_FAILED.at(Position.ofFile(name), "cannot write the result: " + FilePaths.reason(e));
    }

    record ToFile(StagedOutput staged) implements Delivery {
        @Override
        public void commit() throws IOException {
            staged.commit();
        }
    }

    /** With no device, to standard output. */
    record ToStream(@Nullable Path device, OutputStream standardOutput, Conversion conversion) implements Delivery {
        @Override
        public void commit() throws IOException {
            try {
                if (device == null) {
                    standardOutput.write(conversion.bytes());
                    standardOutput.flush();
                } else {
                    Files.write(device, conversion.bytes(), StandardOpenOption.WRITE, StandardOpenOption.APPEND);
                }
            } catch (IOException e) {
                // A reader such as `head` has all that it wants.
                if (!FilePaths.reason(e).contains("pipe")) {
                    throw e;
                }
            }
        }
    }
}
