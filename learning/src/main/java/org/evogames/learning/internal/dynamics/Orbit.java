package org.evogames.learning.internal.dynamics;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.apache.commons.math3.util.MathArrays;

/**
 * One solution of a mean dynamic, integrated piece by piece as it is asked for. It begins with {@link ExplicitSteps},
 * tries {@link ImplicitSteps} where those are costly or the solution is slow, and takes {@link SlidingSteps} where both
 * stall. However slowly a solution moves, it is followed.
 */
public final class Orbit {
    private static final double CHECKS_PER_UNIT = 128;

    private final RareShares field;
    private final ExplicitSteps explicit;
    private final ImplicitSteps implicit;
    private final SlidingSteps sliding;
    private final double horizon;
    private final DoubleConsumer listener;
    private Accuracy accuracy;

    private Segment segment;
    private double segmentStart;
    private double[] state;
    private Method method = Method.EXPLICIT;
    private Method previous = Method.EXPLICIT;

    /** The time that explicit steps last covered for each evaluation of the field. */
    private double pace;

    /** The segments taken in a row by the present method, and the explicit ones in a row that stalled. */
    private int streak;

    private int stalls;

    /** The evaluations before implicit steps are tried again, and the next such wait. */
    private long implicitDue;

    private long implicitWait = 1_000;

    private enum Method {
        EXPLICIT,
        IMPLICIT,
        ZIGZAG,
        GLIDE
    }

    /** {@code listener} hears the time reached after each piece. */
    public Orbit(VelocityField field, double[] start, double horizon, Accuracy accuracy, DoubleConsumer listener) {
        this.field = new RareShares(field);
        this.explicit = new ExplicitSteps(this.field);
        this.implicit = new ImplicitSteps(this.field);
        this.sliding = new SlidingSteps(this.field);
        this.horizon = horizon;
        this.accuracy = accuracy;
        this.listener = listener;
        this.state = start.clone();
        this.segment = Segment.straight(0, start.clone(), start.clone());
    }

    /** The shares at {@code time}, which must not lie before the time last asked for. */
    public double[] at(double time) {
        while (time > reached()) {
            advance(horizon - reached());
        }
        return field.shown(segment.path().apply(time - segmentStart), reached() - time);
    }

    /** The first time up to the horizon at which the shares meet {@code condition}. */
    public OptionalDouble timeToReach(Predicate<double[]> condition) {
        double early = 0;
        double late = 0;
        while (!condition.test(at(late))) {
            if (late == horizon) {
                return OptionalDouble.empty();
            }
            while (reached() <= late) {
                advance(horizon - reached());
            }
            early = late;
            late += Math.max(1 / CHECKS_PER_UNIT, segment.length() / 1024);
            late = Math.min(late, Math.min(horizon, reached()));
        }
        for (int halving = 0; halving < 50 && early < late; halving++) {
            double middle = (early + late) / 2;
            if (condition.test(at(middle))) {
                late = middle;
            } else {
                early = middle;
            }
        }
        return OptionalDouble.of(late);
    }

    double reached() {
        return segmentStart + segment.length();
    }

    /** The times that the field has been evaluated, which is the measure of work. */
    long evaluations() {
        return field.evaluations();
    }

    void continueWith(Accuracy next) {
        accuracy = next;
    }

    /** Integrates one more piece, of about {@code longest} at most. It may have no length. */
    void advance(double longest) {
        double limit = Math.max(1e-9 * Math.max(1e-2, reached()), Math.min(longest, field.timeToReturn()));
        streak++;
        Segment next = switch (method) {
            case EXPLICIT -> explicitSegment(limit);
            case IMPLICIT -> implicitSegment(limit);
            case ZIGZAG -> zigzagSegment(limit);
            case GLIDE -> glideSegment(limit);
        };
        segmentStart = reached();
        segment = next;
        state = field.space().normalised(next.end());
        field.update(state, next.length());
        listener.accept(reached());
    }

    private Segment explicitSegment(double limit) {
        long before = evaluations();
        double length = Math.min(1, limit);
        Segment next = explicit.advance(state, length, accuracy.explicit());
        if (next.length() == 1 && Arrays.equals(field.space().normalised(next.end()), state)) {
            return Segment.straight(limit, state, state);
        }
        pace = next.length() / (double) (evaluations() - before);
        boolean complete = next.length() == length;
        stalls = !complete && pace < accuracy.zigzagStep() / 3 ? stalls + 1 : 0;
        boolean slow = limit > 100 && MathArrays.distanceInf(next.end(), state) < 1e-3;
        // One stall may be no more than the crossing of a discontinuity.
        if (stalls != 1 && (slow || !complete) && evaluations() >= implicitDue) {
            implicit.restartWith(Math.max(1e-9, 6 * pace));
            switchTo(Method.IMPLICIT);
        } else if (stalls > 1) {
            sliding.startGliding(1e-9);
            switchTo(Method.GLIDE);
        }
        return next;
    }

    private Segment implicitSegment(double limit) {
        Optional<Segment> next = implicit.advance(state, limit, accuracy.implicit());
        double needed = Math.max(pace, accuracy.zigzagStep() / 3) * (state.length + 10);
        if (next.isEmpty() || (streak > 12 && implicit.step() < Math.min(limit, needed))) {
            implicitWait = streak > 100 ? 1_000 : Math.min(100_000, 2 * implicitWait);
            implicitDue = evaluations() + implicitWait;
            switchTo(Method.EXPLICIT);
        }
        return next.orElse(Segment.straight(0, state, state));
    }

    private Segment zigzagSegment(double limit) {
        Segment next = sliding.zigzag(state, accuracy.zigzagStep(), limit);
        if (MathArrays.distanceInf(next.end(), state) < SlidingSteps.SLOW * next.length()) {
            sliding.startGliding(4 * accuracy.zigzagStep());
            switchTo(Method.GLIDE);
        } else if (streak >= Math.min(8, stalls - 1)) {
            switchTo(Method.EXPLICIT);
        }
        return next;
    }

    private Segment glideSegment(double limit) {
        Optional<Segment> next = sliding.glide(state, accuracy, limit);
        if (next.isEmpty()) {
            switchTo(previous == Method.EXPLICIT && streak == 1 ? Method.ZIGZAG : Method.EXPLICIT);
        }
        return next.orElse(Segment.straight(0, state, state));
    }

    private void switchTo(Method next) {
        previous = method;
        method = next;
        streak = 0;
    }
}
