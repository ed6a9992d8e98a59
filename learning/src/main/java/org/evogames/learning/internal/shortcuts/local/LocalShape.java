package org.evogames.learning.internal.shortcuts.local;

import java.lang.invoke.MethodHandles;
import java.util.Optional;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.protocol.ImitateBest;
import org.evogames.learning.internal.protocol.Protocol;
import org.evogames.learning.internal.protocol.WinCooperateLoseDefect;
import org.evogames.learning.internal.rules.ProtocolMemory;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.shortcuts.rules.BatchRule;
import org.evogames.learning.internal.shortcuts.rules.Rounds;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.state.Timing;

/**
 * What is constant in the inner loop of a local rule, where all agents have the same degrees. The copy of a loop for it
 * reads these from a static final field, so the JIT unrolls the short inner loops and drops the unused branches.
 *
 * @param neighbours how many others each agent observes
 * @param opponents how many it plays
 * @param summed whether payoffs are sums from a matrix; if not they come from {@link PackedOpponents}
 * @param adjusted whether the rule has its adjusted form
 * @param noisy whether payoffs are observed with error
 * @param fixed whether any agent is fixed
 */
public record LocalShape(
        int neighbours, int opponents, boolean summed, boolean adjusted, boolean noisy, boolean fixed) {
    static final int MOST_STRATEGIES = Long.SIZE;
    static final int MOST_SUMMED = 16;
    private static final int MOST_NEIGHBOURS = 120;

    /** The shape for imitate-best or win-cooperate-lose-defect in this population; empty if the loops here cannot play it. */
    public static Optional<LocalShape> of(Population population, Protocol protocol, ProtocolMemory memory) {

        if (protocol instanceof ImitateBest rule) {
            return of(population, rule.adjusted(), rule.sd());
        }
        if (protocol instanceof WinCooperateLoseDefect rule
                && population.setting().timing().kind() == Timing.Kind.INDEPENDENT
                // Once there are records every revision makes one, which only the loop that reads them does.
                && (rule.adjusted()
                        ? !memory.keepsRecords()
                        : population.fixed().isEmpty())) {
            return of(population, rule.adjusted(), rule.sd());
        }
        return Optional.empty();
    }

    private static Optional<LocalShape> of(Population population, boolean adjusted, double sd) {
        int neighbours = population.observed().regularDegree();
        int opponents = population.opponents().regularDegree();
        Setting setting = population.setting();
        boolean summed = setting.tables().isPresent();
        boolean fits = neighbours > 0
                && neighbours <= MOST_NEIGHBOURS
                && opponents > 0
                && opponents <= (summed ? MOST_SUMMED : Long.BYTES)
                && setting.strategies() <= MOST_STRATEGIES
                && !setting.isAveraged()
                && !setting.hasSelfPlay();
        boolean fixed = !population.fixed().isEmpty();
        return fits
                ? Optional.of(new LocalShape(neighbours, opponents, summed, adjusted, sd > 0, fixed))
                : Optional.empty();
    }

    /** The shape for which the calling class was copied. */
    static LocalShape ofCopy(MethodHandles.Lookup copy) {
        return Shape.constantOf(copy, LocalShape.class, new LocalShape(0, 0, false, false, false, false));
    }

    /** The rule of imitate-best. */
    public BatchRule imitation(Workspace work, ImitateBest protocol) {
        return Shape.of(this).create(BatchRule.class, QuickImitation.class, work, protocol);
    }

    /** The rounds of win-cooperate-lose-defect. They fall back on {@code rule} until every agent has a record. */
    public Rounds wcld(Workspace work, WinCooperateLoseDefect protocol, BatchRule rule) {
        return Shape.of(this).create(Rounds.class, WcldRounds.class, work, protocol, rule);
    }
}
