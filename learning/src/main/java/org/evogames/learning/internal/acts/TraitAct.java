package org.evogames.learning.internal.acts;

import org.evogames.learning.internal.world.TraitValues;
import org.evogames.learning.internal.world.World;

/** An act that changes traits. Agents who do it together all see the traits as they were, and change only their own. */
public abstract class TraitAct extends Act {
    private final TraitValues traits;

    protected TraitAct(World world) {
        this.traits = world.traits();
    }

    @Override
    public void takeTogether(int[] agents, int from, int to) {
        for (int turn = from; turn < to; turn++) {
            traits.open(agents[turn]);
            take(agents[turn]);
        }
        traits.commit();
    }
}
