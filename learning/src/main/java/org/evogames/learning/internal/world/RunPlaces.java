package org.evogames.learning.internal.world;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.evogames.core.internal.Ties;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.links.GridLinks;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.world.Individual;
import org.evogames.learning.world.Places;
import org.evogames.spatial.Lattice;
import org.evogames.spatial.Neighbourhood;
import org.evogames.spatial.Topologies;
import org.evogames.spatial.grid.Occupancy;

/** The cells of a run, as one agent after another sees them. */
public final class RunPlaces implements Places {
    private final GridLinks links;
    private final Handle handles;
    private final World world;
    private final int[] around;
    private int agent;

    /** The cells within the reach that was last asked for, and room to list them. */
    private Lattice reachable;

    private int[] candidates;
    /** The appeal of each candidate and last that of the agent's own cell, and a copy in which to find their size. */
    private double[] appeals = {};

    private double[] sizes = {};
    /** Whether the appeal that is being worked out has read a payoff, and so has the unit of the game. */
    private boolean readsPayoffs;

    /** The cells of {@code world}, whose agents must stand on a grid. */
    public RunPlaces(World world) {
        this.links = (GridLinks) world.links;
        this.handles = world.handles();
        this.world = world;
        this.reachable = links.cells();
        this.around = new int[reachable.maxDegree()];
        this.candidates = around.clone();
    }

    /** Shows the cells to the agent who moves next. */
    public void show(int next) {
        agent = next;
    }

    /** Whether no cell is empty. */
    public boolean areAllTaken() {
        return links.emptyCells().length == 0;
    }

    @Override
    public Lattice cells() {
        return links.cells();
    }

    @Override
    public int cell() {
        return links.cell(agent);
    }

    @Override
    public Optional<Individual> occupant(int cell) {
        return isEmpty(cell) ? Optional.empty() : Optional.of(handles.at(links.occupant(cell)));
    }

    @Override
    public double payoffAt(int cell) {
        readsPayoffs = true;
        if (links.occupant(cell) == agent) {
            return handles.at(agent).payoff();
        }
        if (!isEmpty(cell)) {
            throw new IllegalArgumentException("another agent stands on cell " + cell);
        }
        Setting setting = world.population().setting();
        if (setting.isPairwise()) {
            int count = links.othersAround(agent, cell, around);
            double total = setting.hasSelfPlay() ? against(agent, setting) : 0;
            for (int i = 0; i < count; i++) {
                total += against(around[i], setting);
            }
            return setting.payoff(total, count);
        }
        int home = cell();
        links.move(agent, cell);
        double payoff = handles.at(agent).payoff();
        links.move(agent, home);
        return payoff;
    }

    private double against(int other, Setting setting) {
        return setting.tables().isPresent()
                ? setting.tables().get().matrix().payoff(world.strategy(agent), world.strategy(other))
                : world.payoffs().against(agent, world.strategy(agent), other);
    }

    @Override
    public boolean moveTo(int cell) {
        if (!isEmpty(cell)) {
            return false;
        }
        links.move(agent, cell);
        return true;
    }

    @Override
    public boolean step(RandomSource random) {
        return moveToOneOf(around, links.emptyAround(cell(), around), random);
    }

    @Override
    public boolean jump(RandomSource random) {
        return moveToOneOf(links.emptyCells(), links.emptyCells().length, random);
    }

    @Override
    public boolean moveToBest(Neighbourhood reach, IntToDoubleFunction appeal, RandomSource random) {
        if (appeals.length == 0 || !reach.equals(reachable.neighbourhood())) {
            reachable = Topologies.torus(reachable.width(), reachable.height(), reach);
            candidates = new int[reach.size()];
            appeals = new double[reach.size() + 1];
            sizes = appeals.clone();
        }
        int count = listEmpty(reachable, candidates);
        readsPayoffs = false;
        appeals[count] = appeal.applyAsDouble(cell());
        double best = appeals[count];
        for (int i = 0; i < count; i++) {
            appeals[i] = appeal.applyAsDouble(candidates[i]);
            best = appeals[i] > best ? appeals[i] : best;
        }
        if (!(best > appeals[count])) {
            return false;
        }
        System.arraycopy(appeals, 0, sizes, 0, count + 1);
        double unit = readsPayoffs ? world.population().setting().unit() : Ties.unitInPlace(sizes, count + 1);
        int leaders = 0;
        for (int i = 0; i < count && Ties.exceeds(best, appeals[count], unit); i++) {
            if (!Double.isNaN(appeals[i]) && !Ties.exceeds(best, appeals[i], unit)) {
                candidates[leaders++] = candidates[i];
            }
        }
        return moveToOneOf(candidates, leaders, random);
    }

    private boolean moveToOneOf(int[] cells, int count, RandomSource random) {
        if (count > 0) {
            links.move(agent, cells[random.nextInt(count)]);
        }
        return count > 0;
    }

    private int listEmpty(Lattice near, int[] into) {
        int count = 0;
        for (int i = 0, size = near.neighbours(cell(), into); i < size; i++) {
            into[count] = into[i];
            count += links.occupant(into[i]) >>> 31;
        }
        return count;
    }

    private boolean isEmpty(int cell) {
        return links.occupant(cell) == Occupancy.VACANT;
    }
}
