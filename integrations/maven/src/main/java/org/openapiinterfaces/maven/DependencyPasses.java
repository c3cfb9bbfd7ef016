package org.openapiinterfaces.maven;

import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.apache.maven.plugin.MojoExecutionException;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pipeline.PassCatalog;

/** The passes in the {@code <dependencies>} of this Maven plugin, which Maven has put on its class path. */
final class DependencyPasses {
    private DependencyPasses() {}

    static PassCatalog addTo(PassCatalog builtIn) throws MojoExecutionException {
        PassCatalog catalog = builtIn;
        try {
            for (Pass<?> pass : ServiceLoader.load(Pass.class, DependencyPasses.class.getClassLoader())) {
                String origin = "dependency, " + pass.getClass().getName();
                Optional<PassCatalog.Entry> first = catalog.find(pass.name());
                if (first.isPresent()) {
                    throw new MojoExecutionException("two passes are named `" + pass.name() + "`: "
                            + first.get().origin() + ", and " + origin);
                }
                catalog = catalog.with(pass, origin);
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new MojoExecutionException(
                    "cannot load a pass from this plugin's dependencies: " + e.getMessage(), e);
        }
        return catalog;
    }
}
