package org.openapiinterfaces.testkit;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.Patch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.approvaltests.approvers.FileApprover;
import org.opentest4j.AssertionFailedError;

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
            String expected = Files.exists(approved) ? Files.readString(approved) : "";
            // An IDE shows the two texts side by side, and a log has only the message.
            throw new AssertionFailedError(
                    message + "\n" + diff(approved, expected, received, actual), expected, actual);
        }
        Files.delete(received);
    }

    private static String diff(Path approved, String expected, Path received, String actual) {
        List<String> before = expected.lines().toList();
        Patch<String> changes = DiffUtils.diff(before, actual.lines().toList());
        return changes.getDeltas().isEmpty()
                ? "Only the line ends differ."
                : String.join(
                        "\n",
                        UnifiedDiffUtils.generateUnifiedDiff(
                                approved.toString(), received.toString(), before, changes, 3));
    }
}
