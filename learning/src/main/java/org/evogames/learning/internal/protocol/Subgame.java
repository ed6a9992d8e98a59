package org.evogames.learning.internal.protocol;

import java.util.Arrays;
import org.evogames.core.InvalidInputException;
import org.evogames.games.MatrixGame;
import org.evogames.games.internal.SampledGroups;
import org.evogames.learning.internal.payoffs.Crowd;
import org.evogames.learning.internal.state.Setting;

/**
 * One well-mixed population whose agents play each other, with some of a game's strategies, numbered afresh from 0. Under
 * imitation the strategies that nobody plays do not matter, and leaving them out makes a pair as cheap among 500 as among two.
 */
final class Subgame extends Composition {
    /** The game's numbers for the strategies, in ascending order. */
    private final int[] among;

    Subgame(Setting setting, int[] among, int agents, boolean infinite, double[] amounts) {
        super(setting, agents, infinite, amounts);
        this.among = among;
    }

    @Override
    double earnings(int own, int alternative) {
        return isInfinite() ? inTheLimit(alternative) : amongAll(own, alternative);
    }

    @Override
    int opponents() {
        return agents() - 1;
    }

    @Override
    double[] opponentPool(int player) {
        double[] pool = Arrays.copyOf(amounts, strategies() + 1);
        pool[player] -= isInfinite() ? 0 : 1;
        pool[strategies()] = isInfinite() ? 0 : setting().games(0);
        return pool;
    }

    @Override
    double entry(int strategy, int other) {
        return setting().requireMatrix("sampling opponents").payoff(among[strategy], among[other]);
    }

    /** What an agent that plays {@code own} would earn with {@code alternative} in a finite population. */
    private double amongAll(int own, int alternative) {
        Setting setting = setting();
        if (setting.tables().isEmpty()) {
            int[] counts = new int[setting.strategies()];
            for (int strategy = 0; strategy < among.length; strategy++) {
                counts[among[strategy]] = (int) amounts[strategy];
            }
            return new Crowd(setting, counts).afterSwitch(among[own], among[alternative]);
        }
        double total = 0;
        for (int other = 0; other < among.length; other++) {
            double met = amounts[other] - (other == own ? 1 : 0) + (other == alternative ? setting.games(0) : 0);
            total += met == 0 ? 0 : met * entry(alternative, other);
        }
        return setting.payoff(total, opponents());
    }

    /** What a strategy earns in the infinite limit. Totals have no limit, so they keep the size that they have in the model. */
    private double inTheLimit(int strategy) {
        Setting setting = setting();
        if (setting.game() instanceof SampledGroups groups) {
            return groups.inTheLimit(strategy, amounts);
        }
        if (setting.isOneGame()) {
            throw new InvalidInputException(
                    "a mean dynamic needs groups of a given size, and this game has one group of everyone");
        }
        MatrixGame matrix = setting.requireMatrix("a mean dynamic");
        double average = 0;
        for (int other = 0; other < among.length; other++) {
            average += amounts[other] * matrix.payoff(among[strategy], among[other]);
        }
        return setting.isAveraged() ? average : average * setting.games(opponents());
    }
}
