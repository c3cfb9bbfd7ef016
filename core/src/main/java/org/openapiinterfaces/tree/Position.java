package org.openapiinterfaces.tree;

/**
 * A place in a file.
 *
 * @param file the file's name as the user would type it; empty when the place is not known
 * @param line counted from 1; 0 when the position is the file as a whole
 * @param column counted from 1, in Unicode code points
 * @param excerpt the source line, cut around the column when it is long
 * @param caret the index in {@code excerpt} that the column points at
 */
public record Position(String file, int line, int column, String excerpt, int caret) {
    /** The position of what was not read from a file. */
    public static final Position UNKNOWN = ofFile("");

    /** The position of a file as a whole. */
    public static Position ofFile(String file) {
        return new Position(file, 0, 0, "", 0);
    }

    /** Whether this names a file. */
    public boolean isKnown() {
        return !file.isEmpty();
    }

    /** Gives {@code file:line:column}, or the file alone. */
    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line + ":" + column;
    }
}
