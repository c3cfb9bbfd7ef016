package org.openapiinterfaces.internal.host;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.openapiinterfaces.pass.Pass;
import org.pf4j.CompoundPluginLoader;
import org.pf4j.DefaultPluginLoader;
import org.pf4j.JarPluginLoader;
import org.pf4j.JarPluginManager;
import org.pf4j.ManifestPluginDescriptorFinder;
import org.pf4j.Plugin;
import org.pf4j.PluginClassLoader;
import org.pf4j.PluginDescriptor;
import org.pf4j.PluginDescriptorFinder;
import org.pf4j.PluginFactory;
import org.pf4j.PluginLoader;
import org.pf4j.PluginRuntimeException;
import org.pf4j.PluginState;
import org.pf4j.PluginStatusProvider;
import org.pf4j.PluginWrapper;
import org.pf4j.PropertiesPluginDescriptorFinder;
import org.pf4j.VersionManager;

/** A plugin manager that searches no folder and reads no settings of its own. */
final class NamedJars extends JarPluginManager {
    PluginDescriptor describe(Path plugin) {
        return getPluginDescriptorFinder().find(plugin);
    }

    /** PF4J's own compound finder gives up at a manifest that says nothing of a plugin, which any jar has. */
    @Override
    protected PluginDescriptorFinder createPluginDescriptorFinder() {
        return new ManifestPluginDescriptorFinder() {
            @Override
            public PluginDescriptor find(Path plugin) {
                RuntimeException unreadable = null;
                for (Supplier<PluginDescriptor> finder : List.<Supplier<PluginDescriptor>>of(
                        () -> super.find(plugin), () -> new PropertiesPluginDescriptorFinder().find(plugin))) {
                    try {
                        PluginDescriptor descriptor = finder.get();
                        if (descriptor.getPluginId() != null && descriptor.getVersion() != null) {
                            return descriptor;
                        }
                    } catch (RuntimeException e) {
                        unreadable = unreadable == null && e.getCause() instanceof ZipException ? e : unreadable;
                    }
                }
                throw unreadable != null
                        ? unreadable
                        : new PluginRuntimeException(
                                "it has no `Plugin-Id` and `Plugin-Version` in its manifest, nor a `plugin.properties` with them");
            }
        };
    }

    @Override
    protected VersionManager createVersionManager() {
        return new Versions();
    }

    /** PF4J's own only logs why it has no instance. */
    @Override
    protected PluginFactory createPluginFactory() {
        return wrapper -> {
            String name = wrapper.getDescriptor().getPluginClass();
            try {
                Class<?> type = wrapper.getPluginClassLoader().loadClass(name);
                if (!Plugin.class.isAssignableFrom(type)) {
                    throw new PluginRuntimeException("its `Plugin-Class`, {}, does not extend org.pf4j.Plugin", name);
                }
                boolean takesWrapper = Stream.of(type.getConstructors())
                        .anyMatch(each -> List.of(each.getParameterTypes()).equals(List.of(PluginWrapper.class)));
                return (Plugin)
                        (takesWrapper
                                ? type.getConstructor(PluginWrapper.class).newInstance(wrapper)
                                : type.getConstructor().newInstance());
            } catch (ClassNotFoundException e) {
                throw new PluginRuntimeException("its `Plugin-Class`, {}, is not in it", name);
            } catch (InvocationTargetException e) {
                throw new PluginRuntimeException(e);
            } catch (ReflectiveOperationException e) {
                throw new PluginRuntimeException(
                        "its `Plugin-Class`, {}, is not a public class with a public constructor", name);
            }
        };
    }

    void open(Path jar) {
        loadPluginFromPath(jar);
    }

    PluginWrapper start(String id) {
        resolvePlugins();
        PluginWrapper plugin = getPlugin(id);
        // It is made first, so that what is wrong with its class is thrown and not logged.
        plugin.getPlugin();
        if (startPlugin(id) != PluginState.STARTED) {
            throw new PluginRuntimeException(plugin.getFailedException(), "it did not start");
        }
        return plugin;
    }

    /** Dependents stop first. One that fails to stop must not keep the others, or its own files, open. */
    void close() {
        List<PluginWrapper> lastFirst = new ArrayList<>(getStartedPlugins());
        Collections.reverse(lastFirst);
        for (PluginWrapper plugin : lastFirst) {
            try {
                stopPlugin(plugin.getPluginId(), false);
            } catch (RuntimeException | LinkageError failedToStop) {
                // The results are written, and nothing more is asked of the plugin.
            }
        }
        for (ClassLoader loader : getPluginClassLoaders().values()) {
            try {
                ((PluginClasses) loader).close();
            } catch (IOException failedToClose) {
                // The same.
            }
        }
        getStartedPlugins().clear();
        getPluginClassLoaders().clear();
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
        return new CompoundPluginLoader()
                .add(new JarPluginLoader(this) {
                    @Override
                    protected PluginClassLoader createPluginClassLoader(Path jar, PluginDescriptor descriptor) {
                        return new PluginClasses(pluginManager, descriptor);
                    }
                })
                .add(new DefaultPluginLoader(this) {
                    @Override
                    protected PluginClassLoader createPluginClassLoader(Path folder, PluginDescriptor descriptor) {
                        return new PluginClasses(pluginManager, descriptor);
                    }
                });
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
