package org.evogames.learning.internal.shortcuts.batches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.evogames.core.random.Generator;
import org.evogames.core.random.RandomSource;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A list that every hit lengthens grows by a known factor a round, however often it outgrows its chance. */
class SkippingRoundsTest {
    @ParameterizedTest
    @CsvSource({
        "3, 1, 1000, 1500",
        "100, 1, 380, 300",
        "450, 1, 50000, 30000",
        "600, 4, 100000, 20000",
        "600, -1, 2000, 900"
    })
    void theMeanLengthGrowsAsIfEveryRoundWerePlayed(int first, int gain, int all, int rounds) {
        RandomSource random = Generator.LFSR113.source(1);
        SummaryStatistics lengths = new SummaryStatistics();
        for (int run = 0; run < 4000; run++) {
            Growing list = new Growing(first, gain, all);
            assertThat(new SkippingRounds(list, random).play(rounds)).isZero();
            lengths.addValue(list.length);
        }
        double exact = first * Math.pow(1 + (double) gain / all, rounds);
        assertThat(lengths.getMean()).isCloseTo(exact, within(4 * lengths.getStandardDeviation() / Math.sqrt(4000)));
    }

    private static final class Growing extends Unsettled {
        final int gain;
        final int all;
        int length;

        Growing(int length, int gain, int all) {
            super(0);
            this.length = length;
            this.gain = gain;
            this.all = all;
        }

        @Override
        int places() {
            return length;
        }

        @Override
        double placesInAll() {
            return all;
        }

        @Override
        void hit(int place) {
            length += place < length ? gain : Integer.MIN_VALUE;
        }

        @Override
        public void revised(int agent, int before) {}

        @Override
        int affordable() {
            return all;
        }

        @Override
        void fill() {}

        @Override
        boolean isSettled(int item) {
            return false;
        }
    }
}
