package org.evogames.spatial.internal.named;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.evogames.core.InvalidInputException;
import org.evogames.core.internal.table.CellNumbers;
import org.evogames.core.internal.table.Cells;
import org.evogames.core.internal.table.Separator;
import org.evogames.core.internal.table.Source;

/** The signed weight of each listed edge, which is 1 unless it is given. */
final class ListedWeights {
    private static final Set<String> POSITIVE = Set.of("+", "pos", "positive");
    private static final Set<String> NEGATIVE = Set.of("-", "\u2212", "neg", "negative");

    private final Source source;
    private CellNumbers numbers;
    private double[] values = new double[0];
    private boolean weighted;
    private boolean signed;

    /** The refusal that is due if one edge lacks a weight while another has one. */
    private String gap = "";

    private long gapLine;

    ListedWeights(Source source) {
        this.source = source;
        this.numbers = numbers(Separator.COMMA);
    }

    /** Weights have no column in most formats, so their refusals give the line alone. */
    private CellNumbers numbers(Separator separator) {
        return new CellNumbers(separator, new Source() {
            @Override
            public String name() {
                return source.name();
            }

            @Override
            public void warn(String warning) {
                source.warn(warning);
            }

            @Override
            public InvalidInputException refusal(long line, int column, String reason) {
                return refusal(line, "the weight cannot be read: " + reason);
            }
        });
    }

    void separator(Separator separator) {
        numbers = numbers(separator);
    }

    void set(int edge, double weight) {
        if (edge >= values.length) {
            int length = values.length;
            values = Arrays.copyOf(values, edge + edge / 2 + 8);
            Arrays.fill(values, length, values.length, 1);
        }
        values[edge] = weight;
    }

    double get(int edge) {
        return edge < values.length ? values[edge] : 1;
    }

    void give(int edge, double weight) {
        set(edge, weight);
        weighted = true;
    }

    void read(int edge, String text, long line) {
        if (text.isEmpty() || Cells.isMissing(text)) {
            throw source.refusal(line, "a weight is missing; give it, or write 0 for no link");
        }
        give(edge, numbers.read(text, line, 0, false));
    }

    void lack(String text, long line) {
        if (gap.isEmpty()) {
            gap = text.isEmpty() || Cells.isMissing(text)
                    ? "a weight is missing, though other edges have one; give it, or write 0 for no link"
                    : "the weight cannot be read: " + Cells.quoted(text) + " is not a finite number";
            gapLine = line;
        }
    }

    static boolean isSign(String text) {
        return POSITIVE.contains(text.toLowerCase(Locale.ROOT)) || NEGATIVE.contains(text.toLowerCase(Locale.ROOT));
    }

    void sign(int edge, String text, long line) {
        if (!isSign(text) && !Cells.isNumber(text)) {
            throw source.refusal(line, Cells.quoted(text) + " is not a sign; write + or -, or 1 or -1");
        }
        double sign = Cells.isNumber(text)
                ? Math.signum(Double.parseDouble(text.replace(',', '.')))
                : POSITIVE.contains(text.toLowerCase(Locale.ROOT)) ? 1 : -1;
        set(edge, sign < 0 ? -Math.abs(get(edge)) : sign * get(edge));
        signed = true;
    }

    /** Judges what only the whole source shows, and tells whether it had any weight or sign. */
    boolean finish() {
        if (weighted && !gap.isEmpty()) {
            throw source.refusal(gapLine, gap);
        }
        numbers.finish();
        return weighted || signed;
    }
}
