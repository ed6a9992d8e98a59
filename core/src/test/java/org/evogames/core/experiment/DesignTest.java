package org.evogames.core.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evogames.core.InvalidInputException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignTest {
    private final List<String> warnings = new ArrayList<>();
    private final Experiment base = Experiment.of(new Walks()).listener(Folders.hearing(warnings::add));

    @TempDir
    Path dir;

    private Experiment design(String text) throws IOException {
        return base.points(Files.writeString(dir.resolve("design.csv"), text));
    }

    private static List<String> rows(Experiment experiment) {
        return experiment.run().runs().map(run -> run.point().toString()).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sd,drift\n0.5,-2\n0,1.25\n0.5,-2\n",
                "\"\",\"sd\",\"drift\"\n\"1\",0.5,-2\n\"2\",0,1.25\n\"3\",0.5,-2\n",
                ",sd,drift\n0,0.5,-2.0\n1,0.0,1.25\n2,0.5,-2.0\n",
                "\"sd\" \"drift\"\n\"1\" 0.5 -2\n\"2\" 0 1.25\n\"3\" 0.5 -2\n",
                "# A sample of sd\n# sd drift\n5.000000000000000000e-01 -2.0e+00\n0.0e+00  1.25e+00\n5e-01 -2\n",
                "\"sd\",\"drift\"\n\"1\",0.5,-2\n\"2\",0,1.25\n\"3\",0.5,-2\n",
                "# sd,drift\n0.5,-2\n# a note\n0,1.25\n0.5,-2",
                "\uFEFFsep=;\r\nSD;Drift;\r\n0,5;-2;\r\n;;\r\n0;1,25;\r\n0,5;-2;\r\n",
                "The effect of drift\n\nsd\tdrift\n0,5\t-2\n0\t1,25\n0,5\t-2\n\n",
                "```csv\nsd,drift\n0.5,-2\n0,1.25\n0.5,-2\n```\n",
                "| sd | `drift` |\n|---|---|\n| 0.5 | \u22122 |\n| 0 | 5/4 |\n| 0.5 | -2 |\n",
                "Drift, and its effect\nsd,drift\n0.5,-2\nsd,drift\n0,1.25\n0.5,-2\n",
                "sd , drift\n 0.5 , -2\n0, \"1.25\"\n0.5,-2\n"
            })
    void itIsReadAsEachToolSavesIt(String text) throws IOException {
        assertThat(rows(design(text)))
                .containsExactly("{sd=0.5, drift=-2}", "{sd=0, drift=1.25}", "{sd=0.5, drift=-2}");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aSingleColumnNeedsNoSeparator() throws IOException {
        assertThat(rows(design("drift\n0,5\n1.5\n"))).containsExactly("{drift=0.5}", "{drift=1.5}");
        assertThat(rows(design("\tdrift\n0\t2\n\"#a, b\"\n1\t3\n"))).containsExactly("{drift=2}", "{drift=3}");
        assertThat(rows(design("\"square\"\n\"1\" TRUE\n\"2\" FALSE\n")))
                .containsExactly("{square=true}", "{square=false}");
    }

    @ParameterizedTest
    @CsvSource({"1,0", "1.0,0.0", "1.000000000000000000e+00,0.0e+00", "True,FALSE", "yes,no", "WAHR,FALSCH"})
    void aFlagIsReadAsProgramsWriteIt(String yes, String no) throws IOException {
        assertThat(rows(design("sd,square\n1," + yes + "\n1," + no + "\n")))
                .containsExactly("{sd=1, square=true}", "{sd=1, square=false}");
    }

    @Test
    void aRepeatedRowHasRunsOfItsOwnAndItsFirstHasThoseOfThePointAlone() throws IOException {
        List<RunResult> runs = design("drift\n2\n1\n2\n2\n").run().runs().toList();
        assertThat(runs.stream().map(RunResult::seed)).hasSize(4).doesNotHaveDuplicates();
        assertThat(runs.get(0).metrics())
                .isEqualTo(base.set("drift", 2).run().runs().toList().get(0).metrics());
    }

    @Test
    void repeatsSurviveShardsExtensionAndTheManifest() throws IOException {
        design("drift\n2\n1\n2\n").runs(2).run(dir.resolve("grown"));
        Experiment longer = design("drift\n2\n1\n2\n2\n0\n").runs(2);
        longer.run(dir.resolve("grown"));
        longer.shard(1, 2).run(dir.resolve("1"));
        longer.shard(2, 2).run(dir.resolve("2"));
        Results.merge(List.of(dir.resolve("1"), dir.resolve("2")), dir.resolve("merged"));
        Experiment.repeat(Manifest.read(dir.resolve("merged")), new Walks()).run(dir.resolve("again"));
        assertThat(Folders.tables(dir.resolve("grown")))
                .isEqualTo(Folders.tables(dir.resolve("merged")))
                .isEqualTo(Folders.tables(dir.resolve("again")));
        assertThat(Files.readAllLines(dir.resolve("grown/runs.csv")).stream()
                        .skip(1)
                        .map(line -> line.charAt(0)))
                .containsExactly('2', '2', '1', '1', '2', '2', '2', '2', '0', '0');
        Experiment shorter = design("drift\n2\n1\n0\n").runs(2);
        Folders.refused(dir, () -> shorter.run(dir.resolve("grown")), "{drift=2} more often");
    }

    @Test
    void everyRowStaysWhenAColumnIsGivenOneValue() throws IOException {
        assertThat(rows(design("sd,drift\n1,5\n2,5\n").set("sd", 0))).containsExactly("{drift=5}", "{drift=5}");
    }

    @Test
    void anEmptyCellKeepsTheValueGivenElsewhereWithAWarning() throws IOException {
        Path file = Files.writeString(dir.resolve("design.csv"), "sd,drift\n,1\n2,NA\n");
        assertThat(rows(base.set("sd", 3).points(file))).containsExactly("{drift=1, sd=3}", "{drift=0, sd=2}");
        assertThat(warnings).singleElement().asString().contains("2 of its cells");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
  ''                    | is empty
  sd,drift/             | no rows
  0.5,1/0.2,3/          | add a first line with the name of each column
  sd,drfit/1,2/         | line 1: unknown parameter 'drfit'; the nearest is 'drift'
  X1,X2/1,2/            | unknown parameter 'x1'
  sd,SD/1,2/            | sd heads two columns
  sd,drift/1,2//1,abc/  | line 4: drift=abc
  sd,drift/1,2/1/       | line 3: it has 1 cell,
  sd,drift/1,5,2/       | write decimals with a point
  sd,drift/2,"1,000"/   | thousands or decimals
  sd;drift/5.000;0,1/   | line 2, column 1: the point in 5.000 may mark thousands
  sd,square/1,2/        | line 2: square=2
  sd,drift/#REF!,2/ | line 2: sd=#REF!
            sd,drift/1,"2/        | quotation mark
  """)
    void aFaultIsNamedWithItsLine(String lines, String message) {
        assertThatThrownBy(() -> design(lines.replace('/', '\n')))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("design.csv", message);
    }

    @Test
    @Tag("slow")
    void theMostRowsComeBackInOrderAndOneMoreIsRefused() throws IOException {
        String text = "drift,sd\n"
                + IntStream.range(0, Experiment.MAX_POINTS)
                        .mapToObj(i -> i * 7 % 99_991 + ",0\n")
                        .collect(Collectors.joining());
        design(text).steps(1).run(dir.resolve("out"));
        assertThat(Results.read(dir.resolve("out"))
                        .runs()
                        .mapToDouble(run -> run.metrics().get("x"))
                        .toArray())
                .isEqualTo(IntStream.range(0, Experiment.MAX_POINTS)
                        .mapToDouble(i -> i * 7 % 99_991)
                        .toArray());
        assertThatThrownBy(() -> design(text + "1,0\n")).hasMessageContaining("at most 100000");
    }
}
