package org.evogames.core.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Single numbers as people write them: decimals and fractions, also when pasted from a typeset page. */
public final class Numerals {
    /** Mathematica writes an exponent as {@code *^}. */
    private static final String DECIMAL = "([+-]?+(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:(?:[eE]|\\*\\^)[+-]?\\d{1,4}+)?)";

    /** A decimal or a fraction. */
    public static final Pattern NUMBER = Pattern.compile(DECIMAL + "(?: *+/ *+" + DECIMAL + ")?");

    private Numerals() {}

    /**
     * Reads a finite number.
     *
     * @throws NumberFormatException if {@code text} is anything else
     */
    public static double parse(String text) {
        Matcher number = NUMBER.matcher(plain(text).strip());
        double value = number.matches() ? valueOf(number) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new NumberFormatException(text);
        }
        return value;
    }

    /** {@code text} with ASCII for typographic minus signs, slashes, quotes and spaces. Characters keep their places. */
    public static String plain(String text) {
        char[] plain = text.toCharArray();
        for (int i = 0; i < plain.length; i++) {
            char c = plain[i];
            if (c > 0x7F) {
                plain[i] = switch (c) {
                    case '\u2212', '\u2010', '\u2011', '\u2012', '\u2013', '\uFE63', '\uFF0D' -> '-';
                    case '\u2044', '\u2215' -> '/';
                    case '\u2018', '\u2019' -> '\'';
                    case '\u201C', '\u201D' -> '"';
                    default -> Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT ? ' ' : c;
                };
            }
        }
        return new String(plain);
    }

    /** The value of a match of {@link #NUMBER}, which may be infinite or NaN. */
    public static double valueOf(Matcher number) {
        double numerator = decimal(number.group(1));
        String denominator = number.group(2);
        return (denominator == null ? numerator : numerator / decimal(denominator)) + 0.0; // -0 and 0 are one value
    }

    private static double decimal(String text) {
        return Double.parseDouble(text.replace("*^", "e"));
    }
}
