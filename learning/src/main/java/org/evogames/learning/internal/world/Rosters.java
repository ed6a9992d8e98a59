package org.evogames.learning.internal.world;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.evogames.learning.world.Individual;
import org.evogames.spatial.Groups;
import org.evogames.spatial.Topologies;

/** The members of a world's groups as lists, and the world that changed lists stand for. */
public final class Rosters {
    private Rosters() {}

    /** The members of each group, in new lists that can be changed. */
    public static List<List<Individual>> of(World world) {
        Groups groups = world.groups();
        List<List<Individual>> rosters = new ArrayList<>();
        for (int group = 0; group < groups.count(); group++) {
            rosters.add(new ArrayList<>());
        }
        world.individuals()
                .forEach(agent -> rosters.get(groups.groupOf(agent.index())).add(agent));
        return rosters;
    }

    /**
     * Returns the world of those who are listed. That is the {@code present} one if no group has changed its size, and else a new
     * one. If the lists are refused, nothing has changed.
     */
    public static World settle(List<List<Individual>> rosters, World present) {
        Groups groups =
                Topologies.groupsOfSizes(rosters.stream().mapToInt(List::size).toArray());
        BitSet listed = new BitSet();
        int[] rows = new int[groups.size()];
        int place = 0;
        for (List<Individual> roster : rosters) {
            for (Individual member : roster) {
                rows[place++] = rowOf(member, present, listed);
            }
        }
        present.traits.keep(rows);
        present.identities().renumber(rows);
        return groups.equals(present.groups()) ? present : present.regrouped(groups);
    }

    private static int rowOf(Individual member, World world, BitSet listed) {
        if (!(member instanceof Handle handle) || handle.world != world) {
            throw new IllegalStateException(
                    "a regrouping listed " + member + " of another run or an earlier step: a rule must keep no agent");
        }
        if (listed.get(handle.index) && !(member instanceof Offspring)) {
            throw new IllegalStateException("a regrouping listed " + member
                    + " twice: remove it where it leaves, or list its offspring() for a copy");
        }
        listed.set(handle.index);
        return handle.index;
    }
}
