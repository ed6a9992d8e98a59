package org.evogames.learning.internal.acts;

import java.util.Optional;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.links.ChangingLinks;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.state.Timing;

/** Gives agents their turns at an act, as a schedule says. */
public abstract class ActStep {
    /** Returns the step in which the agents on these links do {@code act}. */
    public static ActStep of(Timing timing, Links links, Act act, RandomSource random) {
        Shape shape = Shape.of(0).with(timing.kind(), act.getClass());
        Optional<Act.Encounters> encounters = act.encounters();
        return links instanceof ChangingLinks changing && encounters.isPresent() && !timing.isTogether()
                ? shape.create(ActStep.class, EncounterLoop.class, timing, changing, encounters.get(), random)
                : shape.create(
                        ActStep.class, ActLoop.class, timing, links.topology().size(), act, random);
    }

    /** Plays one step. */
    public abstract void play();

    /** Brings a random one of the agents from {@code turn} up to {@code end} to that turn, and returns it. */
    static int drawNext(int[] agents, int turn, int end, RandomSource random) {
        int drawn = turn + random.nextInt(end - turn);
        int agent = agents[drawn];
        agents[drawn] = agents[turn];
        agents[turn] = agent;
        return agent;
    }
}
