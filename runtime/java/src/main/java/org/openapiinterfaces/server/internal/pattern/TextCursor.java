package org.openapiinterfaces.server.internal.pattern;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A text and a position in it, for a parser that reads from left to right. A subclass adds the tokens of its syntax. */
public abstract class TextCursor {
    protected final String text;
    protected int at;

    protected TextCursor(String text) {
        this.text = text;
    }

    public boolean isAtEnd() {
        return at == text.length();
    }

    public boolean isAt(String symbol) {
        return text.startsWith(symbol, at);
    }

    /** Moves past a symbol if it comes next, and says whether it did. */
    public boolean take(String symbol) {
        boolean isThere = isAt(symbol);
        at += isThere ? symbol.length() : 0;
        return isThere;
    }

    /** What comes next, if it has a certain syntax. It is not taken. */
    public Optional<MatchResult> peek(Pattern syntax) {
        Matcher matcher = syntax.matcher(text).region(at, text.length());
        return matcher.lookingAt() ? Optional.of(matcher.toMatchResult()) : Optional.empty();
    }

    public Optional<MatchResult> take(Pattern syntax) {
        Optional<MatchResult> found = peek(syntax);
        found.ifPresent(match -> at = match.end());
        return found;
    }
}
