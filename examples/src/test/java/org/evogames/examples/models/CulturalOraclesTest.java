package org.evogames.examples.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import org.evogames.core.Model;
import org.evogames.core.ModelFamily;
import org.evogames.core.Point;
import org.evogames.core.experiment.Experiment;
import org.evogames.core.experiment.Results;
import org.evogames.core.experiment.Summary;
import org.evogames.examples.plain.PlainCulture;
import org.evogames.examples.plain.PlainInstitutions;
import org.evogames.examples.plain.PlainNorms;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every metric of each plain implementation has the library's mean, within four standard errors of the difference. */
@Tag("slow")
class CulturalOraclesTest {

    /** Few agents from the middle of the cultural space, so that every rule acts from the first generation on. */
    @ParameterizedTest
    @CsvSource({
        "paper, 1, geographic-and-social, exogenous",
        "paper, 2, geographic, endogenous",
        "program, 1, geographic, exogenous",
        "program, 2, geographic-and-social, endogenous"
    })
    void institutionsEqualsThePlainMatrices(String reading, int radius, String observation, String origin) {
        var settings = new PlainInstitutions.Settings(
                5,
                13,
                radius,
                observation.endsWith("social"),
                origin.equals("endogenous"),
                0.2,
                0.05,
                2,
                reading.equals("program"));
        Map<String, Object> values = new HashMap<>(Map.of("side", 5, "density", 0.52, "power", 0.2, "minimum", 0.05));
        values.putAll(Map.of("reading", reading, "radius", radius, "observation", observation, "origin", origin));
        values.putAll(Map.of("initial_boldness", 4, "initial_vengefulness", 3));
        Model<PlainInstitutions> plain = Model.of(
                streams -> new PlainInstitutions(settings, streams).startingAt(4, 3),
                PlainInstitutions.model(settings).metrics());
        assertSame(new Institutions(), values, plain, 2, 2500);
        assertSame(new Institutions(), values, plain, 25, 600);
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void normsEqualsThePlainGame(boolean metanorms) {
        assertSame(new Norms(), Map.of("metanorms", metanorms), PlainNorms.model(metanorms), 1, 2000);
        assertSame(new Norms(), Map.of("metanorms", metanorms), PlainNorms.model(metanorms), 15, 500);
    }

    @Test
    void cultureEqualsThePlainLatticeOnTheWayAndAtTheEnd() {
        Map<String, Object> values = Map.of("side", 4, "features", 3, "traits", 4);
        assertSame(new Culture(), values, PlainCulture.model(4, 3, 4), 10, 1500);
        assertSame(new Culture(), values, PlainCulture.model(4, 3, 4), Long.MAX_VALUE, 800);
    }

    private static void assertSame(ModelFamily family, Map<String, ?> values, Model<?> plain, long steps, int runs) {
        Results ours = Experiment.of(Point.of(family, values).model())
                .steps(steps)
                .runs(runs)
                .seed(1)
                .run();
        Results oracle = Experiment.of(plain).steps(steps).runs(runs).seed(2).run();
        assertThat(ours.failures() + oracle.failures()).isZero();
        for (String metric : oracle.metrics()) {
            Summary got = ours.summary(metric);
            Summary expected = oracle.summary(metric);
            assertThat(got.mean())
                    .as("%s after %d steps", metric, steps)
                    .isCloseTo(expected.mean(), within(4 * Math.hypot(got.sd(), expected.sd()) / Math.sqrt(runs)));
        }
    }
}
