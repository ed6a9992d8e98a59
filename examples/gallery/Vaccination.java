import java.util.*;
import org.evogames.core.*;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.*;
import org.evogames.learning.traits.*;
import org.evogames.learning.world.*;
import org.evogames.spatial.*;

/**
 * Agents imitate their neighbours' choice to be vaccinated after each epidemic (after Fu and others 2011).
 *
 * <p>A step is a season: an epidemic, and then all revise together.
 */
public class Vaccination implements ModelFamily {
    static final Parameter<Integer> SIDE =
            Parameter.integer("side", 50, "Side of the torus").withRange(10, 200);
    static final Parameter<Double> TRANSMISSION = Parameter.number(
                    "transmission", 0.7, "Probability that the ill infect an unvaccinated neighbour")
            .withRange(0, 1);
    static final Parameter<Double> COST = Parameter.number(
                    "cost", 0.1, "Cost of a vaccination, where falling ill costs 1")
            .withRange(0, 1);

    private static final int VACCINATED = 0;
    private static final int FIRST_CASES = 10;
    private static final Trait.Category HEALTH = Trait.category("health", "well", "ill");
    private static final int WELL = 0;
    private static final int ILL = 1;
    /** Those who have fallen ill this season, in the order in which they did. */
    private static final Variable.Value<List<Individual>> CASES =
            Variable.of("cases", random -> new ArrayList<>(), ArrayList::new);

    @Override
    public long defaultSteps() {
        return 200;
    }

    @Override
    public Model<?> build(Point point) {
        double transmission = Require.probability("transmission", point.get(TRANSMISSION));
        double cost = point.get(COST);
        return PopulationModel.builder()
                .game(
                        List.of("vaccinated", "unvaccinated"),
                        agent -> agent.strategy() == VACCINATED ? -cost : -agent.get(HEALTH))
                .traits(HEALTH)
                .variables(CASES)
                .topology(Topologies.torus(point.get(SIDE), point.get(SIDE), Neighbourhood.VON_NEUMANN))
                .initial((agent, random) -> agent.set(HEALTH, WELL))
                .event((run, random) -> epidemic(run, transmission, random))
                .stage(Schedule.SYNCHRONOUS, 1)
                .protocol(Protocols.fermi(10))
                .metric(Metric.<PopulationRun>proportion("vaccinated", run -> run.share(VACCINATED)))
                .build();
    }

    private static void epidemic(PopulationRun run, double transmission, RandomSource random) {
        List<Individual> everyone = run.population();
        everyone.forEach(agent -> agent.set(HEALTH, WELL));
        List<Individual> cases = run.get(CASES);
        cases.clear();
        int firstCases = Math.min(FIRST_CASES, run.agents() - run.count(VACCINATED));
        while (cases.size() < firstCases) {
            expose(everyone.get(random.nextInt(everyone.size())), 1, cases, random);
        }
        for (int next = 0; next < cases.size(); next++) {
            Individual ill = cases.get(next);
            for (int i = 0; i < ill.neighbours(); i++) {
                expose(ill.neighbour(i), transmission, cases, random);
            }
        }
    }

    private static void expose(Individual agent, double risk, List<Individual> cases, RandomSource random) {
        if (agent.strategy() != VACCINATED && agent.get(HEALTH) == WELL && random.chance(risk)) {
            agent.set(HEALTH, ILL);
            cases.add(agent);
        }
    }
}
