package org.evogames.learning.internal.links;

import java.util.stream.IntStream;
import org.evogames.learning.internal.plan.Fact;
import org.evogames.spatial.Topology;

/**
 * The links of one role's agents on a complete graph: to the others of that role, or to everyone else. In the order of the
 * roles, either is a range with a gap, so no link is stored.
 */
public final class RoleLinks extends Links {
    private static final int[] NONE = {};

    /** The agents in the order of their roles, and each one's number in its role. Both are empty if that is their own order. */
    private final int[] order;

    private final int[] members;
    private final int first;
    private final int size;
    private final int degree;
    private final boolean inside;
    private final boolean alike;

    private RoleLinks(
            Topology complete, int[] order, int[] members, int first, int size, boolean inside, boolean alike) {
        super(complete);
        this.order = order;
        this.members = members;
        this.first = first;
        this.size = size;
        this.degree = inside ? size - 1 : complete.size() - size;
        this.inside = inside;
        this.alike = alike;
    }

    /** Those {@code inside} the role of {@code size} agents that begins at {@code first} in the order, or those out of it. */
    public static Links of(Topology complete, int[] order, int[] members, int first, int size, boolean inside) {
        boolean sorted = IntStream.range(0, order.length).allMatch(place -> order[place] == place);
        return new RoleLinks(complete, sorted ? NONE : order, sorted ? NONE : members, first, size, inside, true);
    }

    /** The whole graph as one that is not called complete, so that a payoff is summed over the agents and not over the counts. */
    public static Links oneByOne(Topology complete) {
        return new RoleLinks(complete, NONE, NONE, 0, complete.size(), true, false);
    }

    @Override
    public Fact fact() {
        return Fact.COMPLETE;
    }

    @Override
    public int degree(int node) {
        return degree;
    }

    @Override
    public int neighbour(int node, int index) {
        int member = order.length == 0 ? node - first : members[node];
        int place =
                inside ? first + index + ((member - 1 - index) >>> 31) : index + (size & ((first - 1 - index) >> 31));
        return order.length == 0 ? place : order[place];
    }

    @Override
    public int maxDegree() {
        return degree;
    }

    @Override
    public boolean isComplete() {
        return alike;
    }
}
