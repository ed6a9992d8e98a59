import java.util.Comparator;
import java.util.List;
import org.evogames.core.*;
import org.evogames.learning.*;
import org.evogames.learning.traits.*;
import org.evogames.learning.world.*;
import org.evogames.spatial.*;

/** Altruists lose within their group, but help it to win its wars (after Bowles, Choi and Hopfensitz 2003). */
public class GroupConflict implements ModelFamily {
    static final Parameter<Double> WAR = Parameter.number("war", 0.25, "Probability that two groups who meet fight");
    static final Parameter<Double> MIGRATION =
            Parameter.number("migration", 0.05, "Probability that an agent changes places with one of the other group");

    private static final Trait.Category MOVE = Trait.category("move", "selfish", "altruist");

    @Override
    public long defaultSteps() {
        return 300;
    }

    @Override
    public Model<?> build(Point point) {
        double war = Require.probability("war", point.get(WAR));
        double migration = Require.probability("migration", point.get(MIGRATION));
        return TraitModel.builder()
                .traits(MOVE)
                .topology(Topologies.groups(20, 20))
                .payoff((agent, other) -> 10 + 2 * other.get(MOVE) - agent.get(MOVE))
                .averagePayoffs(true)
                .schedule(Schedule.SYNCHRONOUS)
                .imitation(Protocols.compare(
                                Candidates.allNeighbours(), Matching.earnings(), Decision.positiveProportional())
                        .withNoise(0.002))
                .regrouping((run, groups, random) -> {
                    random.shuffle(groups);
                    for (int group = 0; group < groups.size(); group += 2) {
                        List<List<Individual>> pair = groups.subList(group, group + 2);
                        if (random.chance(war)) {
                            pair.sort(Comparator.comparingDouble(GroupConflict::strength));
                            pair.get(0).clear();
                            pair.get(1).forEach(winner -> pair.get(0).add(winner.offspring()));
                        }
                        for (int place = 0; place < 20; place++) {
                            if (random.chance(migration)) {
                                Individual leaving = pair.get(0).get(place);
                                pair.get(0).set(place, pair.get(1).get(place));
                                pair.get(1).set(place, leaving);
                            }
                        }
                    }
                })
                .build();
    }

    private static double strength(List<Individual> group) {
        return group.stream().mapToDouble(Individual::payoff).sum();
    }
}
