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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.internal.batch.Batch;
import org.openapiinterfaces.internal.batch.FileStamps;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.openapi.Document;
import org.openapiinterfaces.pipeline.Conversion;
import org.openapiinterfaces.pipeline.Input;
import org.openapiinterfaces.pipeline.PassListener;
import org.openapiinterfaces.pipeline.Pipeline;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Position;

/** Knows which documents read which files, and checks one again only when one of its files has changed. */
final class Workspace {
    /** {@code isWhole} is false for a fragment, and for a file that does not parse. */
    record Check(Path document, boolean isWhole, Set<Path> files, List<Diagnostic> diagnostics) {}

    private final Buffers buffers;
    private final FileIndex index;
    private final Chains chains;
    private final FileStamps stamps = new FileStamps();
    private final Map<Path, Check> checks = new HashMap<>();
    private final Set<Path> stale = new HashSet<>();

    Workspace(Buffers buffers, FileIndex index, Chains chains) {
        this.index = index;
        this.buffers = buffers;
        this.chains = chains;
    }

    /** Files may have come or gone. */
    void forgetSearch() {
        index.forgetSearch();
    }

    /** A document in a new folder of the workspace may have another pipeline file than before. */
    void changeRoots(List<Path> added, List<Path> removed) {
        index.changeRoots(added, removed);
        stale.addAll(checks.keySet());
    }

    /** The mistakes in a pipeline file of ours, as it is saved; none for any other file. */
    List<Diagnostic> mistakesInPipeline(Path file) {
        return current(() -> chains.in(file).map(Chains.Chain::mistakes).orElse(List.of()));
    }

    /** Whether the server should help with a file: it is a document, a document reads it, or it declares interfaces. */
    boolean isOurs(Path file) {
        return !checksOf(file).isEmpty()
                || (buffers.unsaved(file)
                                .filter(text -> text.contains("interfaces"))
                                .isPresent()
                        && Inspection.alone(file, buffers)
                                .filter(alone ->
                                        !alone.components("interfaces").value().isMissingNode())
                                .isPresent());
    }

    /** The checks that a file takes part in: its own if it is a document, or else those of the documents that read it. */
    List<Check> checksOf(Path file) {
        return current(() -> {
            List<Check> own = index.kindOf(file).isDocument() ? List.of(check(file)) : List.of();
            List<Check> readers = !own.isEmpty() && own.get(0).isWhole() ? List.of() : readers(file);
            return readers.isEmpty() ? own : readers;
        });
    }

    /** The documents that may read a file, but that cannot be read far enough to tell. */
    List<Path> brokenPossibleReaders(Path file) {
        return current(() -> index.possibleReadersOf(file).stream()
                .filter(other -> !check(other).isWhole()
                        && check(other).diagnostics().stream().anyMatch(Diagnostic::isError))
                .toList());
    }

    /** Every document that has a file as one of its own. */
    List<Path> documentsWith(Path file) {
        return Stream.concat(checksOf(file).stream(), current(() -> readers(file)).stream())
                .map(Check::document)
                .distinct()
                .toList();
    }

    private <T> T current(Supplier<T> work) {
        long started = System.currentTimeMillis();
        Set<Path> changed = stamps.changed();
        chains.forget(changed);
        changed.addAll(buffers.takeChanged());
        checks.values().stream()
                .filter(check -> !Collections.disjoint(check.files(), changed))
                .forEach(check -> stale.add(check.document()));
        T found = work.get();
        stamps.watch(
                Stream.concat(chains.files(), checks.values().stream().flatMap(check -> check.files().stream()))
                        .collect(Collectors.toSet()),
                started);
        return found;
    }

    private List<Check> readers(Path file) {
        return index.possibleReadersOf(file).stream()
                .map(this::check)
                .filter(check -> check.files().contains(file))
                .toList();
    }

    private Check check(Path document) {
        Check last = checks.get(document);
        if (last == null || stale.contains(document)) {
            last = convert(document, buffers::unsaved, last == null ? Set.of() : last.files());
            checks.put(document, last);
            stale.remove(document);
        }
        return last;
    }

    /** What a document's diagnostics would be if some files had other texts. */
    List<Diagnostic> diagnosticsWith(Path document, Map<Path, String> texts) {
        return convert(
                        document,
                        file -> Optional.ofNullable(texts.get(FilePaths.real(file)))
                                .or(() -> buffers.unsaved(file)),
                        Set.of())
                .diagnostics();
    }

    private Check convert(Path document, Function<Path, Optional<String>> texts, Set<Path> filesBefore) {
        Chains.Chain chain = chains.of(document);
        Set<Diagnostic> diagnostics = new LinkedHashSet<>(chain.mistakes());
        Set<Path> files = new HashSet<>(chain.files());
        files.addAll(chains.placesFor(document));
        // Its settings may be wrong, or leave out every profile, and then no conversion reads it.
        files.add(document);
        AtomicBoolean isWhole = new AtomicBoolean();
        Input input = Input.file(document)
                .skippingFragment()
                .withUnsavedTexts(texts)
                .withListener(new PassListener() {
                    @Override
                    public void before(String pass, Document document) {
                        isWhole.set(true);
                    }
                });
        for (Pipeline profile : chain.profiles()) {
            try {
                Conversion conversion = profile.convert(input);
                conversion
                        .diagnostics()
                        .forEach(found -> diagnostics.add(found.orAt(Position.ofFile(document.toString()))));
                conversion.files().forEach(file -> files.add(FilePaths.real(file)));
            } catch (OutOfMemoryError e) {
                // One huge document must not end the checking of the others.
                diagnostics.add(Batch.outOfMemory(Position.ofFile(document.toString())));
            }
        }
        // While it does not parse, it is still the document of the files that it included.
        files.addAll(isWhole.get() ? Set.of() : filesBefore);
        return new Check(document, isWhole.get(), files, List.copyOf(diagnostics));
    }

    /** Runs a document's chain for a listener, over texts that are repaired where they do not parse. */
    Conversion watch(Path document, PassListener listener) {
        return chains.of(document)
                .base()
                .convert(
                        Input.file(document).withUnsavedTexts(buffers::repaired).withListener(listener));
    }

    /** Converts a document to YAML, as it is in the editor now. */
    Conversion preview(Path document) {
        return chains.of(document)
                .base()
                .convert(Input.file(document).withUnsavedTexts(buffers::unsaved).withFormat(Format.YAML));
    }

    Path rootOf(Path file) {
        return index.rootOf(file);
    }
}
