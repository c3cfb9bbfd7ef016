package org.openapiinterfaces.diagnostic;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.openapiinterfaces.tree.Nodes;
import org.openapiinterfaces.tree.Position;

/**
 * One mistake at one place. Make it with {@link Problem#at}.
 *
 * @param code the stable name of its kind
 * @param severity whether it stops the output
 * @param position where the author wrote it
 * @param message what is wrong
 * @param remedy what to do about it
 * @param notes other places that take part
 * @param correction the spelling that the author probably meant, for an editor to offer
 */
public record Diagnostic(
        String code,
        Severity severity,
        Position position,
        String message,
        String remedy,
        List<Note> notes,
        Optional<Correction> correction) {

    private static final int MOST_LISTED = 12;

    /**
     * Another place that takes part in a mistake.
     *
     * @param position the place
     * @param message what is there
     */
    public record Note(Position position, String message) {}

    /**
     * A misspelt name, and the name that is nearest to it.
     *
     * @param written the name as it is in the file
     * @param meant what to replace it with
     */
    public record Correction(String written, String meant) {}

    public Diagnostic {
        notes = List.copyOf(notes);
    }

    /** A diagnostic with no correction. */
    public Diagnostic(
            String code, Severity severity, Position position, String message, String remedy, List<Note> notes) {
        this(code, severity, position, message, remedy, notes, Optional.empty());
    }

    /** Whether this stops the output. */
    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** Whether this fails a strict run, as an error or a warning does. */
    public boolean failsStrictRun() {
        return severity != Severity.ADVICE;
    }

    /** This diagnostic with a more exact remedy. */
    public Diagnostic withRemedy(String exact) {
        return new Diagnostic(code, severity, position, message, exact, notes);
    }

    /** This diagnostic with the nearest of the valid names as its remedy, or all of them when none is near and they are few. */
    public Diagnostic suggesting(String written, Collection<String> valid) {
        Optional<String> nearest = Spelling.nearest(written, valid);
        if (nearest.isPresent()) {
            return withCorrection(written, nearest.get());
        }
        if (valid.isEmpty() || valid.size() > MOST_LISTED) {
            return this;
        }
        return withRemedy((valid.size() == 1 ? "use `" : "use one of `") + String.join("`, `", valid) + "`");
    }

    /** This diagnostic with a correction, and a remedy that asks whether that was meant. */
    public Diagnostic withCorrection(String written, String meant) {
        String question =
                "did you mean `" + meant + "`?" + (meant.equalsIgnoreCase(written) ? " Capitals matter." : "");
        return new Diagnostic(
                code, severity, position, message, question, notes, Optional.of(new Correction(written, meant)));
    }

    /** This diagnostic, put at {@code fallback} if it has no position. */
    public Diagnostic orAt(Position fallback) {
        return position.isKnown() ? this : new Diagnostic(code, severity, fallback, message, remedy, notes, correction);
    }

    /** This diagnostic with a second place, cited at the key of {@code node}. */
    public Diagnostic withNote(JsonNode node, String note) {
        List<Note> more = new ArrayList<>(notes);
        more.add(new Note(Nodes.keyPosition(node), note));
        return new Diagnostic(code, severity, position, message, remedy, more, correction);
    }

    /** Gives {@code file:line:column: severity[code]: message}. */
    @Override
    public String toString() {
        return (position.isKnown() ? position + ": " : "") + severity + "[" + code + "]: " + message;
    }
}
