package org.evogames.learning.internal.rules;

import java.util.Optional;
import java.util.function.Function;
import org.evogames.core.InvalidInputException;
import org.evogames.learning.internal.choice.Choice;
import org.evogames.learning.internal.choice.TableKeys;
import org.evogames.learning.internal.choice.Threshold;
import org.evogames.learning.internal.jit.Shape;
import org.evogames.learning.internal.payoffs.CountTable;
import org.evogames.learning.internal.protocol.CandidateDraw;
import org.evogames.learning.internal.protocol.Comparison;
import org.evogames.learning.internal.protocol.DeathBirth;
import org.evogames.learning.internal.protocol.Fermi;
import org.evogames.learning.internal.protocol.ImitateBest;
import org.evogames.learning.internal.protocol.Protocol;
import org.evogames.learning.internal.protocol.Scoring;
import org.evogames.learning.internal.protocol.UserProtocol;
import org.evogames.learning.internal.protocol.WinCooperateLoseDefect;
import org.evogames.learning.internal.scores.Scores;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.weights.Weighting;

/** Finds the rule that carries out a protocol. */
public final class Rules {
    private static final int FEW_TRIALS = 8;

    /** About how many revisions it takes to repay working out their chances: from weights, or as a protocol states them. */
    private static final int PATIENCE = 3;

    private static final int STATED_PATIENCE = 24;

    private Rules() {}

    /** Returns the quickest rule for a built-in protocol. */
    public static Rule of(Protocol protocol, Workspace work) {
        Rule rule = general(protocol, work);
        if (protocol instanceof Comparison comparison
                && comparison.weighting() instanceof Weighting.Best best
                && copiesBest(comparison, work.population())
                && work.population().isWellMixed()
                && work.population().hasFewStrategies()) {
            boolean divides = comparison.scoring().divides(work.population().setting());
            return work.shape().create(Rule.class, BestInCrowdRule.class, work, rule, best, divides);
        }
        if (rule instanceof WeighingRule weighing && remembersChances(protocol, work.population())) {
            boolean stated = protocol instanceof Comparison comparison && !listsAll(comparison, work.population());
            return work.shape()
                    .create(Rule.class, CrowdRule.class, work, weighing, stated ? STATED_PATIENCE : PATIENCE);
        }
        if (!(protocol instanceof Comparison comparison)) {
            return rule;
        }
        Population population = work.population();
        Setting setting = population.setting();
        Scoring scoring = comparison.scoring();
        Weighting weighting = comparison.weighting();
        boolean divides = scoring.divides(setting);
        Optional<CountTable> table = work.payoffs().table();
        if (weighting instanceof Weighting.Best best
                && copiesBest(comparison, population)
                && !population.observed().isComplete()
                && !population.opponents().isComplete()) {
            TableKeys ranks = table.flatMap(payoffs -> TableKeys.of(payoffs, population, divides, best))
                    .orElse(null);
            return work.shape().create(Rule.class, BestNeighbourRule.class, work, rule, divides, ranks);
        }
        if (comparison.imitates()) {
            return rule;
        }
        if (!weighting.walks()
                && table.filter(payoffs -> payoffs.payoffs().length <= population.size())
                        .isPresent()) {
            return work.shape().create(Rule.class, TabledRule.class, work, rule);
        }
        boolean triesMany = scoring.trials() == 1
                && comparison.candidates().takesAllOf(setting.strategies() - 1)
                && !scoring.singleSample()
                && !setting.hasSelfPlay()
                && weighting instanceof Weighting.Best
                && setting.strategies() > FEW_TRIALS;
        return triesMany
                ? work.shape().create(Rule.class, ManyTrialsRule.class, work, rule, work.choice(weighting, false))
                : rule;
    }

    private static boolean remembersChances(Protocol protocol, Population population) {
        int strategies = population.counts().length;
        return population.isWellMixed()
                && strategies <= CrowdRule.MOST_STRATEGIES
                && protocol.isIndependent()
                && (strategies == 2
                        || !(protocol instanceof Comparison comparison)
                        || listsAll(comparison, population));
    }

    /** Whether its candidates and their scores are certain. */
    private static boolean listsAll(Comparison protocol, Population population) {
        return protocol.scoring().trials() == 0
                && (protocol.imitates() || protocol.candidates().takesAllOf(population.counts().length - 1));
    }

    /** Whether the protocol copies the best earner among an agent and all its neighbours. */
    private static boolean copiesBest(Comparison protocol, Population population) {
        return protocol.imitates()
                && protocol.scoring().trials() == 0
                && !protocol.weighting().walks()
                && protocol.candidates().takesAllOf(population.observed().maxDegree() + 1);
    }

    /** Returns a rule for a built-in protocol that keeps nothing, and so need not be told of moves. */
    public static Rule general(Protocol protocol, Workspace work) {
        Shape shape = work.shape();
        if (protocol instanceof Fermi fermi) {
            return general(fermi.asComparison(), work);
        }
        if (protocol instanceof Comparison comparison) {
            return comparing(comparison, work);
        }
        if (protocol instanceof DeathBirth moran) {
            return work.population().isWellMixed()
                    ? shape.create(
                            Rule.class, NeighbourhoodRule.class, work, work.choice(moran.fitness(), true), 0, false)
                    : shape.create(Rule.class, DeathBirthRule.class, work, moran.fitness());
        }
        if (protocol instanceof ImitateBest best) {
            return shape.create(Rule.class, BestAverageRule.class, work, best);
        }
        if (protocol instanceof WinCooperateLoseDefect wcld) {
            return shape.create(Rule.class, WcldRule.class, work, wcld);
        }
        throw new InvalidInputException(
                "birth-death chooses who is replaced, so it cannot be part of another protocol");
    }

    /** Returns the rule for a user's protocol, to which {@code agents} shows each reviser. */
    public static Rule of(UserProtocol protocol, Workspace work, Function<Workspace, Reviser> agents) {
        return work.shape().create(Rule.class, UserRule.class, work, protocol.protocol(), agents.apply(work));
    }

    private static Rule comparing(Comparison protocol, Workspace work) {
        Shape shape = work.shape();
        Population population = work.population();
        CandidateDraw candidates = protocol.candidates();
        boolean sampled = protocol.scoring().trials() > 0;
        boolean divides = protocol.scoring().divides(population.setting());
        if (!candidates.direct() && !sampled) {
            if (candidates.count() == 2
                    && !candidates.self()
                    && !protocol.weighting().walks()) {
                Optional<Threshold> threshold = Threshold.of(protocol.weighting(), population.setting());
                if (threshold.isPresent()) {
                    return shape.create(Rule.class, PairwiseRule.class, work, protocol, threshold.get());
                }
            }
            int selves = candidates.self() ? 2 : 1;
            if (candidates.count() > 2
                    && candidates.takesAllOf(population.observed().maxDegree() + selves - 1)) {
                Choice choice = work.choice(protocol.weighting(), population.isWellMixed());
                return shape.create(Rule.class, NeighbourhoodRule.class, work, choice, selves, divides);
            }
        }
        Scores scores = Scores.of(
                protocol.scoring(), population, work.payoffs(), work.memory().sampled(), work.random(), shape);
        Choice choice = work.choice(protocol.weighting(), false);
        return shape.create(
                Rule.class,
                candidates.direct() ? DirectRule.class : ImitativeRule.class,
                work,
                protocol,
                scores,
                choice);
    }
}
