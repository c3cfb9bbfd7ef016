package org.openapiinterfaces.internal.host;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.stream.Stream;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.config.PluginHost;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.options.OptionRow;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.ToolVersion;
import org.openapiinterfaces.pipeline.PassCatalog;
import org.pf4j.PluginDescriptor;
import org.pf4j.PluginWrapper;

/** Loads exactly the jars that it is given, each with a class loader of its own. */
public final class Pf4jHost implements PluginHost {
    static final Problem BROKEN = Problem.error(
            "plugin-broken",
            "rebuild the jar: its manifest needs `Plugin-Id` and `Plugin-Version`, and it must list its passes as services");
    static final Problem API_VERSION = Problem.error(
            "plugin-api-version", "use a build of the plugin for this release, or the release that it was built for");
    static final Problem CLASH = Problem.error("plugin-clash", "load only one of the two, or rename one");

    @Override
    public PassCatalog load(List<Jar> jars, PassCatalog builtIn, Reporter reporter) {
        NamedJars manager = new NamedJars();
        Map<String, Jar> byId = new LinkedHashMap<>();
        for (Jar jar : jars) {
            guarded(jar, reporter, () -> {
                PluginDescriptor descriptor = manager.describe(jar.file());
                Jar first = byId.get(descriptor.getPluginId());
                if (first != null) {
                    reporter.report(CLASH.at(
                            jar.entry(),
                            name(first) + " and " + name(jar) + " are both the plugin `" + descriptor.getPluginId()
                                    + "`"));
                } else if (!manager.supports(descriptor)) {
                    reporter.report(API_VERSION.at(
                            jar.entry(),
                            name(jar) + " requires the API version `" + descriptor.getRequires() + "`, but this is "
                                    + ToolVersion.current()));
                } else {
                    manager.open(jar.file());
                    byId.put(descriptor.getPluginId(), jar);
                }
            });
        }
        List<PassCatalog.Entry> entries = new ArrayList<>(builtIn.entries());
        byId.forEach((id, jar) -> guarded(jar, reporter, () -> {
            PluginWrapper plugin = manager.start(id);
            String origin =
                    "plugin " + id + " " + plugin.getDescriptor().getVersion() + ", " + FilePaths.display(jar.file());
            List<Pass<?>> passes = manager.passes(plugin);
            if (passes.isEmpty()) {
                reporter.report(BROKEN.at(jar.entry(), name(jar) + " offers no pass")
                        .withRemedy("list each pass's class in `META-INF/services/" + Pass.class.getName() + "`"));
            }
            passes.forEach(pass -> register(pass, origin, jar, entries, reporter));
        }));
        return new PassCatalog(entries);
    }

    private static void register(
            Pass<?> pass, String origin, Jar jar, List<PassCatalog.Entry> entries, Reporter reporter) {
        // Whatever a broken pass would throw from these, it throws now, while its jar can be named.
        OptionRow.of(pass);
        Stream.of(pass.description(), pass.order(), pass.consumedKeys()).forEach(Objects::requireNonNull);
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
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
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
