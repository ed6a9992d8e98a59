import org.evogames.core.*;
import org.evogames.games.*;
import org.evogames.learning.*;
import org.evogames.spatial.*;

/** Neighbours on a torus hunt a stag together or a hare alone, and copy those who earn more. */
public class StagHunt implements ModelFamily {
    // Each of these is a slider in 'evogames explore', and NAME=VALUE in 'evogames run'.
    static final Parameter<Double> STAG = Parameter.number("stag", 6, "What each of two stag hunters earns");
    static final Parameter<Double> NOISE = Parameter.number("noise", 0.01, "Probability of a random choice");
    static final Parameter<Integer> SIDE =
            Parameter.integer("side", 30, "Agents along a side of the torus").passedAs("width");

    @Override
    public Model<?> build(Point point) {
        // A row is the agent's own strategy, and a column its neighbour's.
        double[][] payoffs = {{point.get(STAG), 0}, {3, 3}};
        return PopulationModel.builder()
                .game(MatrixGame.of(payoffs).withLabels("stag", "hare"))
                .topology(Topologies.torus(point.get(SIDE), point.get(SIDE), Neighbourhood.VON_NEUMANN))
                .protocol(Protocols.fermi(1).withNoise(point.get(NOISE)))
                .metric(Metric.proportion("stag_hunters", run -> run.share(0)))
                .build();
    }
}
