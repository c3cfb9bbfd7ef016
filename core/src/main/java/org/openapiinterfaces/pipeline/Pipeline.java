package org.openapiinterfaces.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.openapiinterfaces.diagnostic.Severities;
import org.openapiinterfaces.internal.chain.OrderCheck;
import org.openapiinterfaces.internal.threads.DeepStack;
import org.openapiinterfaces.pass.Pass;

/** An ordered chain of passes. Immutable, and safe to share between threads. */
public final class Pipeline {
    private final PassCatalog catalog;
    private final List<Step<?>> steps;
    private final boolean mayLeaveKeys;
    private final Severities severities;

    private Pipeline(PassCatalog catalog, List<Step<?>> steps, boolean mayLeaveKeys, Severities severities) {
        this.severities = severities;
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
        return new Pipeline(catalog, steps, false, Severities.USUAL);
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
        return new Pipeline(catalog, steps, true, Severities.USUAL);
    }

    /** The passes that were available, in the chain or not. */
    public PassCatalog catalog() {
        return catalog;
    }

    /** The chain. */
    public List<Step<?>> steps() {
        return steps;
    }

    /** The severities that its diagnostics get. */
    public Severities severities() {
        return severities;
    }

    /** The same chain, whose diagnostics get other severities. */
    public Pipeline withSeverities(Severities chosen) {
        return new Pipeline(catalog, steps, mayLeaveKeys, chosen);
    }

    /** The chain cut after the last run of a pass, which gives the document at that stage; empty if it has no such pass. */
    public Optional<Pipeline> upTo(String pass) {
        int last = steps.stream().map(Step::name).toList().lastIndexOf(pass);
        return last < 0
                ? Optional.empty()
                : Optional.of(new Pipeline(catalog, steps.subList(0, last + 1), false, severities));
    }

    /** Reads the input, runs the chain and renders the result. Bad input gives diagnostics, not an exception. */
    public Conversion convert(Input input) {
        return DeepStack.call(new Run(this, input)::convert);
    }

    /** The default chain leaves no working key, and a cut one is meant to. */
    boolean mayLeaveKeys() {
        return mayLeaveKeys;
    }
}
