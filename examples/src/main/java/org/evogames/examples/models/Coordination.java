package org.evogames.examples.models;

import java.util.List;
import java.util.Map;
import org.evogames.core.Metric;
import org.evogames.core.ModelFamily;
import org.evogames.core.Parameter;
import org.evogames.core.Point;
import org.evogames.core.Scenario;
import org.evogames.examples.models.internal.InitialValues;
import org.evogames.examples.models.internal.ProtocolParameters;
import org.evogames.examples.models.internal.TopologyParameters;
import org.evogames.games.MatrixGame;
import org.evogames.learning.PopulationModel;
import org.evogames.learning.Protocols;

/** The protocol nBEPA1 in the single-optimum coordination game (Izquierdo, Izquierdo and Rodríguez 2021). */
public final class Coordination implements ModelFamily {
    private static final Parameter<double[]> INITIAL = Parameter.numbers(
                    "initial",
                    new double[] {900, 100},
                    "Agents on each strategy, or their proportions if agents or a network file gives the number")
            .passedAs("agents", "strategies");
    private static final Parameter<Integer> AGENTS = Parameter.integer(
                    "agents", 0, "Number of agents, at least 2, by default those that initial counts, or 1000")
            .withDefault(point -> InitialValues.agents(point.get(INITIAL), 1000))
            .withRange(4, 10_000);
    private static final Parameter<Double> NOISE = ProtocolParameters.NOISE.withDefault(point -> 0.001);

    /** Creates the family. */
    public Coordination() {}

    @Override
    public String name() {
        return "coordination";
    }

    @Override
    public String description() {
        return "nBEPA1 in a single-optimum coordination game (Izquierdo, Izquierdo and Rodríguez 2021)";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return TopologyParameters.around(List.of(INITIAL, AGENTS, NOISE, ProtocolParameters.UPDATING), List.of());
    }

    @Override
    public List<Scenario> scenarios() {
        return List.of(new Scenario(
                "The optimum takes over",
                "A tenth of the agents start on the better strategy (2), and it spreads as theory"
                        + " predicts. Raise the noise, or try a ring.",
                Map.of()));
    }

    @Override
    public PopulationModel build(Point point) {
        double[] initial = point.get(INITIAL);
        var model = PopulationModel.builder();
        InitialValues.applyTo(model, initial, InitialValues.areCounts(initial, point, AGENTS));
        model.game(MatrixGame.singleOptimumCoordination(initial.length))
                .topology(TopologyParameters.topology(point, AGENTS))
                .protocol(Protocols.bestExperiencedPayoff().withNoise(point.get(NOISE)))
                .schedule(ProtocolParameters.schedule(point))
                .averagePayoffs(true)
                .metric(Metric.proportion("optimal_share", run -> run.share(initial.length - 1)));
        if (point.isChanged(AGENTS) || TopologyParameters.hasFile(point)) {
            model.initialShares(initial);
        }
        return model.build();
    }
}
