package org.evogames.learning.internal.shortcuts.rules;

import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.rules.Rule;
import org.evogames.learning.internal.rules.Workspace;

/**
 * A protocol in the form that revising in batches needs. Each kind is copied for each {@link Shape}, and allocates nothing.
 *
 * <p>A loop with no call in it keeps its arrays in registers and tests its types once, which halves its time. So such a rule gets
 * its random bits ready drawn. Whatever is rare and needs a call, such as a near tie, it leaves <em>undecided</em>, and
 * {@link #settle} then decides that outside the loop.
 */
public abstract class BatchRule {
    /** Stands for a strategy where {@link #decide} leaves the choice undecided. */
    public static final int UNDECIDED = -1;

    /** What to pass as the random bits to a rule that takes none. */
    protected static final long[] NO_BITS = {};

    /** The protocol's rule in the plain engine. By default it settles undecided choices, and tells who is settled. */
    protected final Rule general;
    /** The run's stream, for draws beyond the ready bits. */
    protected final RandomSource random;

    /** The random bits of a revision outside a batch. */
    private final long[] ownBits;

    /** A rule that takes so many {@code words} of random bits for each revision. */
    protected BatchRule(Workspace work, Rule general, int words) {
        this.general = general;
        this.random = work.random();
        this.ownBits = new long[words];
    }

    /** How many words of random bits a revision takes. */
    public final int words() {
        return ownBits.length;
    }

    /**
     * The next strategy of {@code agent}, which plays {@code own} and has a neighbour; or {@link #UNDECIDED}. Nobody moves.
     * Its words begin at {@code bits[at]}.
     */
    public abstract int decide(int agent, int own, long[] bits, int at);

    /** The next strategy where {@link #decide} has just left it undecided. */
    public int settle(int agent, int own, long[] bits, int at) {
        return general.revise(agent, own);
    }

    /** Writes every agent's next strategy if this rule has a quicker way than one by one, and tells whether it did. */
    public boolean decideAll(short[] next) {
        return false;
    }

    /** The next strategy in a single revision outside a batch, which draws its own bits and is never undecided. */
    public final int revise(int agent, int own) {
        random.nextLongs(ownBits, ownBits.length);
        int next = decide(agent, own, ownBits, 0);
        return next == UNDECIDED ? settle(agent, own, ownBits, 0) : next;
    }

    /** Whether {@code agent} is certain to keep its strategy as things stand: see {@link Rule#isSettled}. */
    public boolean isSettled(int agent, int own) {
        return general.isSettled(agent, own);
    }

    /** Whether an agent whom {@link #decide} has just let stay is settled, as far as that is known at no cost. */
    public boolean isSureToStay() {
        return false;
    }

    /** Whether {@link #isSettled} can depend on what neighbours earn, and so on their neighbours. */
    public boolean settlesByPayoffs() {
        return general.settlesByPayoffs();
    }

    /** Learns that {@code agent} has switched, after the payoffs have. A rule that a user's protocol calls is not told. */
    public void moved(int agent, int from, int to) {}

    /** Begins afresh after many moves that it was not told of. */
    public void refresh() {}
}
