package org.evogames.examples.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.evogames.core.ModelFamily;
import org.evogames.core.experiment.Experiment;
import org.evogames.core.experiment.Results;
import org.evogames.core.internal.CompiledModel;
import org.evogames.examples.source.internal.Gallery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every file of the gallery must be. What each model should find has a test of its own. */
class GalleryTest {
    static List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(GalleryModels.FOLDER)) {
            return files.map(file -> file.getFileName().toString().replace(".java", ""))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void itIsOneFileOfPublicApiThatTheJarCarriesAndThatRunsAtItsDefaults(String name) {
        ModelFamily family = GalleryModels.family(name);
        Gallery.Example carried = Gallery.named(name);

        assertThat(CompiledModel.of(family).orElseThrow().sources().values()).containsExactly(carried.source());
        assertThat(carried.source()).doesNotContain(".internal");
        assertThat(carried.summary()).as("the first sentence of its comment").hasSizeBetween(20, 160);
        assertThat(Experiment.of(family).steps(2).run().failures()).isZero();
    }

    /** Among four neighbours, half of whom hunt the stag, it pays more than the hare's 3 only if it is worth over 6. */
    @Test
    void theStagSpreadsIfItIsLargeAndVanishesIfItIsSmall() {
        Results results = Experiment.of(GalleryModels.family("StagHunt"))
                .sweep("stag", List.of(3.5, 9))
                .run();

        assertThat(results.at("stag", 3.5).summary("stag_hunters").mean()).isLessThan(0.1);
        assertThat(results.at("stag", 9).summary("stag_hunters").mean()).isGreaterThan(0.9);
    }
}
