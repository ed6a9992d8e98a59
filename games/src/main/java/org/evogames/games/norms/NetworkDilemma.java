package org.evogames.games.norms;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.evogames.core.Require;
import org.evogames.core.random.RandomSource;
import org.evogames.core.random.RandomStreams;
import org.evogames.core.snapshot.Snapshot;
import org.evogames.core.snapshot.Space;
import org.evogames.games.Game;
import org.evogames.games.Opponents;
import org.evogames.spatial.Topology;
import org.evogames.spatial.TopologySource;
import org.evogames.spatial.grid.Contacts;

/** See {@link Dilemma#of}. */
record NetworkDilemma(Game game, TopologySource topology) implements Dilemma {

    NetworkDilemma {
        Require.that(game.strategies() == 2, "strategies", game.strategies(), "2: to cooperate and to defect");
        Require.atLeast("agents", topology.size(), 2);
        game.requirePlayable(topology, false);
    }

    @Override
    public int agents() {
        return topology.size();
    }

    @Override
    public String name(int agent) {
        return topology instanceof Topology fixed ? fixed.name(agent) : Dilemma.super.name(agent);
    }

    @Override
    public Scene start(RandomStreams streams) {
        return new Table(this, topology.draw(streams.network()));
    }

    @Override
    public boolean canContinue(Scene scene) {
        return scene instanceof Table table && table.source.equals(topology);
    }

    @Override
    public Scene continueFrom(Scene scene) {
        return canContinue(scene) ? new Table(this, ((Table) scene).topology) : Dilemma.super.continueFrom(scene);
    }

    @Override
    public long bytesPerRun() {
        return agents() + topology.bytesPerDraw();
    }

    @Override
    public List<String> warnings() {
        return topology.warnings();
    }

    /** The scene, which also stands for the opponents of the agent whose turn it is. */
    private static final class Table implements Scene, Opponents {
        private final Game game;
        private final TopologySource source;
        private final Topology topology;
        private final boolean complete;
        private final byte[] strategies;
        private final int[] totals = new int[2];
        private int player;

        Table(NetworkDilemma dilemma, Topology topology) {
            game = dilemma.game;
            source = dilemma.topology;
            this.topology = topology;
            complete = topology.isComplete();
            strategies = new byte[topology.size()];
        }

        @Override
        public void play(Conduct conduct, double[] payoffs, RandomSource random) {
            for (int agent = 0; agent < strategies.length; agent++) {
                strategies[agent] = (byte) (conduct.defects(agent) ? 1 : 0);
            }
            totals[0] = strategies.length - conduct.defectors();
            totals[1] = conduct.defectors();
            for (player = 0; player < strategies.length; player++) {
                payoffs[player] += game.payoff(strategies[player], this);
            }
        }

        @Override
        public Contacts observers() {
            return Contacts.in(topology);
        }

        @Override
        public Optional<Topology> network() {
            return Optional.of(topology);
        }

        @Override
        public Snapshot snapshot(Function<Space, Snapshot.Sites> agents) {
            return agents.apply(topology.space());
        }

        @Override
        public int size() {
            return topology.degree(player);
        }

        @Override
        public int strategy(int index) {
            return strategies[topology.neighbour(player, index)];
        }

        @Override
        public int count(int strategy) {
            return complete
                    ? totals[strategy] - (strategies[player] == strategy ? 1 : 0)
                    : Opponents.super.count(strategy);
        }
    }
}
