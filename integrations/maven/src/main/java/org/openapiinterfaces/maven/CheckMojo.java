package org.openapiinterfaces.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Writes nothing, and fails if an output is stale or missing. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends ConversionMojo {
    @Override
    boolean onlyChecks() {
        return true;
    }
}
