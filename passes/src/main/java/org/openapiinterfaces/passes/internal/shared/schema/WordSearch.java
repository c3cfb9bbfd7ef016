package org.openapiinterfaces.passes.internal.shared.schema;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds names in a text, as whole words. Its time does not depend on how many names there are. */
public final class WordSearch {
    /** The names that start with the same characters. */
    private static final class Prefix {
        final Map<Character, Prefix> longer = new HashMap<>(2);
        boolean isName;
    }

    private final Prefix empty = new Prefix();

    public WordSearch(Collection<String> names) {
        for (String name : names) {
            Prefix prefix = empty;
            for (int i = 0; i < name.length(); i++) {
                prefix = prefix.longer.computeIfAbsent(name.charAt(i), unused -> new Prefix());
            }
            prefix.isName = true;
        }
    }

    /** Each name in a text, as often as it appears. Where names overlap, as {@code /users} and {@code /users/me} do, the longest counts. */
    public List<String> in(String text) {
        List<String> found = new ArrayList<>(0);
        int start = 0;
        while (start < text.length()) {
            int end = isInsideWord(text, start) ? start : endOfLongestName(text, start);
            if (end > start) {
                found.add(text.substring(start, end));
            }
            start = Math.max(end, start + 1);
        }
        return found;
    }

    private int endOfLongestName(String text, int start) {
        int end = start;
        Prefix prefix = empty;
        for (int i = start; prefix != null && i < text.length(); i++) {
            prefix = prefix.longer.get(text.charAt(i));
            if (prefix != null && prefix.isName && !isInsideWord(text, i + 1)) {
                end = i + 1;
            }
        }
        return end;
    }

    private static boolean isInsideWord(String text, int position) {
        return position > 0
                && position < text.length()
                && isWordCharacter(text.charAt(position - 1))
                && isWordCharacter(text.charAt(position));
    }

    /** Only letters that have a case count. Chinese has no spaces, so a name can be right beside its letters. */
    private static boolean isWordCharacter(char character) {
        return character == '_'
                || Character.isDigit(character)
                || Character.isLowerCase(character)
                || Character.isUpperCase(character);
    }
}
