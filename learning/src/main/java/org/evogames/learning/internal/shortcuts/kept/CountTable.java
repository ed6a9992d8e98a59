package org.evogames.learning.internal.shortcuts.kept;

import java.util.BitSet;
import java.util.Optional;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.evogames.games.Game;
import org.evogames.games.MatrixGame;
import org.evogames.games.Opponents;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.payoffs.Payoffs;
import org.evogames.learning.internal.state.MatrixTables;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Every payoff of a game on a network, by an agent's degree, the counts among its opponents, and its own strategy. The
 * <em>place</em> of a payoff in the table is the start for the degree, plus the digit of each opponent's strategy, plus the own
 * strategy.
 */
public final class CountTable {
    private static final int MOST_PLACES = 1 << 17;

    /** A small network may ask the game this often for its table, and a large one twice for each agent. */
    private static final int FEW_CALLS = 1_000;

    private final Setting setting;
    private final Game.Payoff function;
    private final @Nullable MatrixGame matrix;
    private final int[] starts;
    private final int[] digits;
    private final double[] payoffs;
    private final Counted opponents;

    private CountTable(Setting setting, int[] starts, int[] digits, int places) {
        this.setting = setting;
        this.function = setting.payoffFunction();
        this.matrix = setting.tables().map(MatrixTables::matrix).orElse(null);
        this.starts = starts;
        this.digits = digits;
        this.payoffs = new double[places];
        this.opponents = new Counted(digits.length);
    }

    /** The table for a population, unless it would be large, or the game asks who plays what. */
    public static Optional<CountTable> of(Population population) {
        Links links = population.opponents();
        int strategies = population.setting().strategies();
        if (strategies * StrictMath.pow(links.maxDegree() + 1.0, strategies - 1) > MOST_PLACES) {
            return Optional.empty();
        }
        int[] digits = new int[strategies];
        for (int strategy = 1; strategy < strategies; strategy++) {
            digits[strategy] = strategy == 1 ? strategies : digits[strategy - 1] * (links.maxDegree() + 1);
        }
        BitSet degrees = links.degrees();
        int[] starts = new int[links.maxDegree() + 1];
        long places = 0;
        double calls = 0;
        for (int degree : degrees.stream().toArray()) {
            starts[degree] = (int) places;
            places += (long) degree * digits[strategies - 1] + strategies;
            calls += strategies * CombinatoricsUtils.binomialCoefficientDouble(degree + strategies - 1, strategies - 1);
        }
        if (places > MOST_PLACES || calls > Math.max(FEW_CALLS, 2.0 * population.size())) {
            return Optional.empty();
        }
        CountTable table = new CountTable(population.setting(), starts, digits, (int) places);
        try {
            degrees.stream().forEach(degree -> table.fill(degree, strategies - 1, degree, starts[degree]));
            return Optional.of(table);
        } catch (RuntimeException notForTheseCounts) {
            // The game asked for the order of opponents, or has no payoff for counts that a run may never meet.
            return Optional.empty();
        }
    }

    /** Fills in the payoffs for every way to spread the {@code left} opponents over the strategies from 0 to {@code strategy}. */
    private void fill(int degree, int strategy, int left, int place) {
        if (strategy > 0) {
            for (int count = 0; count <= left; count++) {
                opponents.counts[strategy] = count;
                fill(degree, strategy - 1, left - count, place + count * digits[strategy]);
            }
            return;
        }
        opponents.counts[0] = left;
        opponents.size = setting.games(degree);
        for (int own = 0; own < digits.length; own++) {
            opponents.counts[own] += setting.games(0);
            payoffs[place + own] = setting.payoff(total(own), degree);
            opponents.counts[own] -= setting.games(0);
        }
    }

    private double total(int own) {
        if (matrix == null) {
            return Payoffs.checked(function.of(own, opponents));
        }
        double total = 0;
        for (int other = 0; other < digits.length; other++) {
            total += opponents.counts[other] * matrix.payoff(own, other);
        }
        return total;
    }

    public int[] starts() {
        return starts;
    }

    public int[] digits() {
        return digits;
    }

    public double[] payoffs() {
        return payoffs;
    }

    private static final class Counted implements Opponents {
        final int[] counts;
        int size;

        Counted(int strategies) {
            counts = new int[strategies];
        }

        @Override
        public int size() {
            return size;
        }

        @Override
        public int strategy(int index) {
            throw new UnsupportedOperationException("these opponents have no order");
        }

        @Override
        public int count(int strategy) {
            return strategy >= 0 && strategy < counts.length ? counts[strategy] : 0;
        }
    }
}
