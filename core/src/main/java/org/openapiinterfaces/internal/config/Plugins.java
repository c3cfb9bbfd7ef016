package org.openapiinterfaces.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openapiinterfaces.diagnostic.Fields;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.pipeline.PassCatalog;

/** Finds the jars that {@code plugins} names, and hands them to the host. */
final class Plugins {

    /** A plugin that the pipeline file names was not found. */
    static final Problem MISSING = Problem.error(
            "plugin-missing", "build the plugin, or correct the path, which is relative to the file that has it");

    private static final String PART = "(\\w[\\w.+-]*)";
    private static final Pattern COORDINATES = Pattern.compile(PART + ":" + PART + ":" + PART);

    private final MavenRepository repository;
    private final Consumer<Path> onRead;
    private final Reporter reporter;
    private final Map<Path, PluginHost.Jar> jars = new LinkedHashMap<>();
    private final List<PathPattern> places = new ArrayList<>();

    Plugins(MavenRepository repository, Consumer<Path> onRead, Reporter reporter) {
        this.repository = repository;
        this.onRead = onRead;
        this.reporter = reporter;
    }

    PassCatalog load(List<PipelineFile> files, PassCatalog catalog) {
        for (PipelineFile file : files) {
            file.fields().list("plugins").forEach(entry -> find(entry, file));
        }
        if (jars.isEmpty()) {
            return catalog;
        }
        Optional<PluginHost> host = ServiceLoader.load(PluginHost.class, PluginHost.class.getClassLoader())
                .findFirst();
        if (host.isEmpty()) {
            reporter.report(MISSING.at(jars.values().iterator().next().entry(), "this program cannot load plugins")
                    .withRemedy("add `openapi-interfaces-plugin-host` to its class path"));
            return catalog;
        }
        return host.get().load(List.copyOf(jars.values()), catalog, reporter);
    }

    /** The real paths of the plugins. */
    Set<Path> files() {
        return jars.keySet();
    }

    /** The files, folders and globs in which they were looked for. */
    List<PathPattern> places() {
        return places;
    }

    private void find(JsonNode entry, PipelineFile file) {
        if (entry.isTextual()) {
            file.pattern(entry).ifPresent(place -> findAt(place, entry));
        } else if (entry.isObject()) {
            Fields fields = new Fields(entry, reporter);
            if (fields.allowOnly("an item of `plugins`", List.of("maven")) && !entry.hasNonNull("maven")) {
                reporter.report(Fields.MISSING_KEY.at(entry, "this item of `plugins` needs the key `maven`"));
            }
            fields.text("maven").ifPresent(this::findInRepository);
        } else {
            reporter.report(
                    Fields.wrongType(entry, "an item of `plugins`", "a path, a glob, or an object with `maven`"));
        }
    }

    private void findInRepository(JsonNode written) {
        String name = written.textValue();
        Matcher parts = COORDINATES.matcher(name);
        if (!parts.matches()) {
            reporter.report(Fields.WRONG_VALUE
                    .at(written, "`" + name + "` is not `group:artifact:version`")
                    .withRemedy("name one version, as in `com.example:house-rules:1.2.0`"));
            return;
        }
        try {
            Path jar = repository.jarOf(parts.group(1), parts.group(2), parts.group(3));
            onRead.accept(jar.toAbsolutePath());
            if (Files.isRegularFile(jar)) {
                add(jar, written, false);
            } else {
                reporter.report(
                        MISSING.at(written, "the local Maven repository has no `" + FilePaths.display(jar) + "`")
                                .withRemedy("fetch it with `mvn dependency:get -Dtransitive=false -Dartifact=" + name
                                        + "`, or run `mvn install` in its project"));
            }
        } catch (IOException e) {
            reporter.report(MISSING.at(written, "cannot find the plugin `" + name + "`: " + e.getMessage())
                    .withRemedy("check its coordinates, and Maven's settings and repositories"));
        }
    }

    private void findAt(PathPattern place, JsonNode entry) {
        Path path = place.fixed();
        places.add(place);
        onRead.accept(path.toAbsolutePath());
        boolean isUnpacked =
                Files.isDirectory(path.resolve("classes")) && Files.exists(path.resolve("plugin.properties"));
        if (!place.isGlob() && (Files.isRegularFile(path) || isUnpacked)) {
            add(path, entry, false);
            return;
        }
        List<Path> found = FileSearch.find(
                path,
                place.isGlob() ? place.depth() : 1,
                below -> isPlugin(below) && place.matches(below),
                List.of(),
                List.of(),
                reporter);
        // A zip that merely lies in a folder may be no plugin.
        found.forEach(below -> add(path.resolve(below), entry, below.toString().matches("(?i).*[.]zip")));
        if (found.isEmpty()) {
            String reason = place.isGlob()
                    ? "it matches no jar or zip"
                    : Files.exists(path) ? "the folder holds no jar or zip" : "no such file";
            reporter.report(MISSING.at(entry, "no plugin at `" + place + "`: " + reason));
        }
    }

    private static boolean isPlugin(Path file) {
        return file.toString().matches("(?i).*(?<!-sources|-javadoc)[.](jar|zip)");
    }

    private void add(Path jar, JsonNode entry, boolean mayBeOther) {
        onRead.accept(jar.toAbsolutePath());
        jars.putIfAbsent(FilePaths.real(jar), new PluginHost.Jar(jar, entry, mayBeOther));
    }
}
