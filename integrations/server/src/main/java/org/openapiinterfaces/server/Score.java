package org.openapiinterfaces.server;

import java.util.Comparator;

/**
 * Counts the mistakes that a value has for one schema, so that the branches of a union can be compared. The counts are doubles
 * because shared schemas can make them too large for a long.
 */
record Score(double wrong, double missing, double unexpected) {
    static final Score VALID = new Score(0, 0, 0);
    static final Score WRONG = new Score(1, 0, 0);
    static final Score MISSING = new Score(0, 1, 0);
    static final Score UNEXPECTED = new Score(0, 0, 1);

    /** For an error message: the branch that the client most likely meant comes first. */
    static final Comparator<Score> FEWEST_MISTAKES = Comparator.comparingDouble(
                    (Score score) -> score.wrong + score.missing + score.unexpected)
            .thenComparingDouble(score -> score.missing + score.unexpected);

    /** For a stored value, which rightly has members that one variant lacks: unexpected members count last. */
    static final Comparator<Score> BEST_FIT = Comparator.comparingDouble((Score score) -> score.wrong + score.missing)
            .thenComparingDouble(Score::unexpected);

    Score plus(Score other) {
        return new Score(wrong + other.wrong, missing + other.missing, unexpected + other.unexpected);
    }

    boolean isValid() {
        return wrong + missing + unexpected == 0;
    }
}
