package org.evogames.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.evogames.genetic.Frequencies.assertProportionalTo;

import java.util.Arrays;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.evogames.core.random.Generator;
import org.evogames.core.random.RandomSource;
import org.evogames.core.random.RandomStreams;
import org.junit.jupiter.api.Test;

/** The selections over an array of fitnesses, in which neither order nor unit nor rounding decides anything. */
class ChoosingTest {
    private static final List<Selection> SELECTIONS =
            List.of(Selection.best(), Selection.roulette(), Selection.tournament(2), Selection.tournament(3));

    private final RandomSource random = Generator.LFSR113.source(1);

    private static double[] tiedFitnesses(RandomSource draws) {
        return IntStream.range(0, 4 + draws.nextInt(5))
                .mapToDouble(i -> draws.nextInt(4) - 2)
                .toArray();
    }

    private IntSupplier generation(Selection selection, double... fitnesses) {
        PrimitiveIterator.OfInt parents =
                Arrays.stream(selection.choose(fitnesses, 100_000, random)).iterator();
        return parents::nextInt;
    }

    @Test
    void parentsComeWithTheTextbookChances() {
        assertProportionalTo(generation(Selection.roulette(), 2, -1, 0, 6), 2, 0, 0, 6);
        // The k-th weakest of n wins a tournament of three with k³ − (k − 1)³ of the n³ draws.
        assertProportionalTo(generation(Selection.tournament(3), 5, -1, 9), 7, 1, 19);
        assertThat(Selection.best().choose(new double[] {1, 7, 3, 9, 2}, 2, random))
                .containsExactlyInAnyOrder(1, 3);
    }

    @Test
    void roundingErrorsNeitherWinNorCountAsGains() {
        assertProportionalTo(generation(Selection.tournament(2), 0.1 + 0.2, 0.3), 1, 1);
        assertProportionalTo(generation(Selection.roulette(), 0.1 + 0.2 - 0.3, 0, -1, -2), 1, 1, 1, 1);
    }

    @Property(seed = "1", tries = 200)
    void anotherUnitOrWayOfAddingUpChoosesTheSame(@ForAll long seed) {
        RandomSource draws = RandomStreams.of(seed).initial();
        double[] whole = tiedFitnesses(draws);
        // Most fitnesses must be of the real size, since nothing else tells what a rounding error is.
        double[] plain = IntStream.range(0, 2 * whole.length + 1)
                .mapToDouble(i -> i < whole.length ? whole[i] : -1)
                .toArray();
        int count = 1 + draws.nextInt(20);
        for (double scale : new double[] {0.1, 1e-13, 1e13}) {
            double[] other = IntStream.range(0, plain.length)
                    .mapToDouble(i -> scale * (plain[i] + i + 1) - scale * i - scale)
                    .toArray();
            for (Selection selection : SELECTIONS) {
                assertThat(selection.choose(other, count, RandomStreams.of(seed).dynamics()))
                        .isEqualTo(selection.choose(
                                plain, count, RandomStreams.of(seed).dynamics()));
            }
        }
    }

    /** Each of the 40 comparisons has a false alarm once in 100,000 seeds. */
    @Property(seed = "2", tries = 10)
    void renumberingTheCandidatesRenumbersTheirChances(@ForAll long seed) {
        RandomSource draws = RandomStreams.of(seed).initial();
        double[] fitnesses = tiedFitnesses(draws);
        int[] was = IntStream.range(0, fitnesses.length).toArray();
        draws.shuffle(was);
        double[] renumbered = Arrays.stream(was).mapToDouble(i -> fitnesses[i]).toArray();
        int count = 1 + draws.nextInt(3);
        for (Selection selection : SELECTIONS) {
            long[][] seen = new long[2][fitnesses.length];
            // One in each cell, so that a candidate whom neither side ever chooses does not divide by 0.
            Arrays.stream(seen).forEach(side -> Arrays.fill(side, 1));
            for (int trial = 0; trial < 1_000; trial++) {
                int place = draws.nextInt(count);
                seen[0][selection.choose(fitnesses, count, draws)[place]]++;
                seen[1][was[selection.choose(renumbered, count, draws)[place]]]++;
            }
            assertThat(new ChiSquareTest().chiSquareTest(seen)).isGreaterThan(1e-5);
        }
    }

    @Test
    void aSelectionOfOnesOwnSeesIndexesAsStrings() {
        Selection last =
                (contenders, chosen, draws) -> Arrays.fill(chosen, (int) contenders.string(contenders.size() - 1));
        assertThat(last.choose(new double[] {3, 2, 1}, 2, random)).containsExactly(2, 2);
    }

    @Test
    void nobodyToChooseFromAndFitnessesThatAreNoNumbersAreRefused() {
        assertThat(Selection.best().choose(new double[0], 0, random)).isEmpty();
        assertThatThrownBy(() -> Selection.best().choose(new double[0], 1, random))
                .hasMessageContaining("at least one candidate");
        assertThatThrownBy(() -> Selection.roulette().choose(new double[] {1, Double.NaN}, 1, random))
                .hasMessageContaining("candidate 1 is NaN");
    }
}
