package org.evogames.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evogames.core.experiment.Manifest;
import org.evogames.core.experiment.Results;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options that bring results out as tables, and those that say how runs are played. */
class RunFlagsTest {
    /** It has a plan of its own for each way, and its metric is 1 if it is played plainly. */
    private static final String PLANNED = """
            import java.util.List;
            import org.evogames.core.*;
            import org.evogames.core.random.*;
            public class Planned implements ModelFamily {
                static final Parameter<Integer> SIZE = Parameter.integer("size", 1, "");
                record Way(int size, boolean isPlain) implements Model<Run> {
                    public Run start(RandomStreams streams) { return () -> {}; }
                    public List<Metric<Run>> metrics() { return List.of(new Metric<>("plain", run -> isPlain ? 1 : 0)); }
                    public Model<Run> plain() { return new Way(size, true); }
                    public List<String> plan() { return List.of(isPlain ? "step by step" : size > 5 ? "in bulk" : "by table"); }
                }
                public Model<?> build(Point point) { return new Way(point.get(SIZE), false); }
            }
            """;

    @TempDir
    Path dir;

    @Test
    void csvPrintsRunsCsvAloneAndKeepsTheWarnings() throws IOException {
        String command = "run game agents=20 noise=0.1,0.2 --runs 3 --steps 4 --until share_1>2 --csv --out";
        Cli run = Cli.run(command, dir).succeeded();

        assertThat(run.out())
                .isEqualTo(Files.readString(dir.resolve("runs.csv")))
                .hasLineCount(7);
        assertThat(run.err()).contains("had not met", "Results: " + dir, "Report: ");
        assertThat(Cli.run(command, dir).succeeded().out()).isEqualTo(run.out());
    }

    @Test
    @Tag("slow")
    void whatAModelPrintsStaysOutOfTheCsv() throws Exception {
        Files.writeString(dir.resolve("Planned.java"), PLANNED.replace("() -> {}", "() -> System.out.println(7)"));
        var command = new ProcessBuilder(
                Cli.thisJdk().resolve("bin/java").toString(), Main.class.getName(), "run", "Planned.java", "--csv");
        command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process process = command.directory(dir.toFile())
                .redirectError(dir.resolve("err").toFile())
                .start();

        assertThat(process.getInputStream())
                .asString(StandardCharsets.UTF_8)
                .startsWith("replicate,")
                .hasLineCount(2);
        assertThat(process.waitFor()).isZero();
        assertThat(dir.resolve("err")).content().startsWith("7");
    }

    @Test
    void plainReachesTheRunsTheManifestTheReportAndThePlan() throws IOException {
        Path file = Files.writeString(dir.resolve("Planned.java"), PLANNED);
        Path toml = Files.writeString(dir.resolve("plain.toml"), "model = \"planned\"\nplain = true");

        assertThat(Cli.run("describe", file, "size=1,2,9").succeeded().out())
                .containsSubsequence("as at size=1:", "by table", "as at size=9:", "in bulk")
                .doesNotContain("size=2:");
        assertThat(Cli.run("describe --plain", file).succeeded().out()).contains("step by step");
        assertThat(Cli.run("run --csv --no-report", toml, "--with", file, "--out", dir.resolve("a"))
                        .out())
                .endsWith(",ok,1\n");

        Cli.run("run game --steps 1 --plain --out", dir.resolve("b")).succeeded();
        assertThat(Manifest.read(dir.resolve("b")).isPlain()).isTrue();
        assertThat(dir.resolve("b/report.html")).content().contains("--steps 1 --plain");
    }

    @Test
    void anyModelTakesAgentsFileFromTheCommandOrBesideAnExperimentFile() throws IOException {
        Path table = Files.writeString(dir.resolve("first.csv"), "agent,strategy\n0,2\n1,2\n2,1\n3,2\n");
        Path toml = Files.writeString(
                dir.resolve("first.toml"), "model = \"game\"\n[parameters]\nagents = 4\nagents_file = \"first.csv\"");
        Cli.run("run --steps 0", toml, "--out", dir.resolve("out")).succeeded();

        assertThat(Results.read(dir.resolve("out")).summary("share_2").mean()).isEqualTo(0.75);
        assertThat(dir.resolve("out/report.html")).content().containsPattern("./evogames run game [^\"]*agents_file");
        assertThat(Cli.run("describe game agents=4 agents_file=" + table)
                        .succeeded()
                        .out())
                .contains("agents_file=" + table);
        assertThat(Cli.run("describe game").out()).doesNotContain("agents_file");
    }

    @Test
    void recordIsAnOptionAndAKeyOfAnExperimentFile() throws IOException {
        Path toml = Files.writeString(dir.resolve("both.toml"), """
                model = "institutions"
                steps = 4
                record = ["links", "agents"]
                record_every = 2
                """);
        Cli.run("run --no-report", toml, "--out", dir.resolve("file")).succeeded();
        Cli typed = Cli.run(
                "run institutions --steps 4 --record Agents,links --record-every 2 --out", dir.resolve("typed"));

        assertThat(typed.succeeded().out())
                .contains(dir.resolve("typed/agents.csv").toString());
        assertThat(Cli.tables(dir.resolve("typed")))
                .containsKeys("agents.csv", "links.csv")
                .isEqualTo(Cli.tables(dir.resolve("file")));
        List<String> rows = Files.readAllLines(dir.resolve("typed/agents.csv"));
        assertThat(rows.stream().map(row -> row.split(",", -1)[1]).distinct()).containsExactly("step", "0", "2", "4");
        assertThat(dir.resolve("typed/report.html")).content().contains("--record agents,links --record-every 2");

        Cli.run("run institutions --record agent").refused("record=agent", "agents, links or agents,links");
        Cli.run("run institutions --record-every 2").refused("record_every needs something to record");
    }
}
