package org.evogames.learning.internal.shortcuts.kept;

import java.util.Optional;
import org.evogames.games.internal.OverlappingGroups;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.payoffs.Payoffs;
import org.evogames.learning.internal.payoffs.RememberedPayoffs;
import org.evogames.learning.internal.plan.Plan;
import org.evogames.learning.internal.plan.ShortCut;
import org.evogames.learning.internal.protocol.PayoffsRead;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.state.WholeMatrix;

/**
 * Chooses how a run keeps its payoffs.
 *
 * @param plan allows the short cuts, and learns which are taken
 * @param population the agents
 * @param reads what their protocol reads
 * @param shape what the payoffs are compiled for
 */
public record KeptPayoffs(Plan plan, Population population, PayoffsRead reads, Shape shape) {
    /** Beyond this, a copy of the matrix in whole numbers takes more memory than it is worth. */
    private static final int MOST_STRATEGIES = 1024;

    private static final int FEW_OPPONENTS = 12;

    /** The quickest payoffs that the plan allows in place of the {@code plain} ones, which may be those. */
    public Payoffs insteadOf(Payoffs plain) {
        Setting setting = population.setting();
        if (setting.game() instanceof OverlappingGroups groups) {
            return plan.takes(ShortCut.GROUP_COUNTS)
                    ? shape.create(Payoffs.class, GroupCounts.class, population, groups.function())
                    : plain;
        }
        if (reads == PayoffsRead.NONE) {
            return plain;
        }
        boolean oneGame = setting.paysByStrategy() && !setting.isAsymmetric();
        if (oneGame && !population.opponents().isComplete()) {
            return onNetwork(plain);
        }
        Optional<WholeMatrix> matrix = oneGame && plan.allows(ShortCut.CROWD_SUMS)
                ? whole(WholeMatrix.bitsFor(population.size()))
                        .filter(rounded -> setting.isAveraged() || rounded.keepsTiesOver(population.size()))
                : Optional.empty();
        if (matrix.isPresent() && plan.takes(ShortCut.CROWD_SUMS)) {
            return shape.create(Payoffs.class, CrowdSums.class, population, matrix.get());
        }
        return reads.includesEarned() && population.opponents().isComplete() && plan.takes(ShortCut.PAYOFF_MEMO)
                ? RememberedPayoffs.of(population, plain)
                : plain;
    }

    private Payoffs onNetwork(Payoffs plain) {
        Optional<CountTable> table = plan.allows(ShortCut.PAYOFF_TABLE) ? CountTable.of(population) : Optional.empty();
        if (table.isPresent() && plan.takes(ShortCut.PAYOFF_TABLE)) {
            return shape.create(Payoffs.class, TabledPayoffs.class, population, table.get());
        }
        if (!reads.includesEarned()) {
            return plain;
        }
        // Sums do not pay where all switch at once, since one pass then fills a list. Nor do they for a user's
        // protocol on a large matrix: following a switch misses the cache more often than reading a payoff or two.
        boolean together = population.setting().timing().isSynchronousAmong(population.size());
        boolean sumsPay = !together && (reads != PayoffsRead.UNROUNDED || population.hasFewStrategies());
        Optional<WholeMatrix> matrix = sumsPay && plan.allows(ShortCut.NEIGHBOUR_SUMS)
                ? whole(WholeMatrix.bitsFor(population.opponents().maxDegree()))
                : Optional.empty();
        if (matrix.isPresent() && plan.takes(ShortCut.NEIGHBOUR_SUMS)) {
            return shape.create(Payoffs.class, NeighbourSums.class, population, matrix.get(), plain);
        }
        if (!plan.takes(ShortCut.PAYOFF_LIST)) {
            return plain;
        }
        boolean mostAreRead = together
                || (reads == PayoffsRead.ALL_AROUND && population.opponents().maxDegree() <= FEW_OPPONENTS);
        return shape.create(Payoffs.class, ListedPayoffs.class, population, plain, mostAreRead);
    }

    /** The game's matrix in whole numbers of so many bits, if rounding it to those changes nothing that the protocol can see. */
    private Optional<WholeMatrix> whole(int bits) {
        return population
                .setting()
                .tables()
                .filter(tables -> reads != PayoffsRead.COUNTS_AROUND && population.counts().length <= MOST_STRATEGIES)
                .map(tables -> tables.whole(bits))
                .filter(matrix -> reads == PayoffsRead.UNROUNDED ? matrix.isExact() : matrix.isClose());
    }
}
