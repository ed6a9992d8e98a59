package org.evogames.examples.plain;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Young's adaptive play of a stag hunt in which a hare is worth 3, as a capable user would write it by hand. */
public final class PlainConventions {
    private PlainConventions() {}

    /** The share of the steps in which the row player hunts stag. */
    public static double share(double stag, int memory, int sample, double noise, int steps, long seed) {
        return lateShare(stag, memory, sample, noise, steps, steps, seed);
    }

    /** The share of the last {@code counted} steps in which the row player hunts stag. */
    public static double lateShare(
            double stag, int memory, int sample, double noise, int steps, int counted, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[][] history = new int[2][memory];
        int[] places = IntStream.range(0, memory).toArray();
        int[] played = {random.nextInt(2), random.nextInt(2)};
        int stags = 0;
        for (int step = 0; step < steps; step++) {
            int known = Math.min(step, memory);
            int size = Math.min(sample, known);
            for (int role = 0; role < 2; role++) {
                if (random.nextDouble() < noise) {
                    played[role] = random.nextInt(2);
                } else if (size > 0) {
                    int hares = 0;
                    for (int drawn = 0; drawn < size; drawn++) {
                        int swapped = drawn + random.nextInt(known - drawn);
                        int place = places[swapped];
                        places[swapped] = places[drawn];
                        places[drawn] = place;
                        hares += history[1 - role][place];
                    }
                    double lead = stag * (size - hares) - 3 * size;
                    played[role] = lead == 0 ? random.nextInt(2) : lead > 0 ? 0 : 1;
                }
            }
            history[0][step % memory] = played[0];
            history[1][step % memory] = played[1];
            stags += step < steps - counted ? 0 : 1 - played[0];
        }
        return (double) stags / counted;
    }
}
