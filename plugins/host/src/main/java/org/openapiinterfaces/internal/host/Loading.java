package org.openapiinterfaces.internal.host;

import static java.util.Objects.requireNonNull;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.Set;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.config.PluginHost.Jar;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.mistakes.Crashes;
import org.openapiinterfaces.internal.options.OptionRow;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.ToolVersion;
import org.openapiinterfaces.pipeline.PassCatalog;
import org.pf4j.PluginDependency;
import org.pf4j.PluginDescriptor;
import org.pf4j.PluginWrapper;
import org.slf4j.LoggerFactory;

/** One set of plugins, started in the order of their dependencies. Each failure is put down to the plugin that has it. */
final class Loading {

    /** A plugin could not be loaded. */
    static final Problem BROKEN = Problem.error(
            "plugin-broken",
            "rebuild the jar: its manifest needs `Plugin-Id` and `Plugin-Version`, and it must list its passes as services");

    /** A plugin was built for another release of the tool. */
    static final Problem API_VERSION = Problem.error(
            "plugin-api-version", "use a build of the plugin for this release, or the release that it was built for");

    /** Two plugins, or two passes, have the same name. */
    static final Problem CLASH = Problem.error("plugin-clash", "load only one of the two, or rename one");

    /** A plugin needs another plugin that is missing or has the wrong version. */
    static final Problem DEPENDENCY =
            Problem.error("plugin-dependency", "list that plugin under `plugins` too, in the version that is needed");

    private record Found(Jar jar, Path content, PluginDescriptor descriptor) {}

    private final NamedJars manager = new NamedJars();
    private final Versions versions = new Versions();
    private final Unpacked unpacked = new Unpacked();
    private final Map<String, Found> byId = new LinkedHashMap<>();
    private final Map<String, Boolean> isStarted = new HashMap<>();
    private final Set<String> starting = new LinkedHashSet<>();
    private final List<PassCatalog.Entry> entries;
    private final Reporter reporter;

    Loading(PassCatalog builtIn, Reporter reporter) {
        this.entries = new ArrayList<>(builtIn.entries());
        this.reporter = reporter;
    }

    PassCatalog load(List<Jar> jars) {
        jars.forEach(jar -> guarded(jar, jar.mayBeOther() ? ignored -> {} : reporter, () -> describe(jar)));
        byId.keySet().forEach(this::start);
        return new PassCatalog(entries, () -> {
            manager.close();
            unpacked.close();
        });
    }

    private void describe(Jar jar) {
        Path content = unpacked.contentOf(jar.file());
        PluginDescriptor descriptor = manager.describe(content);
        Found first = byId.putIfAbsent(descriptor.getPluginId(), new Found(jar, content, descriptor));
        if (first != null && !jar.mayBeOther()) {
            reporter.report(CLASH.at(
                    jar.entry(),
                    name(first.jar()) + " and " + name(jar) + " are both the plugin `" + descriptor.getPluginId()
                            + "`"));
        }
    }

    private boolean start(String id) {
        Found found = requireNonNull(byId.get(id));
        if (!isStarted.containsKey(id)) {
            starting.add(id);
            isStarted.put(id, false);
            guarded(found.jar(), reporter, () -> {
                if (isSupported(found) && hasDependencies(found)) {
                    manager.open(found.content());
                    PluginWrapper plugin = manager.start(id);
                    isStarted.put(id, true);
                    register(plugin, found.jar());
                }
            });
            starting.remove(id);
        }
        return isStarted.getOrDefault(id, false);
    }

    private boolean isSupported(Found found) {
        String requires = found.descriptor().getRequires();
        boolean isMet;
        try {
            isMet = versions.isMetByThisRelease(requires);
        } catch (RuntimeException notARange) {
            reporter.report(
                    BROKEN.at(
                                    found.jar().entry(),
                                    name(found.jar()) + " has `Plugin-Requires: " + requires
                                            + "`, which is not a version or a range that can be read")
                            .withRemedy(
                                    "write a version such as `1.0.0`, or a range such as `>=1.0.0 & <2.0.0`; Maven's `[1.0,2.0)` is not supported"));
            return false;
        }
        if (!isMet) {
            reporter.report(API_VERSION.at(
                    found.jar().entry(),
                    name(found.jar()) + " requires the API version `" + requires + "`, but this is "
                            + ToolVersion.current()));
        }
        return isMet;
    }

    /** A dependency that fails to start has its own error, and its dependents get none. */
    private boolean hasDependencies(Found found) {
        boolean hasAll = true;
        for (PluginDependency needed : found.descriptor().getDependencies()) {
            Found other = byId.get(needed.getPluginId());
            String needs = name(found.jar()) + " needs the plugin `" + needed.getPluginId() + "`";
            Diagnostic lack = null;
            if (other == null) {
                lack = needed.isOptional() ? null : DEPENDENCY.at(found.jar().entry(), needs + ", which is not listed");
            } else if (starting.contains(needed.getPluginId())) {
                lack = needed.isOptional()
                        ? null
                        : DEPENDENCY
                                .at(found.jar().entry(), needs + ", which needs it in turn")
                                .withRemedy("remove one of the two dependencies");
            } else if (!needed.isOptional()
                    && !versions.checkVersionConstraint(
                            other.descriptor().getVersion(), needed.getPluginVersionSupport())) {
                lack = DEPENDENCY.at(
                        found.jar().entry(),
                        needs + " in the version `" + needed.getPluginVersionSupport() + "`, but " + name(other.jar())
                                + " is " + other.descriptor().getVersion());
            } else {
                hasAll &= start(needed.getPluginId());
            }
            Optional.ofNullable(lack).ifPresent(reporter::report);
            hasAll &= lack == null;
        }
        return hasAll;
    }

    private void register(PluginWrapper plugin, Jar jar) {
        String id = plugin.getPluginId();
        List<Pass<?>> passes = manager.passes(plugin);
        boolean isLibrary = byId.values().stream()
                .flatMap(other -> other.descriptor().getDependencies().stream())
                .anyMatch(needed -> needed.getPluginId().equals(id));
        if (passes.isEmpty() && !isLibrary) {
            reporter.report(BROKEN.at(jar.entry(), name(jar) + " offers no pass, and no plugin depends on it")
                    .withRemedy("list each pass's class in `META-INF/services/" + Pass.class.getName() + "`"));
        }
        String origin =
                "plugin " + id + " " + plugin.getDescriptor().getVersion() + ", " + FilePaths.display(jar.file());
        // The Maven plugin may have the same plugin among its dependencies. This copy takes its place, since it was
        // started.
        entries.removeIf(entry -> !entry.isBuiltIn()
                && !(entry.pass().getClass().getClassLoader() instanceof PluginClasses)
                && isFrom(plugin.getDescriptor(), entry.pass()));
        passes.forEach(pass -> register(pass, origin, jar));
    }

    private boolean isFrom(PluginDescriptor plugin, Pass<?> pass) {
        try {
            PluginDescriptor other = manager.describe(Path.of(pass.getClass()
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI()));
            return other.getPluginId().equals(plugin.getPluginId())
                    && other.getVersion().equals(plugin.getVersion());
        } catch (URISyntaxException | RuntimeException notInAPlugin) {
            return false;
        }
    }

    private void register(Pass<?> pass, String origin, Jar jar) {
        // Whatever a broken pass would throw from these, it throws now, while its jar can be named.
        OptionRow.of(pass);
        Stream.of(pass.description(), pass.order(), pass.consumedKeys(), List.copyOf(pass.problems()))
                .forEach(Objects::requireNonNull);
        new PassCatalog(entries)
                .find(pass.name())
                .ifPresentOrElse(
                        first -> reporter.report(CLASH.at(
                                jar.entry(),
                                "two passes are named `" + pass.name() + "`: one is in " + name(jar) + ", the other is "
                                        + first.origin())),
                        () -> entries.add(new PassCatalog.Entry(pass, origin, false)));
    }

    private static void guarded(Jar jar, Reporter reporter, Runnable loading) {
        try {
            loading.run();
        } catch (RuntimeException | LinkageError | ServiceConfigurationError e) {
            LoggerFactory.getLogger(Loading.class).debug("Cannot load {}", jar.file(), e);
            Throwable cause = Crashes.lastCause(e);
            boolean lacksClass = cause instanceof ClassNotFoundException || cause instanceof NoClassDefFoundError;
            String reason = (lacksClass ? "it lacks the class " : "")
                    + Objects.requireNonNullElse(cause.getMessage(), "a pass gave null or failed");
            reporter.report(BROKEN.at(jar.entry(), "cannot load " + name(jar) + ": " + reason));
        }
    }

    private static String name(Jar jar) {
        return "`" + FilePaths.display(jar.file()) + "`";
    }
}
