package org.evogames.core.internal.table;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evogames.core.InvalidInputException;
import org.evogames.core.internal.Numerals;

/**
 * Reads the numbers of one table, with a decimal point or a decimal comma. Thousands are read where the marks can mean
 * nothing else, as in 1,234.5 or 1.000.000. A number such as 5.000 or 5,000 is read with a decimal mark, and {@link
 * #finish} then refuses it or warns of it unless the table's other numbers bear that out.
 */
public final class CellNumbers {
    private static final Pattern IN_DOUBT = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)[.,]\\d++)?");

    private record Doubt(String cell, long line, int column, boolean whole) {}

    private final Separator separator;
    private final Source source;

    /** The columns in which some number shows that a point marks decimals. */
    private final BitSet surePoints = new BitSet();

    /** The first number of each column whose point may mark thousands, and the same for commas. */
    private final Map<Integer, Doubt> doubtfulPoints = new TreeMap<>();

    private final Map<Integer, Doubt> doubtfulCommas = new TreeMap<>();
    private boolean sureComma;
    private long commas;

    public CellNumbers(Separator separator, Source source) {
        this.separator = separator;
        this.source = source;
    }

    /** Whether {@code cell} is a number in any of the forms that are read, fractions among them. */
    public static boolean isNumber(String cell) {
        return Numerals.NUMBER.matcher(ungrouped(cell).replace(',', '.')).matches();
    }

    /** The text of a number without the marks that can only be those of thousands. */
    private static String ungrouped(String cell) {
        String plain = Numerals.plain(cell).strip();
        if (plain.length() < "1,000".length() || IN_DOUBT.matcher(plain).matches()) {
            return plain;
        }
        Matcher grouped = GROUPED.matcher(plain);
        return grouped.matches() ? plain.replace(grouped.group(1), "") : plain;
    }

    /**
     * The finite number in {@code cell}.
     *
     * @param column its column, counted from 0
     * @param whole whether the column holds whole numbers, which seldom have three decimals
     */
    public double read(String cell, long line, int column, boolean whole) {
        String text = ungrouped(cell);
        double value;
        try {
            value = Numerals.parse(text.replace(',', '.'));
        } catch (NumberFormatException e) {
            throw source.refusal(
                    line,
                    column,
                    cell.isEmpty() ? "the cell is empty" : Cells.quoted(cell) + " is not a finite number");
        }
        boolean comma = text.indexOf(',') >= 0;
        commas += comma ? 1 : 0;
        if (IN_DOUBT.matcher(text).matches()) {
            Doubt doubt = new Doubt(text, line, column, whole);
            if (whole && (comma || value != Math.rint(value))) {
                throw refusal(doubt);
            }
            (comma ? doubtfulCommas : doubtfulPoints).putIfAbsent(column, doubt);
        } else if (comma) {
            sureComma = true;
        } else if (text.indexOf('.') >= 0) {
            surePoints.set(column);
        }
        return value;
    }

    /** How many numbers so far had a decimal comma. */
    public long commas() {
        return commas;
    }

    /** Whether some number so far had what can only be a decimal point. */
    public boolean hasPoints() {
        return !surePoints.isEmpty();
    }

    /** Judges the marks that may be those of thousands, once every number is read. */
    public void finish() {
        // Semicolons part the cells in the countries that write a decimal comma.
        boolean semicolons = separator.equals(Separator.SEMICOLON);
        for (Doubt doubt : doubtfulCommas.values()) {
            if (!sureComma && (!semicolons || hasPoints())) {
                throw refusal(doubt);
            }
        }
        for (Doubt doubt : doubtfulPoints.values()) {
            if (commas > 0 ? !surePoints.get(doubt.column) : semicolons && doubt.whole && !hasPoints()) {
                throw refusal(doubt);
            }
        }
        doubtfulPoints.values().stream()
                .filter(doubt -> !hasPoints() && (doubt.whole || !separator.equals(Separator.COMMA)))
                .findFirst()
                .ifPresent(doubt -> source.note("the point in " + doubt.cell + ", on line " + doubt.line
                        + ", is read as a decimal one; if it marks thousands, leave it out"));
    }

    private InvalidInputException refusal(Doubt doubt) {
        return source.refusal(
                doubt.line,
                doubt.column,
                "the " + (doubt.cell.contains(",") ? "comma" : "point") + " in " + doubt.cell
                        + " may mark thousands or decimals; write thousands with no mark, and all decimals with a point");
    }
}
