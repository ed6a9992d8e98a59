package org.evogames.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.evogames.benchmarks.byhand.HandCobweb;
import org.evogames.benchmarks.byhand.HandCoordination;
import org.evogames.benchmarks.byhand.HandInstitutions;
import org.evogames.benchmarks.byhand.HandPricing;
import org.evogames.core.Model;

/** The published models beside the loops written for them. */
final class PublishedRaces {
    static final int PRICING_STEPS = 1_000;
    static final String COORDINATION = "coordination initial=[200000,200000,200000,200000,200000]";
    static final int COORDINATION_TICKS = 40;

    private PublishedRaces() {}

    /** The 10 markets and 4 rules of the thesis, with and without noise. */
    static List<HandPricing.Market> markets() {
        List<HandPricing.Market> markets = new ArrayList<>();
        for (String market : List.of("circle", "torus-a", "torus-b")) {
            for (int neighbours : market.equals("circle") ? List.of(2, 4, 6, 8, 10, 20) : List.of(4, 8)) {
                for (String rule : List.of("imitate-best", "imitate-best-adjusted", "wcld", "wcld-adjusted")) {
                    markets.add(new HandPricing.Market(market, neighbours, rule, 0));
                    markets.add(new HandPricing.Market(market, neighbours, rule, 0.2));
                }
            }
        }
        return markets;
    }

    static String words(HandPricing.Market market) {
        return "pricing market=" + market.market() + " neighbours=" + market.neighbours() + " rule=" + market.rule()
                + " noise=" + market.noise();
    }

    static List<Race> pricing() {
        return markets().stream().map(market -> pricing(market, PRICING_STEPS)).toList();
    }

    static Race pricing(HandPricing.Market market, int steps) {
        return new Race(
                words(market),
                400.0 * steps,
                Race.running(Models.of(words(market)), steps),
                market.byHand(400L * steps));
    }

    static List<Race> others() {
        return List.of(
                coordination(200_000, COORDINATION_TICKS), cobweb(3, 7, 100), cobweb(50, 30, 100), institutions(1_000));
    }

    static Race coordination(int each, int ticks) {
        Model<?> model = Models.of("coordination initial=[" + (each + ",").repeat(4) + each + "]");
        return new Race(
                "nBEPA1: a revision",
                5.0 * each * ticks,
                Race.measuring(model, "optimal_share", ticks),
                seed -> HandCoordination.run(each, ticks, seed));
    }

    static Race cobweb(int firms, int bits, int periods) {
        return new Race(
                "Cobweb, " + firms + " firms of " + bits + " bits: a firm and period",
                (double) periods * firms,
                Race.measuring(Models.of("cobweb firms=" + firms + " bits=" + bits), "price", periods),
                seed -> HandCobweb.run(firms, bits, periods, seed));
    }

    static Race institutions(int generations) {
        return new Race(
                "Institutions: an agent and generation",
                50.0 * generations,
                Race.measuring(Models.of("institutions"), "boldness", generations),
                seed -> HandInstitutions.run(generations, seed));
    }
}
