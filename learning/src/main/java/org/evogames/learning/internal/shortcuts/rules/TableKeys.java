package org.evogames.learning.internal.shortcuts.rules;

import java.util.Arrays;
import java.util.Optional;
import org.evogames.learning.internal.shortcuts.kept.CountTable;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.weights.Weighting;

/**
 * Ranks the payoffs in a {@link CountTable}. Payoffs that tie share a rank and no others do, so the greatest keys around an
 * agent settle whom it copies, ties included.
 *
 * @param keys for each place in the table, the rank of its payoff in the high bits and the strategy in the low; never changed
 * @param mask the bits of a key that hold the strategy
 * @param sticks whether an agent keeps its strategy if that is among the best
 * @param takesLowest whether other ties go to the lowest strategy
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record TableKeys(int[] keys, int mask, boolean sticks, boolean takesLowest) {
    /**
     * The keys, unless each score is a payoff divided by a degree and the degrees differ, or two payoffs lie so near the limit
     * of a tie that they cannot be ranked.
     */
    public static Optional<TableKeys> of(
            CountTable table, Population population, boolean divides, Weighting.Best ties) {
        if (divides && population.opponents().regularDegree() <= 0) {
            return Optional.empty();
        }
        Setting setting = population.setting();
        double[] payoffs = table.payoffs();
        double[] sorted = payoffs.clone();
        Arrays.sort(sorted);
        int[] ranks = new int[sorted.length];
        for (int i = 1, first = 0; i < sorted.length; i++) {
            double tolerance = setting.tolerance(sorted[i]);
            if (sorted[i] - sorted[first] > tolerance / 2) {
                if (sorted[i] - sorted[i - 1] <= 2 * tolerance) {
                    return Optional.empty();
                }
                first = i;
            }
            ranks[i] = ranks[i - 1] + (first == i ? 1 : 0);
        }
        int strategies = setting.strategies();
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(strategies - 1);
        int[] keys = new int[payoffs.length];
        Arrays.setAll(keys, place -> (ranks[Arrays.binarySearch(sorted, payoffs[place])] << bits) | place % strategies);
        return Optional.of(new TableKeys(keys, (1 << bits) - 1, ties.sticks(), ties.takesLowest()));
    }

    /** The rank of the payoff at a place. */
    public int rank(int place) {
        return keys[place] >> Integer.bitCount(mask);
    }

    /**
     * The next strategy, or {@link BatchRule#UNDECIDED}, with no branch that is hard to predict.
     *
     * @param highest the greatest key around
     * @param inverted the greatest with the bits of its strategy inverted
     */
    public int winner(int highest, int inverted, int own) {
        int last = highest & mask;
        int first = ~inverted & mask;
        int tied = (first - last) >> 31;
        if (!sticks) {
            return takesLowest ? first : first | tied;
        }
        int stays = (Math.min(first ^ own, last ^ own) - 1) >> 31;
        return (own & stays) | ((first | tied) & ~stays);
    }
}
