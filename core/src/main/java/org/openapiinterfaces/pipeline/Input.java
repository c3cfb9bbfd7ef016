package org.openapiinterfaces.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Limits;

/** One document to convert, and how. Immutable: each {@code with} method gives a changed copy. */
public final class Input {
    final Path file;
    final @Nullable Supplier<InputStream> content;

    @Nullable
    Format format;

    @Nullable
    Path outputFile;

    @Nullable
    Path root;

    Limits limits = Limits.DEFAULT;

    @Nullable
    PassListener listener;

    @Nullable
    Function<Path, Optional<Path>> otherOutputs;

    Function<Path, Optional<String>> unsaved = any -> Optional.empty();

    Supplier<Map<Path, List<String>>> incomingReferences = Map::of;
    boolean mayBeFragment;

    @Nullable
    FileCache cache;

    private Input(Path file, @Nullable Supplier<InputStream> content) {
        this.file = file;
        this.content = content;
    }

    /** A YAML or JSON file. */
    public static Input file(Path file) {
        return new Input(file, null);
    }

    /** YAML or JSON text. {@code name} is cited in diagnostics, and relative paths start from it. */
    public static Input text(Path name, String text) {
        return new Input(name, () -> new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    /** Like {@link #text}, for bytes in any of the encodings that files can have. The stream is not closed. */
    public static Input stream(Path name, InputStream in) {
        return new Input(name, () -> in);
    }

    /** Writes this format, whatever the input's and the output file's. */
    public Input withFormat(Format wanted) {
        Input copy = copy();
        copy.format = wanted;
        return copy;
    }

    /** Says where the result will be put: its extension picks the format, and references to files are rebased. */
    public Input withOutputFile(Path output) {
        Input copy = copy();
        copy.outputFile = output;
        return copy;
    }

    /** Says which other files are converted too, and to where. With an output file, references to them point to their outputs. */
    public Input withOtherOutputs(Function<Path, Optional<Path>> outputOf) {
        Input copy = copy();
        copy.otherOutputs = outputOf;
        return copy;
    }

    /**
     * Says what other files use of this one, so that it is not pruned. For each file, {@code byFile} gives references such
     * as {@code #/components/schemas/Pet}. It is asked only if a pass needs to know.
     */
    public Input withIncomingReferences(Supplier<Map<Path, List<String>>> byFile) {
        Input copy = copy();
        copy.incomingReferences = byFile;
        return copy;
    }

    /** Reads a file from {@code textOf}, where that has a text for it, and not from the disk. */
    public Input withUnsavedTexts(Function<Path, Optional<String>> textOf) {
        Input copy = copy();
        copy.unsaved = textOf;
        return copy;
    }

    /** Takes the files that an earlier conversion has parsed from a cache, and adds the others to it. */
    public Input withCache(FileCache shared) {
        Input copy = copy();
        copy.cache = shared;
        return copy;
    }

    /** Makes it an error to include or refer to a file outside this folder. */
    public Input withRoot(Path folder) {
        Input copy = copy();
        copy.root = folder;
        return copy;
    }

    /** Reads within other limits than {@link Limits#DEFAULT}. */
    public Input withLimits(Limits other) {
        Input copy = copy();
        copy.limits = other;
        return copy;
    }

    /** Tells a listener of each pass. */
    public Input withListener(PassListener watcher) {
        Input copy = copy();
        copy.listener = watcher;
        return copy;
    }

    /** Skips the file if it lacks {@code openapi} or {@code info}, as suits one that a search has found. */
    public Input skippingFragment() {
        Input copy = copy();
        copy.mayBeFragment = true;
        return copy;
    }

    private Input copy() {
        Input copy = new Input(file, content);
        copy.format = format;
        copy.outputFile = outputFile;
        copy.otherOutputs = otherOutputs;
        copy.root = root;
        copy.unsaved = unsaved;
        copy.incomingReferences = incomingReferences;
        copy.limits = limits;
        copy.cache = cache;
        copy.listener = listener;
        copy.mayBeFragment = mayBeFragment;
        return copy;
    }
}
