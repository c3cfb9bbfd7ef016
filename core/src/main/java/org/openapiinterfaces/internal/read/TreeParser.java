package org.openapiinterfaces.internal.read;

import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Optional;
import org.openapiinterfaces.diagnostic.Problem;
import org.openapiinterfaces.diagnostic.Reporter;
import org.openapiinterfaces.internal.mistakes.Rejection;
import org.openapiinterfaces.internal.tree.Source;
import org.openapiinterfaces.tree.Format;
import org.openapiinterfaces.tree.Limits;
import org.openapiinterfaces.tree.Position;

/** Parses text as JSON or YAML, whichever its content is. */
public final class TreeParser {

    /** A file is not valid YAML or JSON. */
    static final Problem SYNTAX = Problem.error("syntax", "correct the YAML or JSON at this place");

    /** A file has the markers of an unresolved merge conflict. */
    static final Problem MERGE_CONFLICT =
            Problem.error("merge-conflict", "resolve the conflict and remove its markers");

    /** A file holds more than one YAML document or JSON value. */
    static final Problem SECOND_DOCUMENT = Problem.error("second-document", "keep one document in each file");

    /** Our own limits apply in place of Jackson's. */
    static final StreamReadConstraints UNCONSTRAINED = StreamReadConstraints.builder()
            .maxNestingDepth(Integer.MAX_VALUE)
            .maxStringLength(Integer.MAX_VALUE)
            .maxNameLength(Integer.MAX_VALUE)
            .maxNumberLength(Integer.MAX_VALUE)
            .build();

    /** A file's value, which is a missing node when the file holds none, and the notation that it was in. */
    public record Parsed(JsonNode tree, Format format) {}

    private TreeParser() {}

    /** Reports the mistakes that leave the file readable, and throws {@link Rejection} for the first that does not. */
    public static Parsed parse(Source source, Limits limits, Reporter reporter) {
        rejectConflictMarker(source);
        if (!startsLikeJson(source.text())) {
            return new Parsed(YamlTokens.read(source, limits, reporter), Format.YAML);
        }
        try {
            return new Parsed(JsonTokens.read(source, limits, reporter), Format.JSON);
        } catch (Rejection notJson) {
            // Broken JSON is often valid YAML with another meaning, so only a YAML file's name earns a second try.
            boolean namedYaml = Format.ofExtension(Path.of(source.name())).equals(Optional.of(Format.YAML));
            if (!namedYaml || !notJson.diagnostic().code().equals(SYNTAX.code())) {
                throw notJson;
            }
            return new Parsed(YamlTokens.read(source, limits, reporter), Format.YAML);
        }
    }

    private static void rejectConflictMarker(Source source) {
        String marker = "<<<<<<< ";
        int lineEnd = source.text().contains(marker) ? source.text().indexOf("\n" + marker) : -1;
        if (lineEnd >= 0 || source.text().startsWith(marker)) {
            int offset = source.text().startsWith(marker) ? 0 : lineEnd + 1;
            throw new Rejection(MERGE_CONFLICT.at(source.position(offset), "this is a merge conflict marker"));
        }
    }

    private static boolean startsLikeJson(String text) {
        int first = skipSpace(text, 0);
        if (!text.startsWith("{", first) && !text.startsWith("[", first)) {
            return text.startsWith("//", first) || text.startsWith("/*", first);
        }
        int second = skipSpace(text, first + 1);
        boolean nested = text.startsWith("[", first) && text.startsWith("{", second);
        int key = nested ? skipSpace(text, second + 1) : second;
        return key < text.length() && "\"}]/".indexOf(text.charAt(key)) >= 0;
    }

    static int skipSpace(String text, int from) {
        int at = from;
        while (at < text.length() && " \t\n".indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }

    static Rejection secondDocument(Position position) {
        return new Rejection(SECOND_DOCUMENT.at(position, "a second document starts here"));
    }
}
