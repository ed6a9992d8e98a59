package org.evogames.learning.internal.traits;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.evogames.learning.internal.world.Offspring;
import org.evogames.learning.internal.world.TraitRows;
import org.evogames.learning.internal.world.World;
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
     * Returns the world of those who are listed. That is the {@code present} one with its traits rewritten if no group has
     * changed its size, and else a new one. If the lists are refused, nothing has changed.
     */
    public static World settle(List<List<Individual>> rosters, World present) {
        TraitRows rows = present.rows();
        Groups groups =
                Topologies.groupsOfSizes(rosters.stream().mapToInt(List::size).toArray());
        boolean inPlace = groups.equals(present.groups());
        // All are read before any is written, since one may take the place of another.
        double[][] traits = new double[groups.size()][];
        BitSet listed = new BitSet();
        int[] before = new int[groups.size()];
        int place = 0;
        for (List<Individual> roster : rosters) {
            for (Individual member : roster) {
                before[place] = member instanceof Offspring ? -1 : member.index();
                if (member instanceof Offspring newborn) {
                    traits[place] = rows.read(newborn);
                } else {
                    requireNew(member, present, listed);
                    traits[place] = inPlace && member.index() == place ? null : rows.read(member);
                }
                place++;
            }
        }
        World next = inPlace ? present : present.regrouped(groups);
        next.identities().renumber(before);
        for (place = 0; place < traits.length; place++) {
            if (traits[place] != null) {
                rows.write(traits[place], next.individuals().get(place));
            }
        }
        return next;
    }

    private static void requireNew(Individual member, World world, BitSet listed) {
        int index = member.index();
        if (index >= world.size() || !member.equals(world.individuals().get(index))) {
            throw new IllegalStateException(
                    "a regrouping listed " + member + " of another run or an earlier step: a rule must keep no agent");
        }
        if (listed.get(index)) {
            throw new IllegalStateException("a regrouping listed " + member
                    + " twice: remove it where it leaves, or list its offspring() for a copy");
        }
        listed.set(index);
    }
}
