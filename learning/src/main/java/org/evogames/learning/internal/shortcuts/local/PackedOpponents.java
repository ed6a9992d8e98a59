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

    /** For each link, how far its near end is shifted among the opponents of its far end. */
    private final byte[] shifts;

    private final PackedStrategies shown;

    /** Unless it is {@code used}, it holds nothing. */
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

    /** Shows the far end of {@code link} that its near end has moved between the two strategies. */
    void show(int link, int before, int now) {
        packed[table[link]] ^= (long) (before ^ now) << shifts[link];
    }
}
