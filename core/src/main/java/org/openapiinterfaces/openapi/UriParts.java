package org.openapiinterfaces.openapi;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A URI reference without its fragment, resolved as RFC 3986 says. {@link URI#resolve} follows the older RFC 2396. */
record UriParts(
        @Nullable String scheme,
        @Nullable String authority,
        String path,
        @Nullable String query) {
    private static final Pattern PARTS =
            Pattern.compile("(?:([a-zA-Z][a-zA-Z0-9+.-]*):)?(?://([^/?]*))?([^?]*)(?:[?](.*))?", Pattern.DOTALL);
    private static final Pattern ESCAPE = Pattern.compile("%([0-9a-fA-F]{2})?");

    static UriParts parse(String address) {
        Matcher parts = PARTS.matcher(address);
        if (!parts.matches()) {
            throw new IllegalStateException("every text has these parts");
        }
        String query = parts.group(4);
        return new UriParts(
                parts.group(1), parts.group(2), escaped(parts.group(3)), query == null ? null : escaped(query));
    }

    /** One spelling for each character, so that equal addresses compare equal. */
    private static String escaped(String text) {
        return Addresses.encode(
                ESCAPE.matcher(text).replaceAll(escape -> {
                    char c = escape.group(1) == null ? '%' : (char) Integer.parseInt(escape.group(1), 16);
                    boolean isUnreserved = c < 0x80 && (Character.isLetterOrDigit(c) || "-._~".indexOf(c) >= 0);
                    return isUnreserved ? String.valueOf(c) : c == '%' ? "%25" : escape.group();
                }),
                "");
    }

    UriParts resolve(UriParts reference) {
        if (reference.scheme != null || reference.authority != null) {
            return new UriParts(
                    reference.scheme == null ? scheme : reference.scheme,
                    reference.authority,
                    withoutDots(reference.path),
                    reference.query);
        }
        if (reference.path.isEmpty()) {
            return new UriParts(scheme, authority, path, reference.query == null ? query : reference.query);
        }
        String folder = authority != null && path.isEmpty() ? "/" : path.substring(0, path.lastIndexOf('/') + 1);
        return new UriParts(
                scheme,
                authority,
                withoutDots(reference.path.startsWith("/") ? reference.path : folder + reference.path),
                reference.query);
    }

    private static String withoutDots(String path) {
        boolean isRooted = path.startsWith("/");
        Deque<String> kept = new ArrayDeque<>();
        boolean endsInFolder = false;
        for (String segment : path.substring(isRooted ? 1 : 0).split("/", -1)) {
            endsInFolder = segment.equals(".") || segment.equals("..");
            if (segment.equals("..")) {
                kept.pollLast();
            } else if (!endsInFolder) {
                kept.add(segment);
            }
        }
        return (isRooted ? "/" : "") + String.join("/", kept) + (endsInFolder && !kept.isEmpty() ? "/" : "");
    }

    @Override
    public String toString() {
        return (scheme == null ? "" : scheme + ":")
                + (authority == null ? "" : "//" + authority)
                + path
                + (query == null ? "" : "?" + query);
    }
}
