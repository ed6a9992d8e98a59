package org.evogames.examples.models;

import static org.evogames.examples.models.GeneticParameters.ALGORITHM;
import static org.evogames.examples.models.GeneticParameters.CROSSOVER;
import static org.evogames.examples.models.GeneticParameters.CUTS;
import static org.evogames.examples.models.GeneticParameters.ELECTION;
import static org.evogames.examples.models.GeneticParameters.FLIPS;
import static org.evogames.examples.models.GeneticParameters.LATE_PERIOD;
import static org.evogames.examples.models.GeneticParameters.MUTATION;
import static org.evogames.examples.models.GeneticParameters.PLAY_BEST;
import static org.evogames.examples.models.GeneticParameters.PLAY_BEST_LATE;
import static org.evogames.examples.models.GeneticParameters.STRATEGIES;
import static org.evogames.examples.models.GeneticParameters.SURVIVAL;
import static org.evogames.examples.models.GeneticParameters.TOURNAMENT;

import java.util.List;
import java.util.Map;
import org.evogames.core.Model;
import org.evogames.core.ModelFamily;
import org.evogames.core.Parameter;
import org.evogames.core.Point;
import org.evogames.core.Scenario;
import org.evogames.games.cobweb.CobwebMarket;
import org.evogames.games.cobweb.ForgoneProfit;
import org.evogames.genetic.Coding;
import org.evogames.genetic.GeneticRun;

/** Firms that learn their quantities by a genetic algorithm in the cobweb market (Vu, after Arifovic and James). */
public final class Cobweb implements ModelFamily {
    private enum Code {
        BINARY,
        GRAY
    }

    private static final Parameter<Integer> FIRMS = Parameter.integer("firms", 3, "Number of firms n, from 1")
            .passedAs("agents")
            .withRange(1, 50);
    private static final Parameter<Double> INTERCEPT = Parameter.number(
                    "demand_intercept", 100, "A in the price A - B Q, above 0")
            .withRange(10, 200);
    private static final Parameter<Double> SLOPE = Parameter.number(
                    "demand_slope", 0.02, "B in the price A - B Q, above 0")
            .withRange(0.005, 2);
    private static final Parameter<Double> LINEAR = Parameter.number(
                    "cost_linear", 3, "x in the cost x q + y n q^2 / 2, from 0")
            .withRange(0, 10);
    private static final Parameter<Double> QUADRATIC = Parameter.number(
                    "cost_quadratic", 1, "y in the cost x q + y n q^2 / 2, from 0")
            .withRange(0, 5);
    private static final Parameter<Integer> BITS =
            Parameter.integer("bits", 7, "Length of a string, 1 to 62").withRange(2, 30);
    private static final Parameter<Code> CODING =
            Parameter.choice("coding", Code.BINARY, "How a string stands for a quantity from 0 to A / (B n)");
    private static final Parameter<ForgoneProfit> FORGONE = Parameter.choice(
                    "forgone", ForgoneProfit.PRICE_MAKING, "How strings are scored; price-taking unless maga")
            .withDefault(p -> GeneticParameters.isMaga(p) ? ForgoneProfit.PRICE_MAKING : ForgoneProfit.PRICE_TAKING);

    /** The family, as the command line makes it. */
    public Cobweb() {}

    @Override
    public String name() {
        return "cobweb";
    }

    @Override
    public String description() {
        return "Firms learn quantities by a genetic algorithm in the cobweb market";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                FIRMS,
                INTERCEPT,
                SLOPE,
                LINEAR,
                QUADRATIC,
                ALGORITHM,
                BITS,
                CODING,
                STRATEGIES,
                CROSSOVER,
                CUTS,
                MUTATION,
                FLIPS,
                SURVIVAL,
                TOURNAMENT,
                FORGONE,
                ELECTION,
                PLAY_BEST,
                PLAY_BEST_LATE,
                LATE_PERIOD);
    }

    @Override
    public List<Scenario> scenarios() {
        return List.of(new Scenario(
                "Firms learn their quantities",
                "Three firms find the Cournot–Nash quantity. Raise their costs while they run, or have"
                        + " them take the price as given.",
                Map.of("bits", 12, "coding", "gray", "demand_slope", 0.5, "mutation", 0.3)));
    }

    @Override
    public Model<GeneticRun> build(Point p) {
        var market = new CobwebMarket(p.get(FIRMS), p.get(INTERCEPT), p.get(SLOPE), p.get(LINEAR), p.get(QUADRATIC));
        ForgoneProfit kind = p.get(FORGONE);
        int bits = p.get(BITS);
        double most = market.capacity();
        var views = new CobwebViews(market, bits, kind);
        return GeneticParameters.learners(p)
                .agents(market.firms())
                .coding(p.get(CODING) == Code.GRAY ? Coding.gray(bits, 0, most) : Coding.binary(bits, 0, most))
                .actionName("quantity")
                .payoff((firm, q, played) -> market.forgoneProfit(kind, q, played.of(firm), played.total()))
                .snapshots(views::snapshots)
                .build()
                .withMetrics(views.metrics());
    }
}
