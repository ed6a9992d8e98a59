package org.evogames.core.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.evogames.core.Metric;
import org.evogames.core.Model;
import org.evogames.core.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProportionTest {
    private static final Experiment ZEROS = Experiment.of(Model.<Run>of(
                    streams -> () -> {},
                    List.of(new Metric<>("payoff", run -> 0), Metric.proportion("share", run -> 0))))
            .runs(4)
            .steps(1)
            .averageAfter(0)
            .listener(Folders.SILENT);

    @Test
    void onlyAProportionThatIsAlwaysZeroGetsTheIntervalOfAnUnseenEvent(@TempDir Path dir) {
        Path whole = dir.resolve("whole");
        ZEROS.shard(1, 2).run(dir.resolve("1"));
        ZEROS.shard(2, 2).run(dir.resolve("2"));
        Results merged = Results.merge(List.of(dir.resolve("1"), dir.resolve("2")), dir.resolve("merged"));
        for (Results results : List.of(ZEROS.run(), ZEROS.run(whole), Results.read(whole), merged)) {
            for (String suffix : List.of("", "_avg")) {
                assertThat(results.summary("payoff" + suffix)).isEqualTo(new Summary(4, 0, 0, 0, 0));
                // The chance p at which four misses have a probability of 2.5%.
                assertThat(results.summary("share" + suffix).ciHigh())
                        .isCloseTo(1 - Math.pow(0.025, 0.25), within(1e-9));
            }
        }
        assertThat(whole.resolve("summary.csv")).content().contains("payoff,4,0,0,0,0\n", "share,4,0,0,0,0.602");
        assertThat(Folders.tables(dir.resolve("merged"))).isEqualTo(Folders.tables(whole));
    }
}
