package org.openapiinterfaces.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApprovalTest {
    @TempDir
    Path folder;

    @Test
    void aDifferenceFailsAndIsLeftForReading() throws IOException {
        Path approved = Files.writeString(folder.resolve("output.approved.yml"), "old\n");
        assertThatThrownBy(() -> new Approval(false, false).verify(approved, "new\n"))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("-Dapprove")
                .hasMessageEndingWith("\n-old\n+new");
        assertThat(folder.resolve("output.received.yml")).hasContent("new\n");
        new Approval(false, false).verify(approved, "old\n");
        assertThat(folder.resolve("output.received.yml")).doesNotExist();
    }

    @Test
    void ciNeverApproves() throws IOException {
        Path approved = folder.resolve("output.approved.yml");
        assertThatThrownBy(() -> new Approval(true, true).verify(approved, "new\n"))
                .isInstanceOf(AssertionError.class);
        assertThat(approved).doesNotExist();
        new Approval(true, false).verify(approved, "new\n");
        assertThat(approved).hasContent("new\n");
    }

    @Test
    void aFileThatShouldBeGoneFails() throws IOException {
        Path approved = Files.writeString(folder.resolve("diagnostics.approved.txt"), "a warning\n");
        assertThatThrownBy(() -> new Approval(false, false).verify(approved, ""))
                .isInstanceOf(AssertionError.class);
    }
}
