package org.openapiinterfaces.internal.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.function.Consumer;

/** New content that waits in a temporary file. Until one rename puts it in place, the old file stays whole. */
public final class StagedOutput {
    private final Path target;
    private final Path temporary;

    private StagedOutput(Path target, Path temporary) {
        this.target = target;
        this.temporary = temporary;
    }

    /** Writes beside the file that {@code output} leads to, or in the nearest folder above it that exists. */
    static StagedOutput stage(Path output, byte[] content, Consumer<StagedOutput> beforeWriting) throws IOException {
        Path target = FilePaths.real(output);
        if (Files.isDirectory(target) || Files.isSymbolicLink(target)) {
            throw new IOException(Files.isDirectory(target) ? "it is a folder" : "its links form a loop");
        }
        Path folder = FilePaths.folderOf(target);
        while (!Files.exists(folder)) {
            folder = FilePaths.folderOf(folder);
        }
        String name = TemporaryFiles.newName();
        StagedOutput staged = new StagedOutput(target, folder.resolve(name));
        beforeWriting.accept(staged);
        try (OutputStream out = Files.newOutputStream(staged.temporary, StandardOpenOption.CREATE_NEW)) {
            staged.keepPermissions();
            out.write(content);
        } catch (IOException e) {
            staged.discard();
            throw e;
        }
        return staged;
    }

    private void keepPermissions() throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
        if (view != null && Files.exists(target)) {
            PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
            view.setPermissions(old.permissions());
            try {
                view.setGroup(old.group());
                view.setOwner(old.owner());
            } catch (FileSystemException notPrivileged) {
                // Only a privileged user can give a file away. For the rest it is now their own, as after any editor.
            }
        }
    }

    public void commit() throws IOException {
        try {
            Files.createDirectories(FilePaths.folderOf(target));
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            discard();
        }
    }

    void discard() {
        temporary.toFile().delete();
    }
}
