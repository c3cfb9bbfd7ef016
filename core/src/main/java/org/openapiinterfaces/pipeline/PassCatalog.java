package org.openapiinterfaces.pipeline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.pass.Pass;

/** The passes that a chain can be made from. Immutable. */
public final class PassCatalog {
    /** The origin of the passes that come with the tool. */
    public static final String BUILT_IN = "built-in";

    /**
     * One available pass.
     *
     * @param pass the pass
     * @param origin {@link #BUILT_IN}, or the plugin that brought it
     * @param isDefault whether it is in the default chain
     */
    public record Entry(Pass<?> pass, String origin, boolean isDefault) {
        /** Whether the pass comes with the tool. */
        public boolean isBuiltIn() {
            return origin.equals(BUILT_IN);
        }
    }

    private final List<Entry> entries;
    private final Runnable unload;

    /** A catalog whose built-in entries are in their usual order. */
    public PassCatalog(List<Entry> entries) {
        this(entries, () -> {});
    }

    /** A catalog with passes from plugins, which {@code unload} stops and lets go of. */
    public PassCatalog(List<Entry> entries, Runnable unload) {
        this.entries = List.copyOf(entries);
        this.unload = unload;
    }

    /** Stops the plugins and closes their files. Their passes cannot run afterwards. Without plugins it does nothing. */
    public void unloadPlugins() {
        unload.run();
    }

    /** This catalog and one more pass, which is outside the default chain. */
    public PassCatalog with(Pass<?> pass, String origin) {
        List<Entry> more = new ArrayList<>(entries);
        more.add(new Entry(pass, origin, false));
        return new PassCatalog(more, unload);
    }

    /** Every pass. */
    public List<Entry> entries() {
        return entries;
    }

    /** The name of every pass. */
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (Entry entry : entries) {
            names.add(entry.pass().name());
        }
        return names;
    }

    /** For each plugin, by its origin, the problems that its passes list. */
    public Map<String, List<Problem>> problemsByPlugin() {
        Map<String, List<Problem>> byOrigin = new LinkedHashMap<>();
        entries.stream()
                .filter(entry -> !entry.isBuiltIn())
                .forEach(entry -> byOrigin.computeIfAbsent(entry.origin(), unused -> new ArrayList<>())
                        .addAll(entry.pass().problems()));
        return byOrigin;
    }

    /** The pass of a name. */
    public Optional<Entry> find(String name) {
        int index = names().indexOf(name);
        return index < 0 ? Optional.empty() : Optional.of(entries.get(index));
    }
}
