package org.openapiinterfaces.internal.config;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Objects;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.internal.mistakes.Rejection;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Position;

/** A file, a folder or a glob: a fixed path, and perhaps a pattern for what lies below it. */
public final class PathPattern {

    /** An input or an exclusion is not a valid glob. */
    static final Problem BAD_GLOB =
            Problem.error("bad-glob", "use `*`, `**`, `?`, `[a-z]` and `{a,b}`, with each bracket closed");

    private final Path fixed;
    private final Path realFixed;
    private final String glob;
    private final @Nullable PathMatcher matcher;
    private final Position position;

    /** A pattern that starts with {@code **} also covers files outside its folder. */
    private final boolean matchesAnywhere;

    private PathPattern(Path fixed, String glob, boolean matchesAnywhere, Position position) {
        this.matchesAnywhere = matchesAnywhere;
        this.fixed = fixed;
        this.realFixed = FilePaths.real(fixed);
        this.glob = glob;
        // In a shell, `**/` also matches no folder at all.
        this.matcher = glob.isEmpty()
                ? null
                : FileSystems.getDefault().getPathMatcher("glob:" + glob.replaceAll("\\*\\*/(?![^{]*})", "{,**/}"));
        this.position = position;
    }

    /** Throws {@link Rejection} if the text is neither a path nor a glob. */
    public static PathPattern of(Path folder, String text, Position position) {
        String slashed = text.replace(File.separatorChar, '/');
        int wildcard = 0;
        while (wildcard < slashed.length() && "*?[{".indexOf(slashed.charAt(wildcard)) < 0) {
            wildcard++;
        }
        try {
            // A file can have a name such as `{id}.yml`.
            if (wildcard == slashed.length() || exists(folder, text)) {
                return new PathPattern(folder.resolve(text), "", false, position);
            }
            int split = slashed.lastIndexOf('/', wildcard) + 1;
            return new PathPattern(
                    folder.resolve(slashed.substring(0, split)),
                    slashed.substring(split),
                    slashed.startsWith("**"),
                    position);
        } catch (PatternSyntaxException | InvalidPathException e) {
            throw new Rejection(BAD_GLOB.at(position, "`" + text + "` is neither a path nor a glob"));
        }
    }

    private static boolean exists(Path folder, String text) {
        try {
            return Files.exists(folder.resolve(text));
        } catch (InvalidPathException wildcardOnWindows) {
            return false;
        }
    }

    public Path fixed() {
        return fixed;
    }

    public Position position() {
        return position;
    }

    /** Whether this stands for whatever a search finds, rather than for one file. */
    public boolean isSearch() {
        return matcher != null || Files.isDirectory(fixed);
    }

    /** How many levels below the fixed path a match can lie. */
    public int depth() {
        return matcher == null || glob.contains("**") ? Integer.MAX_VALUE : glob.split("/", -1).length;
    }

    /** Whether a search should take a file, given by its path below the fixed one. */
    public boolean finds(Path below) {
        boolean anyExtension = matcher == null || glob.endsWith("*");
        return (!anyExtension || Format.ofExtension(below).isPresent()) && matches(below);
    }

    /** Whether a path below the fixed one fits the glob, if there is one. */
    boolean matches(Path below) {
        return matcher == null || matcher.matches(below);
    }

    boolean isGlob() {
        return matcher != null;
    }

    /** Whether this matches a file or a folder that holds it. */
    public boolean covers(Path file) {
        return covers(fixed.toAbsolutePath().normalize(), file.toAbsolutePath().normalize());
    }

    /** Like {@link #covers(Path)}, for a path whose links are resolved. */
    public boolean coversRealPath(Path real) {
        return covers(realFixed, real);
    }

    private boolean covers(Path base, Path target) {
        if (matcher == null || !(target.startsWith(base) || matchesAnywhere)) {
            return target.startsWith(base);
        }
        // No relative path leads from one drive of Windows to another.
        Path start = Objects.equals(base.getRoot(), target.getRoot()) ? base : requireNonNull(target.getRoot());
        for (Path below = start.relativize(target); below != null; below = below.getParent()) {
            if (matcher.matches(below)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public String toString() {
        return glob.isEmpty() || !fixed.toString().isEmpty()
                ? FilePaths.display(fixed) + (glob.isEmpty() ? "" : "/" + glob)
                : glob;
    }
}
