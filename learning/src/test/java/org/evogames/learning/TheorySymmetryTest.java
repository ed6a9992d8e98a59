package org.evogames.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.evogames.core.InvalidInputException;
import org.evogames.learning.TheoryCase.Form;
import org.evogames.learning.TheoryCase.Rule;

/** Every answer of the theory is the same whatever the strategies' and nodes' numbers, the unit of payoffs and the game's form. */
class TheorySymmetryTest {
    private static final List<Rule> IMITATIONS =
            TheoryCase.RULES.stream().filter(Rule::imitates).toList();

    /** Those that need no matrix. */
    private static final List<Rule> FOR_ANY_GAME = TheoryCase.RULES.stream()
            .filter(rule -> !rule.name().matches(".*(experienced|trials|difference|attraction).*"))
            .toList();

    private static void assertSame(TheoryCase model, List<Form> forms, double error, Function<Form, double[]> answer) {
        double[] expected = answer.apply(model.first());
        for (Form form : forms) {
            assertThat(answer.apply(form))
                    .as("%s, with strategies %s at scale %s", model, Arrays.toString(form.strategyWas()), form.scale())
                    .containsExactly(expected, within(error));
        }
    }

    private static double[] joined(double[]... parts) {
        return Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
    }

    /** A time in a form that can be compared to an absolute error: 0 if it is infinite, and −1 if there is none. */
    private static double rate(double time) {
        return Double.isNaN(time) ? -1 : 1 / time;
    }

    private static double[] invasion(PopulationModel model, Form form) {
        FixationResult result =
                Fixation.of(model, form.strategy(1), form.strategy(0)).solve();
        assertThat(result.whyNotExact()).isEmpty();
        return new double[] {result.probability(), rate(result.fixationTime()), rate(result.absorptionTime())};
    }

    private static Schedule anySchedule(TheoryCase model) {
        List<Schedule> schedules = List.of(
                Schedule.RANDOM_INDEPENDENT,
                Schedule.SYNCHRONOUS,
                Schedule.fixedNumber(2),
                Schedule.eachWithProbability(0.5));
        boolean oneByOne = model.rule.name().matches("birth-death|.*trials") || model.random.chance(0.6);
        return oneByOne ? Schedule.RANDOM_INDEPENDENT : schedules.get(model.random.nextInt(schedules.size()));
    }

    @Property(seed = "1", tries = 60)
    void fixation(@ForAll long seed) {
        TheoryCase model = new TheoryCase(seed, TheoryCase.RULES);
        Schedule schedule = anySchedule(model);
        assertSame(
                model,
                model.others(),
                1e-9,
                form -> joined(
                        invasion(model.wellMixed(form, 0).schedule(schedule).build(), form),
                        invasion(model.onNetwork(form, 0).build(), form),
                        Fixation.of(model.wellMixed(form, 0).build(), form.strategy(1), form.strategy(0))
                                .gradient()));
    }

    @Property(seed = "2", tries = 25)
    void rareMutations(@ForAll long seed) {
        TheoryCase model = new TheoryCase(seed, IMITATIONS);
        assertSame(
                model,
                model.others(),
                1e-9,
                form -> joined(
                        weights(model.wellMixed(form, 0).build(), form),
                        weights(model.onNetwork(form, 0).build(), form)));
    }

    /** None where the model is refused, as it then has to be in every form. */
    private static double[] weights(PopulationModel model, Form form) {
        try {
            return form.asFirstNumbered(RareMutations.of(model).weights());
        } catch (InvalidInputException refusal) {
            assertThat(refusal).hasMessageContaining("use a rule that makes mistakes");
            return new double[0];
        }
    }

    private static double[] chain(PopulationModel model, Form form, double[] firstCounts) {
        ExactChain chain = ExactChain.of(model);
        int[] start = Arrays.stream(form.renumbered(firstCounts))
                .mapToInt(count -> (int) count)
                .toArray();
        Hitting hitting = chain.hitting(start, counts -> counts[form.strategy(1)] == model.agents());
        return joined(
                form.asFirstNumbered(chain.longRun(start).meanShares()),
                form.asFirstNumbered(chain.fixation(start)),
                form.asFirstNumbered(chain.gradient(start)),
                new double[] {hitting.probability(), rate(1 + hitting.expectedTime()), chain.hasOneLongRun() ? 1 : 0});
    }

    private static double[] anyCounts(TheoryCase model) {
        double[] counts = new double[model.strategies];
        IntStream.range(0, model.agents).forEach(agent -> counts[model.random.nextInt(counts.length)]++);
        return counts;
    }

    @Property(seed = "3", tries = 80)
    void exactChains(@ForAll long seed) {
        TheoryCase model = new TheoryCase(seed, TheoryCase.RULES);
        Schedule schedule = anySchedule(model);
        double noise = model.random.chance(0.5) ? 0.05 : 0;
        double[] counts = anyCounts(model);
        assertSame(
                model,
                model.others(),
                1e-9,
                form -> chain(model.wellMixed(form, noise).schedule(schedule).build(), form, counts));
    }

    @Property(seed = "4", tries = 40)
    void aFunctionOfTheOpponentsHasTheTheoryOfItsMatrix(@ForAll long seed) {
        TheoryCase model = new TheoryCase(seed, FOR_ANY_GAME);
        double[] counts = anyCounts(model);
        List<Form> functions = DoubleStream.of(1, 0.1, 1e-13, 1e13)
                .mapToObj(scale -> model.inUnit(scale, true))
                .toList();
        assertSame(
                model,
                functions,
                1e-9,
                form -> joined(
                        chain(model.wellMixed(form, 0.05).build(), form, counts),
                        invasion(model.onNetwork(form, 0).build(), form)));
    }

    @Property(seed = "8", tries = 20)
    void twoRoles(@ForAll long seed) {
        TheoryCase model = new TheoryCase(
                seed,
                TheoryCase.RULES.stream()
                        .filter(rule -> !rule.name().contains("birth"))
                        .toList());
        double[] even = new double[2 * model.strategies];
        Arrays.fill(even, 1.0 / model.strategies);
        assertSame(model, model.others(), 1e-9, form -> {
            PopulationModel roles = model.twoRoles(form, 0.05);
            double[] values = joined(
                    ExactChain.of(roles).stationary().meanShares(),
                    MeanDynamic.of(roles).velocity(even));
            return IntStream.range(0, values.length)
                    .mapToDouble(i -> values[i - i % model.strategies + form.strategy(i % model.strategies)])
                    .toArray();
        });
    }

    /** Shares in fourths or fifths often lie on a tie, where the velocity jumps. */
    @Property(seed = "5", tries = 150)
    void velocities(@ForAll long seed) {
        TheoryCase model = new TheoryCase(seed, TheoryCase.RULES);
        double[] shares = Arrays.stream(anyCounts(model))
                .map(count -> count / model.agents)
                .toArray();
        assertSame(
                model,
                model.others(),
                1e-12,
                form -> form.asFirstNumbered(
                        MeanDynamic.of(model.wellMixed(form, 0).build()).velocity(form.renumbered(shares))));
    }

    /** The error allows for solutions that slide along a discontinuity. */
    @Property(seed = "6", tries = 20)
    void trajectories(@ForAll long seed) {
        TheoryCase model = new TheoryCase(seed, TheoryCase.RULES);
        double[] shares = Arrays.stream(anyCounts(model))
                .map(count -> count / model.agents)
                .toArray();
        assertSame(
                model,
                model.others(),
                1e-3,
                form -> form.asFirstNumbered(
                        MeanDynamic.of(model.wellMixed(form, 0).build()).at(form.renumbered(shares), 1)));
    }

    @Property(seed = "7", tries = 12)
    void restPointsOfTwoStrategies(@ForAll long seed) {
        TheoryCase model = new TheoryCase(seed, TheoryCase.RULES);
        Assume.that(model.strategies == 2);
        assertSameRestPoints(model);
    }

    @Property(seed = "7", tries = 60)
    @Tag("slow")
    void restPoints(@ForAll long seed) {
        assertSameRestPoints(new TheoryCase(seed, TheoryCase.RULES));
    }

    /** Of a continuum the search gives any points, so only its presence is compared. */
    private static void assertSameRestPoints(TheoryCase model) {
        double noise = model.random.chance(0.3) ? 0.05 : 0;
        List<String> expected = restPoints(model, model.first(), noise);
        for (Form form : model.others()) {
            assertThat(restPoints(model, form, noise))
                    .as("%s at scale %s", model, form.scale())
                    .isEqualTo(expected);
        }
    }

    private static List<String> restPoints(TheoryCase model, Form form, double noise) {
        List<String> points = new ArrayList<>();
        for (RestPoint point :
                MeanDynamic.of(model.wellMixed(form, noise).build()).restPoints()) {
            long[] place = Arrays.stream(form.asFirstNumbered(point.shares()))
                    .mapToLong(share -> Math.round(997 * share + 0.123))
                    .toArray();
            points.add(point.isIsolated() ? Arrays.toString(place) + " " + point.stability() : "a continuum");
        }
        return points.stream().distinct().sorted().toList();
    }
}
