package org.evogames.learning.internal.payoffs;

import org.evogames.games.Game;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.state.Population;

/** Any game on a network, from its own function whenever it is asked for. */
final class FunctionPayoffs extends Payoffs {
    private final Game.Payoff function;
    private final Links opponents;
    private final OpponentView view;

    private final boolean averaged;
    private final boolean stored;

    FunctionPayoffs(Population population) {
        this.function = population.setting().payoffFunction();
        this.opponents = population.opponents();
        this.view = new OpponentView(population);

        this.averaged = population.setting().isAveraged();
        this.stored = opponents.table().length > 0;
    }

    @Override
    public double of(int agent, int own) {
        return forgone(agent, own, own);
    }

    @Override
    public double forgone(int agent, int own, int alternative) {
        int degree = opponents.degree(agent);
        if (!stored) {
            int[] row = view.row();
            for (int i = 0; i < degree; i++) {
                row[i] = opponents.neighbour(agent, i);
            }
        }
        view.show(opponents.first(agent), degree, alternative);
        double total = checked(function.of(alternative, view));
        return averaged ? total / Math.max(1, view.size()) : total;
    }

    @Override
    public void forgoneAll(int agent, int own, int strategies, double[] into) {
        for (int strategy = 0; strategy < strategies; strategy++) {
            into[strategy] = forgone(agent, own, strategy);
        }
    }
}
