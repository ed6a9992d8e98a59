package org.evogames.core.internal;

/** What a model threw, as the results keep it. */
public final class Causes {
    private static final int LONGEST = 500;

    private Causes() {}

    /** The line of a model's own file that it came from, if any, then its class and message, on one line of bounded length. */
    public static String describe(Throwable thrown) {
        String text = CompiledModel.placeOf(thrown).map(place -> place + ": ").orElse("")
                + thrown.toString().replaceAll("\\p{Cntrl}+", " ");
        return text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
    }
}
