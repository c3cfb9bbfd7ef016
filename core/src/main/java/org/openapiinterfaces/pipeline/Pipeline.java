package org.openapiinterfaces.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Severities;
import org.openapiinterfaces.internal.chain.OrderCheck;
import org.openapiinterfaces.internal.threads.DeepStack;
import org.openapiinterfaces.pass.Pass;

/** An ordered chain of passes. Immutable, and safe to share between threads. */
public final class Pipeline {
    /** Chooses a chain for each input, as the {@code overrides} of a pipeline file do. */
    @FunctionalInterface
    public interface Overrides {
        /**
         * The chain for an input; empty if the input is not to be converted.
         *
         * @throws ConfigurationException if the settings for this input cannot work
         */
        Optional<Pipeline> chainFor(Path input) throws ConfigurationException;
    }

    private final PassCatalog catalog;
    private List<Step<?>> steps;
    private boolean mayLeaveKeys;
    private Severities severities = Severities.USUAL;
    private boolean strict;
    private Optional<String> profile = Optional.empty();
    private List<Diagnostic> advice = List.of();
    private @Nullable Overrides overrides;

    private Pipeline(PassCatalog catalog, List<Step<?>> steps, boolean mayLeaveKeys) {
        this.catalog = catalog;
        this.steps = List.copyOf(steps);
        this.mayLeaveKeys = mayLeaveKeys;
    }

    /** The default chain of a catalog. */
    public static Pipeline defaults(PassCatalog catalog) {
        List<Step<?>> steps = new ArrayList<>();
        for (PassCatalog.Entry entry : catalog.entries()) {
            if (entry.isDefault()) {
                steps.add(Step.of(entry.pass()));
            }
        }
        return new Pipeline(catalog, steps, false);
    }

    /** Exactly these steps. Throws {@link IllegalArgumentException} if they break an order constraint, or a pass rejects its options. */
    public static Pipeline of(PassCatalog catalog, List<Step<?>> steps) {
        List<OrderCheck.Breach> breaches =
                OrderCheck.breaches(steps.stream().<Pass<?>>map(Step::pass).toList());
        if (!breaches.isEmpty()) {
            throw new IllegalArgumentException(breaches.get(0).message());
        }
        steps.forEach(step -> step.check(mistake -> {
            if (mistake.isError()) {
                throw new IllegalArgumentException(mistake.toString());
            }
        }));
        return new Pipeline(catalog, steps, true);
    }

    /** The passes that were available, in the chain or not. */
    public PassCatalog catalog() {
        return catalog;
    }

    /** The chain, before any override. */
    public List<Step<?>> steps() {
        return steps;
    }

    /** The severities that its diagnostics get. */
    public Severities severities() {
        return severities;
    }

    /** Whether a warning fails a conversion. */
    public boolean isStrict() {
        return strict;
    }

    /** The same chain, whose diagnostics get other severities. */
    public Pipeline withSeverities(Severities chosen) {
        return changed(copy -> copy.severities = chosen);
    }

    /** The same chain, in which a warning does or does not fail a conversion. */
    public Pipeline withStrict(boolean failsOnWarnings) {
        return changed(copy -> copy.strict = failsOnWarnings);
    }

    /** The same chain, whose passes are told that they run for this profile. */
    public Pipeline withProfile(String name) {
        return changed(copy -> copy.profile = Optional.of(name));
    }

    /** The same chain, which reports this advice about its own settings with each conversion. */
    public Pipeline withAdvice(List<Diagnostic> aboutSettings) {
        return changed(copy -> copy.advice = List.copyOf(aboutSettings));
    }

    /** The same chain, which hands each input to the one that {@code choice} gives for it. */
    public Pipeline withOverrides(Overrides choice) {
        Pipeline copy = changed(unchanged -> {});
        copy.overrides = choice;
        return copy;
    }

    /**
     * The chain that {@link #convert} runs for an input, after the {@code overrides} of the pipeline file. It is empty if
     * {@code onlyProfiles} leaves this profile out for that input.
     *
     * @throws ConfigurationException if the overrides that match the input give a chain that cannot work
     */
    public Optional<Pipeline> forInput(Path input) throws ConfigurationException {
        return overrides == null ? Optional.of(this) : overrides.chainFor(input);
    }

    /** The chain cut after the last run of a pass, which gives the document at that stage; empty if it has no such pass. */
    public Optional<Pipeline> upTo(String pass) {
        return lastIndexOf(pass) < 0 ? Optional.empty() : Optional.of(changed(copy -> copy.cutAfter(pass)));
    }

    private int lastIndexOf(String pass) {
        return steps.stream().map(Step::name).toList().lastIndexOf(pass);
    }

    /** An override can remove the pass, and then there is no such stage. */
    private void cutAfter(String pass) {
        if (lastIndexOf(pass) >= 0) {
            steps = steps.subList(0, lastIndexOf(pass) + 1);
            mayLeaveKeys = false;
        }
    }

    /** A copy with a change, which also applies to the chains of the overrides. */
    private Pipeline changed(Consumer<Pipeline> change) {
        Pipeline copy = new Pipeline(catalog, steps, mayLeaveKeys);
        copy.severities = severities;
        copy.strict = strict;
        copy.profile = profile;
        copy.advice = advice;
        copy.overrides = overrides == null ? null : input -> forInput(input).map(chain -> chain.changed(change));
        change.accept(copy);
        return copy;
    }

    /** Reads the input, runs the chain and renders the result. Bad input gives diagnostics, not an exception. */
    public Conversion convert(Input input) {
        try {
            return forInput(input.file)
                    .map(chain -> DeepStack.call(new Run(chain, input)::convert))
                    .orElseGet(() -> new Conversion(Conversion.Status.SKIPPED, List.of(), Set.of(), null));
        } catch (ConfigurationException e) {
            return new Conversion(Conversion.Status.FAILED, e.diagnostics(), Set.of(), null);
        }
    }

    Optional<String> profile() {
        return profile;
    }

    List<Diagnostic> advice() {
        return advice;
    }

    /** The default chain leaves no working key, and a cut one is meant to. */
    boolean mayLeaveKeys() {
        return mayLeaveKeys;
    }
}
