package org.evogames.learning.internal.shortcuts.batches;

import java.util.Arrays;
import org.evogames.core.InvalidInputException;
import org.evogames.learning.internal.acts.Turns;
import org.evogames.learning.internal.engine.Round;
import org.evogames.learning.internal.protocol.MixedState;
import org.evogames.learning.internal.protocol.Perturbed;
import org.evogames.learning.internal.protocol.Protocol;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.state.Counts;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.state.Timing;

/**
 * A step in which agents revise together, and only the counts of their strategies are kept. If they choose independently, those of
 * one strategy share their choice probabilities, so one multinomial draw moves them all and a step costs the same for any number of
 * agents. Otherwise each revises.
 */
final class CountedStep extends Round {
    private final Workspace work;
    private final Perturbed protocol;
    private final Revisions revisions;
    private final Turns turns;
    /** Whether it moves agents by multinomial draws. That ends if the protocol has too many outcomes to list. */
    private boolean multinomial;

    CountedStep(Workspace work, Perturbed protocol, Revisions revisions, boolean multinomial) {
        super(revisions, work);
        this.work = work;
        this.protocol = protocol;
        this.revisions = revisions;
        this.turns = new Turns(work.population(), work.random());
        this.multinomial = multinomial;
    }

    /** Whether multinomial draws apply, and working out the probabilities costs less than simulating the revisions. */
    static boolean isMultinomial(Setting setting, Protocol protocol, int agents) {
        Timing timing = setting.timing();
        double strategies = setting.strategies();
        return timing.isTogether()
                && timing.revisions() == 0
                && protocol.isIndependent()
                && timing.revisionsAmong(agents) >= strategies * strategies * (50 + strategies / 2);
    }

    @Override
    public void play() {
        int[] next = work.population().counts().clone();
        multinomial = multinomial && drawAll(next);
        if (!multinomial) {
            reviseEach(next);
        }
        if (!Arrays.equals(next, work.population().counts())) {
            work.population().strategies().replaceCounts(next);
            work.payoffs().refresh();
        }
    }

    /** Moves the agents in {@code next} by multinomial draws, or returns false if their probabilities cannot be stated. */
    private boolean drawAll(int[] next) {
        Population population = work.population();
        Setting setting = population.setting();
        int[] counts = population.counts();
        double[][] choices = new double[counts.length][];
        long affordable = (long) setting.timing().revisionsAmong(population.size());
        try {
            for (int own = 0; own < counts.length; own++) {
                if (counts[own] > 0) {
                    MixedState mixture = MixedState.finite(setting, population.size(), counts, own);
                    choices[own] = protocol.choiceProbabilities(mixture.withMostOutcomes(affordable));
                }
            }
        } catch (InvalidInputException notStated) {
            return false;
        }
        for (int own = 0; own < counts.length; own++) {
            if (counts[own] > 0) {
                int revising =
                        work.random().nextBinomial(counts[own], setting.timing().probability());
                next[own] -= revising;
                Counts.addMultinomial(revising, choices[own], work.random(), next);
            }
        }
        return true;
    }

    private void reviseEach(int[] next) {
        int[] block = new int[turns.blockLength()];
        int[] chosen = new int[block.length];
        work.memory().endRound();
        for (int left = turns.begin(); left > 0; left -= block.length) {
            int size = Math.min(block.length, left);
            turns.draw(block, size);
            revisions.choose(block, 0, size, chosen);
            for (int turn = 0; turn < size; turn++) {
                next[work.population().strategies().of(block[turn])]--;
                next[chosen[turn]]++;
            }
        }
    }
}
