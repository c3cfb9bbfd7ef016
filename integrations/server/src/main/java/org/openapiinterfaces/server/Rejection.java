package org.openapiinterfaces.server;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.openapiinterfaces.openapi.Pointers;

/** Ends a request that is not valid, and writes its RFC 9457 problem document. */
final class Rejection extends RuntimeException {
    static final int MOST_ERRORS = 50;

    /** A body can hold very long keys, and the problem document has to stay small. */
    private static final int LONGEST_POINTER = 1000;

    enum Reason {
        UNREADABLE_BODY(400, "Bad Request", "The request body cannot be read."),
        INVALID_BODY(400, "Bad Request", "The request body does not fit its schema."),
        INVALID_RESULT(422, "Unprocessable Content", "The request would leave the resource invalid.");

        private final int status;
        private final String title;
        private final String detail;

        Reason(int status, String title, String detail) {
            this.status = status;
            this.title = title;
            this.detail = detail;
        }
    }

    private final Reason reason;
    private final transient Map<String, String> detailByPointer;

    Rejection(Reason reason, Map<String, String> detailByPointer) {
        super(null, null, false, false);
        this.reason = reason;
        this.detailByPointer = detailByPointer;
    }

    /** It lists the first mistake at each place. {@code envelope} is the key that the places are under in the request body. */
    static Rejection of(Reason reason, List<Findings.Mistake> mistakes, Optional<String> envelope) {
        Map<String, String> detailByPointer = new LinkedHashMap<>();
        for (Findings.Mistake mistake : mistakes) {
            if (detailByPointer.size() <= MOST_ERRORS) {
                detailByPointer.putIfAbsent(
                        pointer(Stream.concat(envelope.stream(), mistake.path().stream())
                                .toList()),
                        mistake.detail());
            }
        }
        return new Rejection(reason, detailByPointer);
    }

    /** A pointer such as {@code #/owner/mail}. One that would be too long points to an enclosing value. */
    static String pointer(List<String> keys) {
        String pointer = "#";
        for (String key : keys) {
            String longer = key.length() > LONGEST_POINTER ? key : Pointers.child(pointer, key);
            if (longer.length() > LONGEST_POINTER) {
                break;
            }
            pointer = longer;
        }
        return pointer;
    }

    Outcome outcome() {
        boolean isCut = detailByPointer.size() > MOST_ERRORS;
        ObjectNode problem = JsonNodeFactory.instance
                .objectNode()
                .put("status", reason.status)
                .put("title", reason.title)
                .put("detail", reason.detail + (isCut ? " Only the first " + MOST_ERRORS + " errors are listed." : ""));
        ArrayNode errors = problem.putArray("errors");
        detailByPointer.entrySet().stream()
                .limit(MOST_ERRORS)
                .forEach(error ->
                        errors.addObject().put("pointer", error.getKey()).put("detail", error.getValue()));
        return new Outcome.Rejected(reason.status, JsonText.write(problem));
    }
}
