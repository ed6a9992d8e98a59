package org.evogames.learning.internal.payoffs;

import java.util.Optional;
import org.evogames.games.internal.OverlappingGroups;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.WholeMatrix;

/** Chooses how a run keeps its payoffs, by what its protocol reads. Each choice changes nothing but speed. */
public enum PayoffKeeping {
    /** Payoffs are read seldom or never, so each is worked out when it is asked for. */
    NONE,
    /** None is read, but the counts around an agent decide its chances, so its place in a table is worth keeping. */
    PLACES,
    /** Only what an agent would earn with other strategies is read. */
    FORGONE,
    /** What agents earn is read, and compared to within a tie. */
    EARNED,
    /** The same, of all neighbours in every revision. */
    AROUND,
    /** A user's protocol may compare payoffs with anything, so no entry of a matrix may be rounded. */
    UNROUNDED;

    /** Beyond this the whole matrix takes more memory than it is worth. */
    private static final int MOST_STRATEGIES = 1024;

    private static final int FEW_OPPONENTS = 12;

    /** Returns the payoffs of {@code population}, compiled for {@code shape}. */
    public Payoffs of(Population population, Shape shape) {
        if (population.setting().game() instanceof OverlappingGroups groups) {
            return CountTable.of(population.in(population.setting().playing(groups.group())))
                    .map(table -> shape.create(Payoffs.class, TabledGroupPayoffs.class, population, table))
                    .orElseGet(
                            () -> shape.create(Payoffs.class, OverlappingPayoffs.class, population, groups.function()));
        }
        if (population.opponents().isComplete()) {
            Optional<WholeMatrix> narrow = whole(population, CrowdSums.narrowBits(population.size()))
                    .filter(matrix -> population.setting().isAveraged() || matrix.keepsTiesOver(population.size()));
            return narrow.or(() -> whole(population, CrowdSums.BITS))
                    .map(matrix -> shape.with(narrow.isEmpty())
                            .create(Payoffs.class, CrowdSums.class, population, matrix, narrow.isEmpty()))
                    .orElseGet(() -> shape.create(Payoffs.class, CrowdPayoffs.class, population, readsEarned()));
        }
        boolean pairwise = population.setting().tables().isPresent();
        Payoffs direct = pairwise
                ? shape.create(Payoffs.class, MatrixPayoffs.class, population, this == FORGONE)
                : shape.create(Payoffs.class, FunctionPayoffs.class, population);
        if (this == NONE) {
            return direct;
        }
        // Where all move at once, one pass fills a list, and keeping sums as well would only add another.
        boolean together = population.setting().timing().isSynchronousAmong(population.size());
        boolean afresh = pairwise && readsEarned() && together;
        Optional<CountTable> table = CountTable.of(population);
        Payoffs kept = table.map(found -> shape.create(Payoffs.class, TabledPayoffs.class, population, found))
                .orElseGet(() -> afresh ? direct : summed(population, shape, direct));
        if (!readsEarned() || kept.isAtHand()) {
            return kept;
        }
        boolean mostAreRead =
                together || (this == AROUND && population.opponents().maxDegree() <= FEW_OPPONENTS);
        Payoffs listed = shape.create(Payoffs.class, ListedPayoffs.class, population, kept, mostAreRead);
        listed.follow(this != UNROUNDED);
        return listed;
    }

    private Payoffs summed(Population population, Shape shape, Payoffs direct) {
        // Following a move through a large matrix misses the cache more often than a lambda does that reads
        // a payoff or two.
        return !readsEarned() || (this == UNROUNDED && !population.hasFewStrategies())
                ? direct
                : whole(population, NeighbourSums.bits(population.opponents()))
                        .map(matrix -> shape.create(Payoffs.class, NeighbourSums.class, population, matrix, direct))
                        .orElse(direct);
    }

    private Optional<WholeMatrix> whole(Population population, int bits) {
        return population
                .setting()
                .tables()
                .filter(tables -> this != NONE && this != PLACES && population.counts().length <= MOST_STRATEGIES)
                .map(tables -> tables.whole(bits))
                .filter(matrix -> this == UNROUNDED ? matrix.isExact() : matrix.isClose());
    }

    private boolean readsEarned() {
        return this == EARNED || this == AROUND || this == UNROUNDED;
    }
}
