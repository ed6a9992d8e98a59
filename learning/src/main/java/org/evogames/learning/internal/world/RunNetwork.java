package org.evogames.learning.internal.world;

import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.links.ChangingLinks;
import org.evogames.learning.world.Individual;
import org.evogames.learning.world.Network;

/** The links of a run, behind the checks that keep them a simple graph. */
public final class RunNetwork implements Network {
    private final ChangingLinks links;
    private final Handle handles;
    private final int agents;

    /** The links of {@code world}, which must be able to change. */
    public RunNetwork(World world) {
        this.links = (ChangingLinks) world.links;
        this.handles = world.handles();
        this.agents = links.topology().size();
    }

    @Override
    public boolean areLinked(Individual one, Individual other) {
        return links.areLinked(one.index(), other.index());
    }

    @Override
    public boolean add(Individual one, Individual other) {
        if (!areStrangers(one.index(), other.index())) {
            return false;
        }
        links.link(one.index(), other.index());
        return true;
    }

    @Override
    public boolean cut(Individual one, Individual other) {
        return links.cut(one.index(), other.index());
    }

    @Override
    public boolean move(Individual agent, Individual from, Individual to) {
        return move(agent.index(), from.index(), to.index());
    }

    private boolean move(int agent, int from, int to) {
        if (!areStrangers(agent, to) || !links.cut(agent, from)) {
            return false;
        }
        links.link(agent, to);
        return true;
    }

    @Override
    public Optional<Individual> stranger(Individual agent, Predicate<Individual> suit, RandomSource random) {
        int found = stranger(agent.index(), (any, other) -> suit.test(other), random);
        return found < 0 ? Optional.empty() : Optional.of(handles.at(found));
    }

    /** Moves a link to a random stranger whom the agent has {@code sought}, if there is one, and allocates nothing. */
    void moveToStranger(int agent, int from, BiPredicate<Individual, Individual> sought, RandomSource random) {
        int found = stranger(agent, sought, random);
        if (found >= 0) {
            links.cut(agent, from);
            links.link(agent, found);
        }
    }

    private int stranger(int agent, BiPredicate<Individual, Individual> sought, RandomSource random) {
        for (int draws = agents / 2; draws > 0; draws--) {
            int other = random.nextInt(agents);
            if (sought.test(handles.at(agent), handles.at(other)) && areStrangers(agent, other)) {
                return other;
            }
        }
        return amongAll(agent, sought, random);
    }

    /** Giving up on draws that all failed biases nothing. */
    private int amongAll(int agent, BiPredicate<Individual, Individual> sought, RandomSource random) {
        int found = -1;
        for (int other = 0, seen = 0; other < agents; other++) {
            if (sought.test(handles.at(agent), handles.at(other))
                    && areStrangers(agent, other)
                    && random.nextInt(++seen) == 0) {
                found = other;
            }
        }
        return found;
    }

    private boolean areStrangers(int one, int other) {
        return one != other && !links.areLinked(one, other);
    }
}
