package org.evogames.learning.internal.roles;

import java.util.Objects;
import org.evogames.learning.internal.payoffs.Payoffs;
import org.evogames.learning.internal.state.Placement;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.Setting;

/**
 * What a learner is shown in any game, among any opponents.
 */
final class AnyPlay extends Play {
    private final Setting setting;
    private final Payoffs payoffs;
    private final short[] strategies;
    private double payoff;

    AnyPlay(Population view, Placement placement, Payoffs payoffs) {
        super(view, placement);
        this.setting = view.setting();
        this.payoffs = payoffs;
        this.strategies = view.strategies().array();
    }

    /** Shows what the agent has earned. */
    void earned(double earned) {
        payoff = earned;
    }

    @Override
    public double payoff() {
        return payoff;
    }

    @Override
    public double forgonePayoff(int alternative) {
        return payoffs.forgone(agent(), strategy(), Objects.checkIndex(alternative, setting.strategies()));
    }

    @Override
    public int opponentStrategy(int index) {
        return strategies[opponent(index)];
    }

    @Override
    public double lowestPayoff() {
        return inAllGames(lowest);
    }

    @Override
    public double highestPayoff() {
        return inAllGames(highest);
    }

    private double inAllGames(double entry) {
        return setting.isAveraged() ? entry : entry * setting.games(opponents());
    }
}
