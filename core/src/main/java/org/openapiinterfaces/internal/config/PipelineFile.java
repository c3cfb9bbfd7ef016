package org.openapiinterfaces.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.mistakes.Rejection;
import org.openapiinterfaces.internal.options.OptionBinder;
import org.openapiinterfaces.internal.read.SourceFiles;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Nodes;

/** A parsed {@code pipeline.yml}, whose paths are relative to it. */
public final class PipelineFile {
    public static final List<String> KEYS = List.of(
            "version",
            "plugins",
            "passes",
            "configure",
            "add",
            "outputFor",
            "inputs",
            "exclude",
            "outDir",
            "format",
            "severity",
            "profiles");

    public static final List<String> PROFILE_KEYS =
            List.of("configure", "add", "outputFor", "outDir", "format", "severity");

    /** The pipeline file has a {@code version} that this release cannot read. */
    static final Problem VERSION =
            Problem.error("pipeline-version", "write `version: 1`, or upgrade openapi-interfaces");

    private final Path file;
    private final JsonNode root;
    private final SourceFiles files;
    private final Reporter reporter;

    PipelineFile(Path file, JsonNode root, SourceFiles files, Reporter reporter) {
        this.file = file;
        this.root = root;
        this.files = files;
        this.reporter = reporter;
    }

    /** Throws {@link Rejection} where reading on would only give noise. */
    void checkOutline() {
        if (!root.isMissingNode() && !root.isObject()) {
            throw new Rejection(Fields.wrongType(root, "a pipeline file", "an object"));
        }
        if (root.hasNonNull("version") && !root.get("version").asText().equals("1")) {
            throw new Rejection(VERSION.at(
                    root.get("version"),
                    "this release reads version 1 of the pipeline file, not `"
                            + root.get("version").asText() + "`"));
        }
        fields().allowOnly("a pipeline file", KEYS);
    }

    JsonNode root() {
        return root;
    }

    Fields fields() {
        return new Fields(root, reporter);
    }

    Path folder() {
        return FilePaths.folderOf(file);
    }

    Optional<Path> path(JsonNode text) {
        try {
            return Optional.of(folder().resolve(text.textValue()));
        } catch (InvalidPathException e) {
            reporter.report(Fields.WRONG_VALUE.at(text, "this is not a path: " + e.getReason()));
            return Optional.empty();
        }
    }

    OptionBinder binder() {
        return new OptionBinder(this::path, name -> path(name).flatMap(path -> files.tree(path, name)), reporter);
    }

    /** A flag's paths start from the working folder. */
    OptionBinder binderOfFlags() {
        return new PipelineFile(Path.of(""), root, files, reporter).binder();
    }

    /** The entries of {@code profiles}, each read like a small pipeline file. */
    Map<String, PipelineFile> profiles() {
        Map<String, PipelineFile> profiles = new LinkedHashMap<>();
        fields().object("profiles")
                .ifPresent(all -> all.forEachEntry((name, profile) -> {
                    if (!name.matches("\\w[\\w.-]*")) {
                        reporter.report(Fields.WRONG_VALUE
                                .atKey(
                                        profile,
                                        "`" + name
                                                + "` cannot be a profile's name, because that is also used for a folder")
                                .withRemedy("use letters, digits, `.`, `-` and `_`"));
                    }
                    new Fields(all, reporter)
                            .object(name)
                            .ifPresent(written -> new Fields(written, reporter).allowOnly("a profile", PROFILE_KEYS));
                    profiles.put(name, new PipelineFile(file, profile, files, reporter));
                }));
        return profiles;
    }

    Optional<Path> outDir() {
        return fields().text("outDir").flatMap(this::path);
    }

    Optional<Format> format() {
        return fields().text("format").flatMap(written -> switch (written.textValue()) {
            case "yaml" -> Optional.of(Format.YAML);
            case "json" -> Optional.of(Format.JSON);
            default -> {
                reporter.report(Fields.WRONG_VALUE
                        .at(written, "`format` must be `yaml` or `json`")
                        .suggesting(written.textValue(), List.of("yaml", "json")));
                yield Optional.empty();
            }
        });
    }

    Optional<OutputFor> outputFor() {
        return fields().text("outputFor")
                .flatMap(written -> OutputFor.named(written.textValue()).or(() -> {
                    reporter.report(OutputFor.unknown(written.textValue(), Nodes.position(written)));
                    return Optional.empty();
                }));
    }

    List<PathPattern> patterns(String key) {
        List<PathPattern> patterns = new ArrayList<>();
        for (JsonNode written : fields().texts(key)) {
            try {
                patterns.add(PathPattern.of(folder(), written.textValue(), Nodes.position(written)));
            } catch (Rejection rejection) {
                reporter.report(rejection.diagnostic());
            }
        }
        return patterns;
    }
}
