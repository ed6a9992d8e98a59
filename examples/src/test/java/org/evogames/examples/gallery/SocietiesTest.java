package org.evogames.examples.gallery;

import static org.evogames.examples.gallery.GalleryModels.model;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.evogames.core.Model;
import org.evogames.core.experiment.Experiment;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class SocietiesTest {
    /** The mean over four runs and over the second half of their steps. */
    private static double mean(Model<?> model, int steps, String metric) {
        return Experiment.of(model)
                .steps(steps)
                .averageAfter(steps / 2)
                .runs(4)
                .run()
                .summary(metric + "_avg")
                .mean();
    }

    /** The steady state is stable while the naive share, 1 / (1 + exp(-intensity)), is below 1.85 / 2.7: up to 0.777. */
    @Test
    void theCobwebSwingsOnceFirmsAreQuickToChangeTheirRule() {
        double slow = mean(model("Forecasters", "intensity", 0.7), 400, "gap");
        double quick = mean(model("Forecasters", "intensity", 0.9), 400, "gap");
        assertTrue(slow < 0.01 && quick > 0.1, () -> slow + " and " + quick);
    }

    private static double fixation(double benefit, int mutant) {
        return Experiment.of(model("GroupSelection", "benefit", benefit, "helper_invades", mutant == 1))
                .steps(1_000_000)
                .until("move_share_1==0 or move_share_2==0")
                .runs(1500)
                .run()
                .summary("move_share_" + (mutant + 1))
                .mean();
    }

    /** Among m groups of n, helpers are favoured if b / c is above 1 + n / (m - 2), which here is 2.5. */
    @Test
    void selectionBetweenGroupsFavoursHelpAboveItsThreshold() {
        assertTrue(fixation(1.2, 1) < fixation(1.2, 0));
        assertTrue(fixation(4, 1) > fixation(4, 0));
    }

    @Test
    void warBetweenGroupsKeepsAltruistsAlive() {
        double peace = mean(model("GroupConflict", "war", 0), 300, "move_share_2");
        double war = mean(model("GroupConflict", "war", 0.25), 300, "move_share_2");
        assertTrue(peace < 0.1 && war > 0.9, () -> peace + " and " + war);
    }

    /** Agents who toss coins have a volatility of 1. */
    @Test
    void aShortMemoryHerdsAndALongerOneBeatsChance() {
        double herding = mean(model("MinorityGame", "memory", 2), 3000, "volatility");
        double coordinated = mean(model("MinorityGame", "memory", 6), 3000, "volatility");
        assertTrue(herding > 2 && coordinated < 0.5, () -> herding + " and " + coordinated);
    }

    @Test
    void classesLastOnceMemoriesHoldThem() {
        double classes = mean(model("TaggedBargaining", "light_demand", 30), 500, "gap");
        double equity = mean(model("TaggedBargaining", "light_demand", 50), 500, "gap");
        assertTrue(classes > 10 && Math.abs(equity) < 1, () -> classes + " and " + equity);
    }

    @Test
    void reputationsKeepHelpAliveWhereAgentsMeetOftenEnough() {
        double seldom = mean(model("ImageScoring", "rounds", 1), 200, "mean_threshold");
        double often = mean(model("ImageScoring", "rounds", 5), 200, "mean_threshold");
        assertTrue(seldom > 0 && often < 0, () -> seldom + " and " + often);
    }
}
