package org.openapiinterfaces.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Converts documents to plain OpenAPI. An output that would not change is not rewritten. */
@Mojo(name = "convert", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class ConvertMojo extends ConversionMojo {
    @Override
    boolean onlyChecks() {
        return false;
    }
}
