package org.evogames.core.internal.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The labels of rows and columns: which only count, which head totals, and which are one label in two spellings. */
public final class Labels {
    private static final Pattern STEM = Pattern.compile("(?i)(v|x|var|col|column)?[._ ]?([01])");
    private static final Pattern NOT_IN_R = Pattern.compile("[^\\p{L}\\d_.]");
    private static final Pattern IGNORED = Pattern.compile("[\\p{M}\\s_'\"]|(?<=\\p{L})[.-]");
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)(row|col|column|grand)?[ _.-]?(total|sum|totaal|totale|summe|somme|suma|gesamt|Σ|∑)s?\\W*");

    private Labels() {}

    /** Whether {@code label} is what heads a row or a column of totals. */
    public static boolean isTotal(String label) {
        return label.length() < 20 && TOTAL.matcher(label).matches();
    }

    /** Whether {@code labels} only count, from 0 or 1, as those do that R and pandas make up: V1, V2 and so on. */
    public static boolean onlyCount(List<String> labels) {
        Matcher first = STEM.matcher(labels.isEmpty() ? "" : labels.get(0));
        if (!first.matches()) {
            return false;
        }
        String stem = labels.get(0).substring(0, first.start(2));
        int start = Integer.parseInt(first.group(2));
        return IntStream.range(0, labels.size()).allMatch(i -> labels.get(i).equals(stem + (start + i)));
    }

    /** What is left of {@code label} without its letter case, its accents, and the spaces or marks between its words. */
    public static String plainest(String label) {
        return IGNORED.matcher(Normalizer.normalize(label, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /**
     * The labels of the columns, spelt as those of the rows. Each that R made from a row's label, as X1 from 1 or Ann.Lee
     * from Ann Lee, is put back. If every column has a row's label but for case, accents and spaces, it gets that label.
     */
    public static List<String> restored(List<String> columns, List<String> rows) {
        Map<String, String> original = new HashMap<>();
        Map<String, String> byPlainest = new HashMap<>();
        for (String row : rows) {
            String name = NOT_IN_R.matcher(row).replaceAll(".");
            original.put(name.isEmpty() || Character.isLetter(name.charAt(0)) ? name : "X" + name, row);
            byPlainest.put(plainest(row), row);
        }
        rows.forEach(row -> original.put(row, row));
        // Single letters in two cases are a usual way to label two kinds of thing.
        if (byPlainest.size() == rows.size()
                && columns.stream()
                        .allMatch(column -> column.length() > 1 && byPlainest.containsKey(plainest(column)))) {
            columns.forEach(column -> original.put(column, byPlainest.getOrDefault(plainest(column), column)));
        }
        return columns.stream()
                .map(column -> original.getOrDefault(column, column))
                .toList();
    }

    /** How many of the rows' labels also head a column, once those are {@linkplain #restored restored}. */
    public static long shared(List<String> columns, List<String> rows) {
        Set<String> heading = new HashSet<>(restored(columns, rows));
        return rows.stream().filter(heading::contains).count();
    }
}
