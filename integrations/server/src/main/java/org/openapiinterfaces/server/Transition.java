package org.openapiinterfaces.server;

/** What a request does to the alternative of a stored object. {@link TransitionRules} decides it. */
sealed interface Transition {
    /** The alternatives by which the request is written. */
    View view();

    /**
     * The object stays in the alternatives of {@code view}.
     *
     * @param fits false if validation accepted the request only for another alternative
     */
    record Stays(View view, boolean fits) implements Transition {
        Stays(View view) {
            this(view, true);
        }
    }

    /** The object stays, and also gets the members of further alternatives, as an {@code anyOf} allows. */
    record Widens(View view) implements Transition {}

    /** The object leaves its alternative for those of {@code view}. */
    record Switches(View view, Switch change) implements Transition {}
}
