package org.evogames.learning.internal.shortcuts.batches;

import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.choice.Fractions;
import org.evogames.learning.internal.shortcuts.rules.Rounds;

/**
 * Plays only the revisions that fall on a place of an {@link Unsettled} list, called hits, and skips the rest. Copied for each
 * shape.
 */
final class SkippingRounds implements Rounds {
    /** From so many places on, a list changes slowly enough for the hits in a stretch of rounds to be drawn at once. */
    private static final int MANY = 512;

    private static final int HITS = 256;
    /** Beyond this chance, trying each round costs less than a geometric draw. */
    private static final double DENSE = 0.25;

    private final Unsettled list;
    private final RandomSource random;
    private long[] bits = {};

    SkippingRounds(Unsettled list, RandomSource random) {
        this.list = list;
        this.random = random;
    }

    @Override
    public int play(int rounds) {
        long left = rounds;
        while (left > 0 && list.places() > 0) {
            double chance = list.places() / list.placesInAll();
            if (chance > 1) {
                return (int) left;
            }
            left -= list.places() < MANY ? playOne(chance, left) : playMany(chance, left);
        }
        return 0;
    }

    /** Plays the next hit if it comes within {@code most} rounds, and returns how many rounds away it is. */
    private long playOne(double chance, long most) {
        if (chance > DENSE) {
            double all = list.placesInAll();
            for (long rounds = 1; rounds <= most; rounds++) {
                int place = (int) (random.nextDouble() * all);
                if (place < list.places()) {
                    list.hit(place);
                    return rounds;
                }
            }
            return most;
        }
        long rounds = 1 + Math.min(most, random.nextGeometric(chance));
        if (rounds <= most) {
            list.hit(random.nextInt(list.places()));
        }
        return rounds;
    }

    /**
     * Plays a stretch of so many rounds at most, and returns their number. It lets each be a hit with a somewhat
     * greater chance than the list has, wastes the hits beyond the list, and stops if the list outgrows that chance.
     */
    private long playMany(double chance, long most) {
        double generous = Math.min(1, chance * (1 + 3 / Math.sqrt(list.places())));
        int rounds = (int) Math.min(most, (long) (HITS / generous));
        int hits = random.nextBinomial(rounds, generous);
        bits = bits.length < hits ? new long[2 * Math.max(hits, HITS)] : bits;
        random.nextLongs(bits, hits);
        for (int hit = 0; hit < hits; hit++) {
            double span = generous * list.placesInAll();
            int place = (int) (Fractions.value(bits[hit]) * span);
            if (place < list.places()) {
                list.hit(place);
                if (list.places() > generous * list.placesInAll()) {
                    return roundOf(hit + 1, hits, rounds);
                }
            }
        }
        return rounds;
    }

    /** Draws the round, counted from 1, in which a given {@code hit} fell. A miss precedes it with a beta-distributed chance. */
    private long roundOf(int hit, int hits, int rounds) {
        double before = 0;
        double all = 0;
        for (int gap = 1; gap <= hits + 1; gap++) {
            all += random.nextExponential();
            before = gap <= hit ? all : before;
        }
        return (long) hit + random.nextBinomial(rounds - hits, before / all);
    }

    @Override
    public void revised(int agent, int before) {
        list.revised(agent, before);
    }
}
