package org.evogames.learning.internal.rules;

import java.util.ArrayList;
import java.util.List;
import org.evogames.core.random.RandomSource;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.protocol.Perturbed;

/** The built-in protocols that a user's protocol calls in one run. */
public final class NestedRules {
    /** How many it may call in turn before their rules are made again. */
    private static final int MOST = 8;

    private final Workspace work;
    private final List<Perturbed> protocols = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final List<RandomSource> streams = new ArrayList<>();

    /** None so far. */
    public NestedRules(Workspace work) {
        this.work = work;
    }

    /** The rule of {@code protocol}, which draws from {@code random}. */
    public Rule of(Perturbed protocol, RandomSource random) {
        int known = protocols.indexOf(protocol);
        if (known < 0 || streams.get(known) != random) {
            if (known >= 0 || protocols.size() == MOST) {
                protocols.clear();
                rules.clear();
                streams.clear();
            }
            Shape shape = work.shape().with(protocol.shape());
            work.payoffs().follow(true);
            Workspace nested = new Workspace(
                    work.world(), work.population(), work.payoffs(), work.memory(), work.views(), random, shape);
            Revised revised = Revised.strategies(nested);
            rules.add(Rules.perturbed(Rules.of(protocol.base(), nested, revised), protocol, nested, revised));
            streams.add(random);
            known = protocols.size();
            protocols.add(protocol);
        }
        return rules.get(known);
    }
}
