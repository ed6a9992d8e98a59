package org.evogames.examples.models;

import java.util.List;
import java.util.Map;
import org.evogames.core.Metric;
import org.evogames.core.Model;
import org.evogames.core.ModelFamily;
import org.evogames.core.Parameter;
import org.evogames.core.Point;
import org.evogames.core.Scenario;
import org.evogames.examples.models.internal.TopologyParameters;
import org.evogames.examples.models.internal.TopologyParameters.Shape;
import org.evogames.learning.TraitModel;
import org.evogames.learning.TraitRun;
import org.evogames.learning.traits.Meetings;
import org.evogames.learning.traits.Trait;
import org.evogames.learning.world.Individual;
import org.evogames.learning.world.Relinkings;

/** Voters who copy a neighbour or leave it (Vazquez, Eguíluz and San Miguel 2008). A run ends when no link is discordant. */
public final class Voter implements ModelFamily {
    private static final Trait.Category OPINION = Trait.category("opinion", "for", "against");

    private static final Parameter<Double> RELINKING = Parameter.number(
                    "relinking",
                    0.3,
                    "Probability that an agent leaves a neighbour who disagrees, and does not copy it")
            .withRange(0, 1);
    private static final Parameter<Integer> AGENTS = TopologyParameters.agents(1000);

    /** Creates the family. */
    public Voter() {}

    @Override
    public String name() {
        return "voter";
    }

    @Override
    public String description() {
        return "Voters who copy a neighbour or leave it (Vazquez, Eguíluz and San Miguel 2008)";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return TopologyParameters.after(List.of(RELINKING, AGENTS), Shape.RING, 4);
    }

    @Override
    public long defaultSteps() {
        return Long.MAX_VALUE;
    }

    @Override
    public List<Scenario> scenarios() {
        return List.of(new Scenario(
                "A network splits in two",
                "Each camp cuts its links to the other. With relinking at 0.2 they reach a consensus first.",
                Map.of("relinking", 0.5, "agents", 300)));
    }

    @Override
    public Model<TraitRun> build(Point point) {
        return TraitModel.builder()
                .traits(OPINION)
                .topology(TopologyParameters.topology(point, AGENTS))
                .meeting(Meetings.copy(OPINION))
                .relinking(point.get(RELINKING), Relinkings.joinLikeMinded())
                .finishedWhenAbsorbed(true)
                .build()
                .withMetrics(List.of(
                        Metric.proportion("discordant", Voter::discordant),
                        Metric.proportion("majority", run -> Math.max(run.share(OPINION, 0), run.share(OPINION, 1)))));
    }

    private static double discordant(TraitRun run) {
        long ends = 0;
        long discordant = 0;
        for (Individual agent : run.population()) {
            ends += agent.neighbours();
            for (int i = 0; i < agent.neighbours(); i++) {
                discordant += agent.isLike(agent.neighbour(i)) ? 0 : 1;
            }
        }
        return (double) discordant / Math.max(1, ends);
    }
}
