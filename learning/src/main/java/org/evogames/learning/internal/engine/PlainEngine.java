package org.evogames.learning.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.evogames.learning.internal.acts.Act;
import org.evogames.learning.internal.acts.Arrangement;
import org.evogames.learning.internal.acts.Stage;
import org.evogames.learning.internal.acts.Turns;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.RoleStrategies;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.state.Timing;
import org.jspecify.annotations.Nullable;

/** Plays any model straight from the definitions: stage after stage, round after round, and every turn of every round. */
public final class PlainEngine extends Engine {
    private final List<Stage> stages;
    /** For each stage, what an agent does in its turn, and the loop that gives agents their turns. */
    private final Act[] turns;

    private final Round[] rounds;
    private final @Nullable LongUnaryOperator wholeSteps;

    /** The state, by its number of changes, that was last examined, and whether it was absorbed. */
    private long examined = -1;

    private boolean absorbed;

    /**
     * An engine for the agents in {@code work}.
     *
     * @param stages what happens in a step
     * @param arrangement how agents relink or move in the first stage
     * @param wholeSteps a short cut that plays so many steps and returns their number, or null
     */
    public PlainEngine(
            Workspace work, List<Stage> stages, Arrangement arrangement, @Nullable LongUnaryOperator wholeSteps) {
        super(work);
        this.stages = stages;
        this.wholeSteps = wholeSteps;
        this.turns = new Act[stages.size()];
        this.rounds = new Round[turns.length];
        for (int stage = 0; stage < turns.length; stage++) {
            Timing timing = stages.get(stage).timing();
            Population timed = work.population().in(work.population().setting().under(timing));
            Act act = stages.get(stage).turnIn(work.compiledFor(timed.shape()).with(timed, work.payoffs()));
            turns[stage] = stage == 0 ? arrangement.around(act, work.world(), work.random()) : act;
            rounds[stage] = Shape.of(0)
                    .with(timing.kind(), turns[stage].getClass())
                    .create(
                            Round.class,
                            RoundLoop.class,
                            new Turns(timed, work.random()),
                            turns[stage],
                            timing.isTogether());
        }
    }

    @Override
    public void begin() {
        super.begin();
        work.world().keep(work.payoffs());
    }

    @Override
    public void play(int stage) {
        for (int left = stages.get(stage).rounds(); left > 0; left--) {
            rounds[stage].play();
        }
    }

    @Override
    protected void playInParts(IntUnaryOperator nextPart) {
        rounds[0].playInParts(nextPart);
    }

    @Override
    public long playAhead(long steps) {
        return wholeSteps == null ? 0 : wholeSteps.applyAsLong(steps);
    }

    @Override
    public void move(int agent, int to) {
        int from = population().strategies().of(agent);
        population().strategies().move(agent, from, to);
        work.payoffs().moved(agent, from, to);
    }

    @Override
    public boolean isAbsorbed() {
        long changes = work.world().changes();
        if (examined != changes) {
            examined = changes;
            absorbed = true;
            for (int stage = 0; absorbed && stage < turns.length; stage++) {
                absorbed = turns[stage].areAllSettled(population().size());
            }
            absorbed = absorbed && (!population().isRematched() || partnersAreAlike());
        }
        return absorbed;
    }

    /** Whether every way of drawing the groups gives each agent the same kinds of partner, and so the same choices and payoff. */
    private boolean partnersAreAlike() {
        Setting setting = population().setting();
        RoleStrategies roles = (RoleStrategies) population().strategies();
        return setting.paysByStrategy()
                && work.world().traits().keys().isEmpty()
                && IntStream.range(0, roles.placement().count())
                        .mapToObj(role -> setting.isAsymmetric() ? roles.counts(role) : roles.counts())
                        .allMatch(counts ->
                                Arrays.stream(counts).filter(count -> count > 0).count() == 1);
    }

    @Override
    public boolean isFrozen() {
        return isAbsorbed() && work.memory().recordsAreCurrent(population(), work.payoffs());
    }
}
