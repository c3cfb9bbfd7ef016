package org.openapiinterfaces.server.internal.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Ends a request that is not valid, and writes its RFC 9457 problem document. */
public final class Rejection extends RuntimeException {
    public static final int MOST_ERRORS = 50;

    /** Why a request is rejected. */
    public enum Reason {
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
    private final transient Map<String, String> detailByPointer = new LinkedHashMap<>();

    public Rejection(Reason reason, Pointer place, String detail) {
        this(reason, List.of(new Mistake(place, detail)), Pointer.ROOT);
    }

    /** It lists the first mistake at each place. {@code inBody} is where those places start from in the request body. */
    public Rejection(Reason reason, List<Mistake> mistakes, Pointer inBody) {
        super(null, null, false, false);
        this.reason = reason;
        for (int i = 0; i < mistakes.size() && detailByPointer.size() <= MOST_ERRORS; i++) {
            detailByPointer.putIfAbsent(
                    mistakes.get(i).place().below(inBody).fragment(),
                    mistakes.get(i).detail());
        }
    }

    public int status() {
        return reason.status;
    }

    public String problem() {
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
        return JsonText.write(problem);
    }
}
