package org.openapiinterfaces.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.pipeline.PassCatalog;

/** Loads passes from jars. It is found as a service, so that a run without plugins loads none of its classes. */
public interface PluginHost {
    /** A jar, a zip or an unpacked one, and the entry of {@code plugins} that led to it. A zip that merely lies in a folder may be no plugin. */
    record Jar(Path file, JsonNode entry, boolean mayBeOther) {}

    /** The catalog with the jars' passes added. A jar that cannot be used is reported. */
    PassCatalog load(List<Jar> jars, PassCatalog catalog, Reporter reporter);
}
