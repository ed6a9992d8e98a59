package org.evogames.benchmarks;

import java.util.Comparator;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** The tables of ratios between a baseline and the composed model. */
final class Speed {
    private static final int PAIRS = 3;
    private static final int WARM_UP = 300;

    /** A run that takes longer than this, in nanoseconds, is its own warm-up and is timed once. */
    private static final double LONG = 1e9;

    private record Times(double baseline, double library) {
        double ratio() {
            return baseline / library;
        }
    }

    private Speed() {}

    static void measure(String title, List<Race> races) {
        measure(title, races, WARM_UP);
    }

    /** Each side of a race first runs for so many milliseconds. */
    static void measure(String title, List<Race> races, int warmUp) {
        Jmh.table(title, "Baseline, ns", "Library, ns", "Ratio");
        double[] ratios = new double[races.size()];
        for (int index = 0; index < ratios.length; index++) {
            Race race = races.get(index);
            Times times = times(race, warmUp);
            ratios[index] = times.ratio();
            Jmh.row(race.name(), times.baseline() / race.units(), times.library() / race.units(), times.ratio());
        }
        if (ratios.length > 2) {
            Jmh.row("Median", "", "", StatUtils.percentile(ratios, 50));
            Jmh.row("Geometric mean", "", "", StatUtils.geometricMean(ratios));
            Jmh.row("Least", "", "", StatUtils.min(ratios));
        }
    }

    /** A machine's speed drifts, so the two sides are timed in alternation, and the pair with the median ratio is kept. */
    private static Times times(Race race, int milliseconds) {
        Times warmUp = new Times(time(race.baseline(), milliseconds), time(race.library(), milliseconds));
        int pairs = warmUp.baseline() > LONG ? 1 : PAIRS;
        return Stream.generate(() -> new Times(time(race.baseline(), 80), time(race.library(), 80)))
                .limit(pairs)
                .sorted(Comparator.comparingDouble(Times::ratio))
                .toList()
                .get(pairs / 2);
    }

    private static double time(LongToDoubleFunction side, int milliseconds) {
        RaceBenchmark.side = side;
        return Jmh.nanoseconds(Jmh.options(RaceBenchmark.class, "run", 0, 1, milliseconds));
    }
}
