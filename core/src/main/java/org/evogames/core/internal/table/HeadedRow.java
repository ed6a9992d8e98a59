package org.evogames.core.internal.table;

import org.evogames.core.InvalidInputException;

/**
 * One row of a {@link HeadedTable}, whose columns are counted from 0. A cell that is not what is asked of it is refused
 * with its line and column.
 */
public final class HeadedRow {
    private final Row row;
    private final CellNumbers numbers;
    private final Source source;

    HeadedRow(Row row, CellNumbers numbers, Source source) {
        this.row = row;
        this.numbers = numbers;
        this.source = source;
    }

    /** Its line in the file, counted from 1. */
    public long line() {
        return row.line();
    }

    /** The text of a cell, {@linkplain Cells#tidy tidied} as the names of a network's nodes are. */
    public String text(int column) {
        return row.cell(column);
    }

    /** Whether a cell is empty, or holds NA, NaN or the like. */
    public boolean isMissing(int column) {
        return text(column).isEmpty() || Cells.isMissing(text(column));
    }

    /** Whether a cell holds a number. */
    public boolean isNumber(int column) {
        return CellNumbers.isNumber(text(column));
    }

    /** The finite number in a cell, with either decimal mark. */
    public double number(int column) {
        return numbers.read(text(column), line(), column, false);
    }

    /** The whole number in a cell, which may be written as 3.0 or 3e0. */
    public long wholeNumber(int column) {
        double number = numbers.read(text(column), line(), column, true);
        if (number != Math.rint(number) || Math.abs(number) > 0x1p53) {
            throw refusal(column, Cells.quoted(text(column)) + " is not a whole number of up to 15 digits");
        }
        return (long) number;
    }

    /** The flag in a cell: true or false, yes or no, 1 or 0. */
    public boolean flag(int column) {
        return Cells.flag(text(column))
                .orElseThrow(() -> refusal(column, Cells.quoted(text(column)) + " is not true, false, 1 or 0"));
    }

    /** A refusal of a cell, which names the file, the line and the column. */
    public InvalidInputException refusal(int column, String reason) {
        return source.refusal(line(), column, reason);
    }
}
