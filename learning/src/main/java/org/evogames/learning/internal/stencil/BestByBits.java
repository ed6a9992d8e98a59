package org.evogames.learning.internal.stencil;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evogames.learning.internal.payoffs.CountTable;
import org.evogames.learning.internal.protocol.Comparison;
import org.evogames.learning.internal.rules.Workspace;

/** Copies the best earner around, by uniting the {@link RankBits} of all who are there. */
final class BestByBits extends StencilRule {
    private final Entries entries;
    private final char[] choices;
    private final int width;
    private final int[] united;
    private final List<Pass> passes = new ArrayList<>();

    BestByBits(Workspace work, Comparison protocol, CountTable table, RankBits bits) {
        super(work, protocol);
        this.entries = new TabledEntries(work.population(), table, bits.byPlace());
        this.width = bits.width();
        this.choices = Passes.table(table.digits().length << width, bits.choices());
        this.united = new int[entries.stencil.exceptions().length];
        int[] offsets = entries.stencil.offsets();
        passes.add(Passes.load(entries.strategies, 0, chosen));
        passes.add(Passes.combine(1 << width, entries.entries, 0, 1, 0, chosen));
        for (int i = 0; i < offsets.length; i += 2) {
            passes.add(Passes.unite(entries.entries, offsets[i], offsets[i + 1], chosen));
        }
        passes.add(Passes.lookUp(choices, chosen));
        passes.add(this::write);
    }

    @Override
    void runPasses() {
        entries.update();
        Pass.run(passes, entries.stencil.first(), entries.stencil.end());
        int[] agents = entries.stencil.exceptions();
        int[] columns = entries.stencil.columns();
        Arrays.fill(united, 0);
        for (int first = 0; first < columns.length; first += agents.length) {
            for (int i = 0; i < agents.length; i++) {
                united[i] |= entries.entries[columns[first + i]];
            }
        }
        for (int i = 0; i < agents.length; i++) {
            setNext(agents[i], choices[(entries.strategies[agents[i]] << width) | united[i]]);
        }
    }
}
