package org.openapiinterfaces.testing;

import java.util.Random;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * Chooses the tries and the seed of every property. An ordinary build runs a twentieth of the tries, and {@code -Dfull} runs them all.
 * {@code -Dseed} takes a new seed in place of the property's own, and {@code -Dseed=7} takes that one.
 */
public final class RandomRuns implements AroundPropertyHook {
    private static final int DEFAULT_TRIES = 1000;

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property)
            throws Throwable {
        PropertyAttributes attributes = context.attributes();
        boolean isFull = Boolean.getBoolean("full");
        if (!isFull) {
            attributes.setTries((attributes.tries().orElse(DEFAULT_TRIES) + 19) / 20);
        }
        String asked = System.getProperty("seed", attributes.seed().orElse("1"));
        String seed = asked.equals("true") ? Integer.toString(new Random().nextInt(Integer.MAX_VALUE)) : asked;
        attributes.setSeed(seed);

        PropertyExecutionResult result = property.execute();
        String again = "mvn test -Dseed=" + seed + (isFull ? " -Dfull" : "");
        return result.status() == PropertyExecutionResult.Status.FAILED
                ? result.mapToFailed(new AssertionError(
                        "To repeat this failure, run: " + again,
                        result.throwable().orElse(null)))
                : result;
    }
}
