package org.evogames.games;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.evogames.core.random.RandomSource;
import org.evogames.core.random.RandomStreams;
import org.junit.jupiter.api.Test;

/** Names and units decide no equilibrium. The games have small whole payoffs, so most are degenerate. */
class NashSymmetryTest {
    private static final double[] SCALES = {0.1, 1e-13, 1e13, 1 / 3.0, Math.PI};

    private static double[][] tiedTable(int rows, int columns, RandomSource random) {
        double[][] table = new double[rows][columns];
        Arrays.stream(table).forEach(row -> Arrays.setAll(row, column -> random.nextInt(5) - 1));
        return table;
    }

    private static int[] identity(int size) {
        return IntStream.range(0, size).toArray();
    }

    private static int[] shuffled(int size, RandomSource random) {
        int[] order = identity(size);
        random.shuffle(order);
        return order;
    }

    /** The shares under the strategies' first numbers, where strategy i was {@code was[i]}. */
    private static String text(double[] shares, int[] was) {
        double[] first = new double[shares.length];
        IntStream.range(0, shares.length).forEach(i -> first[was[i]] = shares[i]);
        return Arrays.toString(first);
    }

    private static List<String> symmetric(MatrixGame game, int[] was, double scale) {
        return NashEquilibria.symmetric(game).stream()
                .map(one ->
                        text(one.shares(), was) + one.isStrict() + one.isIsolated() + (float) (one.payoff() / scale))
                .sorted()
                .toList();
    }

    private static List<String> all(BimatrixGame game, int[] rowWas, int[] columnWas) {
        return NashEquilibria.all(game).stream()
                .map(one -> text(one.shares(0), rowWas)
                        + text(one.shares(1), columnWas)
                        + one.isStrict()
                        + one.isIsolated())
                .sorted()
                .toList();
    }

    @Property(seed = "1", tries = 100)
    void renumberingAndRescalingKeepTheSymmetricEquilibria(@ForAll long seed) {
        RandomSource random = RandomStreams.of(seed).initial();
        int size = 2 + random.nextInt(3);
        double[][] table = tiedTable(size, size, random);
        int[] was = shuffled(size, random);
        double scale = SCALES[random.nextInt(SCALES.length)];
        MatrixGame other = MatrixGame.of(size, (i, j) -> scale * table[was[i]][was[j]]);
        assertThat(symmetric(other, was, scale)).isEqualTo(symmetric(MatrixGame.of(table), identity(size), 1));
    }

    @Property(seed = "2", tries = 60)
    void eachRoleMayHaveItsOwnNumbersAndUnit(@ForAll long seed) {
        RandomSource random = RandomStreams.of(seed).initial();
        int rows = 2 + random.nextInt(2);
        int columns = 2 + random.nextInt(3);
        double[][] first = tiedTable(rows, columns, random);
        double[][] second = tiedTable(rows, columns, random);
        int[] rowWas = shuffled(rows, random);
        int[] columnWas = shuffled(columns, random);
        double rowScale = SCALES[random.nextInt(SCALES.length)];
        double columnScale = SCALES[random.nextInt(SCALES.length)];
        BimatrixGame other = BimatrixGame.of(
                rows,
                columns,
                (i, j) -> rowScale * first[rowWas[i]][columnWas[j]],
                (i, j) -> columnScale * second[rowWas[i]][columnWas[j]]);
        assertThat(all(other, rowWas, columnWas))
                .isEqualTo(all(BimatrixGame.of(first, second), identity(rows), identity(columns)));
    }

    @Property(seed = "3", tries = 60)
    void aPayoffWrittenAsBenefitLessCostTiesAsThePlainOneDoes(@ForAll long seed) {
        RandomSource random = RandomStreams.of(seed).initial();
        int size = 3 + random.nextInt(2);
        double[][] table = tiedTable(size, size, random);
        MatrixGame plain = MatrixGame.of(table);
        MatrixGame net = MatrixGame.of(size, (i, j) -> 0.1 * (table[i][j] + i + 1) - (i + 1) / 10.0);
        assertThat(NashEquilibria.pure(net)).isEqualTo(NashEquilibria.pure(plain));
        assertThat(symmetric(net, identity(size), 0.1)).isEqualTo(symmetric(plain, identity(size), 1));
    }

    @Test
    void aTieAmongLongDecimalsSurvivesRescaling() {
        // The third strategy earns exactly what the first two do against their even mixture.
        double[][] table = {{0.30000007, 0, 0}, {0, 0.30000007, 0}, {0.10000003, 0.20000004, -1}};
        for (double scale : new double[] {1, 0.1, 1e-13, 1e13}) {
            assertThat(NashEquilibria.symmetric(MatrixGame.of(3, (i, j) -> scale * table[i][j])))
                    .extracting(one -> Arrays.toString(one.shares()))
                    .containsExactly("[1.0, 0.0, 0.0]", "[0.0, 1.0, 0.0]", "[0.5, 0.5, 0.0]");
        }
    }

    @Test
    void aHugePenaltyDoesNotMakeTheOtherPayoffsTie() {
        MatrixGame game = MatrixGame.of(new double[][] {{3, 0, 1}, {5, 1, 1}, {-1e100, -1e100, -1e100}});
        assertThat(NashEquilibria.pure(game)).containsExactly(1);
        assertThat(NashEquilibria.symmetric(game)).singleElement().hasToString("[0, 1, 0] earns 1");
    }
}
