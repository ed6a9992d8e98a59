package org.evogames.examples.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.evogames.core.ModelFamily;
import org.evogames.core.experiment.Experiment;
import org.evogames.core.experiment.Results;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The tables of the models that have runs of their own, and starting those from a table. */
class OwnRunsAsTablesTest {
    @TempDir
    Path dir;

    static Stream<Arguments> models() {
        Experiment cobweb = Experiment.of(new Cobweb()).set("strategies", 2);
        String pools = "payoff,degree,quantity,pool_1,pool_2";
        String attitudes = "strategy,payoff,degree,boldness,vengefulness,role";
        return Stream.of(
                Arguments.of(Experiment.of(new Culture()).set("features", 2), "degree,feature_1,feature_2", 100, 180),
                Arguments.of(Experiment.of(new Norms()), attitudes, 20, 190),
                Arguments.of(Experiment.of(new Institutions()), attitudes + ",place", 50, 49),
                Arguments.of(cobweb, pools, 3, 3),
                Arguments.of(cobweb.set("bits", 40).set("coding", "gray"), pools, 3, 3),
                Arguments.of(cobweb.set("bits", 62).set("algorithm", "multi-population"), pools, 3, 3),
                Arguments.of(
                        Experiment.of(new Cobweb()).set("firms", 4).set("algorithm", "single-population"),
                        "payoff,degree,quantity",
                        4,
                        6));
    }

    @ParameterizedTest
    @MethodSource("models")
    void aRunThatStartsFromARecordHasItsState(Experiment model, String columns, int agents, int links)
            throws IOException {
        Results recorded = model.steps(5).recordAgents().recordLinks().run(dir.resolve("first"));
        assertThat(recorded.runs()).isEqualTo(model.steps(5).run().runs().toList());
        Path record = dir.resolve("first/agents.csv");
        assertThat(Files.readAllLines(record)).hasSize(1 + agents).startsWith("replicate,step,agent," + columns);
        assertThat(Files.readAllLines(dir.resolve("first/links.csv"))).hasSize(1 + links);

        Results started =
                model.set("agents_file", record).steps(0).recordAgents().run(dir.resolve("second"));
        assertThat(started.manifest().warnings()).isEmpty();
        for (String column : columns.split(",", -1)) {
            if (!List.of("strategy", "payoff", "degree", "role").contains(column)) {
                assertThat(column(dir.resolve("second/agents.csv"), column)).isEqualTo(column(record, column));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("families")
    @Tag("slow")
    void everyBuiltInModelStartsFromItsOwnRecord(ModelFamily family) throws IOException {
        Experiment model = Experiment.of(family).recordAgents();
        model.steps(1).run(dir.resolve("first"));
        Path record = dir.resolve("first/agents.csv");
        Results started = model.set("agents_file", record).steps(0).run(dir.resolve("second"));
        assertThat(started.manifest().warnings()).isEmpty();
        List<String> taken = List.of(
                started.manifest().inputs().get(0).replaceFirst(".* with ", "").split(", ", -1));
        assertThat(column(dir.resolve("second/agents.csv"), taken.get(0))).isEqualTo(column(record, taken.get(0)));
    }

    static Stream<ModelFamily> families() {
        return ServiceLoader.load(ModelFamily.class).stream()
                .filter(provider -> provider.type().getPackage().equals(Cobweb.class.getPackage()))
                .map(ServiceLoader.Provider::get);
    }

    @Test
    void theTablesAgreeWithTheMetrics() throws IOException {
        Map<String, Double> metrics = Experiment.of(new Institutions())
                .steps(20)
                .recordAgents()
                .run(dir)
                .runs()
                .findFirst()
                .orElseThrow()
                .metrics();
        Path table = dir.resolve("agents.csv");
        for (String name : List.of("payoff", "boldness", "vengefulness")) {
            assertThat(mean(column(table, name))).isCloseTo(metrics.get(name), within(1e-12));
        }
        assertThat(mean(column(table, "strategy")) - 1).isCloseTo(metrics.get("defectors"), within(1e-12));
        assertThat(mean(column(table, "degree"))).isEqualTo(2 * 49 / 50.0);
    }

    @Test
    void firmsStartAtTheNearestQuantityThatAStringStandsFor() throws IOException {
        // Two bits stand for 0, 10, 20 and 30.
        Experiment market = Experiment.of(new Cobweb())
                .set("firms", 2)
                .set("demand_intercept", 60)
                .set("demand_slope", 1)
                .set("bits", 2)
                .set("strategies", 1)
                .set("agents_file", Files.writeString(dir.resolve("start.csv"), "agent,quantity\n1,16\n0,14\n"))
                .steps(0);
        market.recordAgents().run(dir.resolve("out"));
        // The price is 30, and a quantity q costs 3 q + q^2.
        assertThat(dir.resolve("out/agents.csv")).hasContent("""
                replicate,step,agent,payoff,degree,quantity,pool_1
                0,0,0,170,1,10,10
                0,0,1,140,1,20,20
                """);
        Files.writeString(dir.resolve("start.csv"), "agent,quantity\n1,16\n0,31\n");
        assertThatThrownBy(market::run).hasMessageContaining("line 3: quantity=31 is not allowed");
    }

    @Test
    void twoAgentsCannotStartInOnePlace() throws IOException {
        Path file = Files.writeString(dir.resolve("start.csv"), "agent,place\n0,4\n1,8\n2,4\n");
        Experiment commons = Experiment.of(new Institutions()).set("side", 3).set("density", "1/3");
        assertThatThrownBy(commons.set("agents_file", file)::run).hasMessageContaining("line 4: another agent");
    }

    private static List<String> column(Path table, String name) throws IOException {
        List<String> lines = Files.readAllLines(table);
        int column = List.of(lines.get(0).split(",", -1)).indexOf(name);
        return lines.stream().skip(1).map(line -> line.split(",", -1)[column]).toList();
    }

    private static double mean(List<String> cells) {
        return cells.stream().mapToDouble(Double::parseDouble).average().orElseThrow();
    }
}
