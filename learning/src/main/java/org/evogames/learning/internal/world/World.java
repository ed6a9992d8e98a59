package org.evogames.learning.internal.world;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.evogames.core.Require;
import org.evogames.core.snapshot.Editor;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.links.ChangingLinks;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.payoffs.Payoffs;
import org.evogames.learning.internal.payoffs.PlainPayoffs;
import org.evogames.learning.internal.state.IndividualGame;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.RoleStrategies;
import org.evogames.learning.traits.Trait;
import org.evogames.learning.world.Individual;
import org.evogames.spatial.Groups;
import org.jspecify.annotations.Nullable;

/** The state of one run: its agents with their strategies and traits, their links, and the run's variables. */
public final class World {
    /** The neighbours of each agent: those whom it plays or meets. */
    final Links links;

    final TraitValues traits;
    final VariableValues variables;

    final List<Individual> individuals = new Everyone();
    /** Whether its agents have numbered strategies. Otherwise they all count as playing strategy 0, and users never see that. */
    final boolean numbered;

    private final Handle handles;
    /** Null if an agent is known by its node for the whole run. */
    private final @Nullable Identities identities;

    private Population population;
    private @Nullable Payoffs payoffs;
    /** Gives an agent another strategy, and tells whoever keeps track. */
    private Editor switcher = (agent, strategy) -> population.strategies().move(agent, strategy(agent), (int) strategy);

    private boolean strategiesAreLocked;
    /** The agents who act together and have set their strategies, each followed by that strategy. */
    private int[] waiting = {};

    private int waitingCount;

    /** The strategy of each agent; empty if users must not read that array, because agents are anonymous or have none. */
    short[] strategies = {};

    /** A world of these agents, who have strategies of their own only if they are {@code numbered}. */
    public World(
            Population population,
            boolean numbered,
            TraitValues traits,
            VariableValues variables,
            @Nullable Identities identities) {
        this.identities = identities;
        this.links = population.isRematched() ? population.inRole(0).opponents() : population.opponents();
        this.numbered = numbered;
        this.traits = traits;

        this.variables = variables;
        this.population = population;
        this.handles = population
                .shape()
                .with(
                        links.getClass(),
                        numbered,
                        traits.keys().stream().map(Trait::name).toList())
                .create(Handle.class, LinkedHandle.class, this, 0);
        change(population);
    }

    /** Takes the same agents as they are now stored, or in the game that they now play. Payoffs are the plain ones again. */
    public void change(Population next) {
        population = next;
        strategies = numbered && !next.anonymous() ? next.strategies().array() : new short[0];
        keep(null);
    }

    /** Reads payoffs from {@code kept} from now on, and tells those of each change of a link; or if that is null, from the game. */
    public void keep(@Nullable Payoffs kept) {
        payoffs = kept;
        if (links instanceof ChangingLinks changing) {
            changing.tell(kept == null ? null : kept::relinked);
        }
    }

    /** What the agents earn. */
    public Payoffs payoffs() {
        if (payoffs == null) {
            payoffs = plainPayoffs(population);
        }
        return payoffs;
    }

    /** New payoffs for these agents, stored as in {@code stored}, that work the game out whenever they are asked. */
    public Payoffs plainPayoffs(Population stored) {
        return stored.setting().game() instanceof IndividualGame game
                ? stored.shape()
                        .with(handles.getClass())
                        .create(Payoffs.class, IndividualPayoffs.class, stored, links, handles, game)
                : PlainPayoffs.of(stored);
    }

    /** The strategy of {@code agent} as users number the agents, or 0 if there are no strategies. */
    public int strategy(int agent) {
        return strategies.length > 0 ? strategies[agent] : numbered ? population.shownStrategy(agent) : 0;
    }

    /** The role of {@code agent}, or 0 if there are no roles. */
    public int role(int agent) {
        return population.strategies() instanceof RoleStrategies roles
                ? roles.placement().roles()[agent]
                : 0;
    }

    /** Has {@code next} carry out every change of strategy that a user's code asks for. */
    public void switchBy(Editor next) {
        switcher = next;
    }

    /** Refuses such changes while a protocol or a learner is at work, if that is {@code wanted}, or allows them again. */
    public void lockStrategies(boolean wanted) {
        strategiesAreLocked = wanted;
    }

    /** See {@link Individual#setStrategy}. */
    void setStrategy(int agent, int strategy) {
        if (!numbered || strategiesAreLocked) {
            throw new IllegalStateException(
                    numbered
                            ? "a protocol or a learner returns the strategy that it chooses, and sets none: do that in a rule"
                            : "these agents have traits and no numbered strategy: change a trait with set");
        }
        adopt(
                agent,
                Require.between(
                        "strategy",
                        strategy,
                        0,
                        population.setting().role(role(agent)).strategies() - 1));
    }

    /** Gives {@code agent} a strategy unless it is fixed: at once, or if agents are acting together, when all are done. */
    public void adopt(int agent, int strategy) {
        traits.joint.requireOwn(agent, "strategy");
        if (traits.joint.isUnderWay()) {
            waiting = waitingCount < waiting.length ? waiting : Arrays.copyOf(waiting, 2 * waitingCount + 2);
            waiting[waitingCount++] = agent;
            waiting[waitingCount++] = strategy;
        } else if (strategy != strategy(agent) && !population.fixed().get(agent)) {
            switcher.set(agent, strategy);
        }
    }

    /** Makes the changes of all agents who have acted together. */
    public void commit() {
        traits.commit();
        for (int change = 0; change < waitingCount; change += 2) {
            adopt(waiting[change], waiting[change + 1]);
        }
        waitingCount = 0;
    }

    /** Whether the model has a regrouping. */
    boolean regroups() {
        return identities != null;
    }

    /** Whether objects or what agents have learnt can change while {@link #changes} stays the same. */
    public boolean changesUnseen() {
        return traits.changeUnseen() || variables.holdsObjects();
    }

    /** A number that rises whenever a strategy, a trait, a link or a variable changes. */
    public long changes() {
        return population.strategies().changes()
                + traits.changes()
                + ChangingLinks.changesOf(links)
                + variables.changes();
    }

    /** The name of {@code agent}, which no other agent of the run ever has. */
    public String name(int agent) {
        return identities == null ? links.topology().name(agent) : Long.toString(identities.of(agent));
    }

    /** A world of agents with traits who live in {@code groups}, and who take over this run.  */
    public World regrouped(Groups groups) {
        Links next = Links.of(groups);
        Population members = Population.of(
                population.setting(), next, next, new short[groups.size()], new int[] {groups.size()}, List.of());
        return new World(members, false, traits, variables, identities);
    }

    /** The identities of agents who can be renumbered. */
    public Identities identities() {
        return Objects.requireNonNull(identities);
    }

    /** The groups in which the agents live. It throws if they live in none. */
    public Groups groups() {
        if (links.topology() instanceof Groups groups) {
            return groups;
        }
        throw new IllegalStateException("these agents live in no groups: their topology is not Topologies.groups");
    }

    public Population population() {
        return population;
    }

    public Links links() {
        return links;
    }

    public TraitValues traits() {
        return traits;
    }

    public VariableValues variables() {
        return variables;
    }

    /** One of its individuals, from which {@link Handle#at} makes any other. */
    public Handle handles() {
        return handles;
    }

    /** All its individuals. */
    public List<Individual> individuals() {
        return individuals;
    }

    /** The number of agents. */
    public int size() {
        return links.topology().size();
    }

    /** What an act is compiled for that calls {@code rule} in this world. */
    public Shape shape(Object rule) {
        return Shape.of(0).with(handles.getClass(), rule.getClass().getName());
    }

    private final class Everyone extends AbstractList<Individual> implements RandomAccess {
        @Override
        public Individual get(int index) {
            return handles.at(Objects.checkIndex(index, size()));
        }

        @Override
        public int size() {
            return World.this.size();
        }
    }
}
