import org.evogames.core.*;
import org.evogames.games.*;
import org.evogames.learning.*;
import org.evogames.learning.world.*;
import org.evogames.spatial.*;

/** Firms in a cobweb market choose between costly foresight and a naive forecast (Brock and Hommes 1997). */
public class Forecasters implements ModelFamily {
    static final Parameter<Double> INTENSITY = Parameter.number(
                    "intensity", 0.9, "Intensity of choice between the two rules")
            .withRange(0, 5);

    // Prices are deviations from the steady state.
    private static final Variable PRICE = Variable.of("price", 0.1);
    private static final Variable NAIVE_ERROR = Variable.of("naive_error", 0);
    private static final double DEMAND = 0.5;
    private static final double SUPPLY = 1.35;

    @Override
    public long defaultSteps() {
        return 400;
    }

    @Override
    public Model<?> build(Point point) {
        return PopulationModel.builder()
                .topology(Topologies.complete(2000))
                .variables(PRICE, NAIVE_ERROR)
                .varyingGame(now -> {
                    double loss = SUPPLY / 2 * now.get(NAIVE_ERROR) * now.get(NAIVE_ERROR);
                    return Game.of(2, (rule, others) -> rule == 0 ? -1 : -loss);
                })
                .protocol(Protocols.logit(Require.nonNegative("intensity", point.get(INTENSITY))))
                .schedule(Schedule.SYNCHRONOUS)
                .afterEachStep((run, random) -> {
                    double shock = 0.001 * random.nextGaussian();
                    double price = (shock - SUPPLY * run.share(1) * run.get(PRICE)) / (DEMAND + SUPPLY * run.share(0));
                    run.set(NAIVE_ERROR, price - run.get(PRICE));
                    run.set(PRICE, price);
                })
                .metric("gap", run -> Math.abs(run.get(PRICE)))
                .build();
    }
}
