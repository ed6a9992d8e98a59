package org.evogames.examples.models;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.evogames.core.Metric;
import org.evogames.core.ModelFamily;
import org.evogames.core.Parameter;
import org.evogames.core.Point;
import org.evogames.core.Require;
import org.evogames.core.Scenario;
import org.evogames.examples.models.internal.ProtocolParameters;
import org.evogames.games.StrategyGrid;
import org.evogames.games.pricing.PriceCompetition;
import org.evogames.learning.LocalRule;
import org.evogames.learning.PopulationModel;
import org.evogames.learning.PopulationRun;
import org.evogames.learning.Protocols;
import org.evogames.spatial.Neighbourhood;
import org.evogames.spatial.Topologies;
import org.evogames.spatial.Topology;

/** Learning rules in spatial price competition (Bakelaar 2016). */
public final class Pricing implements ModelFamily {
    private enum Market {
        CIRCLE,
        TORUS_A,
        TORUS_B
    }

    private enum Rule {
        IMITATE_BEST,
        IMITATE_BEST_ADJUSTED,
        WCLD,
        WCLD_ADJUSTED
    }

    private static final Parameter<Market> MARKET =
            Parameter.choice("market", Market.CIRCLE, "Where firms and consumers are");
    private static final Parameter<Integer> FIRMS = Parameter.integer(
                    "firms", 400, "Number of firms; a square on a torus")
            .passedAs("agents")
            .withRange(16, 2500);
    private static final Parameter<Integer> NEIGHBOURS = Parameter.integer(
                    "neighbours",
                    2,
                    "Firms that each one observes: even on the circle; 4 (the default) or 8 on a torus")
            .withDefault(point -> point.get(MARKET) == Market.CIRCLE ? 2 : 4)
            .withRange(2, 8);
    private static final Parameter<Rule> RULE = Parameter.choice("rule", Rule.IMITATE_BEST, "The learning rule");
    private static final Parameter<Double> NOISE = Parameter.number(
                    "noise", 0, "Standard deviation of an observed profit, as a fraction of the Nash price; at least 0")
            .passedAs("payoff_noise")
            .withRange(0, 1);
    private static final Parameter<Double> EXPERIMENTATION = Parameter.number(
                    "experimentation", 0, "Probability that a reviser then steps up or down, 0 to 1")
            .withRange(0, 0.05);
    private static final Parameter<Boolean> AGREEMENT =
            Parameter.flag("agreement", false, "Whether two adjacent firms hold the collusive price");
    private static final Parameter<Integer> PRICES = Parameter.integer(
                    "prices", 21, "Number of prices, 2 to 2048, or to 256 on torus-b")
            .withRange(3, 51);
    private static final Parameter<Double> SPREAD = Parameter.number(
                    "price_spread", 0.5, "Reach of the prices around Nash, in Nash mark-ups; up to 0.5")
            .withRange(0.05, 0.5);
    private static final Parameter<Double> TRANSPORT = Parameter.number(
                    "transport_cost", 1, "A consumer's cost of the journey between two firms, above 0")
            .withRange(0.1, 5);
    private static final Parameter<Double> COST = Parameter.number(
                    "marginal_cost", 0, "A firm's cost of a unit, at least 0")
            .withRange(0, 5);

    /** Creates the family. */
    public Pricing() {}

    @Override
    public String name() {
        return "pricing";
    }

    @Override
    public String description() {
        return "Learning rules in spatial price competition (Bakelaar 2016)";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                MARKET,
                FIRMS,
                NEIGHBOURS,
                RULE,
                NOISE,
                EXPERIMENTATION,
                AGREEMENT,
                PRICES,
                SPREAD,
                TRANSPORT,
                COST,
                ProtocolParameters.UPDATING);
    }

    @Override
    public long defaultSteps() {
        return 2_500;
    }

    @Override
    public List<Scenario> scenarios() {
        return List.of(
                new Scenario(
                        "Collusion on a circle",
                        "Firms that imitate their best neighbour settle above the Nash price of 1. Paint a price"
                                + " cut, or add noise and watch regions merge.",
                        Map.of()),
                new Scenario(
                        "Prices on a torus",
                        "With more rivals, imitation ends near the Nash price. Change the rule to wcld while it"
                                + " runs.",
                        Map.of("market", "torus-a", "neighbours", 8, "noise", 0.05)));
    }

    @Override
    public PopulationModel build(Point point) {
        Market market = point.get(MARKET);
        PriceCompetition game = (market == Market.TORUS_B ? PriceCompetition.onPlane() : PriceCompetition.onLines())
                .withPrices(point.get(PRICES), point.get(SPREAD))
                .withCosts(point.get(TRANSPORT), point.get(COST));
        Topology rivals = topology(point, market == Market.CIRCLE ? 2 : market == Market.TORUS_A ? 4 : 8);
        StrategyGrid prices = game.prices();
        int nash = prices.nearest(game.nashPrice());
        boolean agreement = point.get(AGREEMENT);
        var model = PopulationModel.builder()
                .game(game)
                .topology(rivals)
                .observing(topology(point, point.get(NEIGHBOURS)))
                .protocol(rule(point.get(RULE))
                        .withPayoffNoise(point.get(NOISE) * game.nashPrice())
                        .withExperimentation(point.get(EXPERIMENTATION)))
                .schedule(ProtocolParameters.schedule(point))
                .metric(Metric.proportion("share_lowest", run -> run.share(0)))
                .metric(Metric.proportion("share_nash", run -> run.share(nash)))
                .metric(Metric.proportion("share_highest", run -> run.share(prices.size() - 1)))
                .metric("clusters", PopulationRun::clusters)
                .metric(Metric.proportion(
                        "cartel_followed",
                        run -> !agreement ? Double.NaN : isFollowed(run, 0) || isFollowed(run, 1) ? 1 : 0));
        if (agreement) {
            model.fixed("cartel", prices.nearest(game.collusivePrice(rivals, 0, 1)), 0, 1);
        }
        return model.build();
    }

    private static LocalRule rule(Rule rule) {
        return switch (rule) {
            case IMITATE_BEST -> Protocols.imitateBest();
            case IMITATE_BEST_ADJUSTED -> Protocols.imitateBest().adjusted();
            case WCLD -> Protocols.winCooperateLoseDefect();
            case WCLD_ADJUSTED -> Protocols.winCooperateLoseDefect().adjusted();
        };
    }

    private static Topology topology(Point point, int neighbours) {
        int firms = point.get(FIRMS);
        if (point.get(MARKET) == Market.CIRCLE) {
            return Topologies.ring(Require.atLeast("firms", firms, 3), neighbours);
        }
        int side = (int) Math.sqrt(firms);
        int least = point.get(MARKET) == Market.TORUS_B ? 16 : 9;
        Require.that(
                firms >= least && side * side == firms,
                "firms",
                firms,
                "a square of at least " + least + " on this torus");
        Require.that(neighbours == 4 || neighbours == 8, "neighbours", neighbours, "4 or 8 on a torus");
        return Topologies.torus(side, side, Neighbourhood.ofSize(neighbours));
    }

    /** Whether a firm outside the cartel, firms 0 and 1, competes with {@code member} and charges its price. */
    private static boolean isFollowed(PopulationRun run, int member) {
        return IntStream.range(0, run.topology().degree(member))
                .map(index -> run.topology().neighbour(member, index))
                .anyMatch(firm -> firm > 1 && run.strategy(firm) == run.strategy(member));
    }
}
