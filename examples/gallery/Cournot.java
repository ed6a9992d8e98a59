import org.evogames.core.*;
import org.evogames.games.*;
import org.evogames.genetic.*;
import org.evogames.learning.*;

/** Two Cournot firms that copy the most profitable meet two that learn by a genetic algorithm. */
public class Cournot implements ModelFamily {
    static final Parameter<double[]> COSTS = Parameter.numbers(
            "costs", new double[] {10, 12, 5, 8}, "Each firm's cost of a unit, the two imitators first");

    @Override
    public long defaultSteps() {
        return 2_000;
    }

    @Override
    public Model<?> build(Point point) {
        double[] costs = point.get(COSTS);
        Require.that(costs.length == 4, "costs", costs, "four numbers");
        StrategyGrid quantities = new StrategyGrid("quantity", 0, 63, 64);
        return PopulationModel.builder()
                .game(Game.byPlayer(quantities, (own, firms) -> {
                    double price = Math.max(0, 100 - quantities.level(own) - quantities.total(firms));
                    return quantities.level(own) * (price - costs[firms.agent()]);
                }))
                .role("imitator", 2, Protocols.imitateBestNeighbour().withNoise(0.02))
                .role("genetic", 2, GeneticModel.builder().poolSize(30).buildLearner())
                .build();
    }
}
