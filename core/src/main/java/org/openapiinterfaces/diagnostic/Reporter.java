package org.openapiinterfaces.diagnostic;

/** Takes diagnostics. */
@FunctionalInterface
public interface Reporter {
    /** Records a mistake. Carry on afterwards, so that one run finds all that it can. */
    void report(Diagnostic diagnostic);

    /**
     * Whether the author has accepted a finding with {@code x-ignore-findings}. Such a finding is dropped in any case. Ask only if you
     * report one place for many, so that an accepted one does not stand for the others.
     */
    default boolean isAccepted(Diagnostic finding) {
        return false;
    }
}
