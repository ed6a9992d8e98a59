package org.evogames.examples.models;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.evogames.core.Metric;
import org.evogames.core.snapshot.Figure;
import org.evogames.core.snapshot.Scale;
import org.evogames.core.snapshot.Snapshot;
import org.evogames.games.cobweb.CobwebMarket;
import org.evogames.games.cobweb.ForgoneProfit;
import org.evogames.genetic.GeneticRun;

/** What is measured and drawn of a {@link Cobweb} run. */
record CobwebViews(CobwebMarket market, int bits, ForgoneProfit kind) {
    private static final String RATIONAL = "rational expectations";
    private static final String COURNOT = "Cournot–Nash";

    List<Metric<GeneticRun>> metrics() {
        double nearest = nearestOnGrid();
        double halfStep = gridStep() / 2;
        return List.of(
                new Metric<>("price", this::price),
                new Metric<>("quantity", run -> run.played().mean()),
                new Metric<>("pool_variance", GeneticRun::poolVariance),
                new Metric<>("distance_rational", overFirms(q -> Math.abs(q - market.rationalExpectationsQuantity()))),
                new Metric<>("distance_cournot", overFirms(q -> Math.abs(q - market.cournotNashQuantity()))),
                Metric.proportion("share_nearest", overFirms(q -> Math.abs(q - nearest) < halfStep ? 1 : 0)));
    }

    List<Snapshot> snapshots(GeneticRun run) {
        Map<String, Double> quantities = new LinkedHashMap<>();
        quantities.put(RATIONAL, market.rationalExpectationsQuantity());
        quantities.put(COURNOT, market.cournotNashQuantity());
        if (gridStep() > nearestOnGrid() / 1000) {
            quantities.put("nearest on the grid", nearestOnGrid());
        }
        Map<String, Double> prices = new LinkedHashMap<>();
        quantities.forEach((name, quantity) -> prices.put(name, market.price(quantity * market.firms())));
        List<Double> played = Arrays.stream(run.played().toArray()).boxed().toList();
        return List.of(
                new Snapshot.Levels("Price", "price", List.of(price(run)), prices),
                new Snapshot.Levels("Quantity of each firm", "quantity", played, quantities),
                diagram(run));
    }

    /** Demand and supply, and the path from the last price across to this period's quantity and on to its price. */
    private Snapshot diagram(GeneticRun run) {
        double top = market.demandIntercept();
        double most = market.capacity() * market.firms();
        double rational = market.rationalExpectationsQuantity() * market.firms();
        double was = run.playedBefore().total();
        double now = run.played().total();
        // The part of the plane around the equilibrium, with the whole of demand up to twice its quantity.
        double right = rational > 0 ? Math.min(most, 2 * rational) : most;
        double margin = 0.1 * (top - market.price(right));
        double cost = market.costLinear();
        return new Snapshot.Plane(
                "Cobweb diagram",
                new Scale.Range("total quantity", 0, right),
                new Scale.Range("price", Math.max(0, market.price(right) - margin), top + margin),
                List.of(
                        new Figure(Figure.Kind.CURVE, "demand", List.of(0.0, most), List.of(top, 0.0)),
                        new Figure(
                                Figure.Kind.CURVE,
                                "supply",
                                List.of(0.0, most),
                                List.of(cost, cost + market.costQuadratic() * most)),
                        new Figure(
                                Figure.Kind.TRAIL,
                                "market",
                                List.of(was, now, now),
                                List.of(market.price(was), market.price(was), market.price(now))),
                        marker(RATIONAL, rational),
                        marker(COURNOT, market.cournotNashQuantity() * market.firms())));
    }

    private Figure marker(String label, double total) {
        return new Figure(Figure.Kind.MARKER, label, List.of(total), List.of(market.price(total)));
    }

    private double price(GeneticRun run) {
        return market.price(run.played().total());
    }

    private double gridStep() {
        return market.capacity() / (double) ((1L << bits) - 1);
    }

    /** Of the quantities that a string can stand for, the nearest to the equilibrium at which the firms aim. */
    private double nearestOnGrid() {
        double aim = kind == ForgoneProfit.PRICE_MAKING
                ? market.cournotNashQuantity()
                : market.rationalExpectationsQuantity();
        return Math.rint(aim / gridStep()) * gridStep();
    }

    private static ToDoubleFunction<GeneticRun> overFirms(DoubleUnaryOperator ofQuantity) {
        return run -> {
            double sum = 0;
            for (int firm = 0; firm < run.played().size(); firm++) {
                sum += ofQuantity.applyAsDouble(run.played().of(firm));
            }
            return sum / run.played().size();
        };
    }
}
