package org.evogames.benchmarks.byhand;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.evogames.spatial.Topology;

/** A network that changes, as a capable user would keep it: a growing array of neighbours for each node. */
public final class HandNetwork {
    private final int[][] neighbours;
    private final int[] degrees;

    private HandNetwork(Topology start) {
        neighbours = new int[start.size()][];
        degrees = new int[start.size()];
        for (int node = 0; node < degrees.length; node++) {
            neighbours[node] = new int[2 * start.degree(node)];
            degrees[node] = start.neighbours(node, neighbours[node]);
        }
    }

    /** Voters who copy or relink, for so many steps. Returns the share of the links whose ends disagree. */
    public static double voter(Topology start, double relinking, int steps, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        HandNetwork network = new HandNetwork(start);
        int agents = start.size();
        int[] opinions = random.ints(agents, 0, 2).toArray();
        for (long event = (long) steps * agents; event > 0; event--) {
            int agent = random.nextInt(agents);
            int other = network.degrees[agent] == 0 ? agent : network.anyOf(agent, random);
            if (opinions[agent] == opinions[other]) {
                continue;
            }
            if (random.nextDouble() >= relinking) {
                opinions[agent] = opinions[other];
                continue;
            }
            for (int tries = 0; tries < agents; tries++) {
                int to = random.nextInt(agents);
                if (opinions[to] == opinions[agent] && network.move(agent, other, to)) {
                    break;
                }
            }
        }
        double discordant = 0;
        for (int agent = 0; agent < agents; agent++) {
            for (int i = 0; i < network.degrees[agent]; i++) {
                discordant += opinions[agent] ^ opinions[network.neighbours[agent][i]];
            }
        }
        return discordant / Arrays.stream(network.degrees).sum();
    }

    /**
     * The dilemma with T = 2 and S = -1 among agents who leave defectors. Each keeps a count of the defectors around it.
     * Half defect at first. Returns the share of cooperators.
     */
    public static double partners(Topology start, double ratio, double selection, int steps, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        HandNetwork network = new HandNetwork(start);
        int agents = start.size();
        int[] defects = new int[agents];
        int[] around = new int[agents];
        for (int agent = 0, wanted = agents / 2; agent < agents; agent++) {
            network.adopt(agent, random.nextInt(agents - agent) < wanted ? 1 : 0, defects, around);
            wanted -= defects[agent];
        }
        for (long event = (long) steps * agents; event > 0; event--) {
            int agent = random.nextInt(agents);
            int other = network.anyOf(agent, random);
            boolean imitates = random.nextDouble() * (1 + ratio) < 1;
            if (imitates ? defects[agent] == defects[other] : defects[other] == 0) {
                continue;
            }
            double lead = network.payoff(agent, defects, around) - network.payoff(other, defects, around);
            boolean wins = random.nextDouble() < 1 / (1 + Math.exp(-selection * lead));
            if (imitates) {
                network.adopt(agent, wins ? defects[agent] : defects[other], defects, around);
            } else if (wins || defects[agent] == 1) {
                int mover = wins ? agent : other;
                int left = wins ? other : agent;
                int to = network.anyOf(left, random);
                if (network.move(mover, left, to)) {
                    around[mover] += defects[to] - 1;
                    around[left] -= defects[mover];
                    around[to] += defects[mover];
                }
            }
        }
        return 1 - Arrays.stream(defects).average().orElseThrow();
    }

    private double payoff(int agent, int[] defects, int[] around) {
        int cooperators = degrees[agent] - around[agent];
        return defects[agent] == 1 ? 2 * cooperators : cooperators - around[agent];
    }

    private void adopt(int agent, int next, int[] defects, int[] around) {
        int change = next - defects[agent];
        defects[agent] = next;
        for (int i = 0; change != 0 && i < degrees[agent]; i++) {
            around[neighbours[agent][i]] += change;
        }
    }

    private int anyOf(int agent, SplittableRandom random) {
        return neighbours[agent][random.nextInt(degrees[agent])];
    }

    private boolean move(int agent, int from, int to) {
        if (to == agent || find(agent, to) >= 0) {
            return false;
        }
        neighbours[agent][find(agent, from)] = to;
        int gap = find(from, agent);
        neighbours[from][gap] = neighbours[from][--degrees[from]];
        if (degrees[to] == neighbours[to].length) {
            neighbours[to] = Arrays.copyOf(neighbours[to], 2 * degrees[to] + 1);
        }
        neighbours[to][degrees[to]++] = agent;
        return true;
    }

    private int find(int agent, int other) {
        for (int i = 0; i < degrees[agent]; i++) {
            if (neighbours[agent][i] == other) {
                return i;
            }
        }
        return -1;
    }
}
