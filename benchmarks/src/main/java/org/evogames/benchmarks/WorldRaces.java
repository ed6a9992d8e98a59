package org.evogames.benchmarks;

import java.util.List;
import org.evogames.benchmarks.byhand.HandMigration;
import org.evogames.benchmarks.byhand.HandNetwork;
import org.evogames.benchmarks.byhand.HandTraits;
import org.evogames.core.random.RandomStreams;
import org.evogames.spatial.Neighbourhood;
import org.evogames.spatial.Topologies;
import org.evogames.spatial.Topology;
import org.evogames.spatial.TopologySource;

/** The models whose links change or whose agents have traits, each over a stretch in which it keeps moving. */
final class WorldRaces {
    private WorldRaces() {}

    /** The time of a race is divided among its events. Both sides pay for the network that a run draws. */
    static List<Race> all() {
        return List.of(
                voter(10_000, 100),
                partners(1000, 500),
                migration(100, 300),
                deffuant(10_000, 50),
                hegselmannKrause(1000, 5),
                snowdrift(2000, 1000),
                culture(50, 0, 500),
                culture(50, 0.001, 500));
    }

    static Race voter(int agents, int steps) {
        Topology ring = Topologies.ring(agents, 4);
        return Race.of(
                "voter agents=" + agents,
                "discordant",
                agents,
                steps,
                seed -> HandNetwork.voter(ring, 0.3, steps, seed));
    }

    static Race partners(int agents, int steps) {
        TopologySource regular = Topologies.randomRegular(agents, 30);
        return Race.of(
                "partners ratio=8 agents=" + agents,
                "share_1",
                agents,
                steps,
                seed -> HandNetwork.partners(regular.draw(RandomStreams.of(seed).network()), 8, 0.005, steps, seed));
    }

    static Race migration(int side, int steps) {
        int[][] torus = rows(Topologies.torus(side, side, Neighbourhood.VON_NEUMANN));
        int agents = (int) Math.round(0.7 * side * side);
        return Race.of(
                "migration noise=0.02 side=" + side,
                "share_1",
                agents,
                steps,
                seed -> HandMigration.run(torus, agents, 0.1, 0.02, steps, seed));
    }

    static Race deffuant(int agents, int steps) {
        return Race.of(
                "opinions agents=" + agents,
                "opinion_sd",
                agents,
                steps,
                seed -> HandTraits.deffuant(agents, 0.2, steps, seed));
    }

    static Race hegselmannKrause(int agents, int steps) {
        return Race.of(
                "opinions rule=hegselmann-krause agents=" + agents,
                "opinion_sd",
                agents,
                steps,
                seed -> HandTraits.hegselmannKrause(agents, 0.2, steps, seed));
    }

    static Race snowdrift(int agents, int steps) {
        return Race.of(
                "snowdrift agents=" + agents,
                "mean_trait",
                agents,
                steps,
                seed -> HandTraits.snowdrift(agents, steps, seed));
    }

    static Race culture(int side, double noise, int steps) {
        int[][] lattice = rows(Topologies.lattice(side, side, Neighbourhood.VON_NEUMANN));
        return Race.of(
                "culture side=" + side + " noise=" + noise,
                "regions",
                side * side,
                steps,
                seed -> HandTraits.culture(lattice, noise, steps, seed));
    }

    /** The cost of a step as a relinking network grows to a million agents, in a small heap. */
    static void growth() {
        Jmh.table("Relinking in a 256 MB heap", "ns for each agent and step");
        for (String family : List.of("voter", "partners topology=ring neighbours=4")) {
            for (int agents : List.of(10_000, 100_000, 1_000_000)) {
                String model = family + " agents=" + agents;
                var options =
                        Jmh.options(StepBenchmark.class, "early", 1, 2, 400).param("model", model);
                Jmh.row(
                        model,
                        Jmh.nanoseconds(options.forks(1).jvmArgs("-Xmx256m")) / StepBenchmark.EARLY_STEPS / agents);
            }
        }
    }

    /** The neighbours of each node, as a hand loop keeps them. */
    static int[][] rows(Topology topology) {
        int[][] rows = new int[topology.size()][];
        for (int node = 0; node < rows.length; node++) {
            rows[node] = new int[topology.degree(node)];
            topology.neighbours(node, rows[node]);
        }
        return rows;
    }
}
