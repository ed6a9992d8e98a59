package org.evogames.learning.internal.shortcuts.rules;

import org.evogames.learning.internal.state.Setting;

/**
 * Packs a rough score and a strategy into an int that is ordered by the score first. Scores that tie always get the same
 * rough score, or else one of them is marked as doubtful, so keys whose rough scores differ are in the right order.
 */
public final class ScoreKeys {
    /** A key of this or more marks a score that cannot be ranked safely. */
    public static final int DOUBTFUL = 1 << 30;

    /** Twice the greatest difference between scores that tie, in units of the last place of a double. */
    private static final long MARGIN = 1L << 15;

    /** A score can be 2^32 times the unit. */
    private static final int EXPONENT_BITS = 5;

    private final double unit;
    private final int strategyBits;
    private final int shift;

    /** Puts the borders between rough scores where round numbers do not lie. */
    private final long origin;

    /** The keys of a setting. */
    public ScoreKeys(Setting setting) {
        this.unit = setting.unit();
        this.strategyBits = Integer.SIZE - Integer.numberOfLeadingZeros(setting.strategies() - 1);
        this.shift = Math.max(32, 52 + EXPONENT_BITS + strategyBits - 30);
        this.origin = Double.doubleToRawLongBits(unit) - (long) (0.4142135623730951 * (double) (1L << shift));
    }

    /** The bits that hold the strategy. */
    public int mask() {
        return (1 << strategyBits) - 1;
    }

    /** The key of an agent. Its rough score has the precision of a tie, which grows with the unit plus the score's size. */
    public int key(double score, int strategy) {
        long size = Double.doubleToRawLongBits(unit + Math.abs(score)) - origin;
        long doubt = (((size + MARGIN) & ((1L << shift) - 1)) - 2 * MARGIN) | -(size >>> (52 + EXPONENT_BITS));
        int sign = (int) (Double.doubleToRawLongBits(score) >> 63);
        int rough = ((int) (size >>> shift) ^ sign) - sign;
        return doubt < 0 ? DOUBTFUL : (rough << strategyBits) | strategy;
    }
}
