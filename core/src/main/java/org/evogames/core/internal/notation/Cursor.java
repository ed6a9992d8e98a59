package org.evogames.core.internal.notation;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evogames.core.internal.Numerals;
import org.jspecify.annotations.Nullable;

/** A place in a typed value, which moves on over what is read. */
final class Cursor {
    static final char END = 0;
    private static final Pattern WORD = Pattern.compile("[^\\s,;&()\\[\\]{}]{1,20}|.", Pattern.DOTALL);

    private final String text;
    private final Matcher matcher;
    private int index;

    Cursor(String typed) {
        text = Numerals.plain(typed).replace(END, '?');
        matcher = WORD.matcher(text);
    }

    int index() {
        return index;
    }

    /** The next character, or {@link #END}. */
    char peek() {
        return index < text.length() ? text.charAt(index) : END;
    }

    void advance() {
        index++;
    }

    /** Moves over {@code pattern} and returns its match, which holds until the next call; or null if it is not next. */
    @Nullable
    Matcher take(Pattern pattern) {
        if (!matcher.usePattern(pattern).region(index, text.length()).lookingAt()) {
            return null;
        }
        index = matcher.end();
        return matcher;
    }

    boolean skip(Pattern pattern) {
        return take(pattern) != null;
    }

    SyntaxException fault(int at, String cause) {
        return new SyntaxException(text, at, cause);
    }

    /** The refusal of the word at {@code at}, in the place of what was {@code expected}. */
    SyntaxException unexpected(int at, String expected) {
        boolean found = matcher.usePattern(WORD).region(at, text.length()).lookingAt();
        String word = found ? matcher.group().replaceAll("\\p{Cc}", " ") : "";
        return fault(at, found ? "'" + word + "' is not " + expected : expected + " is missing");
    }
}
