package org.evogames.benchmarks.gallery;

import java.util.Arrays;
import java.util.SplittableRandom;

/** {@code Signalling}. The sender's urns come first, one for each state, and then the receiver's, one for each signal. */
public final class HandSignalling {
    private HandSignalling() {}

    /** The chance of a match that the urns give. */
    public static double run(int states, int plays, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] urns = new double[2 * states][states];
        double[] totals = new double[2 * states];
        Arrays.stream(urns).forEach(urn -> Arrays.fill(urn, 1));
        Arrays.fill(totals, states);
        for (int play = 0; play < plays; play++) {
            int state = random.nextInt(states);
            int signal = Draws.weighted(urns[state], totals[state], random);
            int heard = states + signal;
            if (Draws.weighted(urns[heard], totals[heard], random) == state) {
                urns[state][signal]++;
                totals[state]++;
                urns[heard][state]++;
                totals[heard]++;
            }
        }
        double success = 0;
        for (int state = 0; state < states; state++) {
            for (int signal = 0; signal < states; signal++) {
                success += urns[state][signal] / totals[state] * urns[states + signal][state] / totals[states + signal];
            }
        }
        return success / states;
    }
}
