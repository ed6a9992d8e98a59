package org.evogames.learning;

import org.evogames.learning.internal.protocol.Perturbed;
import org.evogames.learning.internal.protocol.Protocol;
import org.evogames.learning.internal.state.Rated;
import org.evogames.learning.world.Rate;

/** One of the two local rules, with its form and its error. */
final class KnownLocalRule extends KnownProtocol implements LocalRule {
    /** Makes one of the two. */
    interface Kind {
        Protocol of(boolean adjusted, double sd);
    }

    private final Kind kind;
    private final boolean adjusted;
    private final Rated sd;

    /** The rule in its first form, with no error. */
    KnownLocalRule(Kind kind) {
        this(kind, false, Rated.nonNegative("payoff_noise", Rate.constant(0)));
    }

    private KnownLocalRule(Kind kind, boolean adjusted, Rated sd) {
        super(Perturbed.of(kind.of(adjusted, sd.constant()), sd));
        this.kind = kind;
        this.adjusted = adjusted;
        this.sd = sd;
    }

    @Override
    public LocalRule adjusted() {
        return new KnownLocalRule(kind, true, sd);
    }

    @Override
    public LocalRule withPayoffNoise(double sd) {
        return withPayoffNoise(Rate.constant(sd));
    }

    /** This rule with another error on the payoffs that it sees. */
    LocalRule seeing(Rated error) {
        return new KnownLocalRule(kind, adjusted, error);
    }
}
