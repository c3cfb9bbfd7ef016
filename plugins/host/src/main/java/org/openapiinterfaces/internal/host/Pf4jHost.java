package org.openapiinterfaces.internal.host;

import java.util.List;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.config.PluginHost;
import org.openapiinterfaces.pipeline.PassCatalog;

/** Loads exactly the plugins that it is given, each with a class loader of its own. */
public final class Pf4jHost implements PluginHost {
    @Override
    public PassCatalog load(List<Jar> jars, PassCatalog builtIn, Reporter reporter) {
        return new Loading(builtIn, reporter).load(jars);
    }
}
