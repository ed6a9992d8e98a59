package org.evogames.learning.internal.shortcuts.batches;

import org.evogames.learning.internal.acts.Turns;
import org.evogames.learning.internal.choice.Choice;
import org.evogames.learning.internal.choice.Fractions;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.payoffs.Payoffs;
import org.evogames.learning.internal.protocol.BirthDeath;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.shortcuts.rules.Rounds;
import org.evogames.learning.internal.state.Counts;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.Strategies;
import org.evogames.learning.internal.weights.Weighting;

/**
 * The births of {@link BirthDeath}. Agents are drawn until one is accepted by its fitness. Where that
 * would take long, a tree of partial sums finds the parent in logarithmic time.
 */
final class BirthRounds extends DiscordantEdges implements Rounds {
    /** The most draws for a parent, on average, that cost less than the tree. */
    private static final int MOST_DRAWS = 8;

    private final Strategies strategies;
    private final Links opponents;
    private final Payoffs payoffs;
    private final Rounds skipping;
    private final Weighting.Proportional fitness;
    private final boolean overlapping;
    private final int agents;

    /** Whether the leaves of the tree are strategies, as on a complete graph. Otherwise they are agents. */
    private final boolean byStrategy;

    /** The tree of fitnesses: node i is the sum of nodes 2i and 2i + 1. While {@link #drawing}, only the leaves are current. */
    private final double[] sums;

    private final int leaves;
    /** Whether parents are drawn until one is accepted, and not found in the tree. */
    private boolean drawing;

    /** An upper bound on the fitness of a leaf. */
    private double greatest;

    /** The sum of the leaves, while drawing. */
    private double total;

    /** How many leaves have changed since {@link #greatest} and {@link #total} were last worked out afresh. */
    private long reweighed;

    /** Agents and bits that were drawn ahead for births, and how many of them are used. */
    private int[] parents = {};

    private long[] bits = {};
    private int used;

    BirthRounds(Workspace work, Revisions revisions, Weighting.Proportional fitness) {
        super(work, revisions);
        Population population = work.population();
        this.strategies = population.strategies();
        this.opponents = population.opponents();
        this.payoffs = work.payoffs();
        this.skipping = work.shape().create(Rounds.class, SkippingRounds.class, this, random);
        this.fitness = fitness;
        this.agents = population.size();
        this.overlapping = population.setting().hasOverlappingGroups();
        this.byStrategy = opponents.isComplete();
        this.leaves = byStrategy ? population.counts().length : agents;
        this.sums = new double[2 * leaves];
        weighAll();
    }

    @Override
    public void beginStep() {
        if (!byStrategy && reweighed >= leaves) {
            chooseMethod();
        }
    }

    /** Takes the total and the greatest afresh, and by them decides between drawing and the tree. */
    private void chooseMethod() {
        reweighed = 0;
        double sum = 0;
        double most = 0;
        for (int leaf = leaves; leaf < sums.length; leaf++) {
            sum += sums[leaf];
            most = sums[leaf] > most ? sums[leaf] : most;
        }
        greatest = most;
        total = sum;
        if (sum * MOST_DRAWS > most * leaves) {
            drawing = true;
        } else if (drawing) {
            sumAll();
        }
    }

    @Override
    public int play(int rounds) {
        int left = rounds;
        while (left > 0 && drawing) {
            if (drawsTooLong()) {
                sumAll();
            } else if (isListing() && places() <= placesInAll()) {
                left = skipping.play(left);
            } else {
                left = amongAll(left);
            }
        }
        for (; left > 0; left--) {
            int parent = byTree();
            if (observed.degree(parent) > 0) {
                replace(observed.neighbour(parent, random.nextInt(observed.degree(parent))), strategies.of(parent));
            }
        }
        return 0;
    }

    private boolean drawsTooLong() {
        return total * 4 * MOST_DRAWS < greatest * leaves;
    }

    /** Plays births up to the first that may change something, or the end of those drawn, and returns how many are left. */
    private int amongAll(int rounds) {
        if (used == parents.length) {
            drawAhead();
        }
        int left = rounds;
        for (int turn = used; turn < parents.length; turn++) {
            int parent = parents[turn];
            int around = observed.degree(parent);
            int replaced = around == 0 ? parent : observed.neighbour(parent, Fractions.index(bits[turn], around));
            double drawn = Fractions.value(Fractions.rest(bits[turn], Math.max(1, around)));
            int accepted = Choice.isBelow(drawn * greatest, sums[leaves + parent]);
            int differ = (strategies.of(parent) ^ strategies.of(replaced)) & -accepted;
            left -= accepted;
            if (differ != 0 || left == 0) {
                used = turn + 1;
                if (differ != 0) {
                    replace(replaced, strategies.of(parent));
                }
                return left;
            }
        }
        used = parents.length;
        return left;
    }

    private void drawAhead() {
        if (parents.length == 0) {
            parents = new int[Math.min(agents, Turns.BLOCK)];
            bits = new long[parents.length];
        }
        random.nextInts(agents, parents, parents.length);
        random.nextLongs(bits, bits.length);
        used = 0;
    }

    /** A drawn parent is accepted by its fitness over the greatest. This is 0, which ends skipping, once the tree is quicker. */
    @Override
    double placesInAll() {
        return drawsTooLong() || total <= 0 ? 0 : degree * total / greatest;
    }

    @Override
    void hit(int place) {
        long ends = ends(place, observed.regularDegree());
        if (random.nextDouble() * greatest < sums[leaves + (int) ends]) {
            replace((int) (ends >>> Integer.SIZE), strategies.of((int) ends));
        }
    }

    private void replace(int agent, int next) {
        int before = strategies.of(agent);
        if (before != next && !fixed.get(agent)) {
            revisions.move(agent, before, next);
            revised(agent, before);
        }
    }

    @Override
    public void revised(int agent, int before) {
        if (byStrategy) {
            weighAll();
            return;
        }
        if (isListing()) {
            relist(agent, observed.regularDegree());
        }
        // A sum in a register is quicker than one in memory, where each weight would wait for the last.
        double gain = reweigh(agent);
        for (int i = 0, around = opponents.degree(agent); i < around; i = opponents.next(i)) {
            int opponent = opponents.neighbour(agent, i);
            gain += reweigh(opponent);
            for (int j = 0; overlapping && j < opponents.degree(opponent); j++) {
                gain += reweigh(opponents.neighbour(opponent, j));
            }
        }
        total += gain;
        reweighed += opponents.degree(agent) + 1;
    }

    private int byTree() {
        if (sums[1] == 0) {
            return random.nextInt(agents);
        }
        double left = random.nextDouble() * sums[1];
        int node = 1;
        while (node < leaves) {
            node *= 2;
            // The second test keeps rounding from leading into an empty branch.
            if (left >= sums[node] && sums[node + 1] > 0) {
                left -= sums[node++];
            }
        }
        return byStrategy ? anyoneOn(node - leaves) : node - leaves;
    }

    /** A random agent who plays {@code strategy}. All such are equally fit, but they may observe different neighbours. */
    private int anyoneOn(int strategy) {
        if (strategies.array().length == 0) {
            return Counts.firstOf(strategies.counts(), strategy);
        }
        int agent;
        do {
            agent = random.nextInt(agents);
        } while (strategies.of(agent) != strategy);
        return agent;
    }

    private void weighAll() {
        for (int leaf = 0; leaf < leaves; leaf++) {
            sums[leaves + leaf] = weight(leaf);
        }
        if (byStrategy) {
            sumAll();
        } else {
            drawing = true;
            chooseMethod();
        }
    }

    private void sumAll() {
        drawing = false;
        for (int node = leaves - 1; node > 0; node--) {
            sums[node] = sums[2 * node] + sums[2 * node + 1];
        }
    }

    /** Brings the fitness of {@code agent} up to date, and returns by how much it has risen. */
    private double reweigh(int agent) {
        double weight = weight(agent);
        double gain = weight - sums[leaves + agent];
        sums[leaves + agent] = weight;
        if (weight > greatest) {
            greatest = weight;
        }
        for (int node = (leaves + agent) / 2; !drawing && node > 0; node /= 2) {
            sums[node] = sums[2 * node] + sums[2 * node + 1];
        }
        return gain;
    }

    private double weight(int leaf) {
        if (!byStrategy) {
            return fitness.fitness(payoffs.of(leaf, strategies.of(leaf)));
        }
        int count = strategies.counts()[leaf];
        return count == 0 ? 0 : count * fitness.fitness(payoffs.of(0, leaf));
    }
}
