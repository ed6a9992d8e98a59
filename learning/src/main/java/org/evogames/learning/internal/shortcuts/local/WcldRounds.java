package org.evogames.learning.internal.shortcuts.local;

import java.lang.invoke.MethodHandles;
import java.util.BitSet;
import org.evogames.core.random.RandomSource;
import org.evogames.games.MatrixGame;
import org.evogames.learning.internal.protocol.Perturbed;
import org.evogames.learning.internal.protocol.WinCooperateLoseDefect;
import org.evogames.learning.internal.rules.ProtocolMemory;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.shortcuts.rules.BatchRule;
import org.evogames.learning.internal.shortcuts.rules.Rounds;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.state.Strategies;

/**
 * A fast path for win-cooperate-lose-defect, copied for each {@link LocalShape}. One draw gives the agent and the band of
 * its error. Whether it steps up, down or not at all is close to the toss of a coin, which a processor cannot predict, so
 * the step comes from sign bits and is taken even when it is 0.
 */
final class WcldRounds implements Rounds {
    private static final LocalShape SHAPE = LocalShape.ofCopy(MethodHandles.lookup());
    private static final int ROW = LocalShape.MOST_STRATEGIES;
    private static final int BAND_BITS = SHAPE.noisy() ? NormalBands.BITS : 0;

    private final Setting setting;
    private final Strategies state;
    private final int levels;
    private final BitSet fixed;
    private final BatchRule rule;
    private final ProtocolMemory memory;
    private final RandomSource random;
    private final short[] strategies;
    private final int[] observed;
    private final int[] opponents;
    private final PackedOpponents packed;

    /** The matrix, on a binary grid far finer than a tie, on which adding and subtracting leave no drift. */
    private final double[] entries;

    /** What neighbours report: their records, or under the adjusted rule their payoffs, kept up to date. */
    private final double[] reports;

    /** The standard deviation of the error in the sum of an agent's reports. */
    private final double error;

    private final int[] drawn = new int[512];

    /** All agents with a lower number than this have a payoff to report. */
    private int reporting;

    /** Not 0 if an agent has switched since the counts of the strategies were last marked as stale. */
    private int moved;

    WcldRounds(Workspace work, WinCooperateLoseDefect protocol, BatchRule rule) {
        Population population = work.population();
        this.setting = population.setting();
        this.state = population.strategies();
        this.levels = setting.strategies();
        this.fixed = population.fixed();
        this.rule = rule;
        this.random = work.random();
        this.strategies = population.strategies().array();
        this.observed = population.observed().table();
        this.opponents = population.opponents().table();
        this.packed = new PackedOpponents(population, !SHAPE.summed());
        this.entries = new double[SHAPE.summed() ? population.counts().length * ROW : 0];
        this.reports = SHAPE.adjusted()
                ? new double[PowerOfTwoArrays.length(population.size())]
                : work.memory().roomForRecords();
        this.memory = work.memory();
        this.error = protocol.sd() * Math.sqrt(SHAPE.neighbours());
        if (SHAPE.summed()) {
            MatrixGame matrix = setting.game().pairwise().orElseThrow();
            double grain = Math.ulp(2 * LocalShape.MOST_SUMMED * Math.max(-setting.lowest(), setting.highest()));
            for (int own = 0; own < matrix.strategies(); own++) {
                for (int other = 0; other < matrix.strategies(); other++) {
                    entries[own * ROW + other] = Math.rint(matrix.payoff(own, other) / grain) * grain;
                }
            }
        }
        for (int agent = 0; SHAPE.adjusted() && agent < population.size(); agent++) {
            reports[agent] = payoff(agent);
        }
    }

    @Override
    public void beginStep() {
        if (!SHAPE.adjusted()) {
            var unused = memory.records();
        }
    }

    @Override
    public int play(int rounds) {
        int left = rounds;
        for (; left > 0 && !allReport(); left--) {
            int agent = random.nextInt(strategies.length);
            int before = strategies[agent];
            int next = rule.revise(agent, before);
            reports[agent] = payoff(agent);
            state.move(agent, before, next);
            revised(agent, before);
        }
        while (left > 0) {
            int end = Math.min(left, drawn.length);
            random.nextInts(strategies.length << BAND_BITS, drawn, end);
            for (int turn = playFrom(0, end); turn < end; turn = playFrom(turn + 1, end)) {
                int agent = drawn[turn] >>> BAND_BITS;
                double exact = error * NormalBands.within(drawn[turn] & (NormalBands.BANDS - 1), random);
                step(agent, lead(agent) > exact ? 1 : -1);
            }
            left -= end;
        }
        if (moved != 0) {
            state.uncount();
            moved = 0;
        }
        return 0;
    }

    private boolean allReport() {
        while (reporting < strategies.length && !Double.isNaN(reports[reporting])) {
            reporting++;
        }
        return reporting == strategies.length;
    }

    /** Plays until a round whose band leaves the step undecided, and returns that round. */
    private int playFrom(int from, int end) {
        for (int turn = from; turn < end; turn++) {
            int agent = drawn[turn] >>> BAND_BITS;
            if (!SHAPE.adjusted()) {
                reports[agent] = payoff(agent);
            }
            double lead = lead(agent);
            int direction;
            if (SHAPE.noisy()) {
                int band = drawn[turn] & (NormalBands.BANDS - 1);
                direction = isNegative(error * NormalBands.most(band) - lead)
                        - isNegative(lead - error * NormalBands.least(band));
                if (direction == 0) {
                    return turn;
                }
            } else {
                double tie = SHAPE.neighbours() * setting.tolerance(reports[agent]);
                direction = isNegative(tie - lead) - isNegative(lead + tie);
            }
            step(agent, direction);
        }
        return end;
    }

    /** By how much the agent's payoff exceeds its neighbours' reports, in all. */
    private double lead(int agent) {
        double lead = SHAPE.neighbours() * reports[agent];
        for (int i = 0; i < SHAPE.neighbours(); i++) {
            lead -= reports[observed[agent * SHAPE.neighbours() + i] & (reports.length - 1)];
        }
        return lead;
    }

    private static int isNegative(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }

    private double payoff(int agent) {
        if (!SHAPE.summed()) {
            return packed.payoff(agent);
        }
        int row = strategies[agent] * ROW;
        double total = entries[row + strategies[opponents[agent * SHAPE.opponents()]]];
        for (int i = 1; i < SHAPE.opponents(); i++) {
            total += entries[row + strategies[opponents[agent * SHAPE.opponents() + i]]];
        }
        return total;
    }

    private void step(int agent, int direction) {
        int before = strategies[agent];
        int next = Perturbed.step(before, direction, levels);
        // Only where a move is nearly free is it cheaper to make an empty one than to ask.
        boolean free = SHAPE.summed() && (!SHAPE.adjusted() || SHAPE.opponents() <= 2);
        if ((free || next != before) && !(SHAPE.fixed() && fixed.get(agent))) {
            strategies[agent] = (short) next;
            moved |= before ^ next;
            revised(agent, before);
        }
    }

    @Override
    public void revised(int agent, int before) {
        int now = strategies[agent];
        for (int i = 0; i < SHAPE.opponents(); i++) {
            int link = agent * SHAPE.opponents() + i;
            if (!SHAPE.summed()) {
                packed.show(link, before, now);
            }
            if (SHAPE.adjusted()) {
                int other = opponents[link];
                int row = strategies[other] * ROW;
                reports[other] =
                        SHAPE.summed() ? reports[other] + (entries[row + now] - entries[row + before]) : payoff(other);
            }
        }
        if (SHAPE.adjusted()) {
            reports[agent] = payoff(agent);
        }
    }
}
