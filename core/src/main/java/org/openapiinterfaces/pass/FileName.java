package org.openapiinterfaces.pass;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;

/**
 * An option that names a file for the pass to read, with {@link PassContext#readTree} or {@link PassContext#readText}.
 *
 * @param path the file, found from the folder of {@code pipeline.yml}
 * @param written the option as it was written, where a failure to read is cited
 */
public record FileName(Path path, JsonNode written) {}
