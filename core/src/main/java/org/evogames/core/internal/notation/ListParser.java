package org.evogames.core.internal.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evogames.core.internal.Numerals;

/**
 * Reads rows of numbers as NetLogo, MATLAB, Python, R, Mathematica and LaTeX write them. These share one grammar: a
 * group, in brackets of any shape, holds either numbers or groups. Nothing is evaluated but fractions.
 */
final class ListParser {
    private static final int DEEPEST = 8;
    private static final String OPENING = "[({'\"";
    private static final String CLOSING = "])}'\"";
    private static final Pattern ASSIGNMENT =
            Pattern.compile("(?:\\s*+[#%].*+){0,100}\\s*+[A-Za-z][\\w.]*+\\s*+(=|<-|:=)");
    private static final Pattern FUNCTION = Pattern.compile("(?:[A-Za-z]\\w*+\\.){0,3}([A-Za-z]\\w*+) *+(?=[(\\[])");

    /** Comments, MATLAB's continuation, LaTeX's environment, and the type that numpy prints. */
    private static final Pattern IGNORED = Pattern.compile(
            "#.*+|(?<![\\d.])%.*+|\\.\\.\\..*+\\s*+|\\\\(begin|end)\\{\\w?matrix}|dtype *+= *+[\\w.'\"]++");

    private static final Pattern ROW_END = Pattern.compile(";|\\\\\\\\");
    private static final Set<String> TRANSPARENT =
            Set.of("array", "asarray", "mat", "matrix", "matrixform", "tensor", "list", "c", "rbind", "cbind");

    /** The rows in a group. {@code levels} is 1 if it holds numbers, and 2 if it holds groups of them. */
    private record Group(List<double[]> rows, int levels) {}

    private final Cursor cursor;
    private final boolean linesAreRows;
    private int nesting;

    private ListParser(String text, boolean linesAreRows) {
        this.cursor = new Cursor(text);
        this.linesAreRows = linesAreRows;
    }

    /** The rows of {@code text}. With {@code linesAreRows}, a line ends one unless rows have brackets of their own. */
    static List<double[]> rows(String text, boolean linesAreRows) {
        ListParser parser = new ListParser(text, linesAreRows);
        parser.cursor.skip(ASSIGNMENT);
        return parser.group(-1, Cursor.END, 0).rows;
    }

    /** Reads up to and over {@code close}. {@code depth} counts the brackets around, those of functions aside. */
    private Group group(int opened, char close, int depth) {
        if (++nesting > DEEPEST) {
            throw cursor.fault(opened, "the brackets go too deep");
        }
        Row row = new Row();
        List<double[]> rows = new ArrayList<>();
        List<Group> inner = new ArrayList<>();
        boolean afterItem = false;
        boolean hasNumbers = false;
        for (char next = cursor.peek(); next != close; next = cursor.peek()) {
            int at = cursor.index();
            if (next == Cursor.END) {
                throw cursor.fault(opened, "brackets open that never close");
            } else if (Character.isWhitespace(next)) {
                cursor.advance();
                if (next == '\n' && linesAreRows && depth <= 1) {
                    row.endIn(rows);
                }
            } else if (afterItem && (next == ',' || next == '&')) {
                cursor.advance();
                afterItem = false;
            } else if (inner.isEmpty() && number(row)) {
                afterItem = true;
                hasNumbers = true;
            } else if (depth <= 1 && cursor.skip(ROW_END)) {
                row.endIn(rows);
                afterItem = false;
            } else if (!cursor.skip(IGNORED)) {
                if (hasNumbers) {
                    throw cursor.unexpected(at, "a number");
                }
                inner.add(inner(depth, inner));
                afterItem = true;
            }
        }
        cursor.advance();
        nesting--;
        row.endIn(rows);
        if (depth == 0 && inner.size() == 1) {
            return inner.get(0);
        }
        inner.forEach(group -> rows.addAll(group.rows.isEmpty() ? List.of(new double[0]) : group.rows));
        return new Group(rows, inner.isEmpty() ? 1 : 2);
    }

    private Group inner(int depth, List<Group> earlier) {
        int at = cursor.index();
        Matcher function = cursor.take(FUNCTION);
        String name = function == null ? "" : function.group(1).toLowerCase(Locale.ROOT);
        if (function != null && !TRANSPARENT.contains(name)) {
            throw cursor.fault(at, "the function " + name + " is not evaluated: write out its result");
        }
        int bracket = OPENING.indexOf(cursor.peek());
        boolean isQuote = cursor.peek() == '\'' || cursor.peek() == '"';
        if (bracket < 0 || (isQuote && !earlier.isEmpty())) {
            throw cursor.unexpected(at, earlier.isEmpty() ? "a number" : "a row in brackets");
        }
        int opened = cursor.index();
        cursor.advance();
        Group group;
        if (name.equals("matrix") && RMatrix.begins(cursor)) {
            List<double[]> data = group(cursor.index() - 1, ')', 2).rows;
            group = new Group(
                    RMatrix.shape(data.stream().flatMapToDouble(Arrays::stream).toArray(), cursor), 2);
        } else {
            // A line inside R's c() ends no row.
            int inside = name.equals("c") ? 2 : name.isEmpty() && !isQuote ? depth + 1 : depth;
            group = group(opened, CLOSING.charAt(bracket), inside);
        }
        boolean isAlone = depth == 0 && earlier.isEmpty();
        if (!isAlone && (group.levels > 1 || (!earlier.isEmpty() && earlier.get(0).levels > 1))) {
            throw cursor.fault(at, "lists are nested more deeply than rows in a matrix: an entry is one number");
        }
        return name.equals("cbind") ? new Group(RMatrix.transposed(group.rows, cursor, at), 2) : group;
    }

    private boolean number(Row row) {
        int at = cursor.index();
        Matcher number = cursor.take(Numerals.NUMBER);
        if (number == null) {
            return false;
        }
        double value = Numerals.valueOf(number);
        char next = cursor.peek();
        if (next != Cursor.END && !Character.isWhitespace(next) && ",;&\\#])}'\"".indexOf(next) < 0) {
            throw cursor.unexpected(at, "a number");
        }
        if (!Double.isFinite(value)) {
            throw cursor.unexpected(at, "finite");
        }
        row.add(value);
        return true;
    }

    /** The numbers of the row that is being read. */
    private static final class Row {
        private double[] numbers = new double[8];
        private int size;

        void add(double number) {
            numbers = size < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * size);
            numbers[size++] = number;
        }

        void endIn(List<double[]> rows) {
            if (size > 0) {
                rows.add(Arrays.copyOf(numbers, size));
                size = 0;
            }
        }
    }
}
