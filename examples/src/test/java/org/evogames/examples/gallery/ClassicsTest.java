package org.evogames.examples.gallery;

import static org.evogames.examples.gallery.GalleryModels.model;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.evogames.core.Model;
import org.evogames.core.experiment.Experiment;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ClassicsTest {
    private static double average(Model<?> model, String metric) {
        return Experiment.of(model)
                .runs(6)
                .steps(2_000)
                .averageAfter(1_000)
                .run()
                .summary(metric + "_avg")
                .mean();
    }

    @Test
    void cooperatorsPrevailOnAScaleFreeNetworkAndVanishOnARegularOne() {
        assertTrue(average(model("ScaleFreeDilemma", "hubs", true), "share_1") > 0.7);
        assertTrue(average(model("ScaleFreeDilemma", "hubs", false), "share_1") < 0.05);
    }

    @Test
    void noisierRespondersGetMore() {
        assertTrue(average(
                        model("Ultimatum", "proposer_noise", 0.001, "responder_noise", 0.05), "responder_mean_payoff")
                > average(model("Ultimatum", "proposer_noise", 0.05, "responder_noise", 0.001), "responder_mean_payoff")
                        + 0.5);
    }

    @Test
    void geneticFirmsMakeLessWhenTheirCostsAreHigher() {
        assertTrue(average(model("Cournot", "costs", "[10, 12, 30, 35]"), "genetic_mean_quantity")
                < average(model("Cournot", "costs", "[10, 12, 5, 8]"), "genetic_mean_quantity") - 5);
    }
}
