package org.evogames.learning.internal.roles;

import java.util.Objects;
import org.evogames.learning.internal.state.Placement;
import org.evogames.learning.internal.state.Population;

/**
 * What a learner is shown where every agent has one opponent in a matrix game. It reads the matrix itself, so a loop that
 * shows it to a learner has no call in it.
 */
final class PairPlay extends Play {
    private final int count;

    /** By the opponent's strategy, and then the agent's. */
    private final double[] matrix;

    private int other;

    PairPlay(Population view, Placement placement) {
        super(view, placement);
        this.count = view.setting().strategies();
        this.matrix = view.setting().tables().orElseThrow().byColumn();
    }

    /** Whether this view can serve all the agents of {@code view} who have an opponent. */
    static boolean fits(Population view) {
        return view.setting().tables().isPresent()
                && view.opponents().maxDegree() == 1
                && !view.setting().hasSelfPlay();
    }

    /** Shows the outcome against an opponent who played {@code strategy}. */
    void met(int strategy) {
        other = strategy;
    }

    @Override
    public int opponents() {
        return 1;
    }

    @Override
    public double payoff() {
        return matrix[other * count + strategy()];
    }

    @Override
    public double forgonePayoff(int alternative) {
        return matrix[other * count + Objects.checkIndex(alternative, count)];
    }

    @Override
    public int opponentStrategy(int index) {
        Objects.checkIndex(index, 1);
        return other;
    }

    @Override
    public double lowestPayoff() {
        return lowest;
    }

    @Override
    public double highestPayoff() {
        return highest;
    }
}
