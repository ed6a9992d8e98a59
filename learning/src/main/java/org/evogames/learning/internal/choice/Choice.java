package org.evogames.learning.internal.choice;

import java.util.Arrays;
import java.util.function.Supplier;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.weights.Options;
import org.evogames.learning.internal.weights.Weighting;

/**
 * Draws one of the candidates that a rule has listed in its {@link #options}, with the chances that a {@link Weighting} gives
 * them. This class draws by the weights themselves. Its two subclasses draw the commonest weightings with less arithmetic.
 */
public class Choice {

    /** Among more candidates than this, a new best is rare enough for a branch to be predicted. */
    private static final int FEW = 12;

    final Setting setting;
    final Options options = new Options();
    private final Weighting weighting;
    final RandomSource random;
    private final Supplier<TieWalk> walk;

    Choice(Weighting weighting, Setting setting, RandomSource random, Supplier<TieWalk> walk) {
        this.weighting = weighting;
        this.setting = setting;
        this.random = random;
        this.walk = walk;
    }

    /**
     * Returns the choice by {@code weighting}.
     *
     * @param merged whether an entry can stand for several candidates
     * @param walk gives the side population of a random walk, when it is first needed
     */
    public static Choice of(
            Weighting weighting,
            Setting setting,
            Shape shape,
            boolean merged,
            RandomSource random,
            Supplier<TieWalk> walk) {
        if (weighting instanceof Weighting.Linear || weighting.walks()) {
            return new Choice(weighting, setting, random, walk);
        }
        Class<? extends Choice> kind = weighting instanceof Weighting.Best ? BestChoice.class : WeightedChoice.class;
        return shape.create(Choice.class, kind, weighting, setting, random, walk, merged);
    }

    /** Sets the intensity of selection for the choices to come. */
    public void tune(double selection) {
        throw new UnsupportedOperationException("this choice has no selection");
    }

    /** Where to list the candidates. */
    public final Options options() {
        return options;
    }

    /** Chooses among the first {@code size} candidates for an agent that plays {@code own}, by a word of random bits. */
    public int choose(int size, int own, long bits) {
        return byWeights(size, own);
    }

    /** The same, where the best score among them is known. */
    public int choose(int size, int own, long bits, double best) {
        return choose(size, own, bits);
    }

    /** Chooses among the first {@code listed} candidates by the definition of the weighting. */
    final int byWeights(int listed, int own) {
        options.weigh(listed, own, weighting, setting);
        if (weighting.walks()) {
            TieWalk side = walk.get();
            for (int i = 0; i < listed; i++) {
                options.weights()[i] *= side.weight(options.strategies()[i]);
            }
        }
        return options.pick(random);
    }

    /** Whether it can rule a candidate out. */
    public final boolean canBeCertain() {
        return weighting instanceof Weighting.Best || weighting instanceof Weighting.Linear;
    }

    /** Whether the choice among the first {@code size} is certain to be {@code own}. */
    public final boolean isCertain(int size, int own) {
        options.weigh(size, own, weighting, setting);
        return options.isCertainToStay();
    }

    /** Gives each strategy the weight of its entries among the first {@code size}. */
    public final void weigh(int size, int own, double[] into) {
        options.weigh(size, own, weighting, setting);
        Arrays.fill(into, 0);
        for (int i = 0; i < size; i++) {
            into[options.strategies()[i]] += options.weights()[i];
        }
    }

    /** Whether the greatest of so many is better found by {@link #greater} than by a branch. */
    static boolean areFew(int size) {
        return size <= FEW;
    }

    /** The greater of two scores, with no branch. */
    static double greater(double one, double other) {
        long bits = Double.doubleToRawLongBits(one);
        long behind = Double.doubleToRawLongBits(one - other) >> 63;
        return Double.longBitsToDouble(bits ^ ((bits ^ Double.doubleToRawLongBits(other)) & behind));
    }

    /** 1 if {@code value} is below {@code limit} and else 0, with no branch. */
    public static int isBelow(double value, double limit) {
        return (int) (Double.doubleToRawLongBits(value - limit + 0.0) >>> 63);
    }
}
