package org.evogames.learning.internal.shortcuts.batches;

import java.lang.invoke.MethodHandles;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.choice.Fractions;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.protocol.Comparison;
import org.evogames.learning.internal.protocol.Protocol;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.shortcuts.rules.Rounds;
import org.evogames.learning.internal.state.MatrixTables;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.state.Strategies;
import org.evogames.learning.internal.state.Timing;
import org.evogames.learning.internal.weights.Weighting;

/**
 * A fast path for anonymous agents who try every strategy once and take the best. Strategies are tried in the order of
 * the most that they could earn, until none that is left could catch up. The first, the leader, earns more against
 * itself than any other can earn, so a round in which a leader meets a leader changes nothing: those are skipped with one
 * geometric draw. It is copied for each shape.
 */
final class LeaderRounds implements Rounds {
    /** If more than this share of the rounds can change something, playing each is cheaper than skipping. */
    private static final double SPARSE = 0.4;

    private static final int FEW_STRATEGIES = Shape.constantOf(MethodHandles.lookup(), Integer.class, 0);
    private static final int MOST_STRATEGIES = 16;
    private static final int WORDS = 256;

    private final Strategies strategies;
    private final RandomSource random;
    private final int size;
    private final boolean sticks;
    private final boolean takesLowest;
    private final int[] order;

    /** The matrix, with its rows in the order in which strategies are tried. */
    private final double[] rows;

    /** For each place in the order, what a trial must exceed to beat all the strategies after it. */
    private final double[] decisive;

    private final double tolerance;
    private final int leader;
    private final int[] counts;

    /** The rank after the last agent of each strategy. */
    private final int[] ends;

    private final long[] words = new long[WORDS];
    private int used = WORDS;

    LeaderRounds(Workspace work, Weighting.Best ties) {
        Setting setting = work.population().setting();
        MatrixTables tables = setting.tables().orElseThrow();
        this.strategies = work.population().strategies();
        this.random = work.random();
        this.size = work.population().size();
        this.sticks = ties.sticks();
        this.takesLowest = ties.takesLowest();
        this.order = tables.byMost();
        this.rows = new double[order.length * order.length];
        this.decisive = new double[order.length];
        for (int at = 0; at < rows.length; at++) {
            rows[at] = tables.matrix().payoff(order[at / order.length], at % order.length);
        }
        for (int place = 0; place < order.length; place++) {
            decisive[place] =
                    place + 1 < order.length ? beyond(tables.most(order[place + 1]), setting) : -Double.MAX_VALUE;
        }
        this.tolerance = setting.tolerance(setting.unit() / 2);
        this.leader = order[0];
        this.counts = new int[order.length];
        this.ends = new int[order.length];
    }

    /** Whether {@code protocol} takes the best of one trial of every strategy, in a game that has a leader. */
    static boolean fits(Setting setting, Protocol protocol) {
        int strategies = setting.strategies();
        if (protocol instanceof Comparison comparison
                && comparison.candidates().direct()
                && comparison.candidates().takesAllOf(strategies - 1)
                && comparison.scoring().trials() == 1
                && !comparison.scoring().singleSample()
                && comparison.weighting() instanceof Weighting.Best
                && !comparison.weighting().walks()
                && setting.timing().kind() == Timing.Kind.INDEPENDENT
                && !setting.hasSelfPlay()
                && strategies > 1
                && strategies <= MOST_STRATEGIES) {
            MatrixTables tables = setting.tables().orElseThrow();
            int[] order = tables.byMost();
            return tables.matrix().payoff(order[0], order[0]) > beyond(tables.most(order[1]), setting);
        }
        return false;
    }

    private static double beyond(double payoff, Setting setting) {
        return payoff + 2 * setting.tolerance(payoff);
    }

    private int count() {
        return FEW_STRATEGIES > 0 ? FEW_STRATEGIES : order.length;
    }

    @Override
    public int play(int rounds) {
        for (int strategy = 0, end = 0; strategy < count(); strategy++) {
            end += strategies.counts()[strategy];
            ends[strategy] = end;
        }
        double pairs = size * (size - 1.0);
        for (long left = rounds; left > 0; ) {
            if (used > WORDS - count() - 2) {
                random.nextLongs(words, WORDS);
                used = 0;
            }
            int first = leader == 0 ? 0 : ends[leader - 1];
            int leaders = ends[leader] - first;
            int rest = size - leaders;
            // Of the ordered pairs of a reviser and its first opponent, those that are not two leaders.
            double mixed = rest * (size - 1.0 + leaders);
            if (mixed > SPARSE * pairs) {
                left -= playEach((int) left);
                continue;
            }
            left -= 1 + Math.min(left, random.nextGeometric(mixed / pairs));
            if (left >= 0) {
                int drawn = Fractions.index(words[used++], rest);
                int follower = drawn < first ? drawn : drawn + leaders;
                if (random.chance((size - 1.0) / (size - 1.0 + leaders))) {
                    used = revise(follower, other(follower, random.nextLong()), used);
                } else {
                    used = revise(first, follower, used);
                }
            }
        }
        for (int strategy = 0; strategy < count(); strategy++) {
            counts[strategy] = ends[strategy] - (strategy == 0 ? 0 : ends[strategy - 1]);
        }
        strategies.replaceCounts(counts);
        return 0;
    }

    /** Plays rounds until the words run out, at least one and {@code most} at most, and returns how many. */
    private int playEach(int most) {
        int played = 0;
        int word = used;
        for (; played < most && word <= WORDS - count() - 2; played++) {
            int agent = Fractions.index(words[word], size);
            word = revise(agent, other(agent, words[word + 1]), word + 2);
        }
        used = word;
        return played;
    }

    /** Has the agent of a rank revise, with a word for each later trial and one for ties. Returns the next unused word. */
    private int revise(int agent, int firstOpponent, int firstWord) {
        int word = firstWord;
        double best = rows[strategyAt(firstOpponent)];
        int tied = 1 << leader;
        for (int place = 1; best <= decisive[place - 1]; place++) {
            double payoff = rows[place * count() + strategyAt(other(agent, words[word++]))];
            if (payoff > best + tolerance) {
                best = payoff;
                tied = 1 << order[place];
            } else if (payoff >= best - tolerance) {
                tied |= 1 << order[place];
            }
        }
        int own = strategyAt(agent);
        if (sticks && ((tied >> own) & 1) != 0) {
            return word;
        }
        if (!takesLowest && (tied & (tied - 1)) != 0) {
            int skipped = Fractions.index(words[word++], Integer.bitCount(tied));
            for (int i = 1; i < count(); i++) {
                tied &= tied + ((i - 1 - skipped) >> 31);
            }
        }
        int next = Integer.numberOfTrailingZeros(tied);
        for (int strategy = 0; strategy < count() - 1; strategy++) {
            ends[strategy] += ((own - 1 - strategy) >> 31) - ((next - 1 - strategy) >> 31);
        }
        return word;
    }

    private int other(int agent, long word) {
        int drawn = Fractions.index(word, size - 1);
        return drawn + ((agent - 1 - drawn) >>> 31);
    }

    private int strategyAt(int rank) {
        int strategy = 0;
        for (int before = 0; before < count() - 1; before++) {
            strategy += (ends[before] - 1 - rank) >>> 31;
        }
        return strategy;
    }
}
