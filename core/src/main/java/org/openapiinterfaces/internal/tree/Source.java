package org.openapiinterfaces.internal.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.tree.Position;

/** A file's name and text, which turns offsets into positions. Lines end with LF. */
public final class Source {
    private static final int EXCERPT_REACH = 80;

    private final String name;
    private final String text;
    /** Threads share a file that is parsed once for all of them. */
    private volatile int @Nullable [] lineStarts;

    public Source(String name, String text) {
        this.name = name;
        this.text = text;
    }

    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    public Position position(int offset) {
        int at = Math.max(0, Math.min(offset, text.length()));
        int[] starts = lineStarts();
        int found = Arrays.binarySearch(starts, at);
        int line = found >= 0 ? found : -found - 2;
        int start = starts[line];
        int end = line + 1 < starts.length ? starts[line + 1] - 1 : text.length();
        boolean cut = end - start > 2 * EXCERPT_REACH;
        int from = cut ? wholeCharacter(Math.max(start, at - EXCERPT_REACH)) : start;
        int to = cut ? wholeCharacter(Math.min(end, at + EXCERPT_REACH)) : end;
        String before = from > start ? "..." : "";
        String excerpt = before + text.substring(from, to) + (to < end ? "..." : "");
        return new Position(name, line + 1, text.codePointCount(start, at) + 1, excerpt, before.length() + at - from);
    }

    private int wholeCharacter(int index) {
        return index > 0 && index < text.length() && Character.isLowSurrogate(text.charAt(index)) ? index - 1 : index;
    }

    private int[] lineStarts() {
        int[] known = lineStarts;
        if (known == null) {
            int[] starts = new int[16];
            int count = 1;
            for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
                starts = count == starts.length ? Arrays.copyOf(starts, count * 2) : starts;
                starts[count++] = i + 1;
            }
            known = Arrays.copyOf(starts, count);
            lineStarts = known;
        }
        return known;
    }
}
