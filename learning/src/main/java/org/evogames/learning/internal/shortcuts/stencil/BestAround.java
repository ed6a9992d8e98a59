package org.evogames.learning.internal.shortcuts.stencil;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.evogames.learning.internal.links.Stencil;
import org.evogames.learning.internal.protocol.Comparison;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.shortcuts.kept.CountTable;
import org.evogames.learning.internal.shortcuts.rules.BatchRule;
import org.evogames.learning.internal.shortcuts.rules.TableKeys;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.weights.Weighting;

/**
 * Copies the best earner around. Each agent has a key that rises with its score. A pass for each offset finds the greatest
 * key around every agent, and another collects the {@link Marks} of those who reach it. The exceptions are first laid out in
 * columns, so that they too have their neighbours at offsets.
 */
final class BestAround extends StencilRule {
    private final Entries entries;
    private final Stencil stencil;
    private final short[] strategies;
    private final Weighting.Best ties;
    private final int selves;
    /** By how much rounding can put the key of the better of two agents below the other's. If that is 0, equal keys are ties. */
    private final int slack;

    private final char[] marks;
    private final char[] columnKeys;
    private final char[] columnMarks;
    private final int[] leaders;
    private final short[] floors = new short[Pass.LENGTH];

    private final List<Pass> marking;
    private final List<Pass> followers;
    private final List<Pass> exceptions;

    private BestAround(Workspace work, Comparison protocol, Entries entries, int slack) {
        super(work, protocol);
        this.entries = entries;
        this.stencil = entries.stencil;
        this.strategies = entries.strategies;
        this.ties = (Weighting.Best) protocol.weighting();
        this.selves = protocol.candidates().self() ? 2 : 1;
        this.slack = slack;
        Marks coding = new Marks(work.population().setting().strategies(), slack == 0, ties);
        this.marks = new char[strategies.length];
        this.columnKeys = new char[stencil.columns().length];
        this.columnMarks = new char[columnKeys.length];
        this.leaders = new int[stencil.offsets().length + selves + 1];
        this.marking = coding.writing(strategies, chosen, marks);
        this.followers = choosing(entries.entries, marks, stencil.offsets(), coding);
        followers.addAll(deciding((agent, place) -> breakTie(agent, entries.entries, floors[place])));
        int[] columns = new int[work.population().opponents().maxDegree()];
        Arrays.setAll(columns, index -> (index + 1) * stencil.exceptions().length);
        this.exceptions = choosing(columnKeys, columnMarks, columns, coding);
        exceptions.add(this::decideExceptions);
    }

    /** A factory of this rule, if the payoffs can be ranked in {@code table} or come from a matrix. */
    static Optional<Function<Workspace, BatchRule>> of(
            Population population, Comparison protocol, Optional<CountTable> table) {
        Setting setting = population.setting();
        boolean divides = protocol.scoring().divides(setting);
        if (setting.strategies() > Marks.MOST_STRATEGIES) {
            return Optional.empty();
        }
        Weighting.Best ties = (Weighting.Best) protocol.weighting();
        Optional<TableKeys> ranks = table.flatMap(payoffs -> TableKeys.of(payoffs, population, divides, ties));

        if (ranks.isPresent()) {
            Entries entries = new TabledEntries(population, table.orElseThrow(), ranks.get()::rank);
            return Optional.of(work -> new BestAround(work, protocol, entries, 0));
        }
        return setting.tables()
                .map(unused -> new SummedEntries(population, divides || setting.isAveraged()))
                .map(entries -> work -> new BestAround(work, protocol, entries, entries.slack()));
    }

    @Override
    void runPasses() {
        entries.update();
        Pass.run(marking, 0, marks.length);
        Pass.run(followers, stencil.first(), stencil.end());
        int[] columns = stencil.columns();
        for (int at = 0; at < columns.length; at++) {
            columnKeys[at] = entries.entries[columns[at]];
            columnMarks[at] = marks[columns[at]];
        }
        Pass.run(exceptions, 0, stencil.exceptions().length);
    }

    private List<Pass> choosing(char[] keys, char[] theirMarks, int[] offsets, Marks coding) {
        // The way leads from the agent past each neighbour, and back.
        int[] way = new int[offsets.length + 2];
        System.arraycopy(offsets, 0, way, 1, offsets.length);
        List<Pass> passes = new ArrayList<>(List.of(Passes.fill(floors, 0)));
        for (int i = 1; i < way.length; i++) {
            passes.add(Passes.raise(keys, way[i - 1], way[i], floors));
        }
        passes.add(Passes.combine(1, keys, 0, 1, -slack, floors));
        passes.add(Passes.fill(chosen, Short.MIN_VALUE));
        for (int i = 0; i < way.length; i++) {
            passes.add(Passes.collect(theirMarks, way[Math.max(0, i - 1)], keys, way[i], floors, chosen));
        }
        passes.addAll(coding.choosing(theirMarks, chosen));
        return passes;
    }

    private void decideExceptions(int first, int count) {
        for (int i = 0; i < count; i++) {
            int agent = stencil.exceptions()[first + i];
            setNext(agent, (chosen[i] & Marks.UNDECIDED) == 0 ? chosen[i] : revise(agent, strategies[agent]));
        }
    }

    /** The choice of an agent who was taken to follow the stencil, and whose leaders do not all play alike. */
    private int breakTie(int agent, char[] keys, int floor) {
        int own = strategies[agent];
        if (slack > 0) {
            return revise(agent, own);
        }
        leaders[0] = own;
        leaders[1] = own;
        int count = keys[agent] == floor ? selves : 0;
        for (int offset : stencil.offsets()) {
            leaders[count] = strategies[agent + offset];
            count -= ~(keys[agent + offset] - floor) >> 31;
        }
        int lowest = leaders[0];
        int leaves = -1;
        for (int i = 0; i < count; i++) {
            lowest = Math.min(lowest, leaders[i]);
            leaves &= -(leaders[i] ^ own) >> 31;
        }
        int next = ties.takesLowest() ? lowest : leaders[random.nextInt(count)];
        return ties.sticks() ? own ^ ((own ^ next) & leaves) : next;
    }
}
