import java.util.stream.IntStream;
import org.evogames.core.*;
import org.evogames.learning.*;
import org.evogames.learning.traits.*;
import org.evogames.learning.world.*;
import org.evogames.spatial.*;

/**
 * Everyone keeps a private view of everyone, and errors make the views drift apart (after Hilbe and others 2018).
 *
 * <p>A view is 1 for good and 0 for bad. A step is as many donations as there are agents.
 */
public class PrivateReputations implements ModelFamily {
    enum Norm {
        STERN_JUDGING,
        SIMPLE_STANDING
    }

    static final Parameter<Integer> AGENTS =
            Parameter.integer("agents", 50, "Number of agents").withRange(10, 200);
    static final Parameter<Norm> NORM = Parameter.choice("norm", Norm.STERN_JUDGING, "How an observer judges a donor");
    static final Parameter<Double> OBSERVATION = Parameter.number(
                    "observation", 0.9, "Probability that an agent sees a donation")
            .withRange(0, 1);
    static final Parameter<Double> ERROR = Parameter.number(
                    "error", 0.05, "Probability that an observer mistakes the act")
            .withRange(0, 0.5);

    @Override
    public long defaultSteps() {
        return 200;
    }

    @Override
    public Model<?> build(Point point) {
        int agents = Require.atLeast("agents", point.get(AGENTS), 2);
        double observation = Require.probability("observation", point.get(OBSERVATION));
        double error = Require.probability("error", point.get(ERROR));
        boolean stern = point.get(NORM) == Norm.STERN_JUDGING;
        Trait.Reals view = Trait.reals("view", agents, 0, 1);
        return TraitModel.builder()
                .traits(view)
                .topology(Topologies.complete(agents))
                .initial((agent, random) -> IntStream.range(0, agents).forEach(other -> agent.set(view, other, 1)))
                .meeting((donor, recipient, random) -> {
                    boolean helps = donor.get(view, recipient.index()) == 1;
                    for (Individual observer : donor.population()) {
                        if (random.chance(observation)) {
                            boolean seenToHelp = helps != random.chance(error);
                            boolean deserves = observer.get(view, recipient.index()) == 1;
                            boolean good = stern ? seenToHelp == deserves : seenToHelp || !deserves;
                            observer.set(view, donor.index(), good ? 1 : 0);
                        }
                    }
                })
                .metric(Metric.<TraitRun>proportion("good", run -> run.mean(view)))
                .build();
    }
}
