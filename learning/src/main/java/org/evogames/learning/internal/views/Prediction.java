package org.evogames.learning.internal.views;

import java.util.Arrays;
import java.util.List;
import org.evogames.core.InvalidInputException;
import org.evogames.learning.internal.dynamics.Accuracy;
import org.evogames.learning.internal.dynamics.Orbit;
import org.evogames.learning.internal.dynamics.VelocityField;
import org.evogames.learning.internal.model.Design;
import org.evogames.learning.internal.protocol.MixedPopulation;
import org.jspecify.annotations.Nullable;

/**
 * The mean dynamic from the start of one run, followed as far as its snapshots ask, where the model has one. A picture
 * should not cost more than the run that it shows, so it ends after a fixed amount of work, and never by the clock.
 */
final class Prediction {
    /** In outcomes listed and strategies weighed: a few tenths of a second. */
    private static final long BUDGET = 4_000_000;

    private static final double HORIZON = 2_000;

    private final Design<?> design;
    private final int agents;
    private final double[] start;
    private @Nullable Orbit orbit;
    private long work;
    private boolean stopped;

    Prediction(Design<?> design, int[] initialCounts) {
        this.design = design;
        this.agents = design.agents();
        this.start = Arrays.stream(initialCounts)
                .mapToDouble(count -> (double) count / agents)
                .toArray();
        this.stopped = !design.strategies().isWellMixed()
                || design.beyondTheory().isPresent()
                || design.strategies().gameVaries();
    }

    /** The shares after so many steps, which are no fewer than at the last call; empty if there is no prediction. */
    List<Double> at(long steps) {
        double now = steps * design.strategies().setting().timing().revisionsAmong(agents) / agents;
        if (stopped || now > HORIZON) {
            return List.of();
        }
        try {
            if (orbit == null) {
                VelocityField field = new VelocityField(new MixedPopulation(
                        design.strategies().setting(), design.strategies().protocol(), agents, start, this::spend));
                var unused = field.at(start); // so that a model with no theory predicts no start either
                orbit = new Orbit(field, start, HORIZON, Accuracy.ROUGH, time -> {});
            }
            return Arrays.stream(orbit.at(now)).boxed().toList();
        } catch (InvalidInputException noTheory) {
            stopped = true;
            return List.of();
        }
    }

    private void spend(long operations) {
        work += operations;
        if (work > BUDGET) {
            throw new InvalidInputException("the prediction is too costly for a picture");
        }
    }
}
