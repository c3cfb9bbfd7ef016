package org.openapiinterfaces.server.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place in a JSON value. It shares the places above it, so a walk can make one for each value. */
public final class Pointer implements Comparable<Pointer> {
    public static final Pointer ROOT = new Pointer(null, "");

    /** A body can hold very long keys, and a problem document has to stay small. */
    private static final int LONGEST_FRAGMENT = 1000;

    private static final String NOT_IN_A_FRAGMENT = "\"<>\\^`{|}[]%#";

    private final @Nullable Pointer parent;
    private final String key;

    private Pointer(@Nullable Pointer parent, String key) {
        this.parent = parent;
        this.key = key;
    }

    public Pointer child(String name) {
        return new Pointer(this, name);
    }

    public Pointer child(int position) {
        return child(Integer.toString(position));
    }

    /** The keys and positions that lead here, outermost first. */
    public List<String> keys() {
        List<String> keys = parent == null ? new ArrayList<>() : parent.keys();
        if (parent != null) {
            keys.add(key);
        }
        return keys;
    }

    /** The same place inside the value that is at {@code outer}. */
    public Pointer below(Pointer outer) {
        return parent == null ? outer : parent.below(outer).child(key);
    }

    /** As the fragment of a URI, such as {@code #/owner/mail}. One that would be too long points to an enclosing value. */
    public String fragment() {
        String fragment = "#";
        for (String each : keys()) {
            String step = each.length() > LONGEST_FRAGMENT
                    ? each
                    : percentEncoded(ROOT.child(each).toString());
            if (fragment.length() + step.length() > LONGEST_FRAGMENT) {
                break;
            }
            fragment += step;
        }
        return fragment;
    }

    private static String percentEncoded(String text) {
        StringBuilder encoded = new StringBuilder();
        for (byte each : text.getBytes(UTF_8)) {
            boolean isPlain = each > ' ' && each != 0x7F && NOT_IN_A_FRAGMENT.indexOf(each) < 0;
            encoded.append(
                    isPlain
                            ? Character.toString(each)
                            : "%" + HexFormat.of().withUpperCase().toHexDigits(each));
        }
        return encoded.toString();
    }

    /** As in RFC 6901, such as {@code /owner/mail}. */
    @Override
    public String toString() {
        return parent == null ? "" : parent + "/" + key.replace("~", "~0").replace("/", "~1");
    }

    /** A hash set uses this when a client has chosen keys whose hash codes are equal. */
    @Override
    public int compareTo(Pointer other) {
        if (this == other || parent == null || other.parent == null) {
            return Boolean.compare(parent != null, other.parent != null);
        }
        int above = parent.compareTo(other.parent);
        return above != 0 || key == other.key ? above : key.compareTo(other.key);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pointer pointer && compareTo(pointer) == 0;
    }

    @Override
    public int hashCode() {
        return parent == null ? 0 : 31 * parent.hashCode() + key.hashCode();
    }
}
