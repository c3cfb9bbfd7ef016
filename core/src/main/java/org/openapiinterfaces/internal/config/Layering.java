package org.openapiinterfaces.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Severities;
import org.openapiinterfaces.internal.mistakes.DiagnosticLog;
import org.openapiinterfaces.internal.options.OptionBinder;
import org.openapiinterfaces.internal.read.SourceFiles;
import org.openapiinterfaces.pass.OutputPass;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pipeline.PassCatalog;
import org.openapiinterfaces.pipeline.Pipeline;
import org.openapiinterfaces.pipeline.Step;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Nodes;

/**
 * Puts layers on each other, to get the settings of one output. Bases, the file, a profile, overrides and flags are all
 * combined here, by the same rules.
 *
 * <pre>
 * base:     add: [{pass: prune-unused, options: {keep: [Error]}}]
 * override: configure: {prune-unused: {tags: true}}
 * gives     prune-unused with keep: [Error] and tags: true
 * </pre>
 *
 * <p>This class decides which passes run, and with what options. {@link ChainOrder} then decides where each goes.
 */
final class Layering {
    /** Options for every pass of a name, also one that a later layer adds. */
    private record Configured(String pass, JsonNode options, OptionBinder binder) {}

    private final PassCatalog catalog;
    private final DiagnosticLog log;
    private final SourceFiles files;
    private final Optional<Setting.ChooseOutputFor> outputFor;

    private final List<Link> asked = new ArrayList<>();
    private final Set<Link> removed = new HashSet<>();
    private final List<Configured> configured = new ArrayList<>();
    private final DroppedMarkers droppedMarkers = new DroppedMarkers();
    private final Set<Path> optionFiles = new LinkedHashSet<>();
    private final Map<String, Settings.Source> sources = new LinkedHashMap<>();
    private final List<Diagnostic> advice = new ArrayList<>();
    private boolean isDefaultChain = true;
    private boolean addsPassOfOutputFor;
    private Severities severities = Severities.USUAL;
    private Optional<Format> format = Optional.empty();
    private boolean strict;

    /** Reports the options that are wrong. {@code files} reads those that options name. */
    Layering(List<Layer> layers, PassCatalog catalog, SourceFiles files, DiagnosticLog log) {
        this.catalog = catalog;
        this.files = files;
        this.log = log;
        // `outputFor` supplies defaults that any layer can override, so it must be known first.
        this.outputFor = layers.stream()
                .flatMap(layer -> layer.settings().stream())
                .filter(Setting.ChooseOutputFor.class::isInstance)
                .map(Setting.ChooseOutputFor.class::cast)
                .reduce((earlier, later) -> later);
        for (Step<?> step : Pipeline.defaults(catalog).steps()) {
            append(step.pass(), MissingNode.getInstance(), Place.AS_LISTED);
        }
        layers.forEach(this::put);
    }

    private void put(Layer layer) {
        OptionBinder binder = binder(layer.folder());
        droppedMarkers.startLayer(chain());
        List<Link> addedEarlier =
                chain().filter(link -> !link.written().isMissingNode()).toList();
        for (Setting setting : layer.settings()) {
            apply(setting, binder, addedEarlier);
            droppedMarkers.noteAfter(setting, chain());
        }
    }

    private void apply(Setting setting, OptionBinder binder, List<Link> addedEarlier) {
        if (setting instanceof Setting.ChooseSeverity chosen) {
            severities = chosen.severity()
                    .map(severity -> severities.with(chosen.code(), severity))
                    .orElseGet(() -> severities.without(chosen.code()));
            note("severity." + chosen.code(), chosen.written().asText(), setting);
        } else if (setting instanceof Setting.Doubtful doubtful) {
            advice.add(doubtful.advice());
        } else if (setting instanceof Setting.ChooseFormat chosen) {
            format = Optional.of(chosen.format());
            note("format", chosen.format().name().toLowerCase(Locale.ROOT), setting);
        } else if (setting instanceof Setting.ChooseStrict chosen) {
            strict = chosen.strict();
            note("strict", String.valueOf(strict), setting);
        } else {
            isDefaultChain = false;
            changeChain(setting, binder, addedEarlier);
        }
    }

    private void changeChain(Setting setting, OptionBinder binder, List<Link> addedEarlier) {
        if (setting instanceof Setting.NewChain) {
            asked.clear();
            configured.clear();
        } else if (setting instanceof Setting.ChooseOutputFor chosen) {
            addsPassOfOutputFor = true;
            note("outputFor", chosen.outputFor().toString(), setting);
        } else if (setting instanceof Setting.Remove remove) {
            remove(remove.pass().name(), remove.written());
        } else if (setting instanceof Setting.Add add) {
            named(add.pass().name())
                    .filter(link -> addedEarlier.contains(link) && !add.pass().isRepeatable())
                    .findFirst()
                    .orElseGet(() -> append(add.pass(), add.written(), add.place()))
                    .set(add.options(), binder);
        } else if (setting instanceof Setting.Configure configure) {
            configured.add(new Configured(configure.pass().name(), configure.options(), binder));
            named(configure.pass().name()).forEach(link -> link.set(configure.options(), binder));
        } else if (setting instanceof Setting.Require require) {
            for (Link link : require(require.pass(), require.written())) {
                if (require.extendsLists()) {
                    link.extend(require.options(), binder);
                } else {
                    link.set(require.options(), binder);
                }
            }
        }
    }

    private void remove(String pass, JsonNode written) {
        removed.addAll(named(pass).toList());
        configured.removeIf(earlier -> earlier.pass().equals(pass));
        addsPassOfOutputFor &= outputFor
                .filter(chosen -> chosen.outputFor().pass().equals(pass))
                .isEmpty();
        sources.put("remove " + pass, new Settings.Source("remove", written));
    }

    private List<Link> require(Pass<?> pass, JsonNode written) {
        List<Link> present = named(pass.name()).toList();
        return present.isEmpty() ? List.of(append(pass, written, Place.USUAL)) : present;
    }

    /** A new pass starts with the options of {@code outputFor}, and then those that it was configured with. */
    private Link append(Pass<?> pass, JsonNode written, Place place) {
        Link link = new Link(pass, written, place);
        outputFor.ifPresent(chosen -> chosen.outputFor().defaults().stream()
                .filter(flag -> flag.pass().equals(pass.name()))
                .forEach(flag -> link.set(flag.written(chosen.written()), binder(Path.of("")))));
        configured.stream()
                .filter(earlier -> earlier.pass().equals(pass.name()))
                .forEach(earlier -> link.set(earlier.options(), earlier.binder()));
        droppedMarkers.inherit(link);
        asked.add(link);
        return link;
    }

    private Stream<Link> chain() {
        return asked.stream().filter(link -> !removed.contains(link));
    }

    private Stream<Link> named(String pass) {
        return chain().filter(link -> link.name().equals(pass));
    }

    private void note(String name, String value, Setting setting) {
        sources.put(name, new Settings.Source(name, Nodes.text(value, setting.written())));
    }

    private OptionBinder binder(Path folder) {
        return PipelineFile.binder(folder, files, optionFiles::add, log);
    }

    /** A contract must not depend on what a base pipeline does for other readers. The forms for generators, for example, open every response. */
    private void keepSchemasAsTheyAre() {
        Stream.of(OutputFor.GENERATORS, OutputFor.DOCS)
                .forEach(other -> removed.addAll(named(other.pass()).toList()));
        JsonNode sameVersion =
                PassFlag.set("target-version", Map.of("target", "same")).written(MissingNode.getInstance());
        named("target-version").forEach(link -> link.set(sameVersion, binder(Path.of(""))));
    }

    /** Puts the chain in order and checks it. After a mistake the chain is empty. */
    Settings finish(String profile) {
        outputFor
                .filter(chosen -> addsPassOfOutputFor)
                .ifPresent(chosen -> chosen.outputFor()
                        .passes()
                        .forEach(
                                pass -> require(catalog.find(pass).orElseThrow().pass(), chosen.written())));
        if (named(OutputFor.RUNTIME.pass()).findAny().isPresent()) {
            keepSchemasAsTheyAre();
        }
        if (chain().anyMatch(link -> link.step().pass() instanceof OutputPass)) {
            format = Optional.of(Format.JSON);
        }
        List<Link> chain = isDefaultChain ? asked : ChainOrder.of(asked, removed, catalog, log);
        // Options that failed to bind would only be found missing again.
        if (!log.hasErrors()) {
            chain.forEach(link -> link.step().check(found -> log.report(found.orAt(Nodes.position(link.written())))));
        }
        List<Step<?>> steps = log.hasErrors()
                ? List.of()
                : chain.stream().<Step<?>>map(Link::step).toList();
        advice.addAll(droppedMarkers.advice());
        Pipeline pipeline = isDefaultChain ? Pipeline.defaults(catalog) : Pipeline.of(catalog, steps);
        pipeline = profile.isEmpty() ? pipeline : pipeline.withProfile(profile);
        return new Settings(
                pipeline.withSeverities(severities).withStrict(strict).withAdvice(advice),
                format,
                severities.apply(advice),
                optionFiles,
                Stream.concat(chain.stream().flatMap(link -> link.sources().stream()), sources.values().stream())
                        .toList());
    }
}
