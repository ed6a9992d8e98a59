package org.evogames.learning.internal.shortcuts.batches;

import java.util.BitSet;
import org.evogames.core.internal.Stock;
import org.evogames.core.learner.Outcome;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.acts.Turns;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.payoffs.Payoffs;
import org.evogames.learning.internal.protocol.Perturbed;
import org.evogames.learning.internal.rules.ProtocolMemory;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.shortcuts.rules.AskingRule;
import org.evogames.learning.internal.shortcuts.rules.BatchRule;
import org.evogames.learning.internal.state.Strategies;
import org.jspecify.annotations.Nullable;

/**
 * The loop that revises in batches. Random numbers are drawn for many revisions at once, so that it has no call in it. In its copy
 * for one {@link Shape}, the JIT compiles the network, the payoffs and the rule into it.
 *
 * <p>A revision is <em>perturbed</em> if noise or experimentation has a say in it. That costs no draw for each revision: one geometric
 * draw tells how many unperturbed revisions come before the next perturbed one, and those are counted down.
 */
final class RevisionLoop extends Revisions {
    /** On a network of more agents than this, bits are drawn for fewer revisions at once. Seeded results depend on both numbers. */
    private static final int LARGE_NETWORK = 200_000;

    private static final int SHORT_STRETCH = 64;

    private static final int MOST_WORDS = 1024;

    private final Strategies strategies;
    private final Links observed;
    private final Payoffs payoffs;
    private final BatchRule rule;

    /** The same object as {@link #rule} if it asks a user's protocol; otherwise null. */
    private final @Nullable AskingRule user;

    private final ProtocolMemory memory;
    private final RandomSource random;
    private final BitSet fixed;
    private final boolean anyFixed;
    private final boolean mayPass;
    private final boolean imitates;

    private final int strategyCount;
    private final int words;

    /** The random bits for one stretch of revisions: {@link #words} words for each. */
    private long[] bits = {};

    private final long[] alone;
    private final int stretch;
    /** How many revisions come before the next perturbed one. */
    private long unperturbed;

    private int[] choices = {};

    RevisionLoop(Workspace work, Perturbed protocol, BatchRule rule) {
        super(work.population(), protocol);
        this.strategies = population.strategies();
        this.observed = population.observed();
        this.payoffs = work.payoffs();
        this.rule = rule;
        this.user = rule instanceof AskingRule asking ? asking : null;

        this.memory = work.memory();
        this.random = work.random();
        this.fixed = population.fixed();
        this.anyFixed = !fixed.isEmpty();
        this.mayPass = anyFixed || observed.mayHaveIsolated();
        this.imitates = protocol.base().imitates();
        this.strategyCount = population.setting().strategies();
        this.words = rule.words();
        int affordable = Math.min(population.size(), Math.max(1, MOST_WORDS / Math.max(1, words)));
        boolean large = population.size() > LARGE_NETWORK && !observed.isComplete();
        this.stretch = Math.min(affordable, large ? SHORT_STRETCH : Turns.BLOCK);
        this.alone = new long[words];
    }

    @Override
    public void begin(Workspace work) {
        unperturbed = random.nextGeometric(protocol.rate());
    }

    @Override
    public void take(int agent) {
        var unused = takeAll(new int[] {agent}, 1);
    }

    @Override
    public boolean takeAll(int[] agents, int count) {
        play(agents, 0, count, null);
        return true;
    }

    @Override
    void choose(int[] agents, int from, int to, int[] chosen) {
        play(agents, from, to, chosen);
    }

    @Override
    public void takeTogether(int[] agents, int from, int to) {
        choices = choices.length > 0 ? choices : new int[agents.length];
        memory.endRound();
        play(agents, from, to, choices);
        for (int turn = from; turn < to; turn++) {
            record(agents[turn], strategies.of(agents[turn]));
        }
        for (int turn = from; turn < to; turn++) {
            if (choices[turn] != strategies.of(agents[turn])) {
                move(agents[turn], strategies.of(agents[turn]), choices[turn]);
            }
        }
    }

    @Override
    public void moved(int agent, int from, int to) {
        rule.moved(agent, from, to);
    }

    @Override
    protected boolean isUnanimous() {
        return strategies.counts()[strategies.of(0)] == population.size();
    }

    /**
     * Has the listed agents revise. They switch at once, or if {@code chosen} is given, their choices are only written there.
     * Ordinary revisions are played by a loop with no call in it, which stops at each perturbed or undecided one.
     */
    private void play(int[] agents, int from, int to, int @Nullable [] chosen) {
        for (int first = from; first < to; first += stretch) {
            int last = Math.min(to, first + stretch);
            drawBits(last - first);

            for (int turn = first; turn < last; turn++) {
                int end = turn + (int) Math.min(unperturbed, last - turn);
                int at = (turn - first) * words;
                int stop = chosen == null ? moveEach(agents, turn, end, at) : listEach(agents, turn, end, at, chosen);
                unperturbed -= stop - turn;
                turn = stop;
                if (turn < last) {
                    int own = strategies.of(agents[turn]);
                    int next = chooseRare(agents[turn], own, (turn - first) * words);
                    if (chosen == null) {
                        apply(agents[turn], own, next);
                    } else {
                        chosen[turn] = next;
                    }
                }
            }
        }
    }

    @Override
    void together(short[] next) {
        memory.endRound();
        if (rule.decideAll(next)) {
            perturb(next);
            return;
        }
        for (int first = 0; first < next.length; first += stretch) {
            int last = Math.min(next.length, first + stretch);
            drawBits(last - first);
            for (int turn = first; turn < last; turn++) {
                int stop =
                        writeEach(turn, turn + (int) Math.min(unperturbed, last - turn), (turn - first) * words, next);
                unperturbed -= stop - turn;
                turn = stop;
                if (turn < last) {
                    int agent = observed.inPassOrder(turn);
                    next[agent] = (short) chooseRare(agent, strategies.of(agent), (turn - first) * words);
                }
            }
        }
    }

    /** Applies noise to choices that were made without it, then restores the fixed agents' strategies. */
    private void perturb(short[] next) {
        for (int agent = takeUnperturbed(next.length);
                agent < next.length;
                agent += takeUnperturbed(next.length - agent)) {
            next[agent] = (short) choosePerturbed(agent, strategies.of(agent));
            agent++;
        }
        for (int agent = fixed.nextSetBit(0); agent >= 0; agent = fixed.nextSetBit(agent + 1)) {
            next[agent] = (short) strategies.of(agent);
        }
    }

    private void drawBits(int revisions) {
        if (bits.length < stretch * words) {
            bits = new long[stretch * words];
        }
        random.nextLongs(bits, revisions * words);
    }

    /** Like {@link #moveEach}, but writes the choices to {@code next}. {@link AskingRule} says why both spell out its call. */
    private int writeEach(int from, int end, int firstWord, short[] next) {
        RandomSource refilled = user == null ? random : user.refilled;
        for (int turn = from, at = firstWord; turn < end; turn++, at += words) {
            int agent = observed.inPassOrder(turn);
            int own = strategies.of(agent);
            int chosen = passes(agent)
                    ? own
                    : user == null
                            ? rule.decide(agent, own, bits, at)
                            : ((Stock) refilled).isLow()
                                    ? BatchRule.UNDECIDED
                                    : user.checked(user.protocol.revise(
                                            user.view.show(agent, own, observed.degree(agent)), refilled));
            if (chosen == BatchRule.UNDECIDED) {
                return turn;
            }
            next[agent] = (short) chosen;
        }
        return end;
    }

    /** Has agents revise and switch in turn, until the rule leaves a choice undecided. Returns that turn, or else {@code end}. */
    private int moveEach(int[] agents, int from, int end, int firstWord) {
        RandomSource refilled = user == null ? random : user.refilled;
        for (int turn = from, at = firstWord; turn < end; turn++, at += words) {
            int agent = agents[turn];
            int own = strategies.of(agent);
            int next = passes(agent)
                    ? own
                    : user == null
                            ? rule.decide(agent, own, bits, at)
                            : ((Stock) refilled).isLow()
                                    ? BatchRule.UNDECIDED
                                    : user.checked(user.protocol.revise(
                                            user.view.show(agent, own, observed.degree(agent)), refilled));
            if (memory.keepsRecords() && next != BatchRule.UNDECIDED) {
                record(agent, own);
            }
            if (next != own) {
                if (next == BatchRule.UNDECIDED) {
                    return turn;
                }
                move(agent, own, next);
            }
        }
        return end;
    }

    private int listEach(int[] agents, int from, int end, int firstWord, int[] chosen) {
        for (int turn = from, at = firstWord; turn < end; turn++, at += words) {
            int own = strategies.of(agents[turn]);
            chosen[turn] = passes(agents[turn]) ? own : rule.decide(agents[turn], own, bits, at);
            if (chosen[turn] == BatchRule.UNDECIDED) {
                return turn;
            }
        }
        return end;
    }

    /** Chooses in a revision that noise perturbs, or that the rule has left undecided. */
    private int chooseRare(int agent, int own, int at) {
        return --unperturbed < 0 ? choosePerturbed(agent, own) : rule.settle(agent, own, bits, at);
    }

    @Override
    void revisePerturbed(int agent) {
        int own = strategies.of(agent);
        apply(agent, own, choosePerturbed(agent, own));
    }

    /** Whether {@code agent} keeps its strategy without asking the rule, because it is fixed or has no neighbour. */
    private boolean passes(int agent) {
        return mayPass && ((anyFixed && fixed.get(agent)) || observed.degree(agent) == 0);
    }

    private int chooseUnperturbed(int agent, int own) {
        int next = decideAlone(agent, own);
        return next == BatchRule.UNDECIDED ? rule.settle(agent, own, alone, 0) : next;
    }

    private int decideAlone(int agent, int own) {
        if (passes(agent)) {
            return own;
        }
        for (int word = 0; word < words; word++) {
            alone[word] = random.nextLong();
        }
        return rule.decide(agent, own, alone, 0);
    }

    private int choosePerturbed(int agent, int own) {
        unperturbed = random.nextGeometric(protocol.rate());
        if (anyFixed && fixed.get(agent)) {
            return own;
        }
        boolean noisy = protocol.drawsNoise(random);
        return protocol.experiment(
                noisy ? random.nextInt(strategyCount) : chooseUnperturbed(agent, own), noisy, strategyCount, random);
    }

    @Override
    int takeUnperturbed(int most) {
        int taken = (int) Math.min(unperturbed, most);
        unperturbed -= taken;
        return taken;
    }

    @Override
    Outcome reviseUnperturbed(int agent) {
        int own = strategies.of(agent);
        int decided = decideAlone(agent, own);
        int next = decided == BatchRule.UNDECIDED ? rule.settle(agent, own, alone, 0) : decided;
        apply(agent, own, next);
        return next != own
                ? Outcome.MOVED
                : decided == own && (passes(agent) || rule.isSureToStay()) ? Outcome.SETTLED : Outcome.STAYED;
    }

    private void apply(int agent, int own, int next) {
        record(agent, own);
        if (next != own) {
            move(agent, own, next);
        }
    }

    @Override
    public boolean isSettled(int agent) {
        int own = strategies.of(agent);
        return passes(agent) || (imitates && seesOnly(agent, own)) || rule.isSettled(agent, own);
    }

    private boolean seesOnly(int agent, int own) {
        int degree = observed.degree(agent);
        if (observed.isComplete()) {
            return strategies.counts()[own] > degree;
        }
        int differ = 0;
        for (int i = 0; i < degree; i = observed.next(i)) {
            differ |= strategies.of(observed.neighbour(agent, i)) ^ own;
        }
        return differ == 0;
    }

    @Override
    void record(int agent, int own) {
        if (memory.keepsRecords() && !fixed.get(agent)) {
            payoffs.follow(true);
            memory.records()[agent] = payoffs.of(agent, own);
        }
    }

    @Override
    void move(int agent, int from, int to) {
        strategies.move(agent, from, to);
        if (payoffs.isFollowing()) {
            payoffs.moved(agent, from, to);
        }
        rule.moved(agent, from, to);
    }

    @Override
    void refresh() {
        if (payoffs.isFollowing()) {
            payoffs.refresh();
        }
        rule.refresh();
    }
}
