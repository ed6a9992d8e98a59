package org.evogames.learning.internal.rules;

import org.evogames.core.InvalidInputException;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.protocol.CandidateDraw;
import org.evogames.learning.internal.protocol.Comparison;
import org.evogames.learning.internal.protocol.DeathBirth;
import org.evogames.learning.internal.protocol.Fermi;
import org.evogames.learning.internal.protocol.ImitateBest;
import org.evogames.learning.internal.protocol.Perturbed;
import org.evogames.learning.internal.protocol.Protocol;
import org.evogames.learning.internal.protocol.Scoring;
import org.evogames.learning.internal.protocol.UserProtocol;
import org.evogames.learning.internal.protocol.WinCooperateLoseDefect;

/** Finds the general implementation of a protocol. */
public final class Rules {
    private Rules() {}

    /** The rule by which agents revise their strategies under {@code protocol}, without its noise. */
    public static Rule of(Protocol protocol, Workspace work) {
        return of(protocol, work, Revised.strategies(work));
    }

    /** The rule by which agents revise what is {@code revised} under {@code protocol}, without its noise. */
    public static Rule of(Protocol protocol, Workspace work, Revised revised) {
        Shape shape = work.shape();
        if (protocol instanceof Fermi fermi) {
            return comparing(fermi.asComparison(), work, revised);
        }
        if (protocol instanceof Comparison comparison) {
            return comparing(comparison, work, revised);
        }
        if (protocol instanceof DeathBirth moran) {
            return shape.create(Rule.class, NeighbourhoodRule.class, work, revised, Scoring.EARNED, moran.fitness(), 0);
        }
        if (protocol instanceof ImitateBest best) {
            return shape.create(Rule.class, BestAverageRule.class, work, best);
        }
        if (protocol instanceof WinCooperateLoseDefect wcld) {
            return shape.create(Rule.class, WcldRule.class, work, wcld);
        }
        if (protocol instanceof UserProtocol own) {
            return shape.create(Rule.class, UserRule.class, work, own.protocol());
        }
        throw new InvalidInputException(
                "birth-death chooses who is replaced, so it cannot be part of another protocol");
    }

    /** {@code rule} with the noise and experimentation of {@code protocol}. */
    public static Rule perturbed(Rule rule, Perturbed protocol, Workspace work, Revised revised) {
        return work.shape().create(Rule.class, NoisyRule.class, work, revised, protocol, rule);
    }

    private static Rule comparing(Comparison protocol, Workspace work, Revised revised) {
        CandidateDraw candidates = protocol.candidates();
        if (candidates.direct()) {
            return work.shape().create(Rule.class, DirectRule.class, work, protocol);
        }
        int selves = candidates.self() ? 2 : 1;
        boolean seesAll = candidates.count() > 2
                && protocol.scoring().trials() == 0
                && candidates.takesAllOf(work.population().observed().maxDegree() + selves - 1);
        return seesAll
                ? work.shape()
                        .create(
                                Rule.class,
                                NeighbourhoodRule.class,
                                work,
                                revised,
                                protocol.scoring(),
                                protocol.weighting(),
                                selves)
                : work.shape().create(Rule.class, ImitativeRule.class, work, revised, protocol);
    }
}
