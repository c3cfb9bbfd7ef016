package org.openapiinterfaces.server.internal.pattern;

import java.util.function.LongConsumer;

/** The text that is being searched, and the steps that the search may still take. */
final class Subject {
    /** Ends a search that has used up its steps. */
    static final class TooManySteps extends RuntimeException {
        TooManySteps() {
            super(null, null, false, false);
        }
    }

    static final int NO_CHARACTER = -1;

    private static final int STEPS_IN_A_REPORT = 100_000;

    private final String text;
    private final boolean readsCodePoints;
    private final LongConsumer meter;
    private long stepsLeft;
    private long unreported;

    Subject(String text, boolean readsCodePoints, LongConsumer meter) {
        this.meter = meter;
        this.text = text;
        this.readsCodePoints = readsCodePoints;
        // A long text gets fewer steps for each character, so that no search takes more than a few seconds.
        this.stepsLeft = Math.min(2_000L * (text.length() + 10), 10_000_000 + 40L * text.length());
    }

    /** For a search that cannot take exponential time. */
    static Subject withoutLimit(String text) {
        Subject subject = new Subject(text, true, steps -> {});
        subject.stepsLeft = Long.MAX_VALUE;
        return subject;
    }

    String text() {
        return text;
    }

    void spend(int steps) {
        stepsLeft -= steps;
        if (stepsLeft < 0) {
            throw new TooManySteps();
        }
        unreported += steps;
        if (unreported > STEPS_IN_A_REPORT) {
            report();
        }
    }

    /** Tells the meter of the steps since the last report. */
    void report() {
        meter.accept(unreported);
        unreported = 0;
    }

    /** The character after a position or, going backward, the one before it. */
    int characterAt(int position, boolean isBackward) {
        if (isBackward) {
            return position == 0
                    ? NO_CHARACTER
                    : readsCodePoints ? text.codePointBefore(position) : text.charAt(position - 1);
        }
        return position == text.length()
                ? NO_CHARACTER
                : readsCodePoints ? text.codePointAt(position) : text.charAt(position);
    }

    static int past(int character, int position, boolean isBackward) {
        return position + (isBackward ? -1 : 1) * Character.charCount(character);
    }

    boolean isAt(Term.Anchor anchor, int position) {
        return switch (anchor) {
            case START -> position == 0;
            case END -> position == text.length();
            case WORD_BOUNDARY ->
                CharacterSets.WORD.test(characterAt(position, true))
                        != CharacterSets.WORD.test(characterAt(position, false));
            case NO_WORD_BOUNDARY -> !isAt(Term.Anchor.WORD_BOUNDARY, position);
        };
    }
}
