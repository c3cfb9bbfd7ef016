package org.openapiinterfaces.diagnostic;

/** Takes diagnostics. */
@FunctionalInterface
public interface Reporter {
    /** Records a mistake. Carry on afterwards, so that one run finds all that it can. */
    void report(Diagnostic diagnostic);
}
