package org.evogames.learning.internal.shortcuts.local;

import org.evogames.games.Game;
import org.evogames.games.internal.PackedStrategies;
import org.evogames.learning.internal.payoffs.Payoffs;
import org.evogames.learning.internal.state.Population;

/** Payoffs from a game's own function, where every agent has the same number of opponents and their strategies fit a long. */
final class PackedOpponents {
    private final Game game;
    private final short[] strategies;
    private final int[] table;

    private final long[] packed;

    /**
     * For each link, the bit at which the strategy of its owner lies among the packed opponents of the agent that it leads to.
     */
    private final byte[] shifts;

    private final PackedStrategies shown;

    /** Packs the opponents of {@code population}. It takes no memory unless {@code used} is true. */
    PackedOpponents(Population population, boolean used) {
        this.game = population.setting().game();
        this.strategies = population.strategies().array();
        this.table = population.opponents().table();
        int degree = population.opponents().regularDegree();
        this.shown = new PackedStrategies(degree);
        this.packed = new long[used ? population.size() : 0];
        this.shifts = new byte[used ? table.length : 0];
        for (int link = 0; link < shifts.length; link++) {
            while (table[table[link] * degree + shifts[link] / Byte.SIZE] != link / degree) {
                shifts[link] = (byte) (shifts[link] + Byte.SIZE);
            }
        }
        refresh();
    }

    /** Packs the strategies as they are. */
    void refresh() {
        int degree = shown.size();
        for (int agent = 0; agent < packed.length; agent++) {
            packed[agent] = 0;
            for (int i = 0; i < degree; i++) {
                packed[agent] |= (long) strategies[table[agent * degree + i]] << (i * Byte.SIZE);
            }
        }
    }

    double payoff(int agent) {
        shown.bytes = packed[agent];
        return Payoffs.checked(game.payoff(strategies[agent], shown));
    }

    /** Tells the agent to which {@code link} leads that the link's owner has switched from {@code before} to {@code now}. */
    void show(int link, int before, int now) {
        packed[table[link]] ^= (long) (before ^ now) << shifts[link];
    }
}
