package org.evogames.learning.internal.shortcuts.stencil;

import java.util.ArrayList;
import java.util.List;
import org.evogames.learning.internal.protocol.Comparison;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.shortcuts.kept.CountTable;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.weights.Options;
import org.evogames.learning.internal.weights.Weighting;

/** Takes the best strategy, which is worked out once for each place in a {@link CountTable}. */
final class BestResponses extends StencilRule {
    private final Entries entries;
    private final List<Pass> passes = new ArrayList<>();

    BestResponses(Workspace work, Comparison protocol, CountTable table) {
        super(work, protocol);
        Setting setting = work.population().setting();
        Options options = new Options();
        this.entries = new TabledEntries(
                work.population(), table, place -> response(table, place, protocol.weighting(), setting, options));
        passes.add(Passes.combine(0, entries.entries, 0, 1, 0, chosen));
        passes.addAll(deciding((agent, place) -> revise(agent, entries.strategies[agent])));
    }

    private static int response(CountTable table, int place, Weighting best, Setting setting, Options options) {
        int count = setting.strategies();
        int own = place % count;
        options.reset(own);
        for (int strategy = 0; strategy < count; strategy++) {
            options.add(strategy, table.payoffs()[place - own + strategy], 1);
        }
        options.weigh(count, own, best, setting);
        int chosen = -1;
        for (int strategy = 0; strategy < count; strategy++) {
            if (options.weights()[strategy] > 0) {
                chosen = chosen < 0 ? strategy : Marks.UNDECIDED;
            }
        }
        return chosen;
    }

    @Override
    void runPasses() {
        entries.update();
        Pass.run(passes, 0, entries.entries.length);
    }
}
