package org.evogames.core;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.assertj.core.data.Offset;
import org.evogames.core.snapshot.AgentTable;
import org.evogames.core.snapshot.LinkTable;
import org.junit.jupiter.api.Test;

class MeasuresTest {
    private static final Offset<Double> CLOSE = within(1e-12);

    /** The path 0 - 1 - 2 - 3. */
    private static final LinkTable PATH = undirected(new int[][] {{1}, {0, 2}, {1, 3}, {2}});

    private static LinkTable undirected(int[][] neighbours) {
        return LinkTable.undirected(agent -> neighbours[agent].length, (agent, index) -> neighbours[agent][index]);
    }

    @Test
    void valuesWorkedOutByHand() {
        assertThat(Measures.gini(0, 0, 0, 8)).isEqualTo(0.75);
        assertThat(Measures.gini(3, 1, NaN, 2, 4)).isEqualTo(0.25);
        assertThat(Measures.gini(-1, 1)).isEqualTo(0.5);
        assertThat(Measures.counts(5, 0.0, NaN, 5, -0.0, 2, 5)).containsExactly(2, 1, 3);
        assertThat(Measures.shannon(2, 1, 0, 1)).isCloseTo(1.5 * Math.log(2), CLOSE);
        assertThat(Measures.simpson(0.5, 0.25, 0.25)).isEqualTo(0.625);
        // Of six pairs, four are 2 apart and two are 0 apart.
        assertThat(Measures.polarisation(-1, -1, 1, 1)).isCloseTo(8.0 / 9, CLOSE);
        // Of six link ends, four meet their own kind, where chance gives half.
        assertThat(Measures.categoricalAssortativity(new int[] {7, 7, 90, 90}, PATH))
                .isCloseTo(1.0 / 3, CLOSE);
        assertThat(Measures.categoricalAssortativity(new int[] {0, 1, 0, 1}, PATH))
                .isEqualTo(-1);
        // A path's degrees have the assortativity -1 / (n - 2).
        assertThat(Measures.assortativity(new double[] {1, 2, 2, 1}, PATH)).isCloseTo(-0.5, CLOSE);
    }

    @Test
    void equalValuesGiveExactlyZeroAndWhatIsUndefinedIsNaN() {
        double[] equal = {0.1, 0.1, 0.1, 0.1};
        assertThat(new double[] {
                    Measures.gini(equal),
                    Measures.gini(0, 0),
                    Measures.polarisation(equal),
                    Measures.shannon(3),
                    Measures.simpson(3)
                })
                .containsOnly(0);
        assertThat(List.of(
                        Measures.gini(),
                        Measures.gini(1, Double.POSITIVE_INFINITY),
                        Measures.shannon(0, 0),
                        Measures.simpson(),
                        Measures.polarisation(1, NaN),
                        Measures.polarisation(new double[][] {{1, 2}}),
                        Measures.assortativity(equal, PATH),
                        Measures.assortativity(equal, LinkTable.complete(4)),
                        Measures.assortativity(new double[] {1, 2}),
                        Measures.assortativity(new double[] {1, 2, 3, 4}, PATH.withWeights((agent, index) -> -1)),
                        Measures.categoricalAssortativity(new int[] {3, 3, 3, -1}, PATH)))
                .containsOnly(NaN);
        assertThatThrownBy(() -> Measures.shannon(1, -1)).hasMessageContaining("abundance=-1");
    }

    @Test
    void theFastFormulasAgreeWithSumsOverAllPairsInAnyUnit() {
        Random random = new Random(1);
        for (int n = 2; n < 40; n++) {
            double[] values = random.ints(n, -3, 9).asDoubleStream().toArray();
            List<Double> pairs = new ArrayList<>();
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < i; j++) {
                    pairs.add(Math.abs(values[i] - values[j]));
                }
            }
            double[] distances = pairs.stream().mapToDouble(d -> d).toArray();
            double gini = StatUtils.sum(distances)
                    / n
                    / Arrays.stream(values).map(Math::abs).sum();
            double variance = StatUtils.populationVariance(distances);
            for (double unit : new double[] {1, 1e-13, 1e13}) {
                double[] scaled = Arrays.stream(values).map(x -> x * unit).toArray();
                double[][] doubled = Arrays.stream(scaled)
                        .mapToObj(x -> new double[] {x, -x})
                        .toArray(double[][]::new);
                assertThat(Measures.gini(scaled)).isCloseTo(gini, CLOSE);
                assertThat(Measures.polarisation(scaled) / unit / unit).isCloseTo(variance, CLOSE);
                assertThat(Measures.polarisation(doubled) / unit / unit).isCloseTo(variance, CLOSE);
            }
        }
    }

    @Test
    void assortativityIsTheCorrelationOverLinksRepeatedByTheirWeights() {
        Random random = new Random(2);
        double[] values = random.doubles(30).toArray();
        int[] targets = random.ints(90, 0, 30).toArray();
        List<double[]> ends = new ArrayList<>();
        for (int link = 0; link < 90; link++) {
            for (int copy = 0; copy < link % 3; copy++) {
                ends.add(new double[] {values[link / 3], values[targets[link]]});
            }
        }
        LinkTable links = LinkTable.directed(agent -> 3, (agent, index) -> targets[3 * agent + index])
                .withWeights((agent, index) -> index);
        double expected = new PearsonsCorrelation(ends.toArray(double[][]::new))
                .getCorrelationMatrix()
                .getEntry(0, 1);
        assertThat(Measures.assortativity(values, links)).isCloseTo(expected, CLOSE);
    }

    @Test
    void theFormulaForACompleteGraphAgreesWithVisitingItsLinks() {
        LinkTable complete = LinkTable.complete(5);
        for (LinkTable links : List.of(complete, complete.withWeights((agent, index) -> 1))) {
            assertThat(Measures.assortativity(new double[] {1, 5, NaN, 2, 2}, links))
                    .isCloseTo(-1.0 / 3, CLOSE);
            assertThat(Measures.categoricalAssortativity(new int[] {0, 1, 1, 2, 1}, links))
                    .isCloseTo(-0.25, CLOSE);
        }
    }

    @Test
    void metricsMeasureAnyColumnOrVectorOfTheLivingAgents() {
        Run run = new Run() {
            @Override
            public void step() {}

            @Override
            public Optional<AgentTable> agentTable() {
                return Optional.of(AgentTable.of(5)
                        .withOnly(agent -> agent < 4)
                        .withNumber("payoff", agent -> agent + 1)
                        .withText("party", agent -> agent < 2 ? "left" : "right")
                        .withNumbers("view", 2, k -> agent -> k == 0 ? agent % 2 : agent < 2 ? 0 : 1)
                        .withLinks(PATH));
            }
        };
        assertThat(AgentMetrics.gini("payoff").name()).isEqualTo("gini_payoff");
        assertThat(AgentMetrics.gini("payoff").of(run)).isEqualTo(0.25);
        assertThat(AgentMetrics.simpson("party").of(run)).isEqualTo(0.5);
        assertThat(AgentMetrics.shannon("view").of(run)).isCloseTo(Math.log(4), CLOSE);
        assertThat(AgentMetrics.polarisation("view_2").of(run)).isCloseTo(2.0 / 9, CLOSE);
        // The corners of a square: four pairs are 1/2 apart, and two are 1 apart.
        assertThat(AgentMetrics.polarisation("view").of(run)).isCloseTo(1.0 / 18, CLOSE);
        assertThat(AgentMetrics.assortativity("view_1").of(run)).isCloseTo(-1, CLOSE);
        assertThat(AgentMetrics.categoricalAssortativity("party").of(run)).isCloseTo(1.0 / 3, CLOSE);
        assertThatThrownBy(() -> AgentMetrics.gini("payof").of(run)).hasMessageContaining("nearest is 'payoff'");
        assertThatThrownBy(() -> AgentMetrics.gini("party").of(run)).hasMessageContaining("numbers");
        assertThatThrownBy(() -> AgentMetrics.gini("view").of(run)).hasMessageContaining("view_1");
    }
}
