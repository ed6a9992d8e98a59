package org.evogames.learning.internal.shortcuts.batches;

import java.util.function.IntUnaryOperator;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.acts.Turns;
import org.evogames.learning.internal.engine.Round;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.shortcuts.rules.Rounds;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.Strategies;
import org.jspecify.annotations.Nullable;

/**
 * A step of revisions by agents who are drawn independently. While much happens every revision is played. When few agents can
 * still switch, only those are drawn, until there are many again. A protocol may instead have {@link Rounds} of its own.
 */
final class IndependentStep extends Round {
    private static final int LONGEST_WAIT = 64;

    private final Strategies strategies;
    private final Revisions revisions;
    private final RandomSource random;
    private final @Nullable Rounds own;
    private final @Nullable Unsettled unsettled;
    private final @Nullable Rounds skipping;
    private final int agents;
    private final Turns turns;
    private int[] block = {};
    private long lastMoves;

    /** The steps until the next attempt to list the unsettled agents. The wait doubles each time that they are too many. */
    private int wait;

    private int nextWait = 1;

    /**
     * A step in one workspace.
     *
     * @param own what plays the unperturbed revisions in place of the general loop
     * @param unsettled the list by which they are skipped while it is kept
     */
    IndependentStep(Workspace work, Revisions revisions, @Nullable Rounds own, @Nullable Unsettled unsettled) {
        super(revisions, work);
        Population population = work.population();
        this.strategies = population.strategies();
        this.revisions = revisions;
        this.random = work.random();
        this.own = own;
        this.turns = new Turns(population, work.random());
        this.unsettled = unsettled;
        this.skipping = own != null || unsettled == null
                ? own
                : work.shape().create(Rounds.class, SkippingRounds.class, unsettled, random);
        this.agents = population.size();
        this.lastMoves = population.usualStrategy() >= 0 ? 0 : agents;
    }

    @Override
    public void playInParts(IntUnaryOperator nextPart) {
        long before = strategies.changes();
        if (unsettled != null && !unsettled.isListing() && --wait < 0 && lastMoves * unsettled.quiet() <= agents) {
            unsettled.startListing();
            wait = nextWait;
            nextWait = unsettled.isListing() ? 1 : Math.min(LONGEST_WAIT, 2 * nextWait);
        }
        if (own != null) {
            own.beginStep();
        }
        for (int left = agents, part; left > 0 && (part = nextPart.applyAsInt(left)) > 0; left -= part) {
            play(part);
        }
        if (unsettled != null) {
            unsettled.review();
        }
        lastMoves = strategies.changes() - before;
    }

    /** Plays so many revisions. */
    private void play(int count) {
        Rounds rounds = rounds();
        if (rounds == null) {
            block = block.length > 0 ? block : new int[turns.blockLength()];
            for (int left = count; left > 0; left -= block.length) {
                turns.draw(block, Math.min(left, block.length));
                var unused = revisions.takeAll(block, Math.min(left, block.length));
            }
            return;
        }
        for (int left = count; left > 0; left--) {
            int unperturbed = revisions.takeUnperturbed(left);
            rounds.play(unperturbed);
            left -= unperturbed;
            if (left > 0) {
                int agent = random.nextInt(agents);
                int before = strategies.of(agent);
                revisions.revisePerturbed(agent);
                rounds.revised(agent, before);
            }
        }
    }

    private @Nullable Rounds rounds() {
        return unsettled() != null ? skipping : own;
    }

    @Override
    protected void moved(int agent, int before, int to) {
        super.moved(agent, before, to);
        Rounds rounds = rounds();
        if (rounds != null) {
            rounds.revised(agent, before);
        }
    }

    /** The list of the agents or edges at which a switch can happen, or null while none is kept. */
    private @Nullable Unsettled unsettled() {
        return unsettled != null && unsettled.isListing() ? unsettled : null;
    }

    @Override
    public boolean isSettled() {
        Unsettled listed = unsettled();
        return (listed != null && revisions.hasNoNoise()) ? listed.areAllSettled() : super.isSettled();
    }
}
