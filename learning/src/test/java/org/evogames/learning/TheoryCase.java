package org.evogames.learning;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.evogames.core.random.RandomSource;
import org.evogames.core.random.RandomStreams;
import org.evogames.games.BimatrixGame;
import org.evogames.games.Game;
import org.evogames.games.MatrixGame;
import org.evogames.spatial.Topologies;
import org.evogames.spatial.Topology;

/** A small random model that is rich in ties, which can be written with other numbers, in another unit or in another form. */
final class TheoryCase {
    /** A protocol for payoffs that are multiplied by a given scale. None of them orders the strategies. */
    record Rule(String name, boolean imitates, DoubleFunction<RevisionProtocol> atScale) {}

    static final List<Rule> RULES = List.of(
            new Rule("best response", false, scale -> Protocols.bestResponse()),
            new Rule("logit", false, scale -> Protocols.logit(1.5 / scale)),
            new Rule("best experienced payoff", false, scale -> Protocols.bestExperiencedPayoff()),
            new Rule("fermi", true, scale -> Protocols.fermi(0.8 / scale)),
            new Rule("birth-death", true, scale -> Protocols.birthDeath(1)),
            new Rule("death-birth", true, scale -> Protocols.deathBirth(1)),
            new Rule("best neighbour", true, scale -> Protocols.imitateBestNeighbour()),
            new Rule("imitate best", true, scale -> Protocols.imitateBest()),
            new Rule(
                    "imitate best, adjusted",
                    true,
                    scale -> Protocols.imitateBest().adjusted()),
            new Rule(
                    "better of two",
                    true,
                    scale -> ofTwo(Matching.complete(), Decision.best(TieBreaker.STICK_UNIFORM))),
            new Rule(
                    "better of two trials",
                    true,
                    scale -> ofTwo(Matching.trials(2), Decision.best(TieBreaker.UNIFORM))),
            new Rule("difference", true, scale -> ofTwo(Matching.complete(), Decision.pairwiseDifference())),
            new Rule("attraction", true, scale -> ofTwo(Matching.complete(), Decision.linearAttraction())));

    /**
     * A way to write the model.
     *
     * @param strategyWas the first number of each strategy
     * @param nodeWas the first number of each node
     * @param function whether the game is a function of the opponents, and not a matrix
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Form(int[] strategyWas, int[] nodeWas, double scale, boolean function) {
        /** The present number of the strategy that was first numbered {@code was}. */
        int strategy(int was) {
            return indexOf(strategyWas, was);
        }

        /** Values by strategy, under the first numbers. */
        double[] asFirstNumbered(double[] values) {
            return IntStream.range(0, values.length)
                    .mapToDouble(was -> values[strategy(was)])
                    .toArray();
        }

        /** Values under the first numbers, by strategy. */
        double[] renumbered(double[] values) {
            return Arrays.stream(strategyWas).mapToDouble(was -> values[was]).toArray();
        }
    }

    final RandomSource random;
    final Rule rule;
    final int strategies;
    final int agents;
    private final double[][] table;
    private final boolean[][] linked;
    private final boolean averaged;
    private final boolean selfPlay;

    TheoryCase(long seed, List<Rule> rules) {
        random = RandomStreams.of(seed).initial();
        rule = rules.get(random.nextInt(rules.size()));
        strategies = 2 + random.nextInt(2);
        agents = 4 + random.nextInt(2);
        averaged = random.chance(0.5);
        selfPlay = random.chance(0.3);
        // The Moran rules take no losses. Elsewhere they make sums cancel.
        int least = rule.name().contains("birth") ? 0 : -2;
        table = new double[strategies][strategies];
        Arrays.stream(table).forEach(row -> Arrays.setAll(row, column -> least + random.nextInt(6)));
        linked = new boolean[agents][agents];
        for (int node = 1; node < agents; node++) {
            int parent = random.nextInt(node);
            for (int other = 0; other < node; other++) {
                linked[node][other] = other == parent || random.chance(0.3);
                linked[other][node] = linked[node][other];
            }
        }
    }

    private static RevisionProtocol ofTwo(Matching matching, Decision decision) {
        return Protocols.compare(Candidates.imitative(2), matching, decision);
    }

    private static int indexOf(int[] numbers, int number) {
        return IntStream.range(0, numbers.length)
                .filter(i -> numbers[i] == number)
                .findFirst()
                .orElseThrow();
    }

    /** The model as it was drawn. */
    Form first() {
        return inUnit(1, false);
    }

    Form inUnit(double scale, boolean function) {
        return new Form(
                IntStream.range(0, strategies).toArray(),
                IntStream.range(0, agents).toArray(),
                scale,
                function);
    }

    /** The model with its strategies and nodes renumbered, and in each of three other units. */
    List<Form> others() {
        Form renumbered = first();
        while (Arrays.equals(renumbered.strategyWas, first().strategyWas)) {
            random.shuffle(renumbered.strategyWas);
        }
        random.shuffle(renumbered.nodeWas);
        return List.of(renumbered, inUnit(0.1, false), inUnit(1e-13, false), inUnit(1e13, false));
    }

    PopulationModel.Builder wellMixed(Form form, double noise) {
        MatrixGame matrix =
                MatrixGame.of(strategies, (i, j) -> form.scale * table[form.strategyWas[i]][form.strategyWas[j]]);
        return PopulationModel.builder()
                .game(form.function ? Game.of(strategies, matrix::payoff) : matrix)
                .protocol(rule.atScale().apply(form.scale).withNoise(noise))
                .averagePayoffs(averaged)
                .selfPlay(selfPlay)
                .topology(Topologies.complete(agents));
    }

    /** On a connected network of the same agents. */
    PopulationModel.Builder onNetwork(Form form, double noise) {
        Topology network = Topologies.of(
                agents,
                node -> IntStream.range(0, agents)
                        .filter(other -> linked[form.nodeWas[node]][form.nodeWas[other]])
                        .toArray());
        return wellMixed(form, noise).topology(network);
    }

    /** Between two roles of three agents, whose strategies are renumbered alike. The second plays the table reversed. */
    PopulationModel twoRoles(Form form, double noise) {
        int[] was = form.strategyWas;
        RevisionProtocol protocol = rule.atScale().apply(form.scale).withNoise(noise);
        return PopulationModel.builder()
                .game(BimatrixGame.of(
                        strategies,
                        strategies,
                        (i, j) -> form.scale * table[was[i]][was[j]],
                        (i, j) -> form.scale * table[strategies - 1 - was[j]][was[i]]))
                .role("row", 3, protocol)
                .role("column", 3, protocol)
                .averagePayoffs(averaged)
                .build();
    }

    @Override
    public String toString() {
        return rule.name() + " in " + Arrays.deepToString(table) + " among " + agents + (averaged ? ", averaged" : "")
                + (selfPlay ? ", with self-play" : "");
    }
}
