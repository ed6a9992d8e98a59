package org.evogames.learning.internal.shortcuts.rules;

import java.lang.invoke.MethodHandles;
import org.evogames.games.MatrixGame;
import org.evogames.learning.internal.choice.Choice;
import org.evogames.learning.internal.choice.Fractions;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.rules.Rule;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.state.Strategies;
import org.evogames.learning.internal.weights.Weighting;

/** Tries every strategy against one fresh opponent, each drawn by a word of the batch's random bits. */
final class SingleTrialsRule extends BatchRule {
    private static final int FEW_STRATEGIES = Shape.constantOf(MethodHandles.lookup(), Integer.class, 0);

    private final MatrixGame matrix;
    private final Links opponents;
    private final Strategies strategies;
    private final Choice choice;
    private final int count;

    SingleTrialsRule(Workspace work, Rule general, Weighting weighting) {
        super(work, general, 1 + work.population().setting().strategies());
        this.matrix = work.population().setting().tables().orElseThrow().matrix();
        this.opponents = work.population().opponents();
        this.strategies = work.population().strategies();
        this.choice = work.choice(weighting, false);
        this.count = matrix.strategies();
        choice.options().reserve(count);
        for (int strategy = 0; strategy < count; strategy++) {
            choice.options().strategies()[strategy] = strategy;
        }
    }

    @Override
    public int decide(int agent, int own, long[] bits, int at) {
        int degree = opponents.degree(agent);
        if (degree == 0) {
            return general.revise(agent, own);
        }
        int size = FEW_STRATEGIES > 0 ? FEW_STRATEGIES : count;
        double[] earned = choice.options().payoffs();
        for (int strategy = 0; strategy < size; strategy++) {
            int opponent = opponents.neighbour(agent, Fractions.index(bits[at + 1 + strategy], degree));
            earned[strategy] = matrix.payoff(strategy, strategies.of(opponent));
        }
        return choice.choose(size, own, bits[at]);
    }
}
