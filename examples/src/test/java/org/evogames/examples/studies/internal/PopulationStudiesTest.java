package org.evogames.examples.studies.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.evogames.examples.replicate.internal.Replication;
import org.evogames.examples.replicate.internal.Verdict;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Quick samples of the studies of the population models. */
@Tag("slow")
class PopulationStudiesTest {
    /** The cell with many runs is the one that shows whether Torus B's corners are cut. */
    @ParameterizedTest
    @CsvSource({
        "circle 2 0 imitate-best false, 12",
        "circle 2 0 imitate-best-adjusted true, 12",
        "circle 20 0.2 wcld false, 12",
        "torus-a 4 0 wcld-adjusted false, 12",
        "torus-b 8 0.2 imitate-best-adjusted false, 40",
        "torus-b 8 0 wcld false, 12"
    })
    void pricingAgreesWithACellOfEachRuleAndMarket(String values, int runs) {
        Replication replication = Replication.of(runs);
        PricingStudy.meanPrices(
                replication,
                cell -> cell.number("experimentation") == 0
                        && values.equals(String.join(
                                " ",
                                cell.text("market"),
                                cell.text("neighbours"),
                                cell.text("noise"),
                                cell.text("rule"),
                                cell.text("agreement"))));
        assertThat(replication.comparisons()).singleElement().satisfies(cell -> {
            // The printed mean is rounded and has errors of its own: the study allows it a median of 0.003.
            double error = 3 * cell.ours().standardError() + 0.003;
            assertThat(cell.ours().value()).isCloseTo(cell.reference(), within(error));
        });
    }

    @Test
    void coordinationAgreesWithTheExactValuesAndConvergesEverywhere() {
        Replication replication = Replication.of(12);
        CoordinationStudy.smallPopulations(replication);
        CoordinationStudy.largePopulations(replication, List.of(1_000, 10_000));
        CoordinationStudy.networks(replication);
        assertAllAgree(replication, 25);
    }

    @Test
    void nowakAndMayAndMoranGiveTheirKnownValues() {
        Replication replication = Replication.of(4);
        GameStudy.nowakAndMay(replication, 100);
        GameStudy.moran(replication);
        assertAllAgree(replication, 13);
    }

    private static void assertAllAgree(Replication replication, int judged) {
        assertThat(replication.comparisons())
                .filteredOn(cell -> cell.verdict() == Verdict.DIFFERS)
                .isEmpty();
        assertThat(replication.count(Verdict.AGREES)).isEqualTo(judged);
    }
}
