import org.evogames.core.*;
import org.evogames.games.*;
import org.evogames.learning.*;
import org.evogames.spatial.*;

/** Agents who try each strategy once (nBEPA1) lead a scale-free network away from the worse convention. */
public class ScaleFreeCoordination implements ModelFamily {
    static final Parameter<Double> NOISE =
            Parameter.number("noise", 0.01, "Probability of a random choice").withRange(0, 0.1);

    @Override
    public long defaultSteps() {
        return 200;
    }

    @Override
    public Model<?> build(Point point) {
        return PopulationModel.builder()
                .game(MatrixGame.singleOptimumCoordination(2))
                .topology(Topologies.scaleFree(500, 2))
                .protocol(Protocols.bestExperiencedPayoff().withNoise(point.get(NOISE)))
                .initialShares(1, 0)
                .build();
    }
}
