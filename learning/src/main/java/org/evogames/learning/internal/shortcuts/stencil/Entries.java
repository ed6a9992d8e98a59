package org.evogames.learning.internal.shortcuts.stencil;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.evogames.learning.internal.links.Stencil;
import org.evogames.learning.internal.state.Population;

/** Gives each agent on a {@link Stencil} a number below 2^15 that follows from its strategy and those around it. */
abstract class Entries {
    final Stencil stencil;
    final short[] strategies;
    final char[] entries;
    /** A number for each agent's strategy. */
    final char[] codes;

    final short[] row = new short[Pass.LENGTH];
    /** What works out the entries of a stretch, as if all its agents followed the stencil. */
    final List<Pass> passes = new ArrayList<>();

    private final List<Pass> coding;

    Entries(Population population, IntUnaryOperator code) {
        this.stencil = population.opponents().stencil().orElseThrow();
        this.strategies = population.strategies().array();
        this.entries = new char[strategies.length];
        this.codes = new char[strategies.length];
        this.coding = Passes.code(strategies, Passes.table(population.setting().strategies(), code), row, codes);
    }

    /** Works out the entries of all agents, as their strategies are now. */
    final void update() {
        Pass.run(coding, 0, codes.length);
        Pass.run(passes, stencil.first(), stencil.end());
        updateExceptions(stencil.exceptions(), stencil.degrees(), stencil.columns());
    }

    /** Works out the entries of the agents who do not follow the stencil, given as in {@link Stencil}. */
    abstract void updateExceptions(int[] agents, int[] degrees, int[] columns);
}
