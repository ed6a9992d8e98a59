package org.evogames.learning.internal.shortcuts.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.evogames.core.random.Generator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NormalBandsTest {
    @ParameterizedTest
    @ValueSource(doubles = {-3.5, -0.001, 0.4, 3.2})
    void normalNumbersAreExactInsideTheirBands(double threshold) {
        var random = Generator.LFSR113.source(4);
        int draws = 10_000_000;
        int below = 0;
        for (int draw = 0; draw < draws; draw++) {
            int band = random.nextInt(NormalBands.BANDS);
            boolean isBelow = NormalBands.least(band) < threshold
                    && (NormalBands.most(band) < threshold || NormalBands.within(band, random) < threshold);
            below += isBelow ? 1 : 0;
        }
        double p = new NormalDistribution().cumulativeProbability(threshold);
        assertThat((double) below / draws).isCloseTo(p, within(4 * Math.sqrt(p * (1 - p) / draws)));
    }
}
