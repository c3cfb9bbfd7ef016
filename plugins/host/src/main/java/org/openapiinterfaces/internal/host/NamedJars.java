package org.openapiinterfaces.internal.host;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openapiinterfaces.pass.Pass;
import org.openapiinterfaces.pass.ToolVersion;
import org.pf4j.JarPluginLoader;
import org.pf4j.JarPluginManager;
import org.pf4j.PluginClassLoader;
import org.pf4j.PluginDescriptor;
import org.pf4j.PluginLoader;
import org.pf4j.PluginRuntimeException;
import org.pf4j.PluginState;
import org.pf4j.PluginStatusProvider;
import org.pf4j.PluginWrapper;

/** A plugin manager that searches no folder and reads no settings of its own. */
final class NamedJars extends JarPluginManager {
    /** These types cross the API, so they must be ours even when a plugin bundles its own. */
    private static final Pattern SHARED = Pattern.compile(
            "(com\\.fasterxml\\.jackson\\.(core|databind|annotation)|org\\.slf4j|org\\.openapiinterfaces\\.(tree|diagnostic|openapi|pass|pipeline|language|passes|internal))\\..*");

    PluginDescriptor describe(Path jar) {
        PluginDescriptor descriptor = getPluginDescriptorFinder().find(jar);
        if (descriptor.getPluginId() == null || descriptor.getVersion() == null) {
            throw new PluginRuntimeException("its manifest lacks `Plugin-Id` or `Plugin-Version`");
        }
        return descriptor;
    }

    /** A bare version means that one, or a later one with the same major number. */
    boolean supports(PluginDescriptor descriptor) {
        String requires = descriptor.getRequires().strip();
        Matcher bare = Pattern.compile("(\\d{1,9})(\\.\\d+){0,2}").matcher(requires);
        String range =
                bare.matches() ? ">=" + requires + " & <" + (Integer.parseInt(bare.group(1)) + 1) + ".0.0" : requires;
        return getVersionManager().checkVersionConstraint(ToolVersion.current(), range);
    }

    void open(Path jar) {
        loadPluginFromPath(jar);
    }

    PluginWrapper start(String id) {
        resolvePlugins();
        if (startPlugin(id) != PluginState.STARTED) {
            throw new PluginRuntimeException("it did not start", getPlugin(id).getFailedException());
        }
        return getPlugin(id);
    }

    /** The passes that a plugin lists as services, or with PF4J's {@code @Extension}. */
    List<Pass<?>> passes(PluginWrapper plugin) {
        ClassLoader loader = plugin.getPluginClassLoader();
        Set<Class<?>> types = new LinkedHashSet<>();
        ServiceLoader.load(Pass.class, loader).stream()
                .map(ServiceLoader.Provider::type)
                .forEach(types::add);
        for (String name : new TreeSet<>(getExtensionClassNames(plugin.getPluginId()))) {
            try {
                types.add(loader.loadClass(name));
            } catch (ClassNotFoundException e) {
                throw new PluginRuntimeException(e);
            }
        }
        return types.stream()
                .filter(type -> Pass.class.isAssignableFrom(type) && type.getClassLoader() == loader)
                .<Pass<?>>map(type -> (Pass<?>) getExtensionFactory().create(type))
                .toList();
    }

    @Override
    protected PluginLoader createPluginLoader() {
        return new JarPluginLoader(this) {
            @Override
            protected PluginClassLoader createPluginClassLoader(Path jar, PluginDescriptor descriptor) {
                return new PluginClassLoader(pluginManager, descriptor, Pass.class.getClassLoader()) {
                    @Override
                    protected boolean shouldDelegateToParent(String className) {
                        return SHARED.matcher(className).matches()
                                || className.equals("org.openapiinterfaces.OpenApiInterfaces")
                                || super.shouldDelegateToParent(className);
                    }
                };
            }
        };
    }

    /** PF4J's own would obey a {@code plugins/disabled.txt} in the working folder. */
    @Override
    protected PluginStatusProvider createPluginStatusProvider() {
        return new PluginStatusProvider() {
            @Override
            public boolean isPluginDisabled(String id) {
                return false;
            }

            @Override
            public void disablePlugin(String id) {}

            @Override
            public void enablePlugin(String id) {}
        };
    }
}
