package org.evogames.learning.internal.learners;

import java.util.Objects;
import org.evogames.core.learner.Outcome;
import org.evogames.core.learner.Turn;
import org.evogames.learning.world.Individual;
import org.jspecify.annotations.Nullable;

/** Another turn, or its outcome, as that of another member. The same object shows the next. */
final class AsMember extends ScaledTurn implements Outcome {
    private @Nullable Turn turn;
    private int member;

    AsMember show(Turn shown, int as) {
        turn = shown;
        member = as;
        setUnit(unitOf(shown));
        return this;
    }

    private Turn turn() {
        return Objects.requireNonNull(turn);
    }

    @Override
    public int member() {
        return member;
    }

    @Override
    public Individual individual() {
        return individualOf(turn());
    }

    @Override
    public int agent() {
        return turn().agent();
    }

    @Override
    public int strategy() {
        return turn().strategy();
    }

    @Override
    public int opponents() {
        return turn().opponents();
    }

    @Override
    public int neighbours() {
        return turn().neighbours();
    }

    @Override
    public int opponent(int index) {
        return turn().opponent(index);
    }

    @Override
    public int opponentRole(int index) {
        return turn().opponentRole(index);
    }

    @Override
    public int neighbour(int index) {
        return turn().neighbour(index);
    }

    @Override
    public double payoff() {
        return ((Outcome) turn()).payoff();
    }

    @Override
    public double lowestPayoff() {
        return ((Outcome) turn()).lowestPayoff();
    }

    @Override
    public double highestPayoff() {
        return ((Outcome) turn()).highestPayoff();
    }

    @Override
    public double forgonePayoff(int alternative) {
        return ((Outcome) turn()).forgonePayoff(alternative);
    }

    @Override
    public int opponentStrategy(int index) {
        return ((Outcome) turn()).opponentStrategy(index);
    }
}
