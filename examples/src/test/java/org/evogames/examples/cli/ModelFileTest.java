package org.evogames.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evogames.core.experiment.Results;
import org.evogames.examples.cli.internal.commands.OutputFolders;
import org.evogames.examples.input.internal.Request;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A model in one file, through the commands. */
class ModelFileTest {
    /** Its metric {@code x} is its stride times the steps, and {@code luck} is random. Line 8 is the rule. */
    static final String ANTS = """
            import java.util.List;
            import org.evogames.core.*;
            public class Ants implements ModelFamily {
                static final Parameter<Integer> STRIDE = Parameter.integer("stride", 2, "How far");
                static final Parameter<Boolean> BACK = Parameter.flag("back", false, "Which way");
                record Trail(int stride, int[] x, double luck) implements Run {
                    public void step() {
                        x[0] += stride;
                    }
                }
                public Model<?> build(Point point) {
                    int stride = point.get(BACK) ? -point.get(STRIDE) : point.get(STRIDE);
                    return Model.<Trail>of(streams -> new Trail(stride, new int[1], streams.dynamics().nextDouble()),
                            List.of(new Metric<>("x", ant -> ant.x[0]), new Metric<>("luck", Trail::luck)));
                }
            }
            """;

    @TempDir
    Path dir;

    private Path save(String name, String text) throws IOException {
        Path file = dir.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private Cli run(Object model, String out, Object... more) {
        List<String> words = Cli.arguments("", more);
        return Cli.run(
                "run --no-report --steps 10 " + model + " " + String.join(" ", words), "--out", dir.resolve(out));
    }

    private double x(String out) {
        return Results.read(dir.resolve(out)).summary("x").mean();
    }

    @Test
    void aFamilyNeedsOnlyBuildAndItsShardsMergeToTheSameBytes() throws IOException {
        Path file = save("Ants.java", ANTS);
        assertThat(Cli.run("describe", file).succeeded().out())
                .startsWith("ants")
                .containsSubsequence("stride=2", "back=false", "x, luck");

        run(file, "whole", "stride=1,3 --runs 5").succeeded();
        run(file, "1", "stride=1,3 --runs 5 --shard 1/2").succeeded();
        run(save("elsewhere/Ants.java", ANTS.replace("\n", "\r\n")), "2", "stride=1,3 --runs 5 --shard 2/2")
                .succeeded();
        Cli.run("merge --no-report", dir.resolve("1"), dir.resolve("2"), "--out", dir.resolve("merged"))
                .succeeded();

        assertThat(Results.read(dir.resolve("whole"))
                        .at("stride", 3)
                        .summary("x")
                        .mean())
                .isEqualTo(30);
        assertThat(Cli.tables(dir.resolve("merged"))).isEqualTo(Cli.tables(dir.resolve("whole")));
        assertThat(dir.resolve("merged/source/Ants.java")).hasContent(ANTS);
    }

    @ParameterizedTest
    @CsvSource({
        "Ants.java, '', Legs.java, '', Legs",
        "Ants.java, '', body/Legs.java, body, body.Legs",
        "Ants.java, org.colony, Legs.java, org.colony, Legs",
        "src/org/colony/Ants.java, org.colony, src/org/body/Legs.java, org.body, org.body.Legs"
    })
    void itUsesOtherFilesAndAnEditToAnyOfThemIsAnotherModel(
            String main, String mainPackage, String other, String otherPackage, String type) throws IOException {
        Path file = save(main, in(mainPackage) + ANTS.replace("+= stride", "+= " + type + ".COUNT"));
        String legs = in(otherPackage) + "public class Legs { public static final int COUNT = 6; }";
        save(other, legs);
        Files.writeString(file.resolveSibling("Unfinished.java"), "class Unfinished { what");
        Files.writeString(file.resolveSibling("module-info.java"), "module colony {}");
        run(file, "six").succeeded();
        Path folder = OutputFolders.of(Request.read(file));

        save(other, legs.replace('6', '8'));
        run(file, "six", "--runs 2").refused("Legs.java");
        run(file, "eight").succeeded();
        assertThat(OutputFolders.of(Request.read(file))).isNotEqualTo(folder);

        Path copy =
                dir.resolve("six/source").resolve(mainPackage.replace('.', '/')).resolve("Ants.java");
        run(dir.resolve("six"), "again", "--with", copy).succeeded();
        assertThat(List.of(x("six"), x("eight"), x("again"))).containsExactly(60.0, 80.0, 60.0);
    }

    private static String in(String packageName) {
        return packageName.isEmpty() ? "" : "/* package wrong; */ package " + packageName + ";";
    }

    @Test
    void codeRunsOnlyIfTheCommandNamesItsFile() throws IOException {
        Path mark = dir.resolve("loaded");
        String marking =
                "static { new java.io.File(\"" + mark.toString().replace("\\", "/") + "\").mkdir(); } record Trail";
        // Under this name, a folder must not be taken for one of the built-in model.
        Path file = save("Voter.java", ANTS.replace("record Trail", marking).replace("Ants", "Voter"));
        run(file, "theirs").succeeded();
        Files.delete(mark);
        Path theirs = dir.resolve("theirs");
        Path byFile = save("by-file.toml", "model = \"Voter.java\"");
        Path ants = save("Ants.java", ANTS.replace("record Trail", marking));
        Path byName = save("by-name.toml", "model = \"ants\"");

        for (String command : List.of("run", "describe", "explore --no-open", "chain")) {
            Cli.run(command, theirs).refused("--with " + theirs.resolve("source/Voter.java"));
            Cli.run(command, theirs.resolve("manifest.json")).refused("--with " + theirs.resolve("source/Voter.java"));
            Cli.run(command, byFile).refused("line 1", "--with " + file);
            Cli.run(command, byName).refused("line 1", "--with " + ants);
        }
        Cli.run("report", theirs).succeeded();
        assertThat(theirs.resolve("report.html")).content().contains("--with source/Voter.java");
        assertThat(mark).doesNotExist();

        run(theirs, "repeated", "--with", file).succeeded();
        run(byFile, "by-file", "--with", file).succeeded();
        run(byName, "by-name", "--with", file, "--with", ants).succeeded();
        assertThat(List.of(x("repeated"), x("by-file"), x("by-name"))).containsOnly(20.0);
        assertThat(mark).exists();
        assertThat(Cli.run("describe pricing --with", ants).succeeded().err()).contains("Ants.java has no effect");
    }

    @Test
    void aCompileErrorHasItsFileItsLineAndTheCompilersWords() throws IOException {
        Path file = save("Ants.java", ANTS.replace("+= stride", "+= strid"));
        Cli refusal = run(file, "out");

        assertThat(refusal.status()).isEqualTo(2);
        assertThat(refusal.err().lines())
                .containsSequence(
                        file + ":8: error: cannot find symbol", "            x[0] += strid;", " ".repeat(20) + "^");
        assertThat(dir.resolve("out")).doesNotExist();
    }

    @Test
    void anExceptionLeadsWithTheUsersOwnLine() throws IOException {
        Cli inRule = run(save("rule/Ants.java", ANTS.replace("+= stride", "+= List.of(1).get(stride)")), "out");
        assertThat(inRule.status()).isOne();
        assertThat(inRule.err()).contains("Ants.java:8: java.lang.IndexOutOfBoundsException");
        assertThat(dir.resolve("out/failures.csv")).content().contains("Ants.java:8: ");

        Cli inBuild = Cli.run("describe", save("build/Ants.java", ANTS.replace(": point.get(STRIDE)", ": 1 / 0")));
        assertThat(inBuild.status()).isOne();
        assertThat(inBuild.err())
                .startsWith("evogames: Ants.java:12: java.lang.ArithmeticException")
                .hasLineCount(1);

        Path inPart = save("part/Ants.java", ANTS.replace(": point.get(STRIDE)", ": Require.atLeast(\"legs\", 0, 1)"));
        run(inPart, "none").refused("Ants.java:12: legs=0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public class            | class                         | public class Ants implements ModelFamily
            ' implements ModelFamily' | ''                          | public class Ants implements ModelFamily
            public class Ants       | class Bees                    | no class of its own name
            record Trail            | Ants(int a) {} record Trail   | constructor of no arguments
            int stride =            | if (true) return null; int stride = | returns null
            "back"                  | "Back Again"                  | Ants.java:5: parameter=Back Again
            """)
    void aFileThatHoldsNoModelIsRefused(String part, String replacement, String cause) throws IOException {
        run(save("Ants.java", ANTS.replace(part, replacement)), "out").refused(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void aByteOrderMarkIsNoError(String charset) throws IOException {
        Path file = Files.write(
                dir.resolve("Ants.java"), ("\uFEFF" + ANTS.replace("How far", "Wie groß")).getBytes(charset));
        assertThat(Cli.run("describe", file).succeeded().out()).contains("Wie groß");
    }

    @Test
    @Tag("slow")
    void withNoCompilerItSaysSoUnlessTheFileIsUnchangedSinceItWasCompiled() throws Exception {
        Path file = save("Ants.java", ANTS);
        Cli.run("describe", file).succeeded();
        assertThat(describeWithNoCompiler(file)).contains("stride=2");

        save("Ants.java", ANTS.replace("2", "3"));
        assertThat(describeWithNoCompiler(file)).contains("needs a Java compiler", "install a JDK");
    }

    private String describeWithNoCompiler(Path file) throws IOException, InterruptedException {
        List<String> options = List.of("--limit-modules", "java.se,jdk.httpserver");
        Path log = dir.resolve("log");
        Cli.start(Cli.thisJdk(), options, Main.class, Cli.arguments("describe", file), dir, log)
                .waitFor();
        return Files.readString(log, StandardCharsets.UTF_8);
    }

    @Test
    void newWritesAModelThatRunsAndOverwritesNothing() throws IOException {
        Path file = dir.resolve("mine/Hunters.java");
        assertThat(Cli.run("new", dir.resolve("mine/Hunters")).succeeded().out())
                .contains("explore " + file);
        assertThat(run(file, "out").succeeded().out()).contains("stag_hunters");
        assertThat(Cli.run("fixation " + file + " side=3 noise=0 --mutant 1 --resident 2")
                        .succeeded()
                        .out())
                .contains("probability of fixation");

        String written = Files.readString(file);
        Cli.run("new --from Segregation", file).refused("exists already");
        assertThat(file).hasContent(written);

        Cli.run("new --from group-conflict", dir.resolve("Wars")).succeeded();
        assertThat(Cli.run("describe", dir.resolve("Wars.java")).succeeded().out())
                .startsWith("wars")
                .contains("migration=");
    }

    @Test
    void theGalleryIsListedAndNamesThatCannotWorkAreRefused() {
        assertThat(Cli.run("list").out()).containsPattern("Segregation +Whoever has too few neighbours");
        Cli.run("run segregation").refused("--from Segregation");
        Cli.run("new --from Segregaton", dir.resolve("A")).refused("'Segregation'");
        Cli.run("new", dir.resolve("my-model")).refused("MyModel");
        Cli.run("new", dir.resolve("class")).refused("cannot name a Java class");
        Cli.run("new", dir.resolve("Model")).refused("MyModel");
        Cli.run("run", dir.resolve("Missing.java")).refused("no such file");
        assertThat(dir).isEmptyDirectory();
    }
}
