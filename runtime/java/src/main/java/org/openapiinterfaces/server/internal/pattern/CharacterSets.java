package org.openapiinterfaces.server.internal.pattern;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;

/** The sets of characters that ECMA-262 names. Unicode's properties come from the running Java, and so have its version of Unicode. */
final class CharacterSets {
    static final IntPredicate DIGIT = c -> c >= '0' && c <= '9';
    static final IntPredicate WORD = DIGIT.or(c -> (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_');
    static final IntPredicate LINE_END = c -> c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
    static final IntPredicate SPACE = LINE_END.or(c ->
            c == '\t' || c == 0x0B || c == '\f' || c == 0xFEFF || Character.getType(c) == Character.SPACE_SEPARATOR);

    /** Pairs of a name in ECMA-262 and the name that Java has for it. */
    private static final List<String> JAVA_NAMES = List.of("""
            Letter L Cased_Letter LC Uppercase_Letter Lu Lowercase_Letter Ll Titlecase_Letter Lt Modifier_Letter Lm Other_Letter Lo
            Mark M Combining_Mark M Nonspacing_Mark Mn Spacing_Mark Mc Enclosing_Mark Me
            Number N Decimal_Number Nd digit Nd Letter_Number Nl Other_Number No
            Punctuation P punct P Connector_Punctuation Pc Dash_Punctuation Pd Open_Punctuation Ps Close_Punctuation Pe
            Initial_Punctuation Pi Final_Punctuation Pf Other_Punctuation Po
            Symbol S Math_Symbol Sm Currency_Symbol Sc Modifier_Symbol Sk Other_Symbol So
            Separator Z Space_Separator Zs Line_Separator Zl Paragraph_Separator Zp
            Other C Control Cc cntrl Cc Format Cf Surrogate Cs Private_Use Co Unassigned Cn
            Any all Alpha IsAlphabetic Lower IsLowercase Upper IsUppercase Ideo IsIdeographic space IsWhite_Space WSpace IsWhite_Space
            ASCII_Hex_Digit XDigit AHex XDigit NChar IsNoncharacter_Code_Point Join_C IsJoin_Control Bidi_Mirrored javaMirrored
            Bidi_M javaMirrored
            """.strip().split("\\s+"));

    private CharacterSets() {}

    /** The set for what is in the braces of {@code \p{...}}; empty if Java has no such property. */
    static Optional<IntPredicate> property(String written) {
        String name = written.replaceFirst("^(General_Category|gc)=", "").replaceFirst("^Script=", "sc=");
        int row = JAVA_NAMES.indexOf(name);
        String spelling = row >= 0 && row % 2 == 0 ? JAVA_NAMES.get(row + 1) : name;
        return switch (spelling) {
            case "Hex_Digit", "Hex" ->
                Optional.of(c -> Character.digit(c, 16) >= 0 && (c < 0x80 || (c >= 0xFF10 && c <= 0xFF46)));
            case "ID_Start", "IDS" -> Optional.of(Character::isUnicodeIdentifierStart);
            case "ID_Continue", "IDC" ->
                Optional.of(c -> Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c));
            default -> inJava(spelling).or(() -> inJava("Is" + spelling));
        };
    }

    private static Optional<IntPredicate> inJava(String name) {
        try {
            Pattern one = Pattern.compile("\\p{" + name + "}");
            return Optional.of(withTable(c -> one.matcher(Character.toString(c)).matches()));
        } catch (PatternSyntaxException unknown) {
            return Optional.empty();
        }
    }

    static IntPredicate union(List<IntPredicate> sets) {
        return withTable(c -> sets.stream().anyMatch(set -> set.test(c)));
    }

    /** The same set, which looks the commonest characters up in a table. */
    private static IntPredicate withTable(IntPredicate set) {
        BitSet table = new BitSet();
        IntStream.range(0, 128).filter(set).forEach(table::set);
        return c -> c < 128 ? table.get(c) : set.test(c);
    }
}
