package org.evogames.learning.internal.engine;

import java.util.function.IntUnaryOperator;
import org.evogames.learning.internal.rules.Workspace;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.RoleStrategies;
import org.jspecify.annotations.Nullable;

/**
 * Plays the stages of a run. The {@link PlainEngine} can play any; the planner may choose a faster one. An engine is made anew
 * whenever the protocol, the game or the way the agents are stored has changed. Making one draws nothing and changes nothing, so
 * a run can be asked whether it is absorbed at any time.
 */
public abstract class Engine {
    /** What the rules of its stages work on. */
    protected final Workspace work;

    private final @Nullable RoleStrategies roles;

    protected Engine(Workspace work) {
        this.work = work;
        this.roles = work.population().strategies() instanceof RoleStrategies byRole ? byRole : null;
    }

    /** The agents, as this engine stores them. */
    public final Population population() {
        return work.population();
    }

    /** Takes charge of the run. It is called once, before the first stage that this engine plays. */
    public void begin() {
        work.world().change(work.population());
    }

    /** Comes before the first stage of a step, and draws the groups if agents are rematched. */
    public final void beginStep() {
        if (roles != null) {
            roles.beginStep(work.random());
        }
    }

    /** Plays all the rounds of a stage. */
    public abstract void play(int stage);

    /** Comes after the last stage of a step, for what learners and protocols do once a step. */
    public final void endStep() {
        if (roles != null) {
            roles.endStep(work.random());
        }
        work.memory().endStep(work.random());
    }

    /** Plays a step of a model that has one stage and no event. */
    public final void step() {
        beginStep();
        play(0);
        endStep();
    }

    /**
     * Plays such a step, in which agents take turns, so that the caller sees the population between its parts.
     *
     * @param nextPart is told how many of the step's turns are left, and says how many of those to play next; 0 abandons the step
     */
    public final void stepInParts(IntUnaryOperator nextPart) {
        beginStep();
        playInParts(nextPart);
        endStep();
    }

    /** Plays the one round of the one stage, as {@link #stepInParts} says. */
    protected abstract void playInParts(IntUnaryOperator nextPart);

    /** Plays as many of so many whole steps as it can play sooner in one go, and returns their number. */
    public long playAhead(long steps) {
        return 0;
    }

    /** Gives an agent, as they are stored, another strategy. */
    public abstract void move(int agent, int to);

    /** Whether no turn can ever change an agent, a link or a payoff again. It draws nothing, and changes no result. */
    public abstract boolean isAbsorbed();

    /** Whether further steps can be left out: the run is absorbed, and they would not even change what a later protocol reads. */
    public abstract boolean isFrozen();
}
