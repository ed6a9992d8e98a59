import org.evogames.core.*;
import org.evogames.learning.*;
import org.evogames.learning.traits.*;
import org.evogames.spatial.*;

/** Only neighbours of a like culture play the dilemma, while cultures spread and drift. */
public class KindredDilemma implements ModelFamily {
    static final Parameter<Integer> TOLERATED = Parameter.integer(
                    "tolerated", 0, "In how many of 5 features two players may differ")
            .withRange(0, 5);

    private static final Trait.Features CULTURE = Trait.features("culture", 5, 10);
    private static final Trait.Category MOVE = Trait.category("move", "cooperate", "defect");
    private static final double[][] PAYOFFS = {{1, -0.1}, {1.1, 0}};

    @Override
    public long defaultSteps() {
        return 300;
    }

    @Override
    public Model<?> build(Point point) {
        int tolerated = Require.between("tolerated", point.get(TOLERATED), 0, 5);
        return TraitModel.builder()
                .traits(CULTURE, MOVE)
                .topology(Topologies.torus(30, 30, Neighbourhood.VON_NEUMANN))
                .payoff((agent, other) ->
                        agent.differences(other, CULTURE) <= tolerated ? PAYOFFS[agent.get(MOVE)][other.get(MOVE)] : 0)
                .meeting(Meetings.assimilation(CULTURE))
                .imitation(Protocols.fermi(10))
                .rule(0.02, TraitRules.redraw(CULTURE))
                .build();
    }
}
