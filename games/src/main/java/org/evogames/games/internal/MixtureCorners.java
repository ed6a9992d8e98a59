package org.evogames.games.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.evogames.games.MatrixGame;

/**
 * The mixtures of one player that are pinned down by their support and by ties among the other's best responses. Every
 * Nash equilibrium is made of such, or lies between some that are. They are found in exact fractions.
 */
public final class MixtureCorners {
    private final int responses;
    private final int size;
    private final BigFraction[][] payoffs;
    private final Set<Corner> found = new LinkedHashSet<>();

    /** A mixture and what a best response to it earns, with its support and those responses as sets of bits. */
    public record Corner(List<BigFraction> sharesThenPayoff, int support, int best) {
        public double[] shares() {
            return sharesThenPayoff.subList(0, sharesThenPayoff.size() - 1).stream()
                    .mapToDouble(Corner::rounded)
                    .toArray();
        }

        public double payoff() {
            return rounded(sharesThenPayoff.get(sharesThenPayoff.size() - 1));
        }

        /** Whether it uses only best responses to {@code other}. */
        public boolean answers(Corner other) {
            return (support & ~other.best) == 0;
        }

        private static double rounded(BigFraction exact) {
            return new BigDecimal(exact.getNumerator())
                    .divide(new BigDecimal(exact.getDenominator()), MathContext.DECIMAL128)
                    .doubleValue();
        }
    }

    private MixtureCorners(int responses, int size, MatrixGame.Entry payoff) {
        this.responses = responses;
        this.size = size;
        this.payoffs = ExactPayoffs.of(responses, size, payoff);
    }

    /**
     * The corners among the mixtures of {@code size} strategies, in the order of their supports.
     *
     * @param payoff what each of the {@code responses} earns against each of those strategies
     * @param symmetric whether to keep to mixtures that are a best response to themselves, which is far quicker
     */
    public static List<Corner> of(int responses, int size, MatrixGame.Entry payoff, boolean symmetric) {
        MixtureCorners search = new MixtureCorners(responses, size, payoff);
        for (int support = 1; support < 1 << size; support++) {
            search.trySupport(support, symmetric ? support : 0);
        }
        return List.copyOf(search.found);
    }

    /** The unknowns are the shares and then the payoff of a best response, as all that are {@code tied} must be. */
    private void trySupport(int support, int tied) {
        BigFraction[] total = new BigFraction[size + 2];
        Arrays.setAll(total, i -> i == size + 1 || has(support, i) ? BigFraction.ONE : BigFraction.ZERO);
        LinearSystem system = LinearSystem.EMPTY.and(total);
        for (int response = 0; response < responses; response++) {
            system = has(tied, response) ? system.and(earnsThePayoff(response, support)) : system;
        }
        findCorners(system, support, tied, 0);
    }

    /** Where that leaves the shares open, a corner is where enough other responses tie as well. */
    private void findCorners(LinearSystem system, int support, int tied, int first) {
        int open = Integer.bitCount(support) + 1 - system.rank();
        if (!system.isConsistent()) {
            return;
        }
        if (open == 0) {
            check(system.solution(size + 1), support);
            return;
        }
        for (int response = first; response <= responses - open; response++) {
            LinearSystem tighter = has(tied, response) ? system : system.and(earnsThePayoff(response, support));
            if (tighter.rank() > system.rank()) {
                findCorners(tighter, support, tied, response + 1);
            }
        }
    }

    private BigFraction[] earnsThePayoff(int response, int support) {
        BigFraction[] row = new BigFraction[size + 2];
        Arrays.setAll(row, i -> has(support, i) ? payoffs[response][i] : BigFraction.ZERO);
        row[size] = BigFraction.MINUS_ONE;
        return row;
    }

    private void check(BigFraction[] solution, int support) {
        for (int strategy = 0; strategy < size; strategy++) {
            if (has(support, strategy) && solution[strategy].getNumerator().signum() <= 0) {
                return;
            }
        }
        int best = 0;
        for (int response = 0; response < responses; response++) {
            BigFraction earned = BigFraction.ZERO;
            for (int other = 0; other < size; other++) {
                earned = earned.add(payoffs[response][other].multiply(solution[other]));
            }
            int gain = earned.compareTo(solution[size]);
            if (gain > 0) {
                return;
            }
            best |= gain == 0 ? 1 << response : 0;
        }
        found.add(new Corner(List.of(solution), support, best));
    }

    private static boolean has(int set, int strategy) {
        return (set >> strategy & 1) != 0;
    }
}
