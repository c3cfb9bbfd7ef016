package org.openapiinterfaces.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.pipeline.ConfigurationException;
import org.openapiinterfaces.pipeline.Pipeline;
import org.openapiinterfaces.tree.Format;

/**
 * What the layers of one output add up to.
 *
 * @param advice about the layers themselves, with the severities that they choose. It can therefore hold an error
 * @param optionFiles the files that options name
 * @param sources where each setting comes from
 */
public record Settings(
        Pipeline pipeline,
        Optional<Format> format,
        List<Diagnostic> advice,
        Set<Path> optionFiles,
        List<Source> sources) {

    /**
     * A setting that holds.
     *
     * @param setting such as {@code strict}, {@code add} or {@code hide.markers}
     * @param value as it is in a pipeline file. That of a flag has no position
     */
    public record Source(String setting, JsonNode value) {}

    /** These settings, unless {@code severity} has made an error of some advice about them. */
    Settings checked() throws ConfigurationException {
        if (advice.stream().anyMatch(Diagnostic::isError)) {
            throw new ConfigurationException(advice);
        }
        return this;
    }
}
