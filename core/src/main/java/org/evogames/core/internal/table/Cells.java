package org.evogames.core.internal.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What the text of one cell is: a number, a flag, a missing value or a spreadsheet's error. */
public final class Cells {
    /** What a spreadsheet saves for a formula that failed, such as {@code #DIV/0!}. It starts as a comment does. */
    static final String ERROR = "#(?:N/A(?![\\w/])|[A-Z/0]++[!?])";

    private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Zs}\\u200B]");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][+-]?\\d+)?");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile(ERROR);
    private static final Set<String> MISSING = Set.of("NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "NULL", "null");

    /** Spreadsheets save a flag in the language of their user. */
    private static final Set<String> TRUE =
            Set.of("true", "t", "yes", "y", "wahr", "vrai", "verdadero", "verdadeiro", "vero", "waar");

    private static final Set<String> FALSE = Set.of("false", "f", "no", "n", "falsch", "faux", "falso", "onwaar");

    private Cells() {}

    /** A cell trimmed, with plain spaces and composed accents, so that what looks the same is the same. */
    public static String tidy(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) > '~') {
                return Normalizer.normalize(
                        ODD_SPACE.matcher(cell).replaceAll(" ").strip(), Normalizer.Form.NFC);
            }
        }
        return cell.strip();
    }

    /** Whether {@code cell} is only digits. */
    public static boolean isWholeNumber(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
                return false;
            }
        }
        return !cell.isEmpty();
    }

    /** Whether {@code cell} is a number as a program writes one, with a decimal point or a decimal comma. */
    public static boolean isNumber(String cell) {
        return isWholeNumber(cell)
                || (!cell.isEmpty()
                        && cell.charAt(0) <= '9'
                        && NUMBER.matcher(cell).matches());
    }

    /** Whether {@code text} is several numbers: a row of data whose separator is not that of the other rows. */
    public static boolean isRowOfNumbers(String text) {
        String[] parts = text.split("[\\s,;|]+");
        return parts.length > 1 && Arrays.stream(parts).allMatch(Cells::isNumber);
    }

    /** Whether {@code cell} is how a statistics program writes a missing value. */
    public static boolean isMissing(String cell) {
        return MISSING.contains(cell);
    }

    /** Whether {@code cell} is a spreadsheet's error, such as {@code #REF!}. */
    public static boolean isError(String cell) {
        return cell.startsWith("#") && SPREADSHEET_ERROR.matcher(cell).matches();
    }

    /** The flag that {@code cell} spells, as a word in any case or as any way of writing 1 or 0; empty if it is none. */
    public static Optional<Boolean> flag(String cell) {
        if (isNumber(cell)) {
            double number = Double.parseDouble(cell.replace(',', '.'));
            return number == 0 || number == 1 ? Optional.of(number == 1) : Optional.empty();
        }
        String word = cell.toLowerCase(Locale.ROOT);
        return TRUE.contains(word) || FALSE.contains(word) ? Optional.of(TRUE.contains(word)) : Optional.empty();
    }

    /** Text from a file as it appears in a one-line message. */
    public static String quoted(String text) {
        String brief = text.length() > 60 ? text.substring(0, 60) + "..." : text;
        return "'" + brief.replaceAll("\\p{Cc}+", " ") + "'";
    }
}
