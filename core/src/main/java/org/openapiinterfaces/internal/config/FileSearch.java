package org.openapiinterfaces.internal.config;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.read.SourceFiles;
import org.openapiinterfaces.tree.Position;

/** Finds the files below a folder or a glob's fixed part. */
public final class FileSearch extends SimpleFileVisitor<Path> {
    private final Path folder;
    private final Predicate<Path> isWanted;
    private final List<PathPattern> exclude;
    private final List<Path> realOutDirs;
    private final Reporter reporter;
    private final Path top;
    private final List<Path> found = new ArrayList<>();

    private FileSearch(
            Path folder, Predicate<Path> isWanted, List<PathPattern> exclude, List<Path> outDirs, Reporter reporter) {
        this.folder = folder;
        this.isWanted = isWanted;
        this.exclude = exclude;
        this.realOutDirs = outDirs.stream().map(FilePaths::real).toList();
        this.reporter = reporter;
        this.top = folder.toAbsolutePath();
    }

    /** The paths of the documents below the fixed part, sorted. */
    public static List<Path> find(
            PathPattern pattern, List<PathPattern> exclude, List<Path> outDirs, Reporter reporter) {
        return find(pattern.fixed(), pattern.depth(), pattern::finds, exclude, outDirs, reporter);
    }

    /** The same for any kind of file. {@code isWanted} gets the path below the folder. */
    static List<Path> find(
            Path folder,
            int depth,
            Predicate<Path> isWanted,
            List<PathPattern> exclude,
            List<Path> outDirs,
            Reporter reporter) {
        FileSearch search = new FileSearch(folder, isWanted, exclude, outDirs, reporter);
        try {
            Files.walkFileTree(search.top, Set.of(FileVisitOption.FOLLOW_LINKS), depth, search);
        } catch (IOException e) {
            search.report(search.top, e);
        }
        Collections.sort(search.found);
        return search.found;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
        boolean skipped = realOutDirs.contains(FilePaths.real(inner)) || (!inner.equals(top) && isSkipped(inner));
        return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        // A link that leads nowhere is taken, so that reading it says so.
        boolean isFile = attributes.isRegularFile() || attributes.isSymbolicLink();
        if (isFile && isWanted.test(top.relativize(file)) && !isSkipped(file)) {
            found.add(top.relativize(file));
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException e) {
        if (!(e instanceof FileSystemLoopException || e instanceof NoSuchFileException)
                && (file.equals(top) || !isSkipped(file))) {
            report(file, e);
        }
        return FileVisitResult.CONTINUE;
    }

    private void report(Path file, IOException e) {
        String name = FilePaths.display(folder.resolve(top.relativize(file)));
        reporter.report(SourceFiles.UNREADABLE.at(
                Position.ofFile(name), "cannot search `" + name + "`: " + FilePaths.reason(e)));
    }

    private boolean isSkipped(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".")
                || exclude.stream().anyMatch(excluded -> excluded.covers(path));
    }
}
