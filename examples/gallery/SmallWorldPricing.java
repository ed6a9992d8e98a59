import org.evogames.core.*;
import org.evogames.games.pricing.*;
import org.evogames.learning.*;
import org.evogames.spatial.*;

/** Firms on a small world hold their prices above the Nash price, by the rule "win-cooperate, lose-defect". */
public class SmallWorldPricing implements ModelFamily {
    static final Parameter<Double> REWIRING =
            Parameter.number("rewiring", 0.1, "Probability that a link of the ring is moved");

    @Override
    public long defaultSteps() {
        return 300;
    }

    @Override
    public Model<?> build(Point point) {
        return PopulationModel.builder()
                .game(PriceCompetition.onLines())
                .topology(Topologies.smallWorld(100, 4, point.get(REWIRING)))
                .protocol(Protocols.winCooperateLoseDefect().withPayoffNoise(0.1))
                .build();
    }
}
