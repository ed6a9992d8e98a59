package org.evogames.core.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Pairs the labels of rows with those of columns that a person would take for the same, as Coop and Cooperate. */
public final class NearLabels {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s_:=()]+|(?<=\\p{L})[.-]");
    private static final int SHORTEST_WITH_SLIP = 5;

    private NearLabels() {}

    /**
     * The column of each row, or −1 for a row that has none or several. Equal labels are paired first. Then come those
     * that differ in case and spacing, or in words that one whole side has, such as "Row"; then abbreviations; and last
     * slips of one letter.
     */
    public static int[] partners(List<String> rows, List<String> columns) {
        int[] partners =
                rows.stream().mapToInt(Labels.restored(columns, rows)::indexOf).toArray();
        // The numbers that a program gives to rows or columns say nothing of the other side's labels.
        if (!Labels.onlyCount(rows) && !Labels.onlyCount(columns)) {
            pair(plainest(rows), plainest(columns), String::equals, partners);
            List<String> left = plainest(withoutCommonWords(rows));
            List<String> top = plainest(withoutCommonWords(columns));
            pair(left, top, String::equals, partners);
            pair(left, top, (a, b) -> abbreviates(a, b) || abbreviates(b, a), partners);
            pair(left, top, NearLabels::differBySlip, partners);
        }
        return partners;
    }

    /** Pairs each row and column that are still alone, are {@code alike}, and are like no other that is alone. */
    private static void pair(
            List<String> rows, List<String> columns, BiPredicate<String, String> alike, int[] partners) {
        Set<Integer> taken = Arrays.stream(partners).boxed().collect(Collectors.toSet());
        int[] loneRows =
                IntStream.range(0, rows.size()).filter(row -> partners[row] < 0).toArray();
        int[] loneColumns = IntStream.range(0, columns.size())
                .filter(i -> !taken.contains(i))
                .toArray();
        for (int row : loneRows) {
            int[] found = Arrays.stream(loneColumns)
                    .filter(column -> alike.test(rows.get(row), columns.get(column)))
                    .toArray();
            if (found.length == 1
                    && Arrays.stream(loneRows)
                            .noneMatch(other -> other != row && alike.test(rows.get(other), columns.get(found[0])))) {
                partners[row] = found[0];
            }
        }
    }

    private static List<String> plainest(List<String> labels) {
        return labels.stream().map(Labels::plainest).toList();
    }

    private static List<String> withoutCommonWords(List<String> labels) {
        List<List<String>> words = labels.stream()
                .map(label -> List.of(BETWEEN_WORDS.split(label.toLowerCase(Locale.ROOT))))
                .toList();
        Set<String> common = words.get(0).stream()
                .filter(word -> words.stream().allMatch(label -> label.contains(word)))
                .collect(Collectors.toSet());
        return words.stream()
                .map(label ->
                        label.stream().filter(word -> !common.contains(word)).collect(Collectors.joining()))
                .toList();
    }

    private static boolean abbreviates(String brief, String full) {
        return !brief.isEmpty() && full.startsWith(brief) && full.chars().noneMatch(Character::isDigit);
    }

    /** Whether one letter is added or changed, or two neighbours have changed places. */
    private static boolean differBySlip(String a, String b) {
        int shorter = Math.min(a.length(), b.length());
        int start = 0;
        while (start < shorter && a.charAt(start) == b.charAt(start)) {
            start++;
        }
        int end = 0;
        while (end < shorter - start && a.charAt(a.length() - 1 - end) == b.charAt(b.length() - 1 - end)) {
            end++;
        }
        if (shorter < SHORTEST_WITH_SLIP || Math.max(a.length(), b.length()) - start - end > 2) {
            return false;
        }
        String first = a.substring(start, a.length() - end);
        String second = b.substring(start, b.length() - end);
        return (first + second).chars().allMatch(Character::isLetter)
                && (Math.max(first.length(), second.length()) == 1
                        || first.contentEquals(new StringBuilder(second).reverse()));
    }
}
