package org.evogames.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.evogames.genetic.Frequencies.assertProportionalTo;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.evogames.core.random.Generator;
import org.evogames.core.random.RandomSource;
import org.evogames.core.random.RandomStreams;
import org.junit.jupiter.api.Test;

class GenomeTest {
    private final RandomSource random = Generator.LFSR113.source(1);

    private static Genome zeros(int length) {
        return Genome.of(length, position -> false);
    }

    private static Genome ones(int length) {
        return Genome.of(length, position -> true);
    }

    @Property(seed = "1", tries = 200)
    void bitsAndFieldsAreThoseOfTheText(@ForAll @IntRange(min = 1, max = 200) int length, @ForAll long seed) {
        RandomSource draws = RandomStreams.of(seed).initial();
        Genome genome = Genome.random(length, draws);
        String text = genome.toString();
        assertThat(text).hasSize(length);
        assertThat(Genome.parse(text)).isEqualTo(genome).hasSameHashCodeAs(genome);
        assertThat(genome.ones()).isEqualTo(text.replace("0", "").length());
        for (int from = 0; from < length; from++) {
            int bits = 1 + draws.nextInt(Math.min(63, length - from));
            long field = Long.parseLong(text.substring(from, from + bits), 2);
            assertThat(genome.binary(from, bits)).isEqualTo(field);
            long number = genome.gray(from, bits);
            assertThat(number ^ (number >> 1)).isEqualTo(field);
        }
    }

    @Test
    void aFieldIsReadFromItsHighestBit() {
        Genome genome = Genome.parse("0 110 1111");
        assertThat(List.of(genome.binary(1, 3), genome.gray(1, 3))).containsExactly(6L, 4L);
        assertThat(genome.decode(1, Coding.binary(3, 0, 14))).isEqualTo(12);
        assertThat(genome.decode(4, Coding.gray(4, 0, 30))).isEqualTo(20);
        assertThat(ones(130).binary(60, 63)).isEqualTo(Long.MAX_VALUE);
        assertThat(Genome.parse("10")).isNotEqualTo(Genome.parse("100"));
    }

    @Property(seed = "2", tries = 300)
    void aChildHasEachBitFromTheParentThatTheCutsSay(
            @ForAll @IntRange(min = 3, max = 200) int length, @ForAll long seed) {
        RandomSource draws = RandomStreams.of(seed).initial();
        Genome mother = Genome.random(length, draws);
        Genome father = Genome.random(length, draws);
        String before = mother + " " + father;
        List<Crossing> kinds = List.of(Genome::crossedAtOnePoint, Genome::crossedAtTwoPoints, Genome::crossedUniformly);
        List<String> patterns = List.of("0+1+", "0+1+0+", "[01]+");
        for (int kind = 0; kind < kinds.size(); kind++) {
            // The same draws, on parents of all zeros and all ones, show which bits come from the father.
            Genome mask = kinds.get(kind)
                    .of(zeros(length), ones(length), RandomStreams.of(seed).dynamics());
            Genome child =
                    kinds.get(kind).of(mother, father, RandomStreams.of(seed).dynamics());
            assertThat(mask.toString()).matches(patterns.get(kind));
            assertThat(child).isEqualTo(Genome.of(length, i -> (mask.bit(i) ? father : mother).bit(i)));
            assertThat(child.sibling(mother, father))
                    .isEqualTo(Genome.of(length, i -> (mask.bit(i) ? mother : father).bit(i)));
        }
        assertThat(mother + " " + father).isEqualTo(before);
    }

    private interface Crossing {
        Genome of(Genome mother, Genome father, RandomSource random);
    }

    @Test
    void everyCutIsEquallyLikely() {
        Genome zeros = zeros(130);
        Genome ones = ones(130);
        assertProportionalTo(
                () -> zeros.crossedAtOnePoint(ones, random).ones(),
                IntStream.rangeClosed(0, 130)
                        .mapToDouble(tail -> tail % 130 == 0 ? 0 : 1)
                        .toArray());
        // Five bits have four gaps, and so six pairs of cuts.
        List<String> masks = List.of("01000", "00100", "00010", "01100", "00110", "01110");
        assertProportionalTo(
                () -> masks.indexOf(zeros(5).crossedAtTwoPoints(ones(5), random).toString()), 1, 1, 1, 1, 1, 1);
        assertProportionalTo(() -> (int) zeros.crossedUniformly(ones, random).binary(63, 3), 1, 1, 1, 1, 1, 1, 1, 1);
        assertProportionalTo(() -> (int) Genome.random(65, random).binary(63, 2), 1, 1, 1, 1);
    }

    @Test
    void aGenomeTooShortForItsCutsGetsFewer() {
        assertThat(zeros(2).crossedAtTwoPoints(ones(2), random)).hasToString("01");
        assertThat(zeros(1).crossedAtTwoPoints(ones(1), random)).hasToString("0");
    }

    @Test
    void bitsMutateIndependently() {
        Genome zeros = zeros(70);
        BinomialDistribution flips = new BinomialDistribution(null, 70, 0.007);
        assertProportionalTo(
                () -> Math.min(3, zeros.mutated(0.007, random).ones()),
                flips.probability(0),
                flips.probability(1),
                flips.probability(2),
                1 - flips.cumulativeProbability(2));
        assertProportionalTo(() -> (int) zeros.mutated(0.25, random).binary(63, 2), 9, 3, 3, 1);
        assertThat(zeros.mutated(0, random)).isSameAs(zeros);
        assertThat(zeros.mutated(1, random)).isEqualTo(ones(70));
        assertThat(zeros.ones()).isZero();
    }

    @Test
    void mutationDrawsOnceAndOnceMoreForEachFlip() {
        RandomSource twin = Generator.LFSR113.source(1);
        int flips = zeros(1_000_000).mutated(1e-5, random).ones();
        IntStream.rangeClosed(0, flips).forEach(draw -> twin.nextExponential());
        assertThat(flips).isPositive();
        assertThat(random.nextLong()).isEqualTo(twin.nextLong());
    }

    @Test
    void badInputIsRefusedWithItsCause() {
        assertThatThrownBy(() -> Genome.random(0, random)).hasMessageContaining("length=0");
        assertThatThrownBy(() -> Genome.parse("012")).hasMessageContaining("digits 0 and 1");
        assertThatThrownBy(() -> zeros(70).crossedUniformly(zeros(71), random)).hasMessageContaining("70 and 71 bits");
        assertThatThrownBy(() -> zeros(70).mutated(1.5, random)).hasMessageContaining("mutation=1.5");
        assertThatThrownBy(() -> zeros(70).binary(0, 64)).hasMessageContaining("bits=64");
        assertThatThrownBy(() -> zeros(70).binary(65, 6)).isInstanceOf(IndexOutOfBoundsException.class);
        assertThatThrownBy(() -> zeros(70).bit(70)).isInstanceOf(IndexOutOfBoundsException.class);
    }
}
