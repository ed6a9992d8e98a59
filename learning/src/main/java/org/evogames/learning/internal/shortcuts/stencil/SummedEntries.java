package org.evogames.learning.internal.shortcuts.stencil;

import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.state.WholeMatrix;

/** Entries that rise with an agent's score in a matrix game: sums of the matrix, rounded to small whole numbers. */
final class SummedEntries extends Entries {
    /** A sum lies within this of the {@link #MIDDLE}. */
    private static final int RANGE = 15_000;

    private static final int MIDDLE = 1 << 14;
    /** Up to this many strategies, one look-up can serve two opponents. */
    private static final int MOST_PAIRED = 32;

    private final Setting setting;
    private final char[] matrix;
    private final boolean averaged;
    private final int slack;

    /** The scores are {@code averaged}, or else totals. */
    SummedEntries(Population population, boolean averaged) {
        super(population, strategy -> strategy * population.setting().strategies());
        this.setting = population.setting();
        this.averaged = averaged && population.opponents().regularDegree() == 0;
        int width = setting.strategies();
        int games = setting.games(population.opponents().maxDegree());
        WholeMatrix whole = setting.tables().orElseThrow().whole(Math.getExponent((double) RANGE / games));
        this.matrix = Passes.table(width * width, at -> (int) whole.columns()[at % width][at / width]);
        this.slack = whole.isExact() && !this.averaged ? 0 : this.averaged ? games + 2 : games;
        short[] earned = new short[Pass.LENGTH];
        passes.add(Passes.fill(row, 0));
        int[] offsets = stencil.offsets();
        boolean paired = width <= MOST_PAIRED && (long) width * width * width <= 4L * population.size();
        char[] pairs = paired ? inPairs(matrix, width) : matrix;
        for (int i = setting.hasSelfPlay() ? -1 : 0; i < offsets.length; i++) {
            passes.add(Passes.load(strategies, i < 0 ? 0 : offsets[i], earned));
            boolean two = paired && i >= 0;
            if (two) {
                passes.add(Passes.combine(1, codes, offsets[++i], 1, 0, earned));
            }
            passes.add(Passes.combine(1, codes, 0, two ? width : 1, 0, earned));
            passes.add(Passes.lookUp(two ? pairs : matrix, earned));
            passes.add(Passes.add(earned, row));
        }
        passes.add(Passes.store(row, MIDDLE, entries));
    }

    /** What each strategy earns against each two. */
    private static char[] inPairs(char[] matrix, int width) {
        char[] pairs = new char[matrix.length * width];
        for (int entry = 0; entry < matrix.length; entry++) {
            for (int other = 0, own = entry - entry % width; other < width; other++) {
                pairs[entry * width + other] = (char) (matrix[entry] + matrix[own + other]);
            }
        }
        return pairs;
    }

    /** By how much the entry of the better of two agents can fall short of the other's. It is 0 if nothing was rounded. */
    int slack() {
        return slack;
    }

    @Override
    void updateExceptions(int[] agents, int[] degrees, int[] columns) {
        int usual = setting.games(stencil.offsets().length);
        for (int i = 0; i < agents.length; i++) {
            int sum = 0;
            for (int column = setting.hasSelfPlay() ? 0 : 1; column <= degrees[i]; column++) {
                sum += (short) matrix[codes[agents[i]] + strategies[columns[column * agents.length + i]]];
            }
            entries[agents[i]] = (char) (MIDDLE + (averaged ? sum * usual / setting.games(degrees[i]) : sum));
        }
    }
}
