package org.openapiinterfaces.passes.internal.shared.operations;

import java.util.Locale;

/** Tells the media types of patches apart, whatever their parameters and capitals. */
public final class MediaTypes {
    private MediaTypes() {}

    public static boolean isMergePatch(String name) {
        return essence(name).equals("application/merge-patch+json");
    }

    public static boolean isPlainJson(String name) {
        return essence(name).equals("application/json");
    }

    /** Plain JSON, or a format that is written in it. */
    public static boolean isAnyJson(String name) {
        return isPlainJson(name) || essence(name).endsWith("+json");
    }

    private static String essence(String name) {
        return name.replaceFirst(";.*", "").strip().toLowerCase(Locale.ROOT);
    }
}
