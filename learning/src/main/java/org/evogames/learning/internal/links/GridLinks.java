package org.evogames.learning.internal.links;

import java.util.stream.IntStream;
import org.evogames.core.InvalidInputException;
import org.evogames.core.random.RandomSource;
import org.evogames.spatial.Lattice;
import org.evogames.spatial.Topology;
import org.evogames.spatial.grid.Occupancy;
import org.evogames.spatial.grid.Scattering;

/** The links between agents on the cells of a grid that lie next to each other. A move cuts some and adds others. */
public final class GridLinks extends ChangingLinks {
    private final Lattice cells;
    private final Occupancy occupancy;
    private final int[] around;
    /** The cells around each cell, unless they are too many to store. */
    private final int[] nearCells;

    /** The empty cells, in no order, and where each stands among them. */
    private final int[] empty;

    private final int[] places;

    /** Scatters the agents as {@link Scattering#draw} does. */
    public GridLinks(Scattering scattering, RandomSource random) {
        super(
                new Unlinked(scattering.size()),
                scattering.cells().maxDegree(),
                scattering.cells().maxDegree());
        this.cells = scattering.cells();
        this.nearCells = Links.of(cells).table();
        this.occupancy = scattering.grid().scatter(scattering.size(), random);
        this.around = new int[cells.maxDegree()];
        this.empty = IntStream.range(0, cells.size())
                .filter(cell -> occupancy.occupant(cell) == Occupancy.VACANT)
                .toArray();
        this.places = new int[cells.size()];
        for (int place = 0; place < empty.length; place++) {
            places[empty[place]] = place;
        }
        for (int agent = 0; agent < scattering.size(); agent++) {
            for (int i = othersAround(agent, cell(agent), around) - 1; i >= 0; i--) {
                if (around[i] > agent) {
                    link(agent, around[i]);
                }
            }
        }
    }

    /** One of the cells around a cell. */
    private int near(int cell, int index) {
        return nearCells.length > 0 ? nearCells[cell * around.length + index] : cells.neighbour(cell, index);
    }

    /** All cells. */
    public Lattice cells() {
        return cells;
    }

    /** The cell on which {@code agent} stands. */
    public int cell(int agent) {
        return occupancy.cell(agent);
    }

    /** The agent on {@code cell}, or {@link Occupancy#VACANT}. */
    public int occupant(int cell) {
        return occupancy.occupant(cell);
    }

    /** The empty cells, which must not be changed. */
    public int[] emptyCells() {
        return empty;
    }

    /** Lists those who stand next to {@code cell}, but for {@code agent}, and returns their number. */
    public int othersAround(int agent, int cell, int[] into) {
        int count = 0;
        for (int i = 0; i < around.length; i++) {
            int other = occupant(near(cell, i));
            into[count] = other;
            // Whether a cell is empty cannot be predicted, so sign bits stand in for a branch.
            count += (~other & -(other ^ agent)) >>> 31;
        }
        return count;
    }

    /** Lists the empty cells next to {@code cell}, and returns their number. */
    public int emptyAround(int cell, int[] into) {
        int count = 0;
        for (int i = 0; i < around.length; i++) {
            into[count] = near(cell, i);
            count += occupant(into[count]) >>> 31;
        }
        return count;
    }

    /** Moves an agent to an empty cell. */
    public void move(int agent, int to) {
        int from = occupancy.cell(agent);
        occupancy.move(agent, to);
        empty[places[to]] = from;
        places[from] = places[to];
        for (int last = degree(agent) - 1; last >= 0; last--) {
            cutAt(agent, last);
        }
        for (int i = othersAround(agent, to, around) - 1; i >= 0; i--) {
            link(agent, around[i]);
        }
    }

    /** Puts each agent on the cell that {@code targets} gives it. No two may have the same. */
    public void rearrange(int[] targets) {
        if (empty.length == 0 && IntStream.range(0, targets.length).anyMatch(agent -> cell(agent) != targets[agent])) {
            throw new InvalidInputException(
                    "agents cannot be put on given places of a grid that has no empty cell: leave out the column place");
        }
        for (int agent = 0; agent < targets.length; agent++) {
            if (cell(agent) != targets[agent]) {
                if (occupant(targets[agent]) != Occupancy.VACANT) {
                    move(occupant(targets[agent]), empty[0]);
                }
                move(agent, targets[agent]);
            }
        }
    }

    private record Unlinked(int size) implements Topology {
        @Override
        public int degree(int node) {
            return 0;
        }

        @Override
        public int neighbour(int node, int index) {
            throw new IndexOutOfBoundsException(index);
        }
    }
}
