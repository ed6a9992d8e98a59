import org.evogames.core.*;
import org.evogames.learning.*;
import org.evogames.learning.traits.*;
import org.evogames.learning.world.*;
import org.evogames.spatial.*;
import org.evogames.spatial.grid.*;

/** Whoever has too few neighbours of their own kind moves to any empty cell (after Schelling). */
public class Segregation implements ModelFamily {
    static final Parameter<Double> WANTED =
            Parameter.number("wanted", 0.3, "The least share of like neighbours with which an agent stays");

    private static final Trait.Category KIND = Trait.category("kind", "blue", "orange");

    @Override
    public long defaultSteps() {
        return 300;
    }

    @Override
    public Model<?> build(Point point) {
        double wanted = Require.probability("wanted", point.get(WANTED));
        return TraitModel.builder()
                .traits(KIND)
                .topology(Grid.torus(40).scattering(1440, Neighbourhood.MOORE))
                .moving(1, Movements.randomJump().when(agent -> alike(agent) < wanted))
                .finishedWhenAbsorbed(true)
                .metric(
                        "alike",
                        run -> run.population().stream()
                                        .mapToDouble(Segregation::alike)
                                        .sum()
                                / run.agents())
                .build();
    }

    private static double alike(Individual agent) {
        int neighbours = agent.neighbours();
        int alike = 0;
        for (int i = 0; i < neighbours; i++) {
            alike += agent.get(KIND) == agent.neighbour(i).get(KIND) ? 1 : 0;
        }
        return neighbours == 0 ? 1 : (double) alike / neighbours;
    }
}
