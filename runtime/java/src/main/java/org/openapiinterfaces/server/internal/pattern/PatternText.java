package org.openapiinterfaces.server.internal.pattern;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** The text of a pattern and a position in it. It reads the escapes that stand for characters. */
final class PatternText extends TextCursor {
    private static final Pattern CLASS_ESCAPE = Pattern.compile("\\\\(?:([dDsSwW])|([pP])\\{([^}]*)})");
    private static final Pattern SURROGATE_PAIR =
            Pattern.compile("u([dD][89abAB]\\p{XDigit}{2})\\\\u([dD][c-fC-F]\\p{XDigit}{2})");
    private static final Pattern CODE_POINT = Pattern.compile("u\\{0*(10\\p{XDigit}{4}|\\p{XDigit}{1,5})}");
    private static final Pattern CODE_UNIT = Pattern.compile("x\\p{XDigit}{2}|u\\p{XDigit}{4}");
    private static final Pattern CONTROL = Pattern.compile("c[a-zA-Z]");
    private static final Pattern CONTROL_IN_OLD_CLASS = Pattern.compile("c\\w");
    private static final Pattern ZERO = Pattern.compile("0(?![0-9])");
    private static final Pattern OCTAL = Pattern.compile("[0-3][0-7]{0,2}|[4-7][0-7]?");

    private final boolean isStrict;
    private final boolean readsCodePoints;

    /** {@code isStrict} chooses the syntax of the {@code u} flag. The other is that of Annex B of ECMA-262. */
    PatternText(String source, boolean isStrict, boolean readsCodePoints) {
        super(source);
        this.isStrict = isStrict;
        this.readsCodePoints = readsCodePoints;
    }

    String source() {
        return text;
    }

    boolean isStrict() {
        return isStrict;
    }

    int next() {
        if (isAtEnd()) {
            throw invalid("it ends too early");
        }
        int character = readsCodePoints ? text.codePointAt(at) : text.charAt(at);
        at += Character.charCount(character);
        return character;
    }

    /** Takes an escape that stands for many characters, such as {@code \d}, if one is next. */
    Optional<IntPredicate> takeSetEscape() {
        return take(CLASS_ESCAPE).map(escape -> {
            char letter = escape.group().charAt(1);
            IntPredicate set = switch (Character.toLowerCase(letter)) {
                case 'd' -> CharacterSets.DIGIT;
                case 's' -> CharacterSets.SPACE;
                case 'w' -> CharacterSets.WORD;
                default ->
                    CharacterSets.property(escape.group(3))
                            .orElseThrow(() -> invalid("the Unicode property `" + escape.group(3) + "` is not known"));
            };
            return Character.isUpperCase(letter) ? set.negate() : set;
        });
    }

    /** Takes one character, which may be written as an escape. */
    int takeCharacter(boolean isInClass) {
        if (!take("\\")) {
            return next();
        }
        Optional<Integer> byNumber = takeCodePoint()
                .or(() -> take(CODE_UNIT).map(unit -> hex(unit.group().substring(1))))
                .or(() -> take(isInClass && !isStrict ? CONTROL_IN_OLD_CLASS : CONTROL)
                        .map(control -> control.group().charAt(1) % 32))
                .or(() -> take(isStrict ? ZERO : OCTAL).map(digits -> Integer.parseInt(digits.group(), 8)));
        if (byNumber.isPresent()) {
            return byNumber.get();
        }
        if (!isStrict && isAt("c")) {
            return '\\';
        }
        int character = next();
        int named = "fnrtvb".indexOf(character);
        if (named >= 0) {
            return "\f\n\r\t\013\b".charAt(named);
        }
        if (isStrict && "^$\\.*+?()[]{}|/".indexOf(character) < 0 && !(isInClass && character == '-')) {
            throw invalid("`\\" + Character.toString(character) + "` is not an escape");
        }
        return character;
    }

    private Optional<Integer> takeCodePoint() {
        return !readsCodePoints
                ? Optional.empty()
                : take(SURROGATE_PAIR)
                        .map(pair -> Character.toCodePoint((char) hex(pair.group(1)), (char) hex(pair.group(2))))
                        .or(() -> take(CODE_POINT).map(point -> hex(point.group(1))));
    }

    private static int hex(String digits) {
        return Integer.parseInt(digits, 16);
    }

    IllegalArgumentException invalid(String reason) {
        return new IllegalArgumentException("`" + text + "` is not a regular expression: " + reason);
    }
}
