package org.evogames.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.evogames.core.InvalidInputException;
import org.evogames.spatial.internal.check.TopologyCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnTopologyTest {
    private record Own(int size, IntUnaryOperator degrees, IntBinaryOperator links) implements Topology {
        @Override
        public int degree(int node) {
            return degrees.applyAsInt(node);
        }

        @Override
        public int neighbour(int node, int index) {
            return links.applyAsInt(node, index);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1/2/3/0         | neighbours(0)=[1]     | node 1 does not list 0
            1/0 2/1 3/2 1   | neighbours(3)=[2 1]   | node 1 does not list 3
            1 1/0 0/3/2     | neighbours(0)=[1 1]   | 1 stands twice
            1/0 2/1 2 3/2   | neighbours(2)=[1 2 3] | other nodes than 2
            1/0 2/1 3/2 4   | neighbours(3)=[2 4]   | nodes from 0 to 3
            -1 1/0 2/1 3/2  | neighbours(0)=[-1 1]  | nodes from 0 to 3
            """)
    void everyMeasureAndWriterNamesTheNodeAtFault(String lists, String node, String fault, @TempDir Path folder) {
        int[][] rows = Arrays.stream(lists.split("/"))
                .map(row -> Arrays.stream(row.split(" "))
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .toArray(int[][]::new);
        Topology own = new Own(rows.length, at -> rows[at].length, (at, index) -> rows[at][index]);
        List<Consumer<Topology>> uses = List.of(
                NetworkMeasures::meanDegree,
                NetworkMeasures::degreeCounts,
                NetworkMeasures::clustering,
                NetworkMeasures::pathLength,
                NetworkMeasures::criticalRatio,
                NetworkMeasures::componentSizes,
                JGraphTGraphs::toGraph,
                topology -> NetworkFiles.write(topology, folder.resolve("own.csv")));
        for (Consumer<Topology> use : uses) {
            assertThatThrownBy(() -> use.accept(own))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContainingAll(node, fault);
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aSoundTopologyIsReadOnce() {
        AtomicLong reads = new AtomicLong();
        Topology cube = new Own(8, node -> 3, (node, index) -> {
            reads.incrementAndGet();
            return node ^ (1 << index);
        });
        assertThat(NetworkMeasures.edges(cube)).isEqualTo(12);
        TopologyCheck.require(cube);
        assertThat(reads).hasValue(24);
    }

    @Test
    void aHugeCompleteGraphIsNotReadWhole() {
        long[] reads = {0};
        Topology everyone = new Own(100_000, node -> 99_999, (node, index) -> {
            reads[0]++;
            return index < node ? index : index + 1;
        });
        assertThat(NetworkMeasures.edges(everyone)).isEqualTo(4_999_950_000L);
        assertThat(reads[0]).isLessThan(20_000_000);
    }
}
