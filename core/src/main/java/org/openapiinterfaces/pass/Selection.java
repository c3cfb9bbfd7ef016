package org.openapiinterfaces.pass;

import java.util.List;

/**
 * An option that is written {@code true} for everything, {@code false} for nothing, or as a list of names.
 *
 * @param all whether it is {@code true}
 * @param names the names that are listed
 */
public record Selection(boolean all, List<String> names) {
    /** What {@code false} gives. */
    public static final Selection NONE = new Selection(false, List.of());

    public Selection {
        names = List.copyOf(names);
    }

    /** Whether a name is selected. */
    public boolean includes(String name) {
        return all || names.contains(name);
    }

    /** As it is written in a pipeline file. */
    @Override
    public String toString() {
        return all || names.isEmpty() ? String.valueOf(all) : names.toString();
    }
}
