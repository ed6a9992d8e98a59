package org.evogames.learning.internal.stencil;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.links.Stencil;
import org.evogames.learning.internal.payoffs.CountTable;
import org.evogames.learning.internal.protocol.Comparison;
import org.evogames.learning.internal.protocol.Protocol;
import org.evogames.learning.internal.rules.Rule;
import org.evogames.learning.internal.rules.Rules;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.weights.Weighting;

/** Another rule, which decides for all the agents on a {@link Stencil} at once where they all revise together. */
public abstract class StencilRule extends Rule {
    private static final int FEWEST_AGENTS = 256;

    /** The choices of a stretch. One is open if it has a bit of {@link Marks#OPEN}. */
    final short[] chosen = new short[Pass.LENGTH];

    private final short[] open = new short[Pass.LENGTH];
    private final Rule general;
    private short[] next = {};

    StencilRule(Workspace work, Comparison protocol) {
        super(work);
        this.general = Rules.general(protocol, work);
        // They are worked out afresh when the general rule asks, so no move need be followed.
        work.payoffs().follow(false);
    }

    /** What makes such a rule, if agents take the best neighbour or strategy on a ring or a lattice. */
    public static Optional<Function<Workspace, Rule>> of(Population population, Protocol protocol) {
        Setting setting = population.setting();
        Links links = population.opponents();
        if (!(protocol instanceof Comparison comparison
                && comparison.weighting() instanceof Weighting.Best best
                && !best.walks()
                && comparison.scoring().trials() == 0
                && comparison
                        .candidates()
                        .takesAllOf(comparison.imitates() ? links.maxDegree() + 1 : setting.strategies() - 1)
                && setting.timing().isSynchronousAmong(population.size())
                && population.size() >= FEWEST_AGENTS
                && !links.isComplete()
                && links.topology().equals(population.observed().topology())
                && !links.degrees().get(0)
                && links.stencil().isPresent())) {
            return Optional.empty();
        }
        Optional<CountTable> table = CountTable.of(population).filter(TabledEntries::fits);
        return comparison.imitates()
                ? BestAround.of(population, comparison, table)
                : table.map(payoffs -> work -> new BestResponses(work, comparison, payoffs));
    }

    /** Writes the choices of a stretch, and has each that is open settled, by its agent and place. */
    final List<Pass> deciding(IntBinaryOperator settling) {
        return List.of(Passes.mask(chosen, Marks.OPEN, open), (first, count) -> {
            write(first, count);
            for (int i = Passes.nextNonZero(open, 0, count); i < count; i = Passes.nextNonZero(open, i + 1, count)) {
                next[first + i] = (short) settling.applyAsInt(first + i, i);
            }
        });
    }

    /** Copies the choices of a stretch to the next strategies. */
    final void write(int first, int count) {
        System.arraycopy(chosen, 0, next, first, count);
    }

    /** Writes the next strategy of one agent. */
    final void setNext(int agent, int strategy) {
        next[agent] = (short) strategy;
    }

    /** Runs the passes that decide for everyone. */
    abstract void runPasses();

    @Override
    public final boolean decideAll(short[] into) {
        next = into;
        runPasses();
        return true;
    }

    @Override
    public final int words() {
        return general.words();
    }

    @Override
    public final int decide(int agent, int own, long[] bits, int at) {
        return general.decide(agent, own, bits, at);
    }

    @Override
    public final int settle(int agent, int own, long[] bits, int at) {
        return general.settle(agent, own, bits, at);
    }

    @Override
    public final boolean isSettled(int agent, int own) {
        return general.isSettled(agent, own);
    }
}
