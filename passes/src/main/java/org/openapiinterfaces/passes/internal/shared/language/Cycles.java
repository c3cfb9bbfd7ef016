package org.openapiinterfaces.passes.internal.shared.language;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.stream.Stream;

/** Puts a cycle into words. */
public final class Cycles {
    private Cycles() {}

    /** Reads like "Hen -> Egg -> Hen": the part of a chain from the name that it has come back to. */
    public static String describe(Collection<String> chain, String again) {
        return Stream.concat(chain.stream().dropWhile(name -> !name.equals(again)), Stream.of(again))
                .collect(joining(" -> "));
    }
}
