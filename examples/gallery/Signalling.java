import org.evogames.core.*;
import org.evogames.learning.*;
import org.evogames.learning.traits.*;
import org.evogames.learning.world.*;
import org.evogames.spatial.*;

/**
 * A sender and a receiver give signals a meaning by reinforcement (after Lewis 1969 and Skyrms 2010).
 *
 * <p>The sender has an urn for each state, and the receiver one for each signal. A step is one play.
 */
public class Signalling implements ModelFamily {
    static final Parameter<Integer> STATES = Parameter.integer(
                    "states", 2, "Number of equally likely states, and of signals and acts")
            .withRange(2, 10);

    @Override
    public long defaultSteps() {
        return 1_000;
    }

    @Override
    public Model<?> build(Point point) {
        int states = Require.between("states", point.get(STATES), 1, 100);
        Trait.Learning urns = Trait.learner("urns", Learners.rothErev(0, 0, 1, 0), states, states);
        return TraitModel.builder()
                .traits(urns)
                .topology(Topologies.complete(2))
                .event((run, random) -> {
                    Individual sender = run.population().get(0);
                    Individual receiver = run.population().get(1);
                    int state = random.nextInt(states);
                    int signal = sender.choose(urns, state, random);
                    if (receiver.choose(urns, signal, random) == state) {
                        sender.reward(urns, state, 1, random);
                        receiver.reward(urns, signal, 1, random);
                    }
                })
                .metric(Metric.<TraitRun>proportion(
                        "success",
                        run -> success(run.population().get(0), run.population().get(1), urns)))
                .build();
    }

    /** The chance that the act matches the state, as the urns stand. */
    private static double success(Individual sender, Individual receiver, Trait.Learning urns) {
        double total = 0;
        for (int state = 0; state < urns.situations(); state++) {
            for (int signal = 0; signal < urns.choices(); signal++) {
                total += sender.chance(urns, state, signal) * receiver.chance(urns, signal, state);
            }
        }
        return Math.min(1, total / urns.situations());
    }
}
