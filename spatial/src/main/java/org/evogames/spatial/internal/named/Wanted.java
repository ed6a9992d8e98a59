package org.evogames.spatial.internal.named;

/**
 * What a source is read for, which decides what is kept of it.
 *
 * @param result what is made of the source
 * @param column the column or attribute that parts layers or steps; empty if it is to be found, or not needed
 * @param weights whether weights and signs are kept
 * @param weightColumn the column or attribute of the weights; empty if it is to be found
 */
public record Wanted(Result result, String column, boolean weights, String weightColumn) {
    /** No more than a topology holds. */
    public static final Wanted NOTHING = new Wanted(Result.TOPOLOGY, "", false, "");

    /** What can be made of a source. */
    public enum Result {
        TOPOLOGY,
        NETWORK,
        LAYERS,
        TIMETABLE,
        GROUPS,
        ATTRIBUTES
    }

    public boolean is(Result other) {
        return result == other;
    }
}
