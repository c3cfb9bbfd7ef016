package org.openapiinterfaces.language;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of the schemas of an interface: one of the four, or a view, which is one of them with fewer members.
 *
 * @param name what follows the {@code #} in a reference
 * @param from the name of the one of the four that it is, or is a view of
 */
public record Variant(String name, String from) {
    public static final Variant GET = new Variant("Get", "Get");
    public static final Variant POST = new Variant("Post", "Post");
    public static final Variant PUT = new Variant("Put", "Put");
    public static final Variant MERGE_PATCH = new Variant("MergePatch", "MergePatch");

    /** The four that every data interface and union has. */
    public static final List<Variant> STANDARD = List.of(GET, POST, PUT, MERGE_PATCH);

    /** The one of the four that this is, or is a view of. */
    public Variant base() {
        return name.equals(from) ? this : new Variant(from, from);
    }

    /** Whether this is {@code standard}, or a view of it. */
    public boolean isFrom(Variant standard) {
        return from.equals(standard.name);
    }

    // A record's own two are linked at run time, which a short run would notice.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Variant variant && name.equals(variant.name) && from.equals(variant.from);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
