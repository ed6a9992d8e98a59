package org.evogames.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.ObjDoubleConsumer;
import org.evogames.core.InvalidInputException;
import org.evogames.games.MatrixGame;
import org.evogames.spatial.Topologies;
import org.evogames.spatial.Topology;
import org.junit.jupiter.api.Test;

/** The theory refuses what it cannot do, and reports on long work often enough to be stopped. */
class TheoryLimitsTest {
    private final List<String> heard = new ArrayList<>();

    /** Hawks and doves, who coexist for very long in a large population. */
    private static PopulationModel on(Topology topology) {
        return PopulationModel.builder()
                .game(MatrixGame.hawkDove(2, 4))
                .averagePayoffs(true)
                .protocol(Protocols.fermi(1))
                .topology(topology)
                .build();
    }

    private ObjDoubleConsumer<String> stoppingAfter(int reports) {
        return (task, share) -> {
            heard.add(task + " " + share);
            if (heard.size() >= reports) {
                throw new CancellationException();
            }
        };
    }

    @Test
    void rareMutationsAmongBillionsAreRefusedBeforeAnyWork() {
        assertThatThrownBy(() -> RareMutations.of(on(Topologies.complete(2_000_000_000)), stoppingAfter(1)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("agents=2000000000 is not allowed: it must be at most 50000000");
    }

    @Test
    void rareMutationsAmongMillionsReportWithinOnePair() {
        assertThatThrownBy(() -> RareMutations.of(on(Topologies.complete(3_000_000)), stoppingAfter(5)))
                .isInstanceOf(CancellationException.class);
        assertThat(heard).doesNotHaveDuplicates().allMatch(report -> report.startsWith("solving pairs"));
    }

    @Test
    void fixationSaysFirstThatItSimulatesAndReportsWithinOneStep() {
        Fixation question = Fixation.of(on(Topologies.complete(30_000_000)), 0, 1)
                .threads(1)
                .whenSimulating(heard::add)
                .progress(stoppingAfter(4));
        assertThatThrownBy(question::solve).isInstanceOf(CancellationException.class);
        assertThat(heard.get(0)).contains("too many states");
        assertThat(heard).doesNotHaveDuplicates().last().asString().startsWith("playing trial 1 of 10000, at time 0.");
    }

    @Test
    void aTopologyWithOneSidedOrRepeatedLinksIsRefusedByItsNode() {
        int[][] oneSided = {{1}, {0, 2}, {1, 3}, {2, 0}};
        int[][] repeated = {{1}, {0, 2}, {1, 3}, {2, 2}};
        for (int[][] lists : List.of(oneSided, repeated)) {
            Topology faulty = new Topology() {
                @Override
                public int size() {
                    return lists.length;
                }

                @Override
                public int degree(int node) {
                    return lists[node].length;
                }

                @Override
                public int neighbour(int node, int index) {
                    return lists[node][index];
                }
            };
            List<Runnable> questions = List.of(
                    () -> Fixation.of(on(faulty), 0, 1).solve(),
                    () -> Fixation.of(on(faulty), 0, 1).trials(10).solve(),
                    () -> RareMutations.of(on(faulty)));
            questions.forEach(question -> assertThatThrownBy(question::run)
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("neighbours(3)"));
        }
    }
}
