package org.evogames.learning.internal.shortcuts.batches;

import java.util.Arrays;

/**
 * A list of the agents or edges at which a switch can happen, so that {@link SkippingRounds} can pass over the rest. Each item
 * has one or two <em>places</em>: equally likely ways for a revision to fall on it, such as the two ends of an edge.
 */
abstract class Unsettled {
    private final int capacity;

    /** For each item, 1 plus its position on the list, or 0. */
    private int[] positions = {};

    private int[] items = {};
    private int count;
    private boolean listing;

    /** A list whose items are numbered below {@code capacity}. */
    Unsettled(int capacity) {
        this.capacity = capacity;
    }

    /** The number of places of all listed items. */
    abstract int places();

    /** The number of places, listed or not: one over the chance that a revision falls on a given place. */
    abstract double placesInAll();

    /** Plays a round that falls on a place. */
    abstract void hit(int place);

    /** Learns that {@code agent}, which played {@code before}, has revised other than by a {@link #hit}. */
    public abstract void revised(int agent, int before);

    /** The length of list up to which keeping it pays. */
    abstract int affordable();

    /** Listing is tried only after a step in which at most one agent in this many has switched. */
    int quiet() {
        return 16;
    }

    /** Lists the items that are unsettled. It may stop once they are more than {@link #affordable}. */
    abstract void fill();

    /** Whether nothing can happen at {@code item}, although it is listed. */
    abstract boolean isSettled(int item);

    /** Begins to keep the list, unless it would be too long. */
    final void startListing() {
        if (positions.length == 0) {
            positions = new int[capacity];
            items = new int[Math.min(capacity + 1, 64)];
        }
        while (count > 0) {
            remove(items[0]);
        }
        fill();
        listing = count <= affordable();
    }

    /** Stops keeping the list if it has grown too long. There is some slack, so that listing does not begin again at once. */
    final void review() {
        listing &= count <= 1.4 * affordable();
    }

    final boolean isListing() {
        return listing;
    }

    final int count() {
        return count;
    }

    /** Whether nothing can happen anywhere. */
    final boolean areAllSettled() {
        for (int position = count - 1; position >= 0; position--) {
            if (!isSettled(items[position])) {
                return false;
            }
        }
        return true;
    }

    final int itemAt(int position) {
        return items[position];
    }

    /** Makes sure that so many more items can be listed. */
    final void reserve(int more) {
        if (count + more >= items.length) {
            items = Arrays.copyOf(items, 2 * (count + more));
        }
    }

    /** Lists an item unless it is listed, with no branch. There must be room for one more. */
    final void add(int item) {
        int old = positions[item];
        int absent = (old - 1) >>> 31;
        items[count] = item;
        count += absent;
        positions[item] = old + (-absent & count);
    }

    /** Takes off an item that is listed. */
    final void remove(int item) {
        int last = items[--count];
        items[positions[item] - 1] = last;
        positions[last] = positions[item];
        positions[item] = 0;
    }

    /** Puts an item on the list (1) or takes it off (0), with no branch. There must be room for one more. */
    final void list(int item, int wanted) {
        int old = positions[item];
        int absent = (old - 1) >>> 31;
        items[count] = item;
        int position = old + (-absent & (count + 1));
        count += absent + wanted - 1;
        // The last item fills the gap. If there is none to fill, this item takes its own position.
        int filler = items[count + (-wanted & (position - 1 - count))];
        items[position - 1] = filler;
        positions[filler] = position;
        positions[item] = -wanted & position;
    }
}
