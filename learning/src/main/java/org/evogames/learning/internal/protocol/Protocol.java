package org.evogames.learning.internal.protocol;

import java.util.Set;
import org.evogames.learning.internal.numeric.ExtendedVector;
import org.evogames.learning.internal.plan.Fact;
import org.evogames.learning.internal.state.Setting;

/** A revision protocol, without its noise, as the engine and the theory see it. */
public sealed interface Protocol
        permits BirthDeath,
                ByRole,
                ByRole.Learning,
                Comparison,
                DeathBirth,
                Fermi,
                ImitateBest,
                UserProtocol,
                WinCooperateLoseDefect {
    /** The probability that the agent takes each strategy, however small. It throws if it cannot state them. */
    ExtendedVector choices(Outlook outlook);

    /** Adds what a short cut must be able to handle in order to play this protocol. */
    void addFacts(Set<Fact> facts);

    /** Refuses, with the reason, a setting in which the protocol makes no sense. */
    default void requireSuited(Setting setting) {}

    /** Whether agents who revise together choose independently of each other, given the state. */
    default boolean isIndependent() {
        return true;
    }

    /** Whether it only ever takes a strategy that the agent or a neighbour plays. */
    default boolean imitates() {
        return true;
    }

    /** Which payoffs it reads. */
    default PayoffsRead reads() {
        return PayoffsRead.EARNED;
    }

    /** What the loops that serve it are compiled for. */
    default Object shape() {
        return getClass();
    }
}
