package org.evogames.examples.explorer.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class HistoryTest {

    @Test
    void aLongRunKeepsItsStartItsLatestStepsAndAnEvenSpreadBetween() {
        History history = new History();
        LongStream.rangeClosed(0, 100_000).forEach(step -> history.add(new History.Observation(step, step, true, "")));
        long[] steps = history.observations().stream()
                .mapToLong(History.Observation::step)
                .toArray();
        assertThat(steps)
                .hasSize(500)
                .startsWith(0)
                .endsWith(LongStream.rangeClosed(99_801, 100_000).toArray());
        // Evenly spread, 300 of them would be 333 apart.
        assertThat(IntStream.range(1, steps.length).mapToLong(i -> steps[i] - steps[i - 1]))
                .allMatch(gap -> gap < 2 * 333);
    }
}
