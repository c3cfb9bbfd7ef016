package org.openapiinterfaces.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.diagnostic.Spelling;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.mistakes.Rejection;
import org.openapiinterfaces.internal.options.OptionBinder;
import org.openapiinterfaces.internal.read.SourceFiles;
import org.openapiinterfaces.tree.Nodes;

/** A parsed {@code pipeline.yml}, or one of its profiles or overrides. Its paths are relative to the file. */
public final class PipelineFile {
    /** The name under which it is found without being named. */
    public static final String NAME = "pipeline.yml";

    /** The keys that a file, a profile and an override can all have. */
    private static final List<String> LAYER_KEYS =
            List.of("configure", "add", "remove", "outputFor", "format", "severity", "strict");

    public static final List<String> KEYS =
            keys("version", "extends", "plugins", "passes", "inputs", "exclude", "outDir", "profiles", "overrides");
    public static final List<String> PROFILE_KEYS = keys("outDir");
    public static final List<String> OVERRIDE_KEYS = keys("files", "onlyProfiles");

    private static final List<String> IN_NO_OTHER_TOOL = List.of("passes", "configure", "add", "outDir");

    /** The pipeline file has a {@code version} that this release cannot read. */
    static final Problem VERSION =
            Problem.error("pipeline-version", "write `version: 1`, or upgrade openapi-interfaces");

    private final Path file;
    private final JsonNode root;
    private final Reporter reporter;

    PipelineFile(Path file, JsonNode root, Reporter reporter) {
        this.file = file;
        this.root = root;
        this.reporter = reporter;
    }

    private static List<String> keys(String... own) {
        return Stream.concat(Stream.of(own), LAYER_KEYS.stream()).toList();
    }

    /**
     * Whether a file with these keys is ours, since many other tools also have a {@code pipeline.yml}. Most keys must be
     * ours. The others may be misspelt, and then they should be reported.
     */
    public static boolean isOurs(Collection<String> keys, String version) {
        long exact = keys.stream().filter(KEYS::contains).count();
        long misspelt = keys.stream()
                .filter(key ->
                        !KEYS.contains(key) && Spelling.nearest(key, KEYS).isPresent())
                .count();
        if (IN_NO_OTHER_TOOL.stream().anyMatch(keys::contains)) {
            return (exact + misspelt) * 2 >= keys.size();
        }
        return version.equals("1")
                && exact > (keys.contains("version") ? 1 : 0)
                && (exact + misspelt) * 2 > keys.size();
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
        return path(folder(), text, reporter);
    }

    private static Optional<Path> path(Path folder, JsonNode text, Reporter reporter) {
        try {
            return Optional.of(folder.resolve(text.textValue()));
        } catch (InvalidPathException e) {
            reporter.report(Fields.WRONG_VALUE.at(text, "this is not a path: " + e.getReason()));
            return Optional.empty();
        }
    }

    /** Binds options whose paths start from a folder. {@code onPath} hears of each. */
    static OptionBinder binder(Path folder, SourceFiles files, Consumer<Path> onPath, Reporter reporter) {
        Function<JsonNode, Optional<Path>> pathOf = name -> {
            Optional<Path> path = path(folder, name, reporter);
            path.ifPresent(onPath);
            return path;
        };
        return new OptionBinder(pathOf, name -> pathOf.apply(name).flatMap(path -> files.tree(path, name)), reporter);
    }

    /** The paths under {@code extends}. */
    List<JsonNode> bases() {
        return fields().value("extends", "a path or a list of paths", value -> value.isTextual() || value.isArray())
                .map(value -> value.isTextual() ? List.of(value) : fields().texts("extends"))
                .orElse(List.of());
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
                    profiles.put(name, new PipelineFile(file, profile, reporter));
                }));
        return profiles;
    }

    /** The items of {@code overrides}, each read like a small pipeline file. */
    List<PipelineFile> overrides() {
        List<PipelineFile> overrides = new ArrayList<>();
        for (JsonNode item : fields().list("overrides")) {
            if (!item.isObject()) {
                reporter.report(Fields.wrongType(item, "an override", "an object with `files`"));
            } else if (new Fields(item, reporter).allowOnly("an override", OVERRIDE_KEYS)
                    && !item.hasNonNull("files")) {
                reporter.report(Fields.MISSING_KEY.at(item, "an override needs the key `files`"));
            } else {
                overrides.add(new PipelineFile(file, item, reporter));
            }
        }
        return overrides;
    }

    Optional<Path> outDir() {
        return fields().text("outDir").flatMap(this::path);
    }

    List<PathPattern> patterns(String key) {
        return fields().texts(key).stream()
                .flatMap(written -> pattern(written).stream())
                .toList();
    }

    Optional<PathPattern> pattern(JsonNode written) {
        try {
            return Optional.of(PathPattern.of(folder(), written.textValue(), Nodes.position(written)));
        } catch (Rejection rejection) {
            reporter.report(rejection.diagnostic());
            return Optional.empty();
        }
    }
}
