package org.evogames.examples.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.evogames.core.Point;
import org.evogames.core.random.RandomStreams;
import org.evogames.examples.models.internal.TopologyParameters;
import org.evogames.spatial.NetworkMeasures;
import org.evogames.spatial.Topology;
import org.junit.jupiter.api.Test;

class FurtherTopologiesTest {
    private static Topology draw(String shape, int agents) {
        Point point = Point.of(new GameFamily(), Map.of("topology", shape));
        return TopologyParameters.topology(point, agents)
                .draw(RandomStreams.of(1).network());
    }

    @Test
    void eachHasTheAgentsAndTheMeanDegreeThatWereAskedFor() {
        Map.of("triangular", 6, "honeycomb", 3, "cubic", 6, "blocks", 4, "degrees", 4, "geometric", 4)
                .forEach((shape, degree) -> {
                    Topology drawn = draw(shape, 9000);
                    assertThat(drawn.size()).isEqualTo(9000);
                    // Four standard errors, for a Poisson number of edges with the mean 18,000.
                    assertThat(NetworkMeasures.meanDegree(drawn)).isCloseTo(degree, within(0.12));
                });
        assertThatThrownBy(() -> draw("honeycomb", 50)).hasMessageContaining("even sides");
    }
}
