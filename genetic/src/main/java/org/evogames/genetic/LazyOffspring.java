package org.evogames.genetic;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import org.evogames.core.random.RandomSource;
import org.evogames.genetic.internal.BernoulliTrials;
import org.evogames.genetic.internal.CountedPool;
import org.evogames.genetic.internal.GeneticSettings;
import org.evogames.genetic.internal.StringIndex;

/**
 * One agent's pool and its children, under {@link Algorithm#MAGA}. A child is bred, decoded and scored only when a
 * selection looks at it. Children are independent of each other but for their siblings, so this changes no distribution,
 * and it spares most of the work: 20 tournaments of 3 see at most 60 of some 400 members.
 */
final class LazyOffspring extends Contenders {
    private static final int HALF = 15;
    private static final int CROSSED = 1 << (2 * HALF);

    private final GeneticSettings settings;
    private final RandomSource random;
    private final LongUnaryOperator mutation;
    private final int parents;

    /** Every pair of entries, as two halves of an int, in order of the later one: those of a smaller pool come first. */
    private final int[] pairs;

    /** The pairs that have children. {@link #CROSSED} is added once they are crossed. */
    private final int[] couples;

    /** 1 for a child that nobody has asked for. */
    private final byte[] waiting;

    private final int[] due;
    private final double[] actions;
    private final StringIndex index;
    private final Contenders family = new Contenders(4);
    private final int[] elected = new int[2];
    private CountedPool pool = new CountedPool(0);
    private int agent;
    private Actions played = new Actions(0);

    LazyOffspring(GeneticSettings settings, RandomSource random, LongUnaryOperator mutation) {
        super(capacity(settings.poolSize()));
        this.settings = settings;
        this.random = random;
        this.mutation = mutation;
        parents = settings.poolSize();
        pairs = new int[parents * (parents + 1) / 2];
        for (int father = 0, pair = 0; father < parents; father++) {
            for (int mother = 0; mother <= father; mother++) {
                pairs[pair++] = (mother << HALF) | father;
            }
        }
        couples = new int[pairs.length];
        actions = new double[strings.length];
        waiting = new byte[strings.length];
        due = new int[strings.length];
        index = new StringIndex(parents);
    }

    /** The parents, and two children for every pair of them. */
    static int capacity(int strategies) {
        return strategies + strategies * (strategies + 1);
    }

    /** Starts with the members of {@code pool}, which must be scored against {@code played}, and no children. */
    void open(CountedPool pool, int agent, Actions played) {
        this.pool = pool;
        this.agent = agent;
        this.played = played;
        size = parents;
        for (int entry = 0, member = 0; entry < pool.distinct; entry++) {
            for (int end = member + pool.counts[entry]; member < end; member++) {
                copy(entry, member);
            }
        }
    }

    /** Adds two children, to be bred if need be, for each pair of distinct strings whose trial succeeds. */
    void expect(BernoulliTrials breeds) {
        int count = breeds.keepSuccesses(pairs, pool.distinct * (pool.distinct + 1) / 2, couples);
        size = parents + 2 * count;
        Arrays.fill(fitness, parents, size, Double.NaN);
        Arrays.fill(waiting, parents, size, (byte) 1);
    }

    /** Adds two children, already mutated, of the pool's first entry with itself. */
    void adopt(long daughter, long son) {
        size = parents + 2;
        Arrays.fill(waiting, parents, size, (byte) 0);
        deliver(parents, 0, 0, daughter, son);
    }

    /** Makes the {@code chosen} members the whole of the pool. */
    void keep(int[] chosen) {
        // Children are bred from the pool, so those that the selection did not look at come before it is overwritten.
        for (int member : chosen) {
            fitness(member);
        }
        pool.distinct = 0;
        index.clear();
        for (int member : chosen) {
            index.add(pool, strings[member], actions[member], fitness[member]);
        }
    }

    /** The action of {@code member}. */
    double action(int member) {
        fitness(member);
        return actions[member];
    }

    @Override
    void reveal(int[] members, int count) {
        int unborn = 0;
        for (int i = 0; i < count; i++) {
            int member = members[i];
            due[unborn] = member;
            unborn += waiting[member];
            waiting[member] = 0;
        }
        breed(unborn);
    }

    @Override
    boolean revealAllIfFew(int looks) {
        if (size > looks && size > parents) {
            return false;
        }
        int unborn = 0;
        for (int member = parents; member < size; member++) {
            due[unborn] = member;
            unborn += waiting[member];
            waiting[member] = 0;
        }
        breed(unborn);
        return true;
    }

    /** Breeds the first members of {@link #due}. */
    private void breed(int unborn) {
        for (int i = 0; i < unborn; i++) {
            cross(due[i]);
        }
        if (settings.election() != null) {
            elect(unborn);
            return;
        }
        // Each loop does one thing without a branch that is hard to predict, which makes them faster than one loop.
        int novel = 0;
        for (int i = 0; i < unborn; i++) {
            int member = due[i];
            int parent = parent(member);
            long child = mutation.applyAsLong(strings[member]);
            copy(parent, member);
            strings[member] = child;
            due[novel] = member;
            novel += (int) (-(child ^ pool.strings[parent]) >>> 63);
        }
        for (int i = 0; i < novel; i++) {
            score(due[i]);
        }
    }

    /** Gives {@code member} and its sibling their strings before mutation, unless they have them. */
    private void cross(int member) {
        int couple = (member - parents) >> 1;
        if (couples[couple] < CROSSED) {
            int first = parents + 2 * couple;
            long mother = pool.strings[parent(first)];
            long father = pool.strings[parent(first + 1)];
            long swapped = settings.cross(mother, father, random);
            strings[first] = mother ^ swapped;
            strings[first + 1] = father ^ swapped;
            couples[couple] += CROSSED;
        }
    }

    /** An election needs both siblings, whichever was asked for. */
    private void elect(int unborn) {
        for (int i = 0; i < unborn; i++) {
            int first = parents + ((due[i] - parents) & ~1);
            if (Double.isNaN(fitness[first])) {
                waiting[first] = 0;
                waiting[first + 1] = 0;
                long daughter = mutation.applyAsLong(strings[first]);
                deliver(first, parent(first), parent(first + 1), daughter, mutation.applyAsLong(strings[first + 1]));
            }
        }
    }

    /** The entry from which a child has the bits that were not exchanged. */
    private int parent(int member) {
        int child = member - parents;
        return (couples[child >> 1] >>> ((child & 1) * HALF)) & ((1 << HALF) - 1);
    }

    private void deliver(int first, int mother, int father, long daughter, long son) {
        bear(first, daughter, mother);
        bear(first + 1, son, father);
        Selection election = settings.election();
        if (election != null) {
            family.put(0, pool.strings[mother], pool.fitness[mother]);
            family.put(1, pool.strings[father], pool.fitness[father]);
            family.put(2, daughter, fitness[first]);
            family.put(3, son, fitness[first + 1]);
            election.select(family, elected, random);
            for (int place = 0; place < 2; place++) {
                put(first + place, family.string(elected[place]), family.fitness(elected[place]));
                actions[first + place] = settings.coding().decode(strings[first + place]);
            }
        }
    }

    /** A child that is a copy of its parent inherits what the parent's entry has cached. */
    private void bear(int member, long child, int parent) {
        if (child == pool.strings[parent]) {
            copy(parent, member);
        } else {
            strings[member] = child;
            score(member);
        }
    }

    private void score(int member) {
        actions[member] = settings.coding().decode(strings[member]);
        fitness[member] = settings.score(agent, actions[member], played);
    }

    private void copy(int entry, int member) {
        actions[member] = pool.actions[entry];
        put(member, pool.strings[entry], pool.fitness[entry]);
    }
}
