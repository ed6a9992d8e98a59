package org.evogames.examples.explorer.internal.live;

import java.util.ArrayList;
import java.util.List;

/**
 * A bounded record of a run: the latest observations as they came, and earlier ones spread evenly over the steps since
 * the start.
 */
final class History {
    private static final int RECENT = 200;
    private static final int EARLIER = 300;

    /** What was seen at one step, and the version of the {@link PageState} that first had it. */
    record Observation(long version, long step, boolean hasMetrics, String json) {}

    private final List<Observation> kept = new ArrayList<>();

    /** Adds an observation, in place of any of the same step. */
    void add(Observation observation) {
        if (!kept.isEmpty() && kept.get(kept.size() - 1).step == observation.step) {
            kept.remove(kept.size() - 1);
        }
        kept.add(observation);
        if (kept.size() > RECENT + EARLIER) {
            kept.remove(mostCrowded());
        }
    }

    List<Observation> observations() {
        return List.copyOf(kept);
    }

    /** Of the earlier observations, one without metrics, or else the one whose loss leaves the smallest gap. The first always stays. */
    private int mostCrowded() {
        for (int i = 1; i <= EARLIER; i++) {
            if (!kept.get(i).hasMetrics) {
                return i;
            }
        }
        int best = 1;
        for (int i = 2; i <= EARLIER; i++) {
            best = gapAround(i) < gapAround(best) ? i : best;
        }
        return best;
    }

    private long gapAround(int index) {
        return kept.get(index + 1).step - kept.get(index - 1).step;
    }
}
