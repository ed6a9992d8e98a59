package org.evogames.core.internal.table;

import java.util.List;

/** The fields on one line, which is counted from 1. */
public record Row(long line, List<String> cells) {

    /** A field; empty past the end of the row. */
    public String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /** The number of fields up to the last that is not empty. */
    public int length() {
        int length = cells.size();
        while (length > 0 && cells.get(length - 1).isEmpty()) {
            length--;
        }
        return length;
    }

    /** The fields from {@code first} on that are not empty. */
    public List<String> filledFrom(int first) {
        return cells.stream().skip(first).filter(cell -> !cell.isEmpty()).toList();
    }

    /** The fields of {@code rows} in one column. */
    public static List<String> column(List<Row> rows, int index) {
        return rows.stream().map(row -> row.cell(index)).toList();
    }
}
