package org.evogames.examples.gallery;

import static org.evogames.examples.gallery.GalleryModels.model;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.evogames.core.experiment.Experiment;
import org.junit.jupiter.api.Test;

class ScaleFreeCoordinationTest {
    private static double optimalShare(double noise) {
        return Experiment.of(model("ScaleFreeCoordination", "noise", noise))
                .steps(200)
                .runs(10)
                .run()
                .summary("share_2")
                .mean();
    }

    @Test
    void withoutNoiseNobodyLeavesTheWorseConvention() {
        assertEquals(0, optimalShare(0));
    }

    @Test
    void withNoiseNearlyEveryoneReachesTheBetterOne() {
        double share = optimalShare(0.01);
        assertTrue(share > 0.95, () -> "optimal share " + share);
    }
}
