package org.evogames.learning.internal.choice;

import java.util.function.Supplier;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.weights.Weighting;

/** Draws by logit weights or by fitness, counting the partial sums that a random number passes. */
final class WeightedChoice extends Choice {
    /** A weight of exp(−7) lies within the lowest band. */
    private static final double BELOW_A_BAND = 7;

    private final boolean logit;
    /** The selection of a logit choice. Otherwise a weight is {@code base} plus this times the score. */
    private double selection;

    private double base;
    private final boolean merged;

    WeightedChoice(Weighting weighting, Setting setting, RandomSource random, Supplier<TieWalk> walk, boolean merged) {
        super(weighting, setting, random, walk);
        this.base = weighting instanceof Weighting.Proportional given ? given.base() : 0;
        this.logit = weighting instanceof Weighting.Logit;
        this.selection = weighting instanceof Weighting.Logit given
                ? given.selection()
                : ((Weighting.Proportional) weighting).slope();
        this.merged = merged;
    }

    @Override
    public int choose(int size, int own, long bits) {
        double[] scores = options.payoffs();
        double[] copies = options.copies();
        double[] sums = options.weights();
        double best = scores[0];
        for (int i = 1; logit && i < size; i++) {
            best = areFew(size) ? greater(best, scores[i]) : scores[i] > best ? scores[i] : best;
        }
        double tolerance = setting.tolerance(best);
        if (logit && !merged && !areFew(size)) {
            return options.strategies()[accepted(size, best, tolerance)];
        }
        double total = 0;
        for (int i = 0; i < size; i++) {
            double weight = logit
                    ? weight(best - scores[i], tolerance)
                    : Weighting.Proportional.fitness(base, selection, scores[i]);
            total += merged ? copies[i] * weight : weight;
            sums[i] = total;
        }
        double drawn = Fractions.value(bits) * total;
        if (drawn >= total) {
            return byWeights(size, own);
        }
        int chosen = size - 1;
        for (int i = 0; i < size - 1; i++) {
            chosen -= isBelow(drawn, sums[i]);
        }
        return options.strategies()[chosen];
    }

    /** Draws candidates uniformly until one is accepted by its weight, which takes fewer exponentials than listing all. */
    private int accepted(int size, double best, double tolerance) {
        double[] scores = options.payoffs();
        while (true) {
            long bits = random.nextLong();
            int drawn = Fractions.index(bits, size);
            double gap = best - scores[drawn];
            boolean hopeless =
                    selection * (gap - tolerance) > BELOW_A_BAND && Fractions.band(Fractions.rest(bits, size)) > 0;
            if (!hopeless && Fractions.value(Fractions.rest(bits, size)) < weight(gap, tolerance)) {
                return drawn;
            }
        }
    }

    private double weight(double gap, double tolerance) {
        long counts = Double.doubleToRawLongBits(tolerance - gap) >> 63;
        return Exponential.decay(Double.longBitsToDouble(Double.doubleToRawLongBits(selection * gap) & counts));
    }

    @Override
    public void tune(double value) {
        selection = value;
        base = 1 - value;
    }
}
