package org.openapiinterfaces.lsp.internal;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.internal.config.Configuration;
import org.openapiinterfaces.internal.config.FlagSettings;
import org.openapiinterfaces.internal.config.MavenRepository;
import org.openapiinterfaces.internal.config.PipelineFile;
import org.openapiinterfaces.internal.config.Profile;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.PassCatalog;
import org.openapiinterfaces.pipeline.Pipeline;
import org.openapiinterfaces.tree.Position;

/** The chains that the workspace's pipeline files describe. */
final class Chains {
    /**
     * @param profiles a chain for each profile
     * @param files what it was read from, or would have been
     * @param mistakes those of the pipeline file. If it cannot be loaded, the default chain stands in
     */
    record Chain(
            Pipeline base,
            List<Pipeline> profiles,
            Set<Path> files,
            List<Diagnostic> mistakes,
            Predicate<Path> isFor) {}

    private final PassCatalog builtIn;
    private final Map<Path, Chain> byFile = new HashMap<>();
    private final FileIndex index;
    private boolean loadsPlugins;

    Chains(PassCatalog builtIn, FileIndex index) {
        this.builtIn = builtIn;
        this.index = index;
    }

    void allowPlugins(boolean allowed) {
        loadsPlugins = allowed;
    }

    /** Where a document's pipeline file could be, nearest first. */
    List<Path> placesFor(Path document) {
        Path root = index.rootOf(document);
        return Stream.iterate(
                        document.getParent(), folder -> folder != null && folder.startsWith(root), Path::getParent)
                .map(folder -> folder.resolve(PipelineFile.NAME))
                .toList();
    }

    /** The chain of the nearest pipeline file that is for a document, or else the default chain. */
    Chain of(Path document) {
        return placesFor(document).stream()
                .flatMap(file -> in(file).stream())
                .filter(chain -> chain.isFor().test(document))
                .findFirst()
                .orElseGet(() -> usual(Set.of(), List.of()));
    }

    /** Empty unless the saved file is a pipeline file of ours. */
    Optional<Chain> in(Path file) {
        return file.endsWith(PipelineFile.NAME) && index.kindOnDisk(file) == FileKind.PIPELINE
                ? Optional.of(byFile.computeIfAbsent(file, this::load))
                : Optional.empty();
    }

    private Chain usual(Set<Path> files, List<Diagnostic> mistakes) {
        Pipeline pipeline = Pipeline.defaults(builtIn);
        return new Chain(pipeline, List.of(pipeline), files, mistakes, document -> true);
    }

    private Chain load(Path file) {
        Set<Path> files = new HashSet<>();
        Consumer<Path> onRead = read -> files.add(FilePaths.real(read));
        try {
            Configuration read = loadsPlugins
                    ? Configuration.load(builtIn, file, FlagSettings.NONE, MavenRepository.LOCAL, onRead)
                    : Configuration.loadWithoutPlugins(builtIn, file, onRead);
            // In an editor, a warning does not stop the preview.
            return new Chain(
                    read.base().pipeline().withStrict(false),
                    read.profiles().stream().map(Profile::pipeline).toList(),
                    files,
                    read.profiles().stream()
                            .flatMap(profile -> profile.settings().advice().stream())
                            .distinct()
                            .toList(),
                    read::isFor);
        } catch (ConfigurationException e) {
            return usual(
                    files,
                    e.diagnostics().stream()
                            .map(mistake -> mistake.orAt(Position.ofFile(file.toString())))
                            .toList());
        }
    }

    /** Every file that a chain was read from. */
    Stream<Path> files() {
        return byFile.values().stream().flatMap(chain -> chain.files().stream());
    }

    /** Drops the chains that were read from any of these files. */
    void forget(Set<Path> changed) {
        drop(chain -> !Collections.disjoint(chain.files(), changed));
    }

    void unload() {
        drop(chain -> true);
    }

    private void drop(Predicate<Chain> isDue) {
        byFile.values().stream()
                .filter(isDue)
                .forEach(chain -> chain.base().catalog().unloadPlugins());
        byFile.values().removeIf(isDue);
    }
}
