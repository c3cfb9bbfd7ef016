package org.openapiinterfaces.internal.host;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.util.regex.Pattern;
import org.openapiinterfaces.pass.Pass;
import org.pf4j.PluginClassLoader;
import org.pf4j.PluginDescriptor;
import org.pf4j.PluginManager;

/** The classes of one plugin. Its own libraries win, except for the types that cross the API, which must be ours. */
final class PluginClasses extends PluginClassLoader {
    private static final Pattern SHARED = Pattern.compile(
            "(com\\.fasterxml\\.jackson\\.(core|databind|annotation)|org\\.slf4j)\\..*"
                    + "|org\\.openapiinterfaces\\.(OpenApiInterfaces|(tree|diagnostic|openapi|pass|pipeline|language|query|passes|internal)\\..*)");

    PluginClasses(PluginManager manager, PluginDescriptor descriptor) {
        super(manager, descriptor, Pass.class.getClassLoader());
    }

    @Override
    protected boolean shouldDelegateToParent(String className) {
        return SHARED.matcher(className).matches() || super.shouldDelegateToParent(className);
    }

    /** Java keeps a jar open for good once a resource's URL was read, and would serve a replaced jar's old resources from it. */
    @Override
    public void close() throws IOException {
        for (URL jar : getURLs()) {
            try {
                ((JarURLConnection) URI.create("jar:" + jar + "!/").toURL().openConnection())
                        .getJarFile()
                        .close();
            } catch (IOException notAnOpenJar) {
                // Then nothing of it is kept.
            }
        }
        super.close();
    }
}
