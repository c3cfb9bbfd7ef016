package org.openapiinterfaces.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openapiinterfaces.internal.files.FilePaths;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the bash completion of the distribution. The build runs it. */
public final class Completion {
    private Completion() {}

    /** The one argument is the file to write. */
    public static void main(String[] args) throws IOException {
        Path file = Path.of(args[0]);
        Files.createDirectories(FilePaths.folderOf(file));
        Files.writeString(file, AutoComplete.bash("openapi-interfaces", new CommandLine(new Flags().spec())));
    }
}
