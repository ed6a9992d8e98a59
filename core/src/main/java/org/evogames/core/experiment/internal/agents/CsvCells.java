package org.evogames.core.experiment.internal.agents;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.evogames.core.internal.Decimals;
import org.evogames.core.internal.notation.ValueText;

/** Cells of RFC 4180 files that a spreadsheet will not take for formulas. */
public final class CsvCells {
    private static final Pattern FORMULA = Pattern.compile("^(\\s*[=+\\-@\\uFF1D\\uFF0B\\uFF0D\\uFF20]|[\\t\\r])");

    /** Spreadsheets of some locales split at semicolons and tabs too. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");

    private CsvCells() {}

    public static String text(String text) {
        return quoted(isFormula(text) ? "'" + text : text);
    }

    /** As {@link #text}, but so that {@link #unguarded} gives the text back even if it starts with an apostrophe. */
    static String name(String text) {
        if (isWord(text)) {
            return text;
        }
        String cell = quoted(needsGuard(text) ? "'" + text : text);
        // Some readers take an unquoted # for the start of a comment.
        return cell.contains("#") && !cell.startsWith("\"") ? '"' + cell + '"' : cell;
    }

    /** The text that {@link #name} was given, from the content of its cell. */
    public static String unguarded(String cell) {
        return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
    }

    /** Whether it has only letters and digits, as most names do. This spares millions of them the patterns. */
    private static boolean isWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!Character.isLetterOrDigit(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean needsGuard(String text) {
        int start = 0;
        while (text.startsWith("'", start)) {
            start++;
        }
        return isFormula(text.substring(start));
    }

    private static boolean isFormula(String text) {
        return FORMULA.matcher(text).lookingAt() && !ValueText.isNumber(text);
    }

    private static String quoted(String safe) {
        return NEEDS_QUOTES.matcher(safe).find() ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }

    public static String number(double value) {
        return Double.isNaN(value) ? "" : Decimals.format(value);
    }

    /** The cells that open a row, each with its comma. */
    public static String opening(List<String> texts) {
        return texts.stream().map(text -> text(text) + ",").collect(Collectors.joining());
    }
}
