package org.openapiinterfaces.passes.internal.shared.operations;

import java.util.Locale;

/** Tells media types apart, whatever their parameters and capitals. */
public final class MediaTypes {
    private MediaTypes() {}

    public static boolean isMergePatch(String name) {
        return essence(name).equals("application/merge-patch+json");
    }

    public static boolean isPlainJson(String name) {
        return essence(name).equals("application/json");
    }

    /** Any JSON except JSON Patch, whose body is a list of operations and not a part of the resource. */
    public static boolean mayBePartialJson(String name) {
        return isAnyJson(name) && !essence(name).startsWith("application/json-patch");
    }

    /** Plain JSON, or a format that is written in it. */
    public static boolean isAnyJson(String name) {
        return isPlainJson(name) || essence(name).endsWith("+json");
    }

    /** One of the two ranges that cover JSON. Frameworks write them where an author names no type. */
    public static boolean isRangeWithJson(String name) {
        return essence(name).equals("*/*") || essence(name).equals("application/*");
    }

    public static boolean isForm(String name) {
        return essence(name).equals("application/x-www-form-urlencoded");
    }

    public static boolean isMultipart(String name) {
        return essence(name).startsWith("multipart/");
    }

    public static boolean isXml(String name) {
        return essence(name).endsWith("/xml") || essence(name).endsWith("+xml");
    }

    private static String essence(String name) {
        int parameters = name.indexOf(';');
        return (parameters < 0 ? name : name.substring(0, parameters)).strip().toLowerCase(Locale.ROOT);
    }
}
