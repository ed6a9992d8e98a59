package org.evogames.spatial.internal.tables;

import java.util.BitSet;
import org.evogames.core.internal.table.Cells;
import org.evogames.core.internal.table.Row;
import org.evogames.spatial.internal.named.NetworkBuilder;
import org.evogames.spatial.internal.named.NodeNames;

/**
 * Checks, over a whole edge list, two columns that were taken for its ends only because they come first. The ends of
 * edges share their names, and a weight has other values. So where the next column shares more with the second than the
 * first does, the first may be a time or a row number; and where all hold nodes, a row may be a node with its neighbours.
 */
final class ColumnEvidence {
    /** With fewer rows than this, small weights look like nodes by chance. */
    private static final int MANY = 20;

    /** Each column's values are kept as one bit at their hash, so that memory does not grow with the file. */
    private final int hashBits;

    private final EndColumns ends;
    private final BitSet first = new BitSet();
    private final BitSet second = new BitSet();
    private final BitSet third = new BitSet();
    private final BitSet fourth = new BitSet();
    private long rows;
    private long wideRows;
    private boolean rowNumbers = true;
    private boolean firstAscends = true;
    private String lastFirst = "";
    private boolean thirdHasFractions;
    private boolean thirdRepeatsFirst;
    private boolean thirdRepeatsSecond;

    ColumnEvidence(EndColumns ends, boolean fewRows) {
        this.hashBits = fewRows ? 20 : 24;
        this.ends = ends;
    }

    void add(Row row) {
        String from = row.cell(ends.from());
        String to = row.cell(ends.to());
        String next = row.cell(ends.last() + 1);
        if (next.isEmpty()) {
            return;
        }
        rows++;
        rowNumbers = rowNumbers && (from.equals(Long.toString(rows)) || from.equals(Long.toString(rows - 1)));
        firstAscends = firstAscends && !precedes(from, lastFirst);
        lastFirst = from;
        thirdHasFractions =
                thirdHasFractions || (!Cells.isWholeNumber(next) && Cells.isNumber(next) && Cells.isWholeNumber(to));
        thirdRepeatsFirst |= next.equals(from);
        thirdRepeatsSecond |= next.equals(to);
        first.set(bit(from));
        second.set(bit(to));
        third.set(bit(next));
        if (row.length() > ends.last() + 2) {
            wideRows++;
            fourth.set(bit(row.cell(ends.last() + 2)));
        }
    }

    /** The order of whole numbers, and of dates and times that are all written alike. */
    static boolean precedes(String a, String b) {
        return a.length() == b.length() ? a.compareTo(b) < 0 : a.length() < b.length();
    }

    private int bit(String value) {
        return (int) (NodeNames.hash(value) >>> (Long.SIZE - hashBits));
    }

    /** Refuses the file where the evidence is strong, and warns where it is weak. */
    void judge(NetworkBuilder network) {
        if (rows < 2 || 2 * rows < network.edgesListed() || (thirdHasFractions && wideRows == 0)) {
            return;
        }
        double taken = overlap(first, second);
        double shifted = overlap(second, third);
        // Nobody meets themselves, but a weight may equal a name. Only a long list may have some such rows all the
        // same.
        boolean mayBeShifted = (shifted > taken || (rowNumbers && shifted == taken && taken > 0))
                && (!thirdRepeatsSecond || (rows >= MANY && shifted >= 0.25));
        boolean mayBeLists = mayBeLists();
        String columns = "columns " + (ends.from() + 1) + " and " + (ends.to() + 1);
        String doubt = "column " + (ends.last() + 2) + " may hold nodes too, so that " + columns
                + " may not be the ends of the edges; " + remedy(ends);
        if ((mayBeShifted && firstIsNoNode(taken, shifted)) || (mayBeLists && (rows >= MANY || wideRows == rows))) {
            throw network.refusal(doubt);
        }
        boolean mayBeNumbered = rowNumbers && rows > 5 && !thirdRepeatsSecond && 3L * third.cardinality() > 2 * rows;
        if ((mayBeShifted && first.cardinality() > 1) || mayBeLists || mayBeNumbered || mayBeTimed(shifted)) {
            network.note(doubt);
        } else if (taken == 0 && first.cardinality() > 2 && (wideRows > 0 || third.cardinality() > 1)) {
            network.note(
                    columns + " share no name; if the ends stand in other columns, name them with network_columns");
        }
    }

    /** Whether the first column is mostly values that the next two lack, or counts the rows, or has far fewer values. */
    private boolean firstIsNoNode(double taken, double shifted) {
        BitSet nodes = union(second, third);
        int values = first.cardinality();
        int shared = shared(first, nodes);
        if (shifted < 0.25) {
            return shared == 0 && values > 2 && third.cardinality() >= second.cardinality();
        }
        return (values > 1 && 3 * shared < values)
                || (rowNumbers && rows > nodes.cardinality() + 1)
                || (values > 1
                        && shifted >= Math.max(0.5, 3 * taken)
                        && rows >= 2 * MANY
                        && second.cardinality() > MANY / 2);
    }

    /** Whether the first column only rises, as times and row numbers do, and the next two could be the ends of every edge. */
    private boolean mayBeTimed(double shifted) {
        return firstAscends
                && first.cardinality() > 1
                && !thirdRepeatsSecond
                && third.cardinality() > 1
                && (rows < MANY || shifted >= 0.25);
    }

    /** Whether each row starts with another node, and goes on with many of the others but never with itself. */
    private boolean mayBeLists() {
        BitSet later = union(union(second, third), fourth);
        return rows > 3
                && !thirdRepeatsFirst
                && !thirdRepeatsSecond
                && first.cardinality() >= 0.95 * (double) rows // two may share a bit
                && shared(later, first) >= 0.9 * later.cardinality()
                && 3L * third.cardinality() >= rows
                && (wideRows == 0 || 3L * fourth.cardinality() >= rows);
    }

    /** How a user says which columns are meant. */
    static String remedy(EndColumns ends) {
        int from = ends.from() + 1;
        return "say which they are, as in network_columns=[" + from + " " + (from + 1) + "] or [" + (from + 1) + " "
                + (from + 2) + "], or say network_format=adjacency-list if a row is a node and its neighbours";
    }

    /** Jaccard's index. */
    private static double overlap(BitSet a, BitSet b) {
        return (double) shared(a, b) / union(a, b).cardinality();
    }

    private static int shared(BitSet a, BitSet b) {
        return a.cardinality() + b.cardinality() - union(a, b).cardinality();
    }

    private static BitSet union(BitSet a, BitSet b) {
        BitSet union = (BitSet) a.clone();
        union.or(b);
        return union;
    }
}
