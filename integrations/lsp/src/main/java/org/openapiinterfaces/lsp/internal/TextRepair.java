package org.openapiinterfaces.lsp.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.nio.file.Path;
import java.util.function.Function;
import org.openapiinterfaces.internal.mistakes.Rejection;
import org.openapiinterfaces.internal.read.TreeParser;
import org.openapiinterfaces.internal.tree.Source;
import org.openapiinterfaces.tree.Limits;

/** Makes half-typed text readable by the tool's own parser, so that the rest of a file still helps its author. */
final class TextRepair {
    private static final int MOST_MISTAKES = 5;
    /** A parser notices an open bracket or quote only some lines later. */
    private static final int LINES_BACK = 6;

    private static final int MOST_BRACKETS = 24;
    private static final int NONE = Integer.MAX_VALUE;

    /** {@code errorLine} counts from 0. */
    private record Attempt(String text, JsonNode tree, int errorLine) {
        static Attempt of(String text) {
            return of("text.yml", text);
        }

        static Attempt of(String name, String text) {
            try {
                return new Attempt(
                        text,
                        TreeParser.parse(
                                        new Source(name, text.replaceFirst("^\uFEFF+", "")),
                                        Limits.DEFAULT,
                                        readable -> {})
                                .tree(),
                        NONE);
            } catch (Rejection rejection) {
                return new Attempt(
                        text,
                        MissingNode.getInstance(),
                        Math.max(0, rejection.diagnostic().position().line() - 1));
            }
        }
    }

    private TextRepair() {}

    static boolean parses(Path file, String text) {
        return Attempt.of(file.toString(), text).errorLine() == NONE;
    }

    /** The text with the lines that do not parse made empty. All else keeps its place. */
    static String parsable(Path file, String text) {
        // The marker has broken JSON read as YAML, which does not mind the comma that an emptied line leaves.
        return parses(file, text)
                ? text
                : repaired(Attempt.of(text.startsWith("{\n") ? "--- " + text : text), Attempt::of)
                        .text();
    }

    /** The tree of a text that stops anywhere: in brackets, they are closed. A missing node if nothing helps. */
    static JsonNode treeOfStart(String start) {
        return repaired(closed(start), TextRepair::closed).tree();
    }

    private static Attempt repaired(Attempt first, Function<String, Attempt> parse) {
        Attempt best = first;
        for (int mistake = 0; mistake < MOST_MISTAKES && best.errorLine() != NONE; mistake++) {
            Attempt broken = best;
            for (int line = broken.errorLine();
                    line >= Math.max(0, broken.errorLine() - LINES_BACK) && best.errorLine() != NONE;
                    line--) {
                String text = broken.text();
                Attempt without = parse.apply(text.substring(0, Buffers.offset(text, line, 0))
                        + text.substring(Buffers.offset(text, line, Integer.MAX_VALUE)));
                best = without.errorLine() > best.errorLine() ? without : best;
            }
        }
        return best;
    }

    /** Each bracket is tried on a line of its own. The wrong one is an error on that line, and the right one moves the error on. */
    private static Attempt closed(String start) {
        Attempt open = Attempt.of(start);
        Attempt best = open;
        String text = start + "\n";
        for (int depth = 0; depth < MOST_BRACKETS && best.errorLine() != NONE; depth++) {
            Attempt brace = Attempt.of(text + "}\n");
            Attempt bracket = Attempt.of(text + "]\n");
            if (brace.errorLine() == bracket.errorLine()) {
                return open;
            }
            int line = (int) text.lines().count();
            best = brace.errorLine() == line ? bracket : brace;
            text = best.text();
        }
        return best.errorLine() == NONE ? best : open;
    }
}
