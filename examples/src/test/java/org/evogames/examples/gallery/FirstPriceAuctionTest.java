package org.evogames.examples.gallery;

import static org.evogames.examples.gallery.GalleryModels.model;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.evogames.core.experiment.Experiment;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FirstPriceAuctionTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 5})
    void bidsApproachTheEquilibriumShare(int bidders) {
        var results = Experiment.of(model("FirstPriceAuction", "bidders", bidders))
                .steps(150)
                .runs(5)
                .run();
        assertEquals((bidders - 1.0) / bidders, results.summary("mean_action").mean(), 0.02);
    }
}
