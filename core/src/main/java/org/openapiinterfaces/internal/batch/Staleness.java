package org.openapiinterfaces.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.internal.files.FilePaths;
import org.openapiinterfaces.tree.Position;

/** Compares an output file with what it should hold. */
final class Staleness {

    /** With {@code --check}, an output is missing or out of date. */
    static final Problem STALE =
            Problem.error("stale-output", "convert again, without `--check`, and commit the result");

    private static final int CONTEXT = 2;
    private static final int LINES_COMPARED = 300;
    private static final int LINES_SHOWN = 20;
    private static final int LONGEST_LINE = 160;

    private Staleness() {}

    static boolean isCurrent(Path output, byte[] wanted) {
        try {
            return Files.isRegularFile(output)
                    && Files.size(output) == wanted.length
                    && Arrays.equals(Files.readAllBytes(output), wanted);
        } catch (IOException unreadable) {
            return false;
        }
    }

    static Diagnostic explain(Path output, byte[] wanted) {
        Position file = Position.ofFile(FilePaths.display(output));
        List<String> have;
        try {
            have = Files.isRegularFile(output)
                    ? new String(Files.readAllBytes(output), UTF_8).lines().toList()
                    : null;
        } catch (IOException e) {
            return STALE.at(file, "the output cannot be read: " + FilePaths.reason(e));
        }
        List<String> want = new String(wanted, UTF_8).lines().toList();
        if (have == null || have.equals(want)) {
            return STALE.at(
                    file,
                    have == null ? "the output is missing" : "the output is out of date; only its line ends differ");
        }
        int same = 0;
        while (same < Math.min(have.size(), want.size()) && have.get(same).equals(want.get(same))) {
            same++;
        }
        return new Diagnostic(
                STALE.code(),
                STALE.severity(),
                file,
                "the output is out of date, from line " + (same + 1),
                STALE.remedy(),
                diff(have, want, Math.max(0, same - CONTEXT)));
    }

    /** Only the first change is compared, since diffing two large and unlike files takes minutes. */
    private static List<Diagnostic.Note> diff(List<String> have, List<String> want, int from) {
        List<String> old = window(have, from);
        List<String> lines =
                UnifiedDiffUtils.generateUnifiedDiff("", "", old, DiffUtils.diff(old, window(want, from)), CONTEXT);
        List<String> shown = new ArrayList<>();
        // Past the two file names and the first hunk's header, and no further than that hunk.
        for (String line : lines.subList(3, lines.size())) {
            if (line.startsWith("@@") || shown.size() == LINES_SHOWN) {
                shown.add("...");
                break;
            }
            shown.add(line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "..." : line);
        }
        return shown.stream()
                .map(line -> new Diagnostic.Note(Position.UNKNOWN, line))
                .toList();
    }

    private static List<String> window(List<String> lines, int from) {
        return lines.subList(from, Math.min(lines.size(), from + LINES_COMPARED));
    }
}
