package org.evogames.learning.internal.shortcuts.stencil;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.links.Stencil;
import org.evogames.learning.internal.plan.Plan;
import org.evogames.learning.internal.plan.ShortCut;
import org.evogames.learning.internal.protocol.Comparison;
import org.evogames.learning.internal.protocol.Protocol;
import org.evogames.learning.internal.rules.Rules;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.shortcuts.kept.CountTable;
import org.evogames.learning.internal.shortcuts.rules.BatchRule;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.weights.Weighting;

/** A rule that decides for all the agents on a {@link Stencil} at once, where they all revise together. */
public abstract class StencilRule extends BatchRule {
    private static final int FEWEST_AGENTS = 256;

    /** The choices of a stretch. One is undecided if it has a bit of {@link Marks#UNDECIDED}. */
    final short[] chosen = new short[Pass.LENGTH];

    private final short[] undecided = new short[Pass.LENGTH];
    private short[] next = {};

    StencilRule(Workspace work, Comparison protocol) {
        super(work, Rules.of(protocol, work), 0);
    }

    /** A factory of such a rule, if agents take the best neighbour or strategy on a ring or a lattice. */
    public static Optional<Function<Workspace, BatchRule>> of(Population population, Protocol protocol, Plan plan) {
        Setting setting = population.setting();
        Links links = population.opponents();
        if (!(plan.allows(ShortCut.LATTICE_PASSES)
                && protocol instanceof Comparison comparison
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
        Optional<Function<Workspace, BatchRule>> rule = comparison.imitates()
                ? BestAround.of(population, comparison, table)
                : table.map(payoffs -> work -> new BestResponses(work, comparison, payoffs));
        return rule.filter(unused -> plan.takes(ShortCut.LATTICE_PASSES));
    }

    /** Passes that write the choices of a stretch. {@code settling} makes each undecided one, given the agent and its place. */
    final List<Pass> deciding(IntBinaryOperator settling) {
        return List.of(Passes.mask(chosen, Marks.UNDECIDED, undecided), (first, count) -> {
            System.arraycopy(chosen, 0, next, first, count);
            for (int i = Passes.nextNonZero(undecided, 0, count);
                    i < count;
                    i = Passes.nextNonZero(undecided, i + 1, count)) {
                next[first + i] = (short) settling.applyAsInt(first + i, i);
            }
        });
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
    public final int decide(int agent, int own, long[] bits, int at) {
        return general.revise(agent, own);
    }
}
