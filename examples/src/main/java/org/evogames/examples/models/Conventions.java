package org.evogames.examples.models;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evogames.core.ModelFamily;
import org.evogames.core.Parameter;
import org.evogames.core.Point;
import org.evogames.core.Require;
import org.evogames.core.Scenario;
import org.evogames.core.learner.Learner;
import org.evogames.examples.models.internal.MatrixParameters;
import org.evogames.examples.models.internal.TopologyParameters;
import org.evogames.games.MatrixGame;
import org.evogames.learning.Learners;
import org.evogames.learning.PopulationModel;
import org.evogames.spatial.TopologySource;

/** Young's (1993) adaptive play, in which mistakes select among the conventions of two roles. */
public final class Conventions implements ModelFamily {
    private static final Parameter<double[][]> PAYOFFS =
            Parameter.matrix("payoffs", new double[][] {{4, 0}, {3, 3}}, "The row player's payoffs");
    private static final Parameter<Optional<double[][]>> COLUMN_PAYOFFS = Parameter.matrix(
                    "column_payoffs",
                    new double[0][],
                    "The column player's, laid out as payoffs is; none for a symmetric game")
            .optional();
    private static final Parameter<Integer> AGENTS = Parameter.integer(
                    "agents", 2, "Agents of both roles together, half in each; with 2, each role has one history")
            .withRange(2, 200);
    private static final Parameter<Integer> MEMORY = Parameter.integer(
                    "memory", 12, "Plays of the other role that an agent remembers, from 1")
            .withRange(1, 60);
    private static final Parameter<Integer> SAMPLE = Parameter.integer(
                    "sample", 4, "Plays that it draws from those; a third of them unless given")
            .withDefault(point -> Math.max(1, point.get(MEMORY) / 3))
            .withRange(1, 20);
    private static final Parameter<Double> NOISE = Parameter.number(
                    "noise", 0.05, "Probability of a mistake, which is a uniform draw, 0 to 1")
            .withRange(0, 0.5);

    /** Creates the family. */
    public Conventions() {}

    @Override
    public String name() {
        return "conventions";
    }

    @Override
    public String description() {
        return "Two roles best-respond to samples of recent play, and mistakes select a convention";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return TopologyParameters.around(List.of(PAYOFFS, COLUMN_PAYOFFS, AGENTS), List.of(MEMORY, SAMPLE, NOISE));
    }

    @Override
    public long defaultSteps() {
        return 10_000;
    }

    @Override
    public List<Scenario> scenarios() {
        return List.of(new Scenario(
                "The safe convention wins",
                "Both hunting stag (1) pays more, but mistakes lead to hare (2). Raise the stag's 4 to 12 while it runs.",
                Map.of("agents", 100, "noise", 0.1)));
    }

    @Override
    public PopulationModel build(Point point) {
        MatrixParameters.requireSameLayout(point, PAYOFFS, COLUMN_PAYOFFS);
        TopologySource topology = TopologyParameters.topology(point, AGENTS);
        boolean wellMixed = TopologyParameters.isWellMixed(point);
        Require.that(!wellMixed || topology.size() % 2 == 0, "agents", topology.size(), "even, to be paired");
        Learner player =
                Learners.adaptivePlay(point.get(MEMORY), point.get(SAMPLE)).withNoise(point.get(NOISE));
        double[][] columns = point.get(COLUMN_PAYOFFS).orElseGet(() -> mirrored(MatrixGame.of(point.get(PAYOFFS))));
        var model = PopulationModel.builder()
                .game(MatrixParameters.game(point, PAYOFFS, columns))
                .topology(topology)
                .role("", topology.size() / 2, player)
                .role("column", topology.size() - topology.size() / 2, player);
        return (wellMixed && topology.size() > 2 ? model.rematching(2) : model).build();
    }

    private static double[][] mirrored(MatrixGame game) {
        double[][] columns = new double[game.strategies()][game.strategies()];
        for (int row = 0; row < columns.length; row++) {
            for (int column = 0; column < columns.length; column++) {
                columns[row][column] = game.payoff(column, row);
            }
        }
        return columns;
    }
}
