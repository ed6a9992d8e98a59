package org.evogames.learning.internal.payoffs;

import java.util.Objects;
import org.evogames.games.Game;
import org.evogames.games.Players;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.state.Placement;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.state.Strategies;

/**
 * A game whose payoffs depend on who plays. This object is also the view of the players that the game is shown.
 */
final class PlayerPayoffs extends Payoffs implements Players {
    private final Game.PlayerPayoff function;
    private final Setting setting;
    private final Links opponents;
    private final Strategies strategies;
    private final byte[] roles;
    private final int selves;

    private int agent;
    private int others;
    private int played;

    PlayerPayoffs(Population view, Game.PlayerPayoff function, Placement placement) {
        this.function = function;
        this.setting = view.setting();
        this.opponents = view.opponents();
        this.strategies = view.strategies();
        this.roles = placement.roles();
        this.selves = setting.games(0);
    }

    @Override
    public double forgone(int agent, int own, int alternative) {
        this.agent = agent;
        this.others = opponents.degree(agent);
        this.played = alternative;
        return setting.payoff(checked(function.of(alternative, this)), others);
    }

    @Override
    public int agent() {
        return agent;
    }

    @Override
    public int role() {
        return roles[agent];
    }

    @Override
    public int size() {
        return others + selves;
    }

    @Override
    public int opponent(int index) {
        return Objects.checkIndex(index, size()) < others ? opponents.neighbour(agent, index) : agent;
    }

    @Override
    public int opponentRole(int index) {
        return roles[opponent(index)];
    }

    @Override
    public int strategy(int index) {
        return index == others && selves > 0 ? played : strategies.of(opponent(index));
    }

    @Override
    public int count(int strategy) {
        if (others < roles.length - 1) {
            return Players.super.count(strategy);
        }
        return strategies.counts()[strategy]
                - (strategy == strategies.of(agent) ? 1 : 0)
                + (strategy == played ? selves : 0);
    }
}
