package org.evogames.learning.internal.protocol;

import java.util.Arrays;
import org.evogames.learning.internal.state.Setting;

/** How many of a well-mixed population play each strategy, whom they play, and what they earn. */
abstract class Composition {
    private final Setting setting;
    private final int agents;
    private final boolean infinite;
    /** The count of each strategy, or its share in the infinite limit. It must not be changed. */
    final double[] amounts;

    private final double[] earned;

    /** {@code amounts} are counts, or shares in the {@code infinite} limit of a model that has so many agents. */
    Composition(Setting setting, int agents, boolean infinite, double[] amounts) {
        this.setting = setting;
        this.agents = agents;
        this.infinite = infinite;
        this.amounts = amounts;
        this.earned = new double[amounts.length];
        Arrays.fill(earned, Double.NaN);
    }

    static double[] amountsOf(int[] counts) {
        double[] amounts = new double[counts.length];
        for (int strategy = 0; strategy < counts.length; strategy++) {
            amounts[strategy] = counts[strategy];
        }
        return amounts;
    }

    /** What an agent that plays {@code own} would earn with {@code alternative}, which may be the same. */
    abstract double earnings(int own, int alternative);

    /** How many others an agent plays in the model's own population. */
    abstract int opponents();

    /** See {@link Outlook#opponentPool}. */
    abstract double[] opponentPool(int strategy);

    /** See {@link Outlook#entry}. */
    abstract double entry(int strategy, int other);

    final Setting setting() {
        return setting;
    }

    final int strategies() {
        return amounts.length;
    }

    /** The size of the model's population, even when this is its infinite limit. */
    final int agents() {
        return agents;
    }

    final boolean isInfinite() {
        return infinite;
    }

    /** What an agent that plays {@code strategy} earns, worked out once. In a finite population there must be one. */
    final double payoff(int strategy) {
        if (Double.isNaN(earned[strategy])) {
            earned[strategy] = earnings(strategy, strategy);
        }
        return earned[strategy];
    }

    /** What an agent that plays {@code own} would earn if it alone switched. */
    final double afterSwitch(int own, int alternative) {
        return infinite || setting.isAsymmetric() ? payoff(alternative) : earnings(own, alternative);
    }
}
