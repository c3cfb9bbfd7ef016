package org.openapiinterfaces.server.internal.pattern;

import java.util.function.LongConsumer;

/**
 * A regular expression of ECMA-262, compiled once. It can be shared between threads.
 *
 * <p>A pattern is read with the {@code u} flag. One that is valid only without that flag, such as {@code ^\d\-\d$}, is read without it.
 * Two things go beyond the standard, because real documents rely on them: {@code \p{L}} always names a Unicode property, and
 * {@code (?i)} at the start ignores case.
 *
 * <p>A match never takes more than a fixed number of steps for each character of the text.
 */
public final class EcmaPattern {
    /** Whether a pattern is found in a text. */
    public enum Result {
        FOUND,
        NOT_FOUND,
        /** Finding out would take too many steps. */
        UNKNOWN
    }

    private final Program program;
    private final boolean readsCodePoints;

    private EcmaPattern(Program program, boolean readsCodePoints) {
        this.program = program;
        this.readsCodePoints = readsCodePoints;
    }

    /** Throws {@link IllegalArgumentException} if the pattern is invalid, or too costly to compile. */
    public static EcmaPattern compile(String pattern) {
        boolean ignoresCase = pattern.startsWith("(?i)");
        String source = ignoresCase ? pattern.substring("(?i)".length()) : pattern;
        boolean readsCodePoints = true;
        Term term;
        try {
            term = new PatternParser(new PatternText(source, true, true), ignoresCase).parse();
        } catch (IllegalArgumentException invalidWithFlag) {
            readsCodePoints = source.contains("\\p{") || source.contains("\\P{");
            term = new PatternParser(new PatternText(source, false, readsCodePoints), ignoresCase).parse();
        }
        return new EcmaPattern(Program.of(term), readsCodePoints);
    }

    /** Searches a text. A pattern is not anchored, so {@code b} is found in {@code abc}. */
    public Result find(String text) {
        return find(text, steps -> {});
    }

    /** The same. {@code meter} is told of the steps as they are taken, and can end the search by throwing. */
    public Result find(String text, LongConsumer meter) {
        Subject subject = new Subject(text, readsCodePoints, meter);
        try {
            boolean isFound = program.hasBackReferences()
                    ? new BacktrackingSearch(program, subject).find()
                    : new ParallelSearch(subject).find(program);
            subject.report();
            return isFound ? Result.FOUND : Result.NOT_FOUND;
        } catch (Subject.TooManySteps e) {
            subject.report();
            return Result.UNKNOWN;
        }
    }
}
