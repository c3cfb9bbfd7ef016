package org.openapiinterfaces.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.mistakes.DiagnosticLog;
import org.openapiinterfaces.internal.mistakes.Rejection;
import org.openapiinterfaces.internal.tree.Source;
import org.openapiinterfaces.tree.Limits;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/** Reads the files of one conversion within the limits and the root, and remembers which were asked for. */
public final class SourceFiles {

    /** A file does not exist, or cannot be read. */
    public static final Problem UNREADABLE = Problem.error(
            "unreadable-file",
            "check the file's permissions and its path, which is relative to the file that names it");

    /** A document names a file outside the folder of {@code --root}. */
    static final Problem OUTSIDE_ROOT =
            Problem.error("outside-root", "move the file into that folder, or give `--root` a folder that contains it");

    /** A file is larger than the limit. */
    static final Problem TOO_LARGE =
            Problem.error("file-too-large", "split the file, or raise the limit with `--max-file-size`");

    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

    private final Limits limits;
    private final @Nullable Path root;
    private final Function<Path, Optional<String>> unsaved;
    private final @Nullable ParsedFiles cache;
    private final Reporter reporter;
    private final Set<Path> asked = new LinkedHashSet<>();

    private final List<Source> loaded = new ArrayList<>();
    private Consumer<Path> onAsked = file -> {};

    public SourceFiles(Limits limits, @Nullable Path root, Reporter reporter) {
        this(limits, root, any -> Optional.empty(), reporter);
    }

    public SourceFiles(
            Limits limits, @Nullable Path root, Function<Path, Optional<String>> unsaved, Reporter reporter) {
        this(limits, root, unsaved, null, reporter);
    }

    public SourceFiles(
            Limits limits,
            @Nullable Path root,
            Function<Path, Optional<String>> unsaved,
            @Nullable ParsedFiles cache,
            Reporter reporter) {
        this.unsaved = unsaved;
        this.cache = cache;
        JacksonVersion.check();
        this.limits = limits;
        this.root = root;
        this.reporter = reporter;
    }

    /** Tells a listener of each file as it is asked for. */
    public SourceFiles telling(Consumer<Path> listener) {
        onAsked = listener;
        return this;
    }

    /** Every file asked for, as an absolute path, including those that could not be read. */
    public Set<Path> asked() {
        return Collections.unmodifiableSet(asked);
    }

    /** Counts a file as asked for, without reading it. */
    public void note(Path file) {
        asked.add(file.toAbsolutePath());
        onAsked.accept(file.toAbsolutePath());
    }

    /** Whether the text of any file that was read holds a word. It spares most runs a search of the tree. */
    public boolean mention(String word) {
        return loaded.stream().anyMatch(source -> source.text().contains(word));
    }

    /** Reads a file that the user named. It may be a pipe, and may lie outside the root unless a link leads it there. */
    public TreeParser.Parsed entry(Path file) {
        Position whole = Position.ofFile(FilePaths.display(file));
        note(file);
        if (root != null
                && file.toAbsolutePath()
                        .normalize()
                        .startsWith(root.toAbsolutePath().normalize())) {
            confine(file, whole);
        }
        return parse(file, true, whole);
    }

    public TreeParser.Parsed entry(String name, InputStream in) {
        try {
            Source source = load(name, in, Position.ofFile(name));
            loaded.add(source);
            return TreeParser.parse(source, limits, reporter);
        } catch (IOException e) {
            throw unreadable(name, Position.ofFile(name), FilePaths.reason(e));
        }
    }

    /** Parses a file that {@code referrer} names; empty after reporting why not. */
    public Optional<JsonNode> tree(Path file, JsonNode referrer) {
        return referenced(file, referrer, at -> parse(file, false, at).tree());
    }

    /** Parses a file, unless anything is wrong with it. */
    public Optional<JsonNode> quietTree(Path file) {
        DiagnosticLog unheard = new DiagnosticLog("");
        SourceFiles quiet = new SourceFiles(limits, root, unsaved, cache, unheard);
        Optional<JsonNode> tree = quiet.tree(file, MissingNode.getInstance());
        asked.addAll(quiet.asked);
        return unheard.hasErrors() ? Optional.empty() : tree;
    }

    public Optional<String> text(Path file, JsonNode referrer) {
        return referenced(file, referrer, at -> load(file, at).text());
    }

    private <T> Optional<T> referenced(Path file, JsonNode referrer, Function<Position, T> content) {
        Position at = Nodes.position(referrer);
        try {
            confine(file, at);
            note(file);
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw unreadable(FilePaths.display(file), at, "it is not a regular file");
            }
            return Optional.of(content.apply(at));
        } catch (Rejection rejection) {
            reporter.report(rejection.diagnostic());
            return Optional.empty();
        }
    }

    private TreeParser.Parsed parse(Path file, boolean isInput, Position at) {
        Function<Reporter, ParsedFiles.Loaded> parsing = mistakes -> {
            Source source = load(file, at);
            return new ParsedFiles.Loaded(source, TreeParser.parse(source, limits, mistakes));
        };
        ParsedFiles.Loaded read = cache == null || unsaved.apply(file).isPresent()
                ? parsing.apply(reporter)
                : cache.get(file, isInput, limits, parsing, reporter);
        loaded.add(read.source());
        return read.parsed();
    }

    private void confine(Path file, Position at) {
        if (root != null && !FilePaths.real(file).startsWith(FilePaths.real(root))) {
            throw new Rejection(OUTSIDE_ROOT.at(
                    at, "`" + FilePaths.display(file) + "` is outside the root `" + FilePaths.display(root) + "`"));
        }
    }

    private Source load(Path file, Position at) {
        String name = FilePaths.display(file);
        String text = unsaved.apply(file).orElse(null);
        try (InputStream in =
                text == null ? Files.newInputStream(file) : new ByteArrayInputStream(text.getBytes(UTF_8))) {
            checkSize(name, text == null ? Files.size(file) : text.length(), at);
            return load(name, in, at);
        } catch (IOException e) {
            throw unreadable(name, at, FilePaths.reason(e));
        }
    }

    private Source load(String name, InputStream in, Position at) throws IOException {
        byte[] bytes = in.readNBytes((int) mostBytes() + 1);
        checkSize(name, bytes.length, at);
        return TextDecoder.decode(name, bytes);
    }

    private long mostBytes() {
        return Math.min(limits.fileBytes(), LARGEST_ARRAY);
    }

    private void checkSize(String name, long size, Position at) {
        long most = mostBytes();
        if (size > most) {
            String limit = most % (1 << 20) == 0 ? (most >> 20) + " MiB" : most + " bytes";
            throw new Rejection(TOO_LARGE.at(at, "`" + name + "` is larger than the limit of " + limit));
        }
    }

    private static Rejection unreadable(String name, Position at, String reason) {
        return new Rejection(UNREADABLE.at(at, "cannot read `" + name + "`: " + reason));
    }
}
