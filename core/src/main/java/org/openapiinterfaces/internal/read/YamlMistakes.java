package org.openapiinterfaces.internal.read;

import java.util.Locale;
import java.util.Objects;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.internal.mistakes.Rejection;
import org.openapiinterfaces.internal.tree.Source;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Names the cause of a YAML error in an author's terms. */
final class YamlMistakes {

    /** A line of YAML is indented with a tab. */
    static final Problem TAB = Problem.error("tab-indentation", "indent with spaces");

    /** A file has a control character, or one that only looks like a space. */
    static final Problem INVISIBLE =
            Problem.error("invisible-character", "delete the character, or write it as an escape in double quotes");

    private YamlMistakes() {}

    static void rejectControlCharacters(Source source, char[] text) {
        for (int i = 0; i < text.length; i++) {
            char c = text[i];
            if (c < ' ' && c != '\n' && c != '\t') {
                throw new Rejection(
                        INVISIBLE.at(source.position(i), "YAML does not allow the control character " + name(c)));
            }
        }
    }

    /** Text pasted from a web page is indented with these, and YAML would take them for part of a key. */
    static boolean looksLikeSpace(char c) {
        return c > 0x7F && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF');
    }

    static Diagnostic falseSpace(Source source, int offset) {
        return INVISIBLE
                .at(
                        source.position(offset),
                        name(source.text().charAt(offset)) + " looks like a space, but YAML takes it for text")
                .withRemedy("replace it with an ordinary space");
    }

    static Diagnostic keyIsNoText(Source source, int offset) {
        return syntax(
                source,
                offset,
                "a key must be text, not a list or an object",
                "put text that starts with `{` or `[` in quotes");
    }

    static Diagnostic explain(Source source, MarkedYAMLException e) {
        String text = source.text();
        int at = Math.min(e.getProblemMark().getIndex(), text.length());
        int lineStart = text.lastIndexOf('\n', at - 1) + 1;
        int indented = TreeParser.skipSpace(text, lineStart);
        int tab = text.indexOf('\t', lineStart);
        if (tab >= 0 && tab < indented) {
            return TAB.at(source.position(tab), "there is a tab in the indentation");
        }
        if (text.startsWith("```", lineStart)) {
            return syntax(
                    source,
                    lineStart,
                    "this is a Markdown code fence, not YAML",
                    "remove the lines that start with backticks");
        }
        // A key with a false space after its colon runs on as text, so the scanner may complain only on the next line.
        int from = text.lastIndexOf('\n', lineStart - 2) + 1;
        for (int i = Math.max(1, from); i <= at && i < text.length(); i++) {
            if (looksLikeSpace(text.charAt(i)) && (i == indented || text.charAt(i - 1) == ':')) {
                return falseSpace(source, i);
            }
        }
        String problem = String.valueOf(e.getProblem());
        String context = String.valueOf(e.getContext());
        int opened = e.getContextMark() == null ? at : e.getContextMark().getIndex();
        if (problem.contains("stream end") || problem.contains("end of stream")) {
            return syntax(
                    source, opened, "a quote or bracket is never closed", "close it; the file may have been cut short");
        }
        if (problem.contains("could not find expected ':'")) {
            return syntax(
                    source,
                    opened,
                    "this key has no `: ` after it",
                    "add a colon and a space, or indent the line if it continues a text");
        }
        if (problem.contains("mapping values are not allowed")) {
            return syntax(
                    source,
                    at,
                    "a key cannot start here",
                    "check the indentation, or put quotes around text that holds `: `");
        }
        if (problem.contains("cannot start any token")) {
            return text.startsWith("\t", at)
                    ? syntax(source, at, "a tab is not allowed here", "replace it with a space")
                    : syntax(source, at, "unquoted text cannot start with this character", "put the text in quotes");
        }
        if (problem.contains("<block end>")) {
            return syntax(
                    source,
                    at,
                    "this does not fit the lines above it",
                    "check its indentation, and the quotes before it");
        }
        Diagnostic other = TreeParser.SYNTAX.at(source.position(at), "this is not valid YAML: " + problem);
        return context.contains("flow")
                ? other.withRemedy("add the missing comma or bracket to the list or object that starts at line "
                        + source.position(opened).line())
                : other;
    }

    private static Diagnostic syntax(Source source, int offset, String message, String remedy) {
        return TreeParser.SYNTAX.at(source.position(offset), message).withRemedy(remedy);
    }

    private static String name(char c) {
        return String.format(
                Locale.ROOT,
                "U+%04X (%s)",
                (int) c,
                Objects.requireNonNullElse(Character.getName(c), "unnamed").toLowerCase(Locale.ROOT));
    }
}
