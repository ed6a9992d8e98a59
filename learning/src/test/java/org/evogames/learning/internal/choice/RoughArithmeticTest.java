package org.evogames.learning.internal.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.evogames.games.Game;
import org.evogames.learning.internal.shortcuts.rules.ScoreKeys;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.state.Timing;
import org.evogames.spatial.Topologies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoughArithmeticTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void theExponentialIsWithinTwoUnitsInTheLastPlace() {
        for (int i = 0; i < 100_000; i++) {
            double x = Math.pow(699, random.nextDouble(-3, 1));
            double exact = StrictMath.exp(-x);
            assertThat(Exponential.decay(x)).isCloseTo(exact, within(2 * Math.ulp(exact)));
        }
        assertThat(Exponential.decay(0)).isEqualTo(1);
        for (double beyond : new double[] {700, 1e9, 1e300, Double.POSITIVE_INFINITY}) {
            assertThat(Exponential.decay(beyond)).isZero();
        }
    }

    @Test
    void anIndexAndItsRestAreTheWholeAndFractionalPartsOfAProduct() {
        for (int i = 0; i < 10_000; i++) {
            long bits = random.nextLong();
            int bound = 1 + (random.nextInt(Integer.MAX_VALUE) >> random.nextInt(31));
            BigInteger product = BigInteger.valueOf(bits >>> 1).multiply(BigInteger.valueOf(bound));
            assertThat(Fractions.index(bits, bound))
                    .isEqualTo(product.shiftRight(63).intValueExact());
            assertThat(Fractions.rest(bits, bound))
                    .isEqualTo(product.shiftLeft(1).longValue());
        }
    }

    /** Each trial closes in on a border between two rough scores, where a tie could be split. */
    @ParameterizedTest
    @ValueSource(ints = {2, 101, 2048})
    void keysKeepTheOrderOfScoresAndNeverSplitATie(int strategies) {
        Setting setting = new Setting(
                Game.of(strategies, (own, opponents) -> 1),
                false,
                false,
                new Timing("", Timing.Kind.INDEPENDENT, 1, 0),
                Topologies.ring(5, 2));
        ScoreKeys keys = new ScoreKeys(setting);
        for (int i = 0; i < 2_000; i++) {
            double low = Math.pow(10, random.nextDouble(-9, 8)) * (random.nextBoolean() ? 1 : -1);
            double high = low + 0.01 * (1 + Math.abs(low));
            assertThat(keys.key(low, strategies - 1)).isLessThan(keys.key(high, 0));
            while (keys.key(high, 0) < ScoreKeys.DOUBTFUL && keys.key(low, 0) < ScoreKeys.DOUBTFUL) {
                assertThat(high - low).isGreaterThan(setting.tolerance(high));
                double middle = (low + high) / 2;
                if (keys.key(middle, 0) == keys.key(low, 0)) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
        }
    }
}
