package org.evogames.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import org.evogames.core.experiment.Results;
import org.evogames.examples.cli.ManualPage.Block;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows the page on Python and R as it is written. */
@Tag("slow")
class PythonAndRIT {
    private static final double OBSERVED_MEAN = (0.71 + 0.64 + 0.78 + 0.69 + 0.74 + 0.66) / 6;

    @ParameterizedTest
    @CsvSource({"python, " + EmptyFolder.PYTHON + ", sweep-python.png", "r, Rscript, sweep-r.pdf"})
    void theSnippetPlotsASweepAndFitsAValueAtWhichFreshRunsMeetTheData(
            String language, String program, String plot, @TempDir Path scratch) throws Exception {
        EmptyFolder folder = new EmptyFolder(scratch);
        String printed = "";
        for (Block block :
                ManualPage.read(Cli.root().resolve("docs/python-and-r.md"), "").blocks()) {
            if (!block.file().isEmpty()) {
                Files.writeString(folder.resolve(block.file()), block.text());
            } else if (block.language().equals("sh")) {
                folder.run("sh", "-ec", block.text());
            } else if (block.language().equals(language)) {
                printed = folder.run(
                        program,
                        Files.writeString(scratch.resolve("snippet"), block.text())
                                .toString());
            }
        }
        assertThat(printed).startsWith("stag = ").contains("strategy");
        assertThat(Files.size(folder.resolve(plot))).isGreaterThan(3000);

        String fitted = printed.lines().findFirst().orElseThrow().replace(" ", "");
        folder.run(
                "sh",
                "-c",
                "java -jar evogames.jar run Hunt.java " + fitted + " --steps 10 --runs 200 --seed 7 --out fresh");
        var fresh = Results.read(folder.resolve("fresh")).summary("stag_hunters");
        // The fit rests on 50 runs and this check on 200. Four of their joint standard errors are allowed.
        assertThat(fresh.mean()).isCloseTo(OBSERVED_MEAN, within(4 * fresh.sd() * Math.sqrt(1.0 / 50 + 1.0 / 200)));
    }
}
