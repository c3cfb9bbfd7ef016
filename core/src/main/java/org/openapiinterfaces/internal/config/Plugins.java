package org.openapiinterfaces.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.pipeline.PassCatalog;

/** Finds the jars that {@code plugins} names, and hands them to the host. */
final class Plugins {

    /** A plugin that the pipeline file names was not found. */
    static final Problem MISSING = Problem.error(
            "plugin-missing", "build the plugin, or correct the path, which is relative to `pipeline.yml`");

    private Plugins() {}

    static PassCatalog load(List<PipelineFile> files, PassCatalog catalog, Consumer<Path> onRead, Reporter reporter) {
        Map<Path, PluginHost.Jar> jars = new LinkedHashMap<>();
        for (PipelineFile file : files) {
            for (JsonNode entry : file.fields().texts("plugins")) {
                file.path(entry).ifPresent(path -> {
                    onRead.accept(path.toAbsolutePath());
                    for (Path jar : jarsAt(path, entry, reporter)) {
                        onRead.accept(jar.toAbsolutePath());
                        boolean mayBeOther = !jar.equals(path)
                                && jar.toString().toLowerCase(Locale.ROOT).endsWith(".zip");
                        jars.putIfAbsent(FilePaths.real(jar), new PluginHost.Jar(jar, entry, mayBeOther));
                    }
                });
            }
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

    private static List<Path> jarsAt(Path path, JsonNode entry, Reporter reporter) {
        if (Files.isRegularFile(path)
                || (Files.isDirectory(path.resolve("classes")) && Files.exists(path.resolve("plugin.properties")))) {
            return List.of(path);
        }
        String reason = "the folder holds no jar or zip";
        try (Stream<Path> files = Files.list(path)) {
            List<Path> jars = files.filter(file -> file.toString().matches("(?i).*(?<!-sources|-javadoc)[.](jar|zip)"))
                    .sorted()
                    .toList();
            if (!jars.isEmpty()) {
                return jars;
            }
        } catch (IOException e) {
            reason = FilePaths.reason(e);
        }
        reporter.report(MISSING.at(entry, "no plugin at `" + FilePaths.display(path) + "`: " + reason));
        return List.of();
    }
}
