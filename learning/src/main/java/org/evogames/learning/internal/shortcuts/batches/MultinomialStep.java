package org.evogames.learning.internal.shortcuts.batches;

import java.util.Arrays;
import org.evogames.core.InvalidInputException;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.protocol.MixedState;
import org.evogames.learning.internal.protocol.Perturbed;
import org.evogames.learning.internal.protocol.Protocol;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.state.Counts;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.state.Timing;

/**
 * A fast path for anonymous agents who revise together and independently. Those of one strategy share their choice
 * probabilities, so one multinomial draw moves them all, and a step costs the same for any number of agents.
 */
final class MultinomialStep implements Step {
    private final Workspace work;
    private final Perturbed protocol;
    private final RandomSource random;
    private final Step general;
    private boolean stated = true;

    MultinomialStep(Workspace work, Perturbed protocol, Step general) {
        this.work = work;
        this.protocol = protocol;
        this.random = work.random();
        this.general = general;
    }

    /** Whether it applies, and working out the probabilities costs less than simulating the revisions. */
    static boolean fits(Setting setting, Protocol protocol, int agents) {
        Timing timing = setting.timing();
        double strategies = setting.strategies();
        return timing.isTogether()
                && timing.revisions() == 0
                && protocol.isIndependent()
                && timing.revisionsAmong(agents) >= strategies * strategies * (50 + strategies / 2);
    }

    @Override
    public void play() {
        Population population = work.population();
        Setting setting = population.setting();
        int[] counts = population.counts();
        double[][] choices = new double[counts.length][];
        long affordable = (long) setting.timing().revisionsAmong(population.size());
        try {
            for (int own = 0; stated && own < counts.length; own++) {
                if (counts[own] > 0) {
                    MixedState mixture = MixedState.finite(setting, population.size(), counts, own);
                    choices[own] = protocol.choiceProbabilities(mixture.withMostOutcomes(affordable));
                }
            }
        } catch (InvalidInputException notStated) {
            stated = false;
        }
        if (!stated) {
            general.play();
            return;
        }
        int[] next = counts.clone();
        for (int own = 0; own < counts.length; own++) {
            if (counts[own] > 0) {
                int revising = random.nextBinomial(counts[own], setting.timing().probability());
                next[own] -= revising;
                Counts.addMultinomial(revising, choices[own], random, next);
            }
        }
        if (!Arrays.equals(next, counts)) {
            population.strategies().replaceCounts(next);
            work.payoffs().refresh();
        }
    }
}
