package org.evogames.learning.internal.shortcuts.rules;

import org.evogames.learning.internal.choice.Choice;
import org.evogames.learning.internal.choice.Fractions;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.rules.Rule;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.state.MatrixTables;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.state.Strategies;

/**
 * Tries each of many strategies against one fresh opponent, and takes the best. They are tried in the order of the most that
 * they could earn, until none that is left could catch up.
 */
final class ManyTrialsRule extends BatchRule {
    /** The trials before the first look at whether more are needed. Each further batch doubles their number. */
    private static final int BATCH = 8;

    private static final int FEW_OPPONENTS = 16;

    private final Setting setting;
    private final Links opponents;
    private final Strategies strategies;
    private final Choice choice;
    private final double[] most;
    private final double[] columns;

    /** Where the column of each opponent begins, if they are few. */
    private final int[] met = new int[FEW_OPPONENTS];

    private final long[] words;

    ManyTrialsRule(Workspace work, Rule general, Choice choice) {
        super(work, general, 1);
        this.setting = work.population().setting();
        this.opponents = work.population().opponents();
        this.strategies = work.population().strategies();
        this.choice = choice;
        MatrixTables tables = setting.tables().orElseThrow();
        int[] order = tables.byMost();
        this.columns = tables.columnsByMost();
        this.most = new double[order.length];
        this.words = new long[order.length];
        for (int place = 0; place < order.length; place++) {
            most[place] = tables.most(order[place]);
        }
        choice.options().reserve(order.length + 3);
        System.arraycopy(order, 0, choice.options().strategies(), 0, order.length);
    }

    @Override
    public int decide(int agent, int own, long[] bits, int at) {
        int degree = opponents.degree(agent);
        if (degree == 0) {
            return general.revise(agent, own);
        }
        boolean few = degree <= FEW_OPPONENTS;
        for (int i = 0; few && i < degree; i++) {
            met[i] = strategies.of(opponents.neighbour(agent, i)) * most.length;
        }
        double[] earned = choice.options().payoffs();
        double best = Double.NEGATIVE_INFINITY;
        int place = 0;
        while (place < most.length && most[place] >= best - 2 * setting.tolerance(best)) {
            int end = Math.min(most.length, place + Math.max(BATCH, place));
            if (few) {
                amongFew(degree, place, end, earned);
            } else {
                amongMany(agent, degree, place, end, earned);
            }
            for (; place < end; place++) {
                best = earned[place] > best ? earned[place] : best;
            }
        }
        return choice.choose(place, own, bits[at], best);
    }

    /** Four draws come from each word, and so the last few scores may be drawn for nothing. */
    private void amongFew(int degree, int from, int end, double[] earned) {
        int count = (end - from + 3) / 4;
        random.nextLongs(words, count);
        for (int word = 0; word < count; word++) {
            long first = words[word];
            long second = Fractions.rest(first, degree);
            long third = Fractions.rest(second, degree);
            int place = from + 4 * word;
            earned[place] = against(first, degree, place);
            earned[place + 1] = against(second, degree, place + 1);
            earned[place + 2] = against(third, degree, place + 2);
            earned[place + 3] = against(Fractions.rest(third, degree), degree, place + 3);
        }
    }

    private double against(long fraction, int degree, int place) {
        return columns[met[Fractions.index(fraction, degree) & (FEW_OPPONENTS - 1)] + place];
    }

    private void amongMany(int agent, int degree, int from, int end, double[] earned) {
        random.nextLongs(words, end - from);
        for (int place = from; place < end; place++) {
            int opponent = opponents.neighbour(agent, Fractions.index(words[place - from], degree));
            earned[place] = columns[strategies.of(opponent) * most.length + place];
        }
    }
}
