package org.openapiinterfaces.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.tree.Nodes;

/**
 * An item of {@code overrides}: a layer for the inputs that its {@code files} match.
 *
 * @param onlyProfiles the list of the profiles that are written for those inputs, or a missing node for all
 * @param written its {@code files} in the pipeline file
 */
record InputOverride(List<PathPattern> files, Layer layer, JsonNode onlyProfiles, JsonNode written) {

    static InputOverride read(PipelineFile item, LayerReader layers, Set<String> profiles, Reporter reporter) {
        for (JsonNode name : item.fields().texts("onlyProfiles")) {
            if (!profiles.contains(name.textValue())) {
                reporter.report(Profile.unknown(name.textValue(), Nodes.position(name), profiles));
            }
        }
        JsonNode root = item.root();
        return new InputOverride(
                item.patterns("files"), layers.read(item), root.path("onlyProfiles"), root.path("files"));
    }

    /** {@code real} is the input with its links resolved. It gets the same settings under either name. */
    boolean matches(Path input, Path real) {
        return files.stream().anyMatch(pattern -> pattern.covers(input) || pattern.coversRealPath(real));
    }

    boolean allows(String profile) {
        return !onlyProfiles.isArray() || Nodes.textsIn(onlyProfiles).contains(profile);
    }
}
