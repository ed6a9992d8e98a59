package org.evogames.examples.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.evogames.core.Metric;
import org.evogames.core.Model;
import org.evogames.core.ModelFamily;
import org.evogames.core.Parameter;
import org.evogames.core.Point;
import org.evogames.core.Run;
import org.evogames.core.experiment.Experiment;
import org.evogames.core.snapshot.Scale;
import org.evogames.core.snapshot.Snapshot;
import org.evogames.core.snapshot.Space;
import org.evogames.examples.cli.internal.commands.Evogames;
import org.evogames.examples.cli.internal.terminal.Terminal;
import org.evogames.examples.explorer.Explorer;
import org.evogames.examples.explorer.Page;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;

/** Long names and large numbers stay whole and within their charts, in the report, the theory's page and the explorer. */
@Tag("slow")
class LegibleInBrowserTest {
    private static final List<String> LABELS = List.of(
            "cooperate unless the neighbour defected twice",
            "always_defect_whatever_the_neighbourhood_does",
            "AbstainAndTakeTheOutsideOptionInstead");
    private static final String METRIC = "share_of_those_who_never_take_part_in_any_game";

    /** Calls {@code each(title, chart, marks)} for every chart, with what its renderer draws, be that SVG or a canvas. */
    private static final String CHARTS = """
            const charts = each => [...document.querySelectorAll('.chart')].flatMap(area => {
              const chart = echarts.getInstanceByDom(area);
              return each(area.getAttribute('aria-label'), chart, chart.getZr().storage.getDisplayList(true));
            });
            const texts = marks => marks.filter(mark => mark.type === 'tspan' && mark.style.text);
            """;

    private static final String CLIPPED = CHARTS + """
            return charts((title, chart, marks) => texts(marks).filter(mark => {
              const box = mark.getBoundingRect().clone();
              if (mark.transform) box.applyTransform(mark.transform);
              return mark.style.text.includes('…') || Math.min(box.x, box.y) < -1
                || box.x + box.width > chart.getWidth() + 1 || box.y + box.height > chart.getHeight() + 1;
            }).map(mark => `${title}: ${mark.style.text}`))
            .concat([...document.querySelectorAll('h3, .control b')].filter(text => text.scrollWidth > text.clientWidth + 1)
              .map(text => text.textContent));
            """;

    private static ChromeDriver browser;

    @TempDir
    static Path folder;

    enum Rule {
        IMITATE_THE_MOST_SUCCESSFUL_NEIGHBOUR,
        BEST_RESPONSE_TO_THE_LAST_ROUND
    }

    static final class LongNames implements ModelFamily {
        static final Parameter<Rule> RULE =
                Parameter.choice("rule_by_which_agents_revise", Rule.BEST_RESPONSE_TO_THE_LAST_ROUND, "");
        static final Parameter<Integer> SIZE =
                Parameter.integer("number_of_agents_in_the_whole_of_the_population", 1, "");

        @Override
        public Model<?> build(Point point) {
            point.values();
            return Model.of(
                    streams -> new Still(), List.of(new Metric<>(METRIC, run -> 0), new Metric<>("all", run -> 1)));
        }
    }

    private static final class Still implements Run {
        @Override
        public void step() {}

        @Override
        public List<Snapshot> snapshots() {
            var path = new Space.Network(
                    3, node -> node == 1 ? new int[] {0, 2} : new int[] {1}, node -> "Bartolomeo di Giovanni " + node);
            return List.of(
                    new Snapshot.Shares("Shares", LABELS, List.of(0.2, 0.3, 0.5), List.of()),
                    new Snapshot.Levels("Firms", METRIC, List.of(1.0, 2.0), Map.of(LABELS.get(0), 1.5)),
                    new Snapshot.Sites("Network", path, new Scale.Categories(LABELS), node -> node),
                    new Snapshot.Sites("Grid", new Space.Grid(2, 2), new Scale.Range(METRIC, 0, 30_000), site -> site));
        }
    }

    @BeforeAll
    static void startBrowser() {
        browser = Browser.start(folder);
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    /** The explorer draws a chart only once it is in sight. */
    private static void awaitCharts() throws InterruptedException {
        Page.await(() -> Boolean.TRUE.equals(browser.executeScript("""
                const areas = [...document.querySelectorAll('.chart')];
                const blank = areas.find(area => !echarts.getInstanceByDom(area));
                blank?.scrollIntoView();
                return areas.length > 0 && !blank;
                """)));
    }

    private static List<String> ask(String script, Object... arguments) {
        return ((List<?>) browser.executeScript(script, arguments))
                .stream().map(String::valueOf).toList();
    }

    private static void assertLegible() throws InterruptedException {
        awaitCharts();
        assertThat(ask(CLIPPED)).isEmpty();
        String textsOf = CHARTS
                + "return charts((title, chart, marks) => title === arguments[0] ? texts(marks).map(mark => mark.style.text) : [])";
        assertThat(ask(textsOf, METRIC)).contains("0", "1").noneMatch(tick -> tick.startsWith("−"));
        assertThat(ask(textsOf, "all")).contains("0", "1").noneMatch(tick -> tick.matches("1\\.\\d+"));
        String lines = CHARTS
                + "return charts((title, chart, marks) => title === 'Firms' ? marks.map(mark => String(mark.style.stroke)) : [])";
        assertThat(ask(lines)).contains("#0072b2", "#e69f00");
    }

    @Test
    void inTheReport() throws InterruptedException {
        Experiment.of(new LongNames())
                .sweep(LongNames.RULE.name(), List.of(Rule.values()))
                .sweep(LongNames.SIZE.name(), List.of(1_000_000, 2_000_000))
                .steps(1_000_000)
                .run(folder.resolve("report"));
        browser.get(Report.write(folder.resolve("report")).toUri().toString());
        assertLegible();
    }

    @Test
    void inTheExplorer() throws InterruptedException {
        try (Explorer explorer = Explorer.serve(new LongNames(), Map.of(), 0)) {
            Page page = new Page(explorer.address());
            page.playPast(900_000);
            browser.get(explorer.address().toString());
            assertLegible();

            // The latest steps are then a few long strides and many single steps.
            page.step(197);
            String blanked =
                    CHARTS + "return charts((title, chart, marks) => texts(marks).map(mark => mark.style.text))";
            assertThat(ask(blanked)).doesNotContain("not seen");
            browser.findElement(By.xpath("//button[. = 'latest steps']")).click();
            Page.await(() -> ask(blanked).contains("not seen"));
            browser.get("data:,");
        }
    }

    @Test
    void onTheTheorysPages() throws Exception {
        String rows = LABELS.get(0) + ",0,1,3\n" + LABELS.get(1) + ",3,0,1\n" + LABELS.get(2) + ",1,3,0\n";
        Path matrix = Files.writeString(folder.resolve("game.csv"), "," + String.join(",", LABELS) + "\n" + rows);
        for (String command : List.of("dynamic game", "chain game noise=0.1", "chain game --rare-mutations")) {
            Path out = Files.createTempDirectory(folder, "theory");
            PrintWriter log = new PrintWriter(new StringWriter());
            String[] words = (command + " agents=9 payoffs=" + matrix + " --out " + out).split(" ", -1);
            assertThat(Evogames.execute(new Terminal(log, log, false), words)).isZero();
            browser.get(out.resolve("report.html").toUri().toString());
            awaitCharts();
            assertThat(ask(CLIPPED)).as(command).isEmpty();
        }
    }
}
