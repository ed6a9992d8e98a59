package org.evogames.examples.gallery;

import static org.evogames.examples.gallery.GalleryModels.model;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.evogames.core.Model;
import org.evogames.core.experiment.Experiment;
import org.evogames.core.experiment.Summary;
import org.evogames.games.pricing.PriceCompetition;
import org.junit.jupiter.api.Test;

class MixturesTest {
    private static Summary outcome(Model<?> model, String metric) {
        return Experiment.of(model).steps(300).runs(10).run().summary(metric);
    }

    @Test
    void wcldHoldsPricesAboveNashOnASmallWorld() {
        Summary price = outcome(model("SmallWorldPricing"), "mean_price");
        assertTrue(price.ciLow() > PriceCompetition.onLines().nashPrice(), price::toString);
    }

    @Test
    void onlyAPowerfulInstitutionSavesThePublicGood() {
        Summary powerless = outcome(model("PreachedPublicGood", "power", 0), "defectors");
        Summary powerful = outcome(model("PreachedPublicGood", "power", 0.8), "defectors");
        assertTrue(powerless.ciLow() > 0.5, powerless::toString);
        assertTrue(powerful.ciHigh() < 0.5, powerful::toString);
    }
}
