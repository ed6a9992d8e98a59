package org.evogames.benchmarks.compositions;

import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.SplittableRandom;
import org.evogames.benchmarks.compositions.Composition.Network;
import org.evogames.benchmarks.compositions.Composition.Played;
import org.evogames.benchmarks.compositions.Composition.Revision;
import org.evogames.games.MatrixGame;
import org.evogames.learning.Schedule;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.spatial.Topology;

/**
 * What a capable Java user writes in a quarter of an hour: int arrays, {@link SplittableRandom}, {@link Math#exp}, no work
 * when strategies are equal, counts on a complete graph, and payoffs worked out once for a synchronous step. Every test
 * of a static field is gone when it is compiled.
 */
final class HandLoop implements HandWritten {
    private static final Composition PARTS = Shape.constantOf(
            MethodHandles.lookup(),
            Composition.class,
            new Composition(Played.TWO, Network.RING, Revision.FERMI, Schedule.SYNCHRONOUS, false, false, 3));
    private static final Revision RULE = PARTS.protocol();
    private static final Played GAME = PARTS.game();
    private static final int AGENTS = PARTS.agents();
    private static final int STRATEGIES = PARTS.played().strategies();
    private static final boolean PAIRWISE = PARTS.isPairwise();
    private static final boolean COMPLETE = PARTS.network() == Network.COMPLETE;
    private static final boolean TOGETHER = PARTS.schedule().equals(Schedule.SYNCHRONOUS);
    private static final boolean SHUFFLED = PARTS.schedule().equals(Schedule.RANDOM_ORDER);
    private static final boolean DIRECT = RULE == Revision.LOGIT || RULE == Revision.BEST_RESPONSE;
    private static final boolean EARNED = !DIRECT && RULE != Revision.BEST_EXPERIENCED && RULE != Revision.VOTER_LAMBDA;
    private static final boolean AVERAGED =
            (PARTS.averaged() && GAME != Played.GROUP) || RULE == Revision.PAIRWISE_DIFFERENCE;
    private static final double SELECTION = PARTS.selection();
    private static final double INTENSITY = PARTS.intensity();

    /** Payoffs that differ by less are equal: the same terms, added in another order, can round differently. */
    private static final double TIE = 1e-9;

    /** What is taken off the payoff of a neighbour with the agent's own strategy, and with another. */
    private static final double[] MARKDOWN = {0, 2 * TIE};

    private final double[][] matrix = new double[STRATEGIES][STRATEGIES];
    private final int[][] neighbours = new int[COMPLETE ? 0 : AGENTS][];
    private final int[] counts = new int[STRATEGIES];
    private final int[] order = new int[SHUFFLED ? AGENTS : 0];
    private final double[] earned = new double[!TOGETHER ? 0 : COMPLETE ? STRATEGIES * STRATEGIES : AGENTS];
    private final double[] weights;
    private final double range;
    private final double fittest;
    private int[] strategies = new int[AGENTS];
    private int[] next = new int[TOGETHER ? AGENTS : 0];
    private SplittableRandom random = new SplittableRandom(0);
    private long moves;

    HandLoop() {
        Topology topology = PARTS.topology();
        for (int agent = 0; agent < neighbours.length; agent++) {
            neighbours[agent] = new int[topology.degree(agent)];
            topology.neighbours(agent, neighbours[agent]);
        }
        for (int agent = 0; agent < order.length; agent++) {
            order[agent] = agent;
        }
        var entries = new DoubleSummaryStatistics();
        Optional<MatrixGame> game = PARTS.played().pairwise();
        for (int own = 0; game.isPresent() && own < STRATEGIES; own++) {
            for (int other = 0; other < STRATEGIES; other++) {
                matrix[own][other] = game.get().payoff(own, other);
                entries.accept(matrix[own][other]);
            }
        }
        range = entries.getMax() - entries.getMin();
        double most = PAIRWISE ? entries.getMax() : Composition.MULTIPLIER;
        boolean sums = !AVERAGED && (PAIRWISE || GAME == Played.ORDERED_LAMBDA);
        fittest = fitness(sums ? most * topology.maxDegree() : most);
        weights = new double[Math.max(STRATEGIES, COMPLETE ? 0 : topology.maxDegree())];
    }

    @Override
    public long run(int steps, long seed) {
        random = new SplittableRandom(seed);
        moves = 0;
        Arrays.fill(counts, 0);
        for (int agent = 0; agent < AGENTS; agent++) {
            strategies[agent] = random.nextInt(STRATEGIES);
            counts[strategies[agent]]++;
        }
        for (int step = 0; step < steps; step++) {
            if (TOGETHER) {
                together();
            } else if (SHUFFLED) {
                shuffled();
            } else {
                independently();
            }
        }
        return moves;
    }

    @Override
    public long fixes(long seed) {
        random = new SplittableRandom(seed);
        Arrays.fill(strategies, 0);
        strategies[random.nextInt(AGENTS)] = 1;
        counts[0] = AGENTS - 1;
        counts[1] = 1;
        long rounds = 0;
        for (; counts[0] > 0 && counts[1] > 0; rounds++) {
            round();
        }
        return rounds;
    }

    @Override
    public double share() {
        return (double) counts[0] / AGENTS;
    }

    private void independently() {
        for (int round = 0; round < AGENTS; round++) {
            round();
        }
    }

    private void round() {
        int agent = random.nextInt(AGENTS);
        if (RULE != Revision.BIRTH_DEATH) {
            move(agent, choose(agent));
        } else if (PARTS.noisy() && random.nextDouble() < Composition.NOISE) {
            move(agent, random.nextInt(STRATEGIES));
        } else {
            while (random.nextDouble() * fittest >= fitness(payoff(agent))) {
                agent = random.nextInt(AGENTS);
            }
            move(anyNeighbour(agent), strategies[agent]);
        }
    }

    private void shuffled() {
        for (int last = AGENTS - 1; last >= 0; last--) {
            int drawn = random.nextInt(last + 1);
            int agent = order[drawn];
            order[drawn] = order[last];
            order[last] = agent;
            move(agent, choose(agent));
        }
    }

    private void together() {
        for (int own = 0; COMPLETE && own < STRATEGIES; own++) {
            for (int other = 0; counts[own] > 0 && other < STRATEGIES; other++) {
                if (DIRECT || (EARNED && other == own)) {
                    earned[own * STRATEGIES + other] = amongAll(own, other);
                }
            }
        }
        for (int agent = 0; !COMPLETE && EARNED && agent < AGENTS; agent++) {
            earned[agent] = amongNeighbours(agent, strategies[agent]);
        }
        for (int agent = 0; agent < AGENTS; agent++) {
            next[agent] = choose(agent);
        }
        int[] last = strategies;
        strategies = next;
        next = last;
        Arrays.fill(counts, 0);
        for (int agent = 0; agent < AGENTS; agent++) {
            counts[strategies[agent]]++;
            moves += -(strategies[agent] ^ last[agent]) >>> 31;
        }
    }

    private void move(int agent, int to) {
        if (to != strategies[agent]) {
            counts[strategies[agent]]--;
            counts[to]++;
            strategies[agent] = to;
            moves++;
        }
    }

    private int choose(int agent) {
        if (PARTS.noisy() && random.nextDouble() < Composition.NOISE) {
            return random.nextInt(STRATEGIES);
        }
        if (RULE == Revision.BEST_NEIGHBOUR) {
            return bestNeighbour(agent);
        }
        if (RULE == Revision.DEATH_BIRTH) {
            return deathBirth(agent);
        }
        if (RULE == Revision.LOGIT) {
            return logit(agent);
        }
        if (RULE == Revision.BEST_EXPERIENCED || RULE == Revision.BEST_RESPONSE) {
            return bestStrategy(agent);
        }
        int other = anyNeighbour(agent);
        if (RULE == Revision.VOTER_LAMBDA || strategies[other] == strategies[agent]) {
            return strategies[other];
        }
        double lead = payoff(other) - payoff(agent);
        boolean copies = RULE == Revision.BETTER_LAMBDA
                ? lead > 0
                : RULE == Revision.PAIRWISE_DIFFERENCE
                        ? lead > 0 && random.nextDouble() * range < lead
                        : random.nextDouble() < 1 / (1 + Math.exp(-SELECTION * lead));
        return strategies[copies ? other : agent];
    }

    /** The agent's own strategy wins a tie, since the others are marked down. A tie between two others takes a draw. */
    private int bestNeighbour(int agent) {
        int own = strategies[agent];
        if (isSurrounded(agent)) {
            return own;
        }
        if (COMPLETE) {
            return bestOfAll(own);
        }
        int choice = own;
        double best = payoff(agent);
        boolean tied = false;
        for (int other : neighbours[agent]) {
            int theirs = strategies[other];
            double payoff = payoff(other) - MARKDOWN[-(theirs ^ own) >>> 31];
            if (STRATEGIES > 2 && theirs != choice && Math.abs(payoff - best) < TIE) {
                tied = true;
            }
            if (payoff > best) {
                best = payoff;
                choice = theirs;
            }
        }
        return tied && choice != own ? anyEarning(agent, best + TIE) : choice;
    }

    /** The strategy of a random one of the neighbours who earn more than {@code least}. */
    private int anyEarning(int agent, double least) {
        int other;
        do {
            other = anyNeighbour(agent);
        } while (payoff(other) <= least);
        return strategies[other];
    }

    private int bestOfAll(int own) {
        int choice = own;
        double best = inCrowd(own, own);
        int tied = 0;
        for (int strategy = 0; strategy < STRATEGIES; strategy++) {
            if (counts[strategy] == 0) {
                continue;
            }
            double payoff = inCrowd(strategy, strategy);
            if (payoff > best + TIE) {
                best = payoff;
                choice = strategy;
                tied = counts[strategy];
            } else if (choice != own && payoff > best - TIE) {
                tied += counts[strategy];
                choice = random.nextInt(tied) < counts[strategy] ? strategy : choice;
            }
        }
        return choice;
    }

    private int deathBirth(int agent) {
        if (isSurrounded(agent)) {
            return strategies[agent];
        }
        int size = COMPLETE ? STRATEGIES : neighbours[agent].length;
        double total = 0;
        for (int i = 0; i < size; i++) {
            if (COMPLETE) {
                int others = counts[i] - (i == strategies[agent] ? 1 : 0);
                weights[i] = others > 0 ? others * fitness(inCrowd(i, i)) : 0;
            } else {
                weights[i] = fitness(payoff(neighbours[agent][i]));
            }
            total += weights[i];
        }
        int drawn = draw(size, total);
        return COMPLETE ? drawn : strategies[neighbours[agent][drawn]];
    }

    /** Where payoffs are at hand, looking first would cost as much as it saves. */
    private boolean isSurrounded(int agent) {
        if (COMPLETE || TOGETHER) {
            return false;
        }
        for (int other : neighbours[agent]) {
            if (strategies[other] != strategies[agent]) {
                return false;
            }
        }
        return true;
    }

    private int logit(int agent) {
        double best = Double.NEGATIVE_INFINITY;
        for (int strategy = 0; strategy < STRATEGIES; strategy++) {
            weights[strategy] = forgone(agent, strategy);
            best = Math.max(best, weights[strategy]);
        }
        double total = 0;
        for (int strategy = 0; strategy < STRATEGIES; strategy++) {
            weights[strategy] = Math.exp(SELECTION * (weights[strategy] - best));
            total += weights[strategy];
        }
        return draw(STRATEGIES, total);
    }

    private int bestStrategy(int agent) {
        double best = Double.NEGATIVE_INFINITY;
        int choice = 0;
        int tied = 0;
        for (int strategy = 0; strategy < STRATEGIES; strategy++) {
            double payoff = DIRECT ? forgone(agent, strategy) : matrix[strategy][strategies[anyNeighbour(agent)]];
            if (payoff > best) {
                best = payoff;
                choice = strategy;
                tied = 1;
            } else if (!DIRECT && payoff == best && random.nextInt(++tied) == 0) {
                choice = strategy;
            }
        }
        return choice;
    }

    private int draw(int size, double total) {
        double left = random.nextDouble() * total;
        for (int i = 0; i < size - 1; i++) {
            left -= weights[i];
            if (left < 0) {
                return i;
            }
        }
        return size - 1;
    }

    private int anyNeighbour(int agent) {
        if (COMPLETE) {
            int other = random.nextInt(AGENTS - 1);
            return other >= agent ? other + 1 : other;
        }
        int[] around = neighbours[agent];
        return around[random.nextInt(around.length)];
    }

    private static double fitness(double payoff) {
        return 1 - INTENSITY + INTENSITY * payoff;
    }

    private double payoff(int agent) {
        return TOGETHER && !COMPLETE ? earned[agent] : forgone(agent, strategies[agent]);
    }

    private double forgone(int agent, int strategy) {
        return COMPLETE ? inCrowd(strategies[agent], strategy) : amongNeighbours(agent, strategy);
    }

    private double inCrowd(int own, int strategy) {
        return TOGETHER ? earned[own * STRATEGIES + strategy] : amongAll(own, strategy);
    }

    private double amongAll(int own, int strategy) {
        double total;
        if (PAIRWISE) {
            double[] row = matrix[strategy];
            total = -row[own];
            for (int other = 0; other < STRATEGIES; other++) {
                total += counts[other] * row[other];
            }
        } else {
            total = byCount(strategy, counts[0] - (own == 0 ? 1 : 0), AGENTS - 1);
        }
        return AVERAGED ? total / (AGENTS - 1) : total;
    }

    private double amongNeighbours(int agent, int strategy) {
        int[] around = neighbours[agent];
        double total = 0;
        if (PAIRWISE) {
            double[] row = matrix[strategy];
            for (int other : around) {
                total += row[strategies[other]];
            }
        } else if (GAME == Played.ORDERED_LAMBDA) {
            for (int other : around) {
                total += Composition.distance(strategy, strategies[other]);
            }
        } else {
            int first = around.length;
            for (int other : around) {
                first -= strategies[other];
            }
            total = byCount(strategy, first, around.length);
        }
        return AVERAGED ? total / around.length : total;
    }

    private static double byCount(int strategy, int first, int opponents) {
        return GAME == Played.LAMBDA
                ? Composition.volunteering(strategy, first, opponents)
                : Composition.MULTIPLIER * (first + 1 - strategy) / (opponents + 1) - (1 - strategy);
    }
}
