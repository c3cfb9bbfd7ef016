package org.openapiinterfaces.internal.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.tree.Format;

/**
 * Finds the files that a text could name, without parsing it. Parsing every input would take a third of a full run, so
 * {@code --changed} parses only those that this search cannot clear.
 *
 * <p>It knows no keyword. Whatever names a file starts with {@code .}, with {@code ..}, or with a name in the text's own folder
 * or in the root. Each word that starts so is looked up. The search may find too much, and gives up where it could find too little.
 */
final class TextSearch {
    /** What one file's text could name, and which of the keys that were asked about it has. */
    private record Found(Optional<Set<Path>> files, Set<String> keys) {}

    /** A character of a word that is spelt as {@code \x2e} or {@code %2e}, which would cut the word in two. */
    private static final Pattern ESCAPED =
            Pattern.compile("(?i)(\\\\(x|u00|u000000)|%)(2[d-f]|3[0-9]|[46][1-9a-f]|[57][0-9a]|5f)");

    /** By ISO 8859-1 code. A table is several times as fast as comparisons here. */
    private static final boolean[] IS_IN_WORD = new boolean[256];

    static {
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789/._-"
                .chars()
                .forEach(c -> IS_IN_WORD[c] = true);
    }

    private final Function<Path, Optional<String>> reader;
    private final ChangedFiles changed;
    private final Set<String> keys;
    private final Map<Path, Found> byFile = new ConcurrentHashMap<>();
    private final Map<Path, Set<String>> namesByFolder = new ConcurrentHashMap<>();

    TextSearch(Function<Path, Optional<String>> reader, ChangedFiles changed, Set<String> keys) {
        this.reader = reader;
        this.changed = changed;
        this.keys = keys;
    }

    /** A file, and all that it could lead to; empty if only parsing can tell. */
    Optional<Set<Path>> reachedFrom(Path start) {
        Set<Path> reached = new HashSet<>();
        Deque<Path> pending = new ArrayDeque<>(List.of(start.toAbsolutePath().normalize()));
        while (!pending.isEmpty()) {
            Path file = pending.remove();
            if (reached.add(file)) {
                Optional<Set<Path>> named = search(file).files();
                if (named.isEmpty()) {
                    return Optional.empty();
                }
                pending.addAll(named.get());
            }
        }
        return Optional.of(reached);
    }

    /** Whether the text of one of the files has one of these keys, which must be among those that the search was made for. */
    boolean hasAny(Collection<Path> files, Set<String> wanted) {
        return files.stream()
                .anyMatch(file -> !Collections.disjoint(search(file).keys(), wanted));
    }

    private Found search(Path file) {
        Found found = byFile.get(file);
        if (found == null) {
            // JSON may escape a slash.
            String text =
                    reader.apply(file).map(read -> read.replace("\\/", "/")).orElse(null);
            found = text == null
                    ? new Found(Optional.empty(), keys)
                    : new Found(
                            filesNamedIn(text, FilePaths.folderOf(file)),
                            keys.stream().filter(text::contains).collect(toSet()));
            byFile.put(file, found);
        }
        return found;
    }

    private Optional<Set<Path>> filesNamedIn(String original, Path folder) {
        if (hasNameThatIsNoWord(folder)) {
            return Optional.empty();
        }
        Set<String> relative = namesIn(folder);
        Set<String> absolute = namesIn(requireNonNull(folder.getRoot()));
        boolean[] isInitial = new boolean[256];
        Stream.concat(relative.stream(), Stream.of("/")).forEach(name -> {
            isInitial[name.charAt(0)] = true;
            isInitial[Character.toUpperCase(name.charAt(0))] = true;
        });
        // The space ends the last word.
        byte[] bytes = (original + " ").getBytes(ISO_8859_1);
        String text = new String(bytes, ISO_8859_1);
        Set<Path> files = new HashSet<>();
        for (int start = 0, end = 0; end < bytes.length; end++) {
            if (IS_IN_WORD[bytes[end] & 0xFF]) {
                continue;
            }
            boolean isBackslash = bytes[end] == '\\';
            if ((isBackslash || bytes[end] == '%')
                    && ESCAPED.matcher(text).region(end, bytes.length).lookingAt()) {
                return Optional.empty();
            }
            // What follows a `#` is a pointer.
            if (isInitial[bytes[start] & 0xFF] && (start == 0 || bytes[start - 1] != '#')) {
                String word = text.substring(start, end);
                if ((word.startsWith("/") ? absolute : relative).contains(firstName(word))
                        && !lookUp(
                                folder.resolve(word),
                                word.contains("/") || (isBackslash && !word.equals(".")),
                                files)) {
                    return Optional.empty();
                }
            }
            start = end + 1;
        }
        return Optional.of(files);
    }

    /** Adds a path if it is a file. It says false if the word may be only the start of a reference, or names a file that is gone. */
    private boolean lookUp(Path path, boolean hasSeparator, Set<Path> files) {
        if (!FilePaths.real(path).equals(FilePaths.real(path.normalize()))) {
            // After a link, `..` means one thing in a path and another in a URI.
            return false;
        } else if (Files.isRegularFile(path)) {
            files.add(path.normalize());
            return true;
        } else if (Files.isDirectory(path)) {
            return !hasSeparator;
        }
        return !changed.include(path)
                && Format.ofExtension(path).isEmpty()
                && !hasNameThatIsNoWord(FilePaths.folderOf(path.normalize()));
    }

    /** A name with a space, say. */
    private boolean hasNameThatIsNoWord(Path folder) {
        return !namesIn(folder).stream()
                .flatMapToInt(String::chars)
                .allMatch(c -> c < IS_IN_WORD.length && IS_IN_WORD[c]);
    }

    private static String firstName(String word) {
        int start = 0;
        while (word.startsWith("/", start)) {
            start++;
        }
        int slash = word.indexOf('/', start);
        return word.substring(start, slash < 0 ? word.length() : slash).toLowerCase(Locale.ROOT);
    }

    /** What a folder has, or had before the change. They are in lower case, since some file systems ignore the case. */
    private Set<String> namesIn(Path folder) {
        return namesByFolder.computeIfAbsent(
                folder,
                unused -> Stream.of(
                                Stream.of(".", ".."),
                                Stream.of(Objects.requireNonNullElse(
                                        folder.toFile().list(), new String[0])),
                                changed.namesIn(folder))
                        .flatMap(names -> names)
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .collect(toSet()));
    }
}
