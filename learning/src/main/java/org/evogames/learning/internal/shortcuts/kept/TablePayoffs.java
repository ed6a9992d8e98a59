package org.evogames.learning.internal.shortcuts.kept;

import org.evogames.learning.internal.payoffs.Payoffs;

/** Payoffs that are looked up in a {@link CountTable}. Rules can work out once whatever follows from a place in that table. */
public abstract class TablePayoffs extends Payoffs {
    /** The table. */
    public abstract CountTable table();

    /** Where in the table the payoffs of {@code agent} begin. */
    public abstract int place(int agent);
}
