package org.evogames.examples.theory.internal;

import static org.evogames.examples.pictures.internal.JsonTrees.object;
import static org.evogames.examples.pictures.internal.JsonTrees.put;
import static org.evogames.examples.theory.internal.Curves.list;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evogames.core.InvalidInputException;
import org.evogames.learning.ExactChain;
import org.evogames.learning.MeanDynamic;
import org.evogames.learning.RestPoint;
import org.evogames.learning.StateDistribution;

/** The data of the pictures of a whole state space, where that is a line, a triangle or a square. */
final class Portraits {
    private static final int ARROWS = 14;

    private final TheoryModel subject;
    private final Optional<StatePlane> plane;

    Portraits(TheoryModel subject) {
        this.subject = subject;
        this.plane = StatePlane.of(subject.populations());
    }

    List<JsonObject> ofDynamic(MeanDynamic dynamic, double time, List<RestPoint> rests, List<double[]> equilibria) {
        List<double[]> path = List.of(dynamic.trajectory(dynamic.start(), time, Curves.MOST_POINTS));
        List<Double> times = IntStream.range(0, path.size())
                .mapToObj(i -> time * i / Curves.MOST_POINTS)
                .toList();
        List<JsonObject> pictures = new ArrayList<>();
        plane.ifPresent(space -> pictures.add(put(
                flow("Phase portrait", dynamic, space, rests),
                "equilibria",
                equilibria.stream().map(Curves::list).toList(),
                "path",
                path.stream().map(Curves::list).toList())));
        pictures.add(Curves.shares("Trajectory", "time", "share", times, subject.labels(), path));
        return pictures;
    }

    private JsonObject portrait(String title, StatePlane space) {
        return object("kind", "portrait", "title", title, "shape", space.name(), "labels", subject.labels());
    }

    private JsonObject flow(String title, MeanDynamic dynamic, StatePlane space, List<RestPoint> rests) {
        List<List<List<Double>>> arrows = space.grid(space == StatePlane.LINE ? Curves.MOST_POINTS : ARROWS).stream()
                .map(state -> List.of(list(state), list(dynamic.velocity(state))))
                .toList();
        return put(
                portrait(title, space),
                "arrows",
                arrows,
                "orbits",
                space.streamlines(dynamic::velocity),
                "rests",
                rests.stream().map(RestFigures::of).map(Curves::restPoint).toList());
    }

    List<JsonObject> ofChain(ExactChain chain, StateDistribution longRun, String title, Answer answer) {
        List<JsonObject> pictures = new ArrayList<>();
        plane.ifPresent(space -> {
            pictures.add(distribution(space, chain.start(), longRun, title, answer));
            pictures.add(gradient(space, chain));
        });
        pictures.add(Curves.bars("Mean shares in the long run", "share", subject.labels(), longRun.meanShares()));
        return pictures;
    }

    /** Over the mean dynamic's portrait, where the model has one. A long line's states are added up in bins. */
    private JsonObject distribution(
            StatePlane space, int[] start, StateDistribution longRun, String title, Answer answer) {
        int[] sizes = space.sizes(start);
        int width = space == StatePlane.LINE ? sizes[0] / Curves.MOST_POINTS + 1 : 1;
        double[][] cells = new double[sizes[1] + 1][sizes[0] / width + 1];
        longRun.states().forEachOrdered(counts -> {
            int[] place = space.place(counts);
            cells[place[1]][place[0] / width] += longRun.probabilityOf(counts);
        });
        JsonObject picture;
        try {
            MeanDynamic dynamic = MeanDynamic.of(subject.model(), answer.progress());
            picture = flow(title, dynamic, space, dynamic.restPoints());
        } catch (InvalidInputException noMeanDynamic) {
            picture = portrait(title, space);
        }
        return put(
                picture,
                "sizes",
                List.of(sizes[0], sizes[1]),
                "binned",
                width,
                "cells",
                Arrays.stream(cells).map(Curves::list).toList());
    }

    private JsonObject gradient(StatePlane space, ExactChain chain) {
        int[] start = chain.start();
        int[] sizes = space.sizes(start);
        if (space == StatePlane.LINE) {
            int points = Math.min(sizes[0], Curves.MOST_POINTS);
            double[] changes = space.grid(points).stream()
                    .mapToDouble(state -> chain.gradient(space.counts(state, sizes))[1])
                    .toArray();
            return Curves.gradient(subject.labels().get(1), changes);
        }
        List<List<List<Double>>> arrows = space.grid(Math.min(ARROWS, Math.min(sizes[0], sizes[1]))).stream()
                .map(state -> space.counts(state, sizes))
                .map(counts -> List.of(list(subject.shares(counts)), list(chain.gradient(counts))))
                .toList();
        return put(portrait("Gradient of selection", space), "arrows", arrows, "finite", true);
    }
}
