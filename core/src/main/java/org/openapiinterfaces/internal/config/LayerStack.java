package org.openapiinterfaces.internal.config;

import com.fasterxml.jackson.databind.node.MissingNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.mistakes.DiagnosticLog;
import org.openapiinterfaces.internal.mistakes.KnownCodes;
import org.openapiinterfaces.pipeline.PassCatalog;
import org.openapiinterfaces.pipeline.Pipeline;

/** Every layer of a pipeline file, its bases and the flags, and the order in which they apply. */
final class LayerStack {
    private final PassCatalog catalog;
    private final PipelineFiles source;
    private final List<Layer> files = new ArrayList<>();
    private final Map<String, List<Layer>> byProfile = new LinkedHashMap<>();
    private final List<InputOverride> overrides = new ArrayList<>();
    private final Layer flags;

    LayerStack(
            PipelineFiles source, FlagSettings flags, PassCatalog catalog, boolean isCatalogWhole, Reporter reporter) {
        this.catalog = catalog;
        this.source = source;
        this.flags = flags.layer(catalog);
        LayerReader reader = new LayerReader(catalog, isCatalogWhole, reporter);
        if (!isCatalogWhole) {
            // A code that seems unknown may be that of a plugin that was not loaded.
            files.add(new Layer(
                    Path.of(""),
                    List.of(new Setting.ChooseSeverity(
                            KnownCodes.UNKNOWN.code(), Optional.empty(), MissingNode.getInstance()))));
        }
        for (PipelineFile file : source.inOrder()) {
            files.add(reader.read(file));
            file.profiles()
                    .forEach((name, profile) -> byProfile
                            .computeIfAbsent(name, unused -> new ArrayList<>())
                            .add(reader.read(profile)));
        }
        for (PipelineFile file : source.inOrder()) {
            file.overrides().forEach(item -> overrides.add(InputOverride.read(item, reader, profiles(), reporter)));
        }
    }

    Set<String> profiles() {
        return byProfile.keySet();
    }

    List<InputOverride> overrides() {
        return overrides;
    }

    /** The indexes of the overrides that match an input. */
    List<Integer> overridesOf(Path input) {
        if (overrides.isEmpty()) {
            return List.of();
        }
        Path real = FilePaths.real(input);
        return IntStream.range(0, overrides.size())
                .filter(index -> overrides.get(index).matches(input, real))
                .boxed()
                .toList();
    }

    /** The bases, the file, the profile, some overrides and the flags, in that order. So a base's profile or override beats the top level of the file. */
    Layering combine(String profile, List<InputOverride> matching, DiagnosticLog log) {
        List<Layer> layers = new ArrayList<>(files);
        layers.addAll(byProfile.getOrDefault(profile, List.of()));
        matching.forEach(override -> layers.add(override.layer()));
        layers.add(flags);
        return new Layering(layers, catalog, source.reader(log), log);
    }

    /**
     * Reports the mistakes that do not depend on the input. An override can build on another, so the order of its passes
     * is checked only when it is known which of them match an input.
     */
    void check(DiagnosticLog log) {
        Set<String> common = new HashSet<>();
        // The first file's `passes` means that no layer ever sees the default chain.
        if (files.get(0).settings().stream().noneMatch(Setting.NewChain.class::isInstance)) {
            Pipeline.defaults(catalog).steps().forEach(step -> common.add(step.name()));
        }
        Stream.concat(files.stream(), Stream.of(flags))
                .flatMap(Layer::addedPasses)
                .forEach(common::add);
        files.forEach(layer -> layer.checkPassesAreAmong(common, log));
        Set<String> inAnyChain = new HashSet<>(common);
        for (List<Layer> profile : byProfile.values()) {
            Set<String> possible = new HashSet<>(common);
            profile.stream().flatMap(Layer::addedPasses).forEach(possible::add);
            profile.forEach(layer -> layer.checkPassesAreAmong(possible, log));
            inAnyChain.addAll(possible);
        }
        overrides.stream().flatMap(override -> override.layer().addedPasses()).forEach(inAnyChain::add);
        overrides.forEach(override -> override.layer().checkPassesAreAmong(inAnyChain, log));
        for (InputOverride override : overrides) {
            for (String profile : byProfile.isEmpty() ? Set.of("") : profiles()) {
                combine(profile, List.of(override), log);
            }
        }
    }
}
