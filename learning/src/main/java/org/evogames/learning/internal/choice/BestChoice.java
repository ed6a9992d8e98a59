package org.evogames.learning.internal.choice;

import java.util.function.Supplier;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.weights.Weighting;

/** Takes the best, by a tie-breaker other than the random walk. */
final class BestChoice extends Choice {
    private final boolean sticks;
    private final boolean takesLowest;
    private final boolean merged;

    BestChoice(Weighting.Best best, Setting setting, RandomSource random, Supplier<TieWalk> walk, boolean merged) {
        super(best, setting, random, walk);
        this.sticks = best.sticks();
        this.takesLowest = best.takesLowest();
        this.merged = merged;
    }

    @Override
    public int choose(int size, int own, long bits) {
        double[] scores = options.payoffs();
        if (merged) {
            return clearBest(options.strategies(), scores, size, own);
        }
        double best = scores[0];
        for (int i = 1; i < size; i++) {
            best = areFew(size) ? greater(best, scores[i]) : scores[i] > best ? scores[i] : best;
        }
        return choose(size, own, bits, best);
    }

    @Override
    public int choose(int size, int own, long bits, double best) {
        int[] listed = options.strategies();
        double[] scores = options.payoffs();
        int[] leaders = options.leaders();
        double floor = best - setting.tolerance(best);
        int count = 0;
        int lowest = Integer.MAX_VALUE;
        int leaves = -1;
        for (int i = 0; i < size; i++) {
            int beaten = isBelow(scores[i], floor);
            if (takesLowest) {
                lowest = Math.min(lowest, listed[i] | (beaten << 30));
            } else {
                leaders[count] = listed[i];
                count += 1 - beaten;
            }
            if (sticks) {
                leaves &= -((listed[i] ^ own) | beaten) >> 31;
            }
        }
        int next = takesLowest ? lowest : leaders[Fractions.index(bits, count)];
        return own ^ ((own ^ next) & leaves);
    }

    /** In a well-mixed population the same strategy leads for long, so branches are predicted, and ties are rare. */
    private int clearBest(int[] listed, double[] scores, int size, int own) {
        int leader = 0;
        double best = scores[0];
        double second = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < size; i++) {
            if (scores[i] > best) {
                second = best;
                best = scores[i];
                leader = i;
            } else if (scores[i] > second) {
                second = scores[i];
            }
        }
        return second < best - setting.tolerance(best) ? listed[leader] : byWeights(size, own);
    }
}
