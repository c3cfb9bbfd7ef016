package org.openapiinterfaces.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.approvaltests.approvers.FileApprover;

/**
 * Holds text to an approved file. Only approvaltests' comparison is used: its {@code verify} can open a diff tool, and
 * downloads helper scripts into the project.
 */
public final class Approval {
    private final boolean approves;

    Approval(boolean asked, boolean inCi) {
        this.approves = asked && !inCi;
    }

    /** Approves when the system property {@code approve} is set and the variable {@code CI} is not. */
    public static Approval ofEnvironment() {
        return new Approval(!System.getProperty("approve", "false").equals("false"), System.getenv("CI") != null);
    }

    /**
     * Fails unless the file holds {@code actual}, and then leaves {@code actual} beside it with {@code received} in its
     * name. Empty text stands for no file.
     */
    public void verify(Path approved, String actual) throws IOException {
        String name = String.valueOf(approved.getFileName());
        Path received = approved.resolveSibling(name.replaceFirst("(\\.approved)?(\\.[^.]*)?$", ".received$2"));
        if (approves) {
            Files.deleteIfExists(approved);
            if (!actual.isEmpty()) {
                Files.writeString(approved, actual);
            }
        }
        Files.writeString(received, actual);
        boolean matches = Files.exists(approved)
                ? FileApprover.approveTextFile(received.toFile(), approved.toFile())
                        .isSuccessful()
                : actual.isEmpty();
        if (!matches) {
            String message = approved + " differs from " + received.getFileName()
                    + "; if the change is right, run the tests with -Dapprove";
            assertEquals(Files.exists(approved) ? Files.readString(approved) : "", actual, message);
            fail(message);
        }
        Files.delete(received);
    }
}
