package org.openapiinterfaces.lsp.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openapiinterfaces.internal.batch.FileStamps;
import org.openapiinterfaces.internal.config.FileSearch;
import org.openapiinterfaces.internal.config.PathPattern;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.tree.Position;

/** Knows the {@link FileKind} of each file in the workspace. It reads a file again only when the file has changed. */
final class FileIndex {
    private record Entry(String stamp, FileKind kind) {}

    private final Buffers buffers;
    private final Map<Path, Entry> byFile = new HashMap<>();
    private final Map<Path, List<Path>> includersByFolder = new HashMap<>();
    private List<Path> roots = List.of();

    FileIndex(Buffers buffers) {
        this.buffers = buffers;
    }

    /** Notes that folders were added to the workspace, or removed from it. */
    void changeRoots(List<Path> added, List<Path> removed) {
        roots = Stream.concat(roots.stream().filter(root -> !removed.contains(root)), added.stream())
                .distinct()
                .toList();
        forgetSearch();
    }

    /** The workspace's folder that holds a file, or else the file's own. */
    Path rootOf(Path file) {
        return roots.stream()
                .filter(file::startsWith)
                .min(Comparator.comparingInt(Path::getNameCount))
                .orElse(FilePaths.folderOf(file));
    }

    /** Files may have come, changed or gone. */
    void forgetSearch() {
        includersByFolder.clear();
    }

    /** By the editor's text if the file is open. */
    FileKind kindOf(Path file) {
        return buffers.kindOf(file).orElseGet(() -> kindOnDisk(file));
    }

    FileKind kindOnDisk(Path file) {
        String stamp = FileStamps.stamp(file);
        Entry known = byFile.get(file);
        if (known == null || !known.stamp().equals(stamp)) {
            known = new Entry(stamp, read(file));
            byFile.put(file, known);
        }
        return known.kind();
    }

    private static FileKind read(Path file) {
        if (!Files.isRegularFile(file)) {
            return FileKind.OTHER;
        }
        try (InputStream content = Files.newInputStream(file)) {
            return FileKind.of(content);
        } catch (IOException unreadable) {
            return FileKind.OTHER;
        }
    }

    /** The documents that might read a file: those that are open, and those in any folder of the workspace that name other files. */
    List<Path> possibleReadersOf(Path file) {
        Stream<Path> open =
                buffers.files().stream().filter(other -> kindOf(other).isDocument());
        Stream<Path> onDisk = Stream.concat(roots.stream(), Stream.of(rootOf(file)))
                .distinct()
                .flatMap(folder -> includersByFolder.computeIfAbsent(folder, this::search).stream())
                .filter(other -> !buffers.files().contains(other));
        return Stream.concat(open, onDisk)
                .distinct()
                .filter(other -> !other.equals(file))
                .toList();
    }

    /** A folder outside the workspace could be a home folder, so its subfolders are not searched. */
    private List<Path> search(Path folder) {
        PathPattern files = PathPattern.of(folder, roots.contains(folder) ? "" : "*", Position.UNKNOWN);
        List<PathPattern> generated = List.of(PathPattern.of(folder, "**/{node_modules,target}", Position.UNKNOWN));
        return FileSearch.find(files, generated, List.of(), unreadable -> {}).stream()
                .map(folder::resolve)
                .filter(file -> kindOnDisk(file) == FileKind.DOCUMENT_WITH_FILES)
                .map(FilePaths::real)
                .toList();
    }
}
