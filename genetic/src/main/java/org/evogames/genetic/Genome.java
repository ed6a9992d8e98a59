package org.evogames.genetic;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.evogames.core.InvalidInputException;
import org.evogames.core.Require;
import org.evogames.core.random.RandomSource;
import org.evogames.genetic.internal.BernoulliTrials;
import org.evogames.genetic.internal.PackedBits;
import org.jspecify.annotations.Nullable;

/**
 * A string of bits of any length, for a genetic algorithm whose strings are whole strategies. Immutable, so agents and
 * threads may share one. Two genomes are equal if they have the same bits.
 *
 * <pre>{@code
 * int[] parents = Selection.roulette().choose(scores, 2, random);
 * Genome child = genomes[parents[0]].crossedAtOnePoint(genomes[parents[1]], random).mutated(0.007, random);
 * boolean defects = child.bit(history);
 * }</pre>
 *
 * <p>Positions count from 0, from left to right in the text form. A bit or a field is read in constant time, and a new
 * genome costs a copy of one {@code long} for every 64 bits.
 */
public final class Genome {
    private final int length;

    /** As {@link PackedBits} lays them out. Those beyond the length are 0. */
    private final long[] words;

    private Genome(int length, long[] words) {
        this.length = length;
        this.words = words;
    }

    /**
     * Returns the genome whose bits a function gives.
     *
     * @param length the number of bits, from 1
     * @param isOne whether the bit at a position is 1; it is asked once for each, from left to right
     * @return that genome
     */
    public static Genome of(int length, IntPredicate isOne) {
        long[] words = PackedBits.zeros(Require.atLeast("length", length, 1));
        for (int position = 0; position < length; position++) {
            if (isOne.test(position)) {
                PackedBits.flip(words, position);
            }
        }
        return new Genome(length, words);
    }

    /**
     * Reads the text that {@link #toString()} writes, such as {@code "0110"}.
     *
     * @param text the digits 0 and 1, among which white space may set fields apart
     * @return the genome with those bits
     * @throws InvalidInputException if the text has another character, or no digit
     */
    public static Genome parse(String text) {
        String digits = text.replaceAll("\\s", "");
        Require.that(digits.matches("[01]+"), "genome", text, "one or more of the digits 0 and 1");
        return of(digits.length(), position -> digits.charAt(position) == '1');
    }

    /**
     * Draws a genome in which each bit is 0 or 1 with equal chances.
     *
     * @param length the number of bits, from 1
     * @param random gives one {@code long} for every 64 bits
     * @return the genome that was drawn
     */
    public static Genome random(int length, RandomSource random) {
        return new Genome(length, PackedBits.random(Require.atLeast("length", length, 1), random));
    }

    /**
     * Returns the number of bits.
     *
     * @return 1 or more
     */
    public int length() {
        return length;
    }

    /**
     * Reads one bit.
     *
     * @param position from 0 to {@code length() - 1}
     * @return whether that bit is 1
     * @throws IndexOutOfBoundsException if there is no such position
     */
    public boolean bit(int position) {
        return PackedBits.get(words, Objects.checkIndex(position, length));
    }

    /**
     * Counts the bits that are 1.
     *
     * @return from 0 to {@code length()}
     */
    public int ones() {
        return Arrays.stream(words).mapToInt(Long::bitCount).sum();
    }

    /**
     * Reads a field as a whole number in base 2, whose first bit is the highest: {@code 110} is 6.
     *
     * @param from the position of the field's first bit
     * @param bits the field's length, from 1 to 63
     * @return from 0 to 2<sup>bits</sup> − 1
     * @throws IndexOutOfBoundsException if the field does not lie within the genome
     */
    public long binary(int from, int bits) {
        Require.between("bits", bits, 1, Long.SIZE - 1);
        return PackedBits.field(words, Objects.checkFromIndexSize(from, bits, length), bits);
    }

    /**
     * Reads a field as a whole number in the reflected Gray code, in which neighbouring numbers differ in one bit:
     * {@code 110} is 4.
     *
     * @param from the position of the field's first bit
     * @param bits the field's length, from 1 to 63
     * @return from 0 to 2<sup>bits</sup> − 1
     * @throws IndexOutOfBoundsException if the field does not lie within the genome
     */
    public long gray(int from, int bits) {
        return Coding.fromGray(binary(from, bits));
    }

    /**
     * Reads a field as a real number: with {@code Coding.gray(10, 0, 1)}, ten bits as a probability.
     *
     * @param from the position of the field's first bit
     * @param coding gives the field's length, and what it stands for
     * @return what the coding makes of the field
     * @throws IndexOutOfBoundsException if the field does not lie within the genome
     */
    public double decode(int from, Coding coding) {
        return coding.decode(binary(from, coding.bits()));
    }

    /**
     * One-point crossover. The cut is drawn from the gaps between bits, so a genome of one bit is left as it is.
     *
     * @param other the second parent, of the same length
     * @param random gives the cut
     * @return the child that has this genome's bits before the cut, and the other's after it
     */
    public Genome crossedAtOnePoint(Genome other, RandomSource random) {
        requireAsLong(other);
        return length == 1 ? this : spliced(other, 1 + random.nextInt(length - 1), length);
    }

    /**
     * Two-point crossover. Each pair of different gaps between bits is equally likely. A genome too short for two cuts is
     * crossed {@linkplain #crossedAtOnePoint at one point}.
     *
     * @param other the second parent, of the same length
     * @param random gives the cuts
     * @return the child that has the other's bits between the cuts, and this genome's elsewhere
     */
    public Genome crossedAtTwoPoints(Genome other, RandomSource random) {
        requireAsLong(other);
        if (length < 3) {
            return crossedAtOnePoint(other, random);
        }
        int first = 1 + random.nextInt(length - 1);
        int second = 1 + random.nextInt(length - 2);
        return second < first ? spliced(other, second, first) : spliced(other, first, second + 1);
    }

    /**
     * Uniform crossover.
     *
     * @param other the second parent, of the same length
     * @param random gives one {@code long} for every 64 bits
     * @return the child that has each bit from either parent, independently and with equal chances
     */
    public Genome crossedUniformly(Genome other, RandomSource random) {
        requireAsLong(other);
        long[] child = PackedBits.random(length, random);
        Arrays.setAll(child, i -> words[i] ^ ((words[i] ^ other.words[i]) & child[i]));
        return new Genome(length, child);
    }

    /**
     * Returns the second child of the crossover that gave this genome. Ask for it before mutation.
     *
     * @param mother one of this genome's parents
     * @param father the other
     * @return the genome that has each bit from the parent from whom this one does not
     */
    public Genome sibling(Genome mother, Genome father) {
        requireAsLong(mother);
        requireAsLong(father);
        long[] sibling = new long[words.length];
        Arrays.setAll(sibling, i -> words[i] ^ mother.words[i] ^ father.words[i]);
        return new Genome(length, sibling);
    }

    /**
     * Flips each bit independently. It jumps from one flip to the next, and copies the genome only if there is one.
     *
     * @param probability with which each bit flips
     * @param random gives one number, and one more for each flip
     * @return the mutant, or this genome if no bit flipped
     */
    public Genome mutated(double probability, RandomSource random) {
        double rate = BernoulliTrials.rate(Require.probability("mutation", probability));
        long position = BernoulliTrials.gap(rate, random);
        if (position >= length) {
            return this;
        }
        long[] mutant = words.clone();
        for (; position < length; position += 1 + BernoulliTrials.gap(rate, random)) {
            PackedBits.flip(mutant, (int) position);
        }
        return new Genome(length, mutant);
    }

    private Genome spliced(Genome other, int from, int to) {
        return new Genome(length, PackedBits.spliced(words, other.words, from, to));
    }

    private void requireAsLong(Genome other) {
        if (other.length != length) {
            throw new InvalidInputException(
                    "genomes of " + length + " and " + other.length + " bits cannot be crossed: they need one length");
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Genome genome && length == genome.length && Arrays.equals(words, genome.words);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(words) + length;
    }

    /** The bits as the digits 0 and 1, which {@link #parse} reads. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(length);
        for (int position = 0; position < length; position++) {
            text.append(bit(position) ? '1' : '0');
        }
        return text.toString();
    }
}
