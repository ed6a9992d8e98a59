package org.evogames.learning.internal.shortcuts.stencil;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.evogames.learning.internal.shortcuts.kept.CountTable;
import org.evogames.learning.internal.state.Population;

/** Entries that are looked up by an agent's place in a {@link CountTable}. */
final class TabledEntries extends Entries {
    private final int[] starts;
    private final char[] byPlace;
    private final int[] places;

    TabledEntries(Population population, CountTable table, IntUnaryOperator byPlace) {
        super(population, strategy -> table.digits()[strategy]);
        this.starts = table.starts();
        this.byPlace = Passes.table(table.payoffs().length, byPlace);
        this.places = new int[stencil.exceptions().length];
        int[] offsets = stencil.offsets();
        passes.add(Passes.load(strategies, 0, row));
        for (int i = 0; i < offsets.length; i += 2) {
            passes.add(Passes.add(codes, offsets[i], offsets[i + 1], row));
        }
        // An agent who does not follow the stencil has a place too, since its offsets lead to as many strategies.
        passes.add(Passes.lookUp(Arrays.copyOfRange(this.byPlace, starts[offsets.length], this.byPlace.length), row));
        passes.add(Passes.store(row, 0, entries));
    }

    /** Whether the places of {@code table}, and their ranks, fit a row. */
    static boolean fits(CountTable table) {
        return table.payoffs().length <= Short.MAX_VALUE;
    }

    @Override
    void updateExceptions(int[] agents, int[] degrees, int[] columns) {
        Arrays.fill(places, 0);
        int most = 0;
        for (int first = agents.length; first < columns.length; first += agents.length, most++) {
            for (int i = 0; i < agents.length; i++) {
                places[i] += codes[columns[first + i]];
            }
        }
        for (int i = 0; i < agents.length; i++) {
            int lacking = (most - degrees[i]) * codes[agents[i]];
            entries[agents[i]] = byPlace[starts[degrees[i]] + places[i] - lacking + strategies[agents[i]]];
        }
    }
}
