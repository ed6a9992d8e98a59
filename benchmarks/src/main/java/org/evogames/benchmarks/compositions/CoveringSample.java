package org.evogames.benchmarks.compositions;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.evogames.benchmarks.compositions.Composition.Network;
import org.evogames.benchmarks.compositions.Composition.Played;
import org.evogames.benchmarks.compositions.Composition.Revision;
import org.evogames.learning.Schedule;

/** Compositions of 10,000 agents, drawn by a rule and not picked for their speed. */
public final class CoveringSample {
    /** The length of a run. */
    public static final int STEPS = 50;

    /** A population counts as moving if at least this share of the revisions in the second half of a run are moves. */
    private static final double MOVING = 0.015;

    static final List<Schedule> SCHEDULES =
            List.of(Schedule.RANDOM_INDEPENDENT, Schedule.RANDOM_ORDER, Schedule.SYNCHRONOUS);

    private CoveringSample() {}

    /** Moving populations in which every pair of choices that can go together occurs. Each covers most that are left. */
    public static List<Composition> moving() {
        List<Composition> candidates = shuffled(Played.LAMBDA, Network.SCALE_FREE, Revision.LAMBDA);
        Set<List<Object>> uncovered = new HashSet<>();
        candidates.forEach(candidate -> uncovered.addAll(pairs(candidate)));
        List<Composition> sample = new ArrayList<>();
        while (!uncovered.isEmpty()) {
            Composition best = Collections.max(
                    candidates,
                    Comparator.comparingLong(candidate -> pairs(candidate).stream()
                            .filter(uncovered::contains)
                            .count()));
            candidates.remove(best);
            if (keepsMoving(best)) {
                sample.add(best);
                uncovered.removeAll(pairs(best));
            }
        }
        return sample;
    }

    /** So many populations of the same choices that come to rest. */
    public static List<Composition> frozen(int count) {
        return shuffled(Played.LAMBDA, Network.SCALE_FREE, Revision.LAMBDA).stream()
                .filter(candidate -> !candidate.noisy() && !keepsMoving(candidate))
                .limit(count)
                .toList();
    }

    /** So many at random that have a part which the sample lacks. */
    public static List<Composition> others(int count) {
        return shuffled(Played.ORDERED_LAMBDA, Network.MOORE_TORUS, Revision.BIRTH_DEATH).stream()
                .filter(other -> other.game() == Played.ORDERED_LAMBDA
                        || other.network() == Network.MOORE_TORUS
                        || other.protocol().compareTo(Revision.LAMBDA) > 0)
                .limit(count)
                .toList();
    }

    private static boolean keepsMoving(Composition composition) {
        Composition small = composition.withSide(40);
        HandWritten loop = small.byHand();
        return loop.run(STEPS, 1) - loop.run(STEPS / 2, 1) >= MOVING * small.agents() * STEPS / 2;
    }

    private static List<List<Object>> pairs(Composition composition) {
        List<Object> choices = composition.choices();
        List<List<Object>> pairs = new ArrayList<>();
        for (int one = 0; one < choices.size(); one++) {
            for (int other = 0; other < one; other++) {
                pairs.add(List.of(choices.get(one), choices.get(other)));
            }
        }
        return pairs;
    }

    /** All that go together, of the choices up to these. */
    private static List<Composition> shuffled(Played lastGame, Network lastNetwork, Revision lastProtocol) {
        List<Composition> all = new ArrayList<>();
        for (Played game : EnumSet.range(Played.TWO, lastGame)) {
            for (Network network : EnumSet.range(Network.COMPLETE, lastNetwork)) {
                for (Revision protocol : EnumSet.range(Revision.FERMI, lastProtocol)) {
                    for (int rest = 0; rest < 4 * SCHEDULES.size(); rest++) {
                        all.add(new Composition(
                                game, network, protocol, SCHEDULES.get(rest / 4), rest % 2 == 0, rest % 4 > 1, 100));
                    }
                }
            }
        }
        all.removeIf(composition -> !composition.isPossible());
        Collections.shuffle(all, new Random(1));
        return all;
    }
}
