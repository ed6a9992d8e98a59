package org.evogames.examples.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.evogames.core.Metric;
import org.evogames.core.Model;
import org.evogames.core.ModelFamily;
import org.evogames.core.Run;
import org.evogames.examples.models.GameFamily;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WhatIsShownTest {
    /** Its metric takes as long as a hundred thousand steps, so the explorer has no time to spare for measuring it. */
    @Test
    void flatOutARunIsMeasuredEachTimeThatItGrowsByATwentyFifth() throws InterruptedException {
        Metric<Run> slow = new Metric<>("slow", run -> {
            LockSupport.parkNanos(1_000_000);
            return 0;
        });
        ModelFamily family = point -> Model.of(streams -> () -> {}, List.of(slow));
        try (Explorer explorer = Explorer.serve(family, Map.of(), 0)) {
            Page page = new Page(explorer.address());
            page.playPast(500_000);

            long[] measured = page.everything().getAsJsonArray("observations").asList().stream()
                    .map(JsonElement::getAsJsonObject)
                    .filter(row -> row.has("metrics"))
                    .mapToLong(row -> row.get("step").getAsLong())
                    .toArray();
            long end = measured[measured.length - 1];
            assertThat(end).isGreaterThanOrEqualTo(500_000);
            for (int i = 1; i < measured.length; i++) {
                assertThat(measured[i] - measured[i - 1]).isLessThanOrEqualTo(end / 25);
            }
        }
    }

    @Test
    void aFilesLabelsOutlastChangesToItsNumbersAndItsSize(@TempDir Path dir) throws IOException {
        Path file = Files.writeString(dir.resolve("game.csv"), ",hawk,dove\nhawk,-1,2\ndove,0,1\n");
        try (Explorer explorer = Explorer.serve(new GameFamily(), Map.of("payoffs", file, "agents", 30), 0)) {
            Page page = new Page(explorer.address());
            page.step(1);
            page.set("payoffs", "[[-2 2] [0 1]]");
            page.set("noise", 0.1);
            assertThat(page.part("views").toString()).contains("[\"hawk\",\"dove\"]");

            page.set("payoffs", "[[-2 2 0] [0 1 0] [0 0 0]]");
            assertThat(page.part("views").toString()).contains("[\"hawk\",\"dove\",\"strategy 3\"]");

            page.set("payoffs", "");
            assertThat(page.part("views").toString()).doesNotContain("hawk");
        }
    }
}
