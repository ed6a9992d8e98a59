package org.evogames.learning.internal.shortcuts.batches;

import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.shortcuts.rules.BatchRule;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.Strategies;

/**
 * The list of the agents who may switch, under any built-in protocol. An agent who is found settled leaves the list until a
 * switch changes a strategy or payoff that it sees. Copied for each shape.
 */
final class UnsettledAgents extends Unsettled {
    private final Population population;
    private final Revisions revisions;
    private final Strategies strategies;
    private final Links observed;
    private final Links opponents;
    private final boolean imitates;
    private final boolean throughPayoffs;
    /**
     * Whether to ask if an agent is settled before it revises. A rule that takes no random bits mostly finds out as it decides.
     */
    private final boolean asksFirst;

    private final int agents;
    private final int affordable;

    /** The more a revision costs, the longer a list pays: {@code costly} says that it is several times the usual. */
    UnsettledAgents(Workspace work, Revisions revisions, boolean imitates, BatchRule rule, boolean costly) {
        super(work.population().size());
        this.population = work.population();
        this.imitates = imitates;
        this.revisions = revisions;
        this.strategies = work.population().strategies();
        this.observed = work.population().observed();
        this.opponents = work.population().opponents();
        this.throughPayoffs = rule.settlesByPayoffs();
        this.asksFirst = rule.words() > 0;
        this.agents = work.population().size();
        this.affordable = agents / (costly ? 3 : 8);
    }

    @Override
    int affordable() {
        return affordable;
    }

    @Override
    void fill() {
        int usual = imitates ? population.usualStrategy() : -1;
        if (usual >= 0) {
            for (int agent = population.nextOtherThan(usual, 0);
                    agent < agents;
                    agent = population.nextOtherThan(usual, agent + 1)) {
                addAround(agent);
            }
            return;
        }
        for (int agent = 0; agent < agents && count() <= affordable(); agent++) {
            if (!revisions.isSettled(agent)) {
                reserve(1);
                add(agent);
            }
        }
    }

    @Override
    boolean isSettled(int agent) {
        return revisions.isSettled(agent);
    }

    @Override
    int places() {
        return count();
    }

    @Override
    double placesInAll() {
        return agents;
    }

    @Override
    void hit(int place) {
        int agent = itemAt(place);
        if (asksFirst && revisions.isSettled(agent)) {
            remove(agent);
            return;
        }
        Revisions.Outcome outcome = revisions.reviseUnperturbed(agent);
        if (outcome == Revisions.Outcome.MOVED) {
            addAround(agent);
        } else if (outcome == Revisions.Outcome.SETTLED || (!asksFirst && revisions.isSettled(agent))) {
            remove(agent);
        }
    }

    @Override
    public void revised(int agent, int before) {
        if (strategies.of(agent) != before) {
            addAround(agent);
        }
    }

    /** Lists whoever sees the strategy of {@code mover}, or a payoff that depends on it. */
    private void addAround(int mover) {
        addObservers(mover);
        if (throughPayoffs || opponents != observed) {
            for (int i = 0, degree = opponents.degree(mover); i < degree; i = opponents.next(i)) {
                if (throughPayoffs) {
                    addObservers(opponents.neighbour(mover, i));
                } else {
                    reserve(1);
                    add(opponents.neighbour(mover, i));
                }
            }
        }
    }

    private void addObservers(int agent) {
        reserve(observed.degree(agent) + 1);
        add(agent);
        for (int i = 0, degree = observed.degree(agent); i < degree; i = observed.next(i)) {
            add(observed.neighbour(agent, i));
        }
    }
}
