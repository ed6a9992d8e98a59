package org.evogames.core.internal;

import java.util.function.Function;
import org.evogames.core.InvalidInputException;
import org.evogames.core.Point;

/** What fits in this JVM's heap. */
public final class HeapLimit {
    private static final long MB = 1 << 20;

    /** The rest is left to the collector and to everything else. */
    private static final double FOR_ONE_RUN = 0.9;

    private static final double FOR_SEVERAL_RUNS = 0.65;

    private HeapLimit() {}

    /** Builds something at a point, and turns running out of heap into a refusal. */
    public static <T> T build(Point point, Function<Point, T> building) {
        try {
            return building.apply(point);
        } catch (OutOfMemoryError e) {
            throw new InvalidInputException(
                    point + " cannot be built in a heap of " + size() / MB + " MB: give Java more with -Xmx", e);
        }
    }

    /** How many runs of this size fit at once. Refuses a size of which none does. */
    public static int runsThatFit(long bytesPerRun) {
        require("a run", bytesPerRun);
        return (int) Math.max(1, FOR_SEVERAL_RUNS * size() / Math.max(1, bytesPerRun));
    }

    /** Refuses {@code subject}, such as "the exact chain", if its {@code bytes} do not fit. */
    public static void require(String subject, long bytes) {
        require(subject, bytes, size());
    }

    static void require(String subject, long bytes, long heap) {
        if (bytes > FOR_ONE_RUN * heap) {
            long needed = (long) Math.ceil((double) bytes / MB);
            throw new InvalidInputException(subject + " needs about " + needed + " MB, and only "
                    + (long) (FOR_ONE_RUN * heap / MB)
                    + " MB of the heap can be used for it: give Java more, as with -Xmx"
                    + (needed + needed / 2) + "m, or make the model smaller");
        }
    }

    private static long size() {
        return Runtime.getRuntime().maxMemory();
    }
}
