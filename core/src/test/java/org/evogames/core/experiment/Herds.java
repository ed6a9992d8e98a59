package org.evogames.core.experiment;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.evogames.core.AgentsFile;
import org.evogames.core.Metric;
import org.evogames.core.Model;
import org.evogames.core.ModelFamily;
import org.evogames.core.Parameter;
import org.evogames.core.Point;
import org.evogames.core.Run;
import org.evogames.core.random.RandomSource;
import org.evogames.core.random.RandomStreams;
import org.evogames.core.snapshot.AgentTable;
import org.evogames.core.snapshot.LinkTable;

/** Animals on a ring, each of which gains a random amount in a step. The metric {@code form} tells how it is played. */
public final class Herds implements ModelFamily {
    static final Parameter<Integer> SIZE = Parameter.integer("size", 5, "Animals");
    static final Parameter<Integer> MARKS = Parameter.integer("marks", 0, "Components of a vector");

    final AtomicLong steps = new AtomicLong();
    LongConsumer onStep = count -> {};

    final class Herd implements Run {
        private final double[] weights;
        private final int marks;
        private final RandomSource random;

        Herd(double[] weights, int marks, RandomSource random) {
            this.weights = weights;
            this.marks = marks;
            this.random = random;
        }

        @Override
        public void step() {
            onStep.accept(steps.incrementAndGet());
            for (int animal = 0; animal < weights.length; animal++) {
                weights[animal] += random.nextDouble();
            }
        }

        @Override
        public Optional<AgentTable> agentTable() {
            int size = weights.length;
            return Optional.of(AgentTable.of(size)
                    .withNumbers("mark", marks, k -> animal -> k)
                    .withNumber("mass", animal -> weights[animal])
                    .withLinks(LinkTable.undirected(
                            animal -> 2, (animal, index) -> Math.floorMod(animal + 2 * index - 1, size))));
        }
    }

    /** {@code form} gains 1 when plain and 2 when it keeps identities. */
    final class Grazing implements Model<Herd> {
        private final double[] first;
        private final int marks;
        private final int form;

        Grazing(double[] first, int marks, int form) {
            this.first = first;
            this.marks = marks;
            this.form = form;
        }

        @Override
        public Herd start(RandomStreams streams) {
            return new Herd(first.clone(), marks, streams.dynamics());
        }

        @Override
        public List<Metric<Herd>> metrics() {
            return List.of(new Metric<>("first", herd -> herd.weights[0]), new Metric<>("form", herd -> form));
        }

        @Override
        public Model<Herd> plain() {
            return new Grazing(first, marks, form | 1);
        }

        @Override
        public Model<Herd> keepingIdentities() {
            return new Grazing(first, marks, form | 2);
        }

        @Override
        public Model<Herd> startingFrom(AgentsFile file) {
            return new Grazing(
                    file.match(first.length, Integer::toString)
                            .numbers("mass", 0, Double.POSITIVE_INFINITY)
                            .orElse(first),
                    marks,
                    form);
        }
    }

    @Override
    public long defaultSteps() {
        return 5;
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SIZE, MARKS);
    }

    @Override
    public Model<?> build(Point point) {
        return new Grazing(IntStream.range(0, point.get(SIZE)).asDoubleStream().toArray(), point.get(MARKS), 0);
    }
}
