package org.openapiinterfaces.internal.report;

import java.util.List;
import org.openapiinterfaces.diagnostic.Diagnostic;
import org.openapiinterfaces.tree.Position;

/** Diagnostics for people: a headline, the source line with a caret, other places, and the remedy. */
final class TextReport {
    private static final int LONGEST_MESSAGE = 2000;

    private final StringBuilder out = new StringBuilder();
    private final boolean colour;

    private TextReport(boolean colour) {
        this.colour = colour;
    }

    static String render(List<Diagnostic> diagnostics, boolean colour) {
        TextReport report = new TextReport(colour);
        diagnostics.forEach(report::add);
        return report.out.toString();
    }

    private void add(Diagnostic diagnostic) {
        String tint = diagnostic.isError() ? "1;31" : "1;33";
        out.append(place(diagnostic.position()))
                .append(paint(tint, diagnostic.severity() + "[" + SafeText.line(diagnostic.code()) + "]"));
        out.append(": ").append(shortened(diagnostic.message())).append('\n');
        excerpt(diagnostic.position(), tint);
        for (Diagnostic.Note note : diagnostic.notes()) {
            if (note.position().isKnown()) {
                out.append("  note: ")
                        .append(place(note.position()))
                        .append(shortened(note.message()))
                        .append('\n');
                excerpt(note.position(), "1;36");
            } else {
                out.append("  | ").append(shortened(note.message())).append('\n');
            }
        }
        if (!diagnostic.remedy().isEmpty()) {
            out.append("  ")
                    .append(paint("1;32", "help"))
                    .append(": ")
                    .append(shortened(diagnostic.remedy()))
                    .append('\n');
        }
    }

    private String place(Position position) {
        String place = SafeText.line(position.toString());
        // At the start of a line, `::` would be a workflow command.
        return position.isKnown() ? paint("1", (place.strip().startsWith("::") ? "./" : "") + place + ":") + " " : "";
    }

    private void excerpt(Position position, String tint) {
        if (position.line() > 0) {
            String text = position.excerpt().replace('\t', ' ');
            String number = Integer.toString(position.line());
            int column = SafeText.line(text.substring(0, position.caret()))
                    .codePoints()
                    .map(TextReport::width)
                    .sum();
            out.append("  ")
                    .append(number)
                    .append(" | ")
                    .append(SafeText.line(text))
                    .append('\n');
            out.append(" ".repeat(number.length() + 2))
                    .append(" | ")
                    .append(" ".repeat(column))
                    .append(paint(tint, "^"))
                    .append('\n');
        }
    }

    private static int width(int c) {
        boolean wide = Character.isIdeographic(c)
                || (c >= 0x3000 && c <= 0x30FF)
                || (c >= 0xAC00 && c <= 0xD7A3)
                || (c >= 0x1F300 && c <= 0x1FAFF);
        return wide ? 2 : Character.getType(c) == Character.NON_SPACING_MARK ? 0 : 1;
    }

    private static String shortened(String message) {
        int half = LONGEST_MESSAGE / 2;
        return SafeText.line(
                message.length() <= LONGEST_MESSAGE
                        ? message
                        : message.substring(0, half) + " ... " + message.substring(message.length() - half));
    }

    private String paint(String code, String text) {
        return colour ? "\u001B[" + code + "m" + text + "\u001B[0m" : text;
    }
}
