package org.openapiinterfaces.lsp.internal;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.internal.batch.FileSearch;
import org.openapiinterfaces.internal.batch.FileStamps;
import org.openapiinterfaces.internal.config.PathPattern;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.pipeline.Conversion;
import org.openapiinterfaces.pipeline.Input;
import org.openapiinterfaces.pipeline.PassListener;
import org.openapiinterfaces.pipeline.Pipeline;
import org.openapiinterfaces.tree.Position;

/** Knows which descriptions read which files, and checks one again only when one of its files has changed. */
final class Workspace {
    /** {@code isWhole} is false for a fragment, and for a file that does not parse. */
    record Check(Path description, boolean isWhole, Set<Path> files, List<Diagnostic> diagnostics) {}

    private static final Pattern VERSION_KEY = Pattern.compile("\\bopenapi[\"']?\\s*:");
    private static final Pattern NAMES_A_FILE = Pattern.compile("[$]includeFiles|[$]ref[\"']?\\s*:\\s*[\"']?[\\w.]");

    private final Buffers buffers;
    private final Chains chains;
    private final FileStamps stamps = new FileStamps();
    private final Map<Path, Check> checks = new HashMap<>();
    private final Set<Path> stale = new HashSet<>();
    private final Map<Path, List<Path>> includersByRoot = new HashMap<>();

    Workspace(Buffers buffers, Chains chains) {
        this.buffers = buffers;
        this.chains = chains;
    }

    /** Files may have come or gone. */
    void forgetSearch() {
        includersByRoot.clear();
    }

    /** The checks that a file takes part in: its own if it is a description, or else those of the descriptions that read it. */
    List<Check> checksOf(Path file) {
        return current(() -> {
            List<Check> own = isDescription(buffers.text(file)) ? List.of(check(file)) : List.of();
            List<Check> readers = !own.isEmpty() && own.get(0).isWhole() ? List.of() : readers(file);
            return readers.isEmpty() ? own : readers;
        });
    }

    /** Every description that has a file as one of its own. */
    List<Path> descriptionsWith(Path file) {
        return Stream.concat(checksOf(file).stream(), current(() -> readers(file)).stream())
                .map(Check::description)
                .distinct()
                .toList();
    }

    private List<Check> current(Supplier<List<Check>> work) {
        long started = System.currentTimeMillis();
        Set<Path> changed = stamps.changed();
        chains.forget(changed);
        changed.addAll(buffers.takeChanged());
        checks.values().stream()
                .filter(check -> !Collections.disjoint(check.files(), changed))
                .forEach(check -> stale.add(check.description()));
        List<Check> found = work.get();
        stamps.watch(
                checks.values().stream()
                        .flatMap(check -> check.files().stream())
                        .collect(Collectors.toSet()),
                started);
        return found;
    }

    private List<Check> readers(Path file) {
        Stream<Path> open = buffers.files().stream().filter(other -> isDescription(buffers.text(other)));
        return Stream.concat(open, includersByRoot.computeIfAbsent(chains.rootOf(file), this::search).stream())
                .distinct()
                .filter(other -> !other.equals(file))
                .map(this::check)
                .filter(check -> check.files().contains(file))
                .toList();
    }

    private static boolean isDescription(String text) {
        return VERSION_KEY.matcher(text).find();
    }

    /** The descriptions on the disk that may read another file. */
    private List<Path> search(Path root) {
        List<PathPattern> generated = List.of(PathPattern.of(root, "**/{node_modules,target}", Position.UNKNOWN));
        return FileSearch.find(PathPattern.of(root, "", Position.UNKNOWN), generated, List.of(), unreadable -> {})
                .stream()
                .map(below -> FilePaths.real(root.resolve(below)))
                .filter(file -> {
                    String text = buffers.text(file);
                    return text.contains("openapi")
                            && isDescription(text)
                            && NAMES_A_FILE.matcher(text).find();
                })
                .toList();
    }

    private Check check(Path description) {
        Check last = checks.get(description);
        if (last == null || stale.contains(description)) {
            last = convert(description, buffers::unsaved, last == null ? Set.of() : last.files());
            checks.put(description, last);
            stale.remove(description);
        }
        return last;
    }

    /** What a description's diagnostics would be if some files had other texts. */
    List<Diagnostic> diagnosticsWith(Path description, Map<Path, String> texts) {
        return convert(
                        description,
                        file -> Optional.ofNullable(texts.get(FilePaths.real(file)))
                                .or(() -> buffers.unsaved(file)),
                        Set.of())
                .diagnostics();
    }

    private Check convert(Path description, Function<Path, Optional<String>> texts, Set<Path> filesBefore) {
        Chains.Chain chain = chains.of(description);
        Set<Diagnostic> diagnostics = new LinkedHashSet<>(chain.mistakes());
        Set<Path> files = new HashSet<>(chain.files());
        files.addAll(chains.placesFor(description));
        AtomicBoolean isWhole = new AtomicBoolean();
        Input input = Input.file(description)
                .skippingFragment()
                .withUnsavedTexts(texts)
                .withListener(new PassListener() {
                    @Override
                    public void before(String pass, Document document) {
                        isWhole.set(true);
                    }
                });
        for (Pipeline profile : chain.profiles()) {
            Conversion conversion = profile.convert(input);
            conversion
                    .diagnostics()
                    .forEach(found -> diagnostics.add(found.orAt(Position.ofFile(description.toString()))));
            conversion.files().forEach(file -> files.add(FilePaths.real(file)));
        }
        // While it does not parse, it is still the description of the files that it included.
        files.addAll(isWhole.get() ? Set.of() : filesBefore);
        return new Check(description, isWhole.get(), files, List.copyOf(diagnostics));
    }

    /** Runs a description's chain for a listener, over texts that are mended where they do not parse. */
    Conversion watch(Path description, PassListener listener) {
        return chains.of(description)
                .base()
                .convert(Input.file(description)
                        .withUnsavedTexts(buffers::mended)
                        .withListener(listener));
    }

    Path rootOf(Path file) {
        return chains.rootOf(file);
    }
}
