package org.evogames.learning.internal.plan;

import static org.evogames.learning.internal.plan.Fact.*;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The ways to play a run sooner than the plain engine does, with the same distribution of results. Each lists every {@link Fact}
 * that it can handle, and a run that has any other does without it. What it needs besides, such as a small number of strategies,
 * is checked where it is chosen. {@code docs/architecture.md} gives what each one gains.
 */
public enum ShortCut {
    COUNTS(
            "keeps only how many agents play each strategy",
            and(
                    Lists.SCHEDULES,
                    REVISION,
                    COMPLETE,
                    NEIGHBOURHOOD_GAME,
                    VARYING_GAME,
                    SELF_PLAY,
                    COMPARISON,
                    MORAN,
                    LOCAL_RULE,
                    NOISE)),
    BATCHES(
            "plays revisions in batches, with their random numbers drawn ahead",
            and(
                    Lists.ONE_PROTOCOL,
                    COMPLETE,
                    NETWORK,
                    OVERLAPPING_GROUPS,
                    COMPARISON,
                    MORAN,
                    LOCAL_RULE,
                    OWN_PROTOCOL,
                    RECORDS)),

    // Payoffs that are kept from one revision to the next.
    PAYOFF_TABLE(
            "looks payoffs up by the number of opponents on each strategy",
            and(Lists.KEPT_PAYOFFS, NEIGHBOURHOOD_GAME)),
    NEIGHBOUR_SUMS("keeps each agent's total payoff current", and(Lists.KEPT_PAYOFFS, NEIGHBOURHOOD_GAME)),
    CROWD_SUMS("keeps each strategy's total payoff current", and(Lists.KEPT_PAYOFFS, NEIGHBOURHOOD_GAME)),
    PAYOFF_LIST(
            "works a payoff out again only when the agent or an opponent has switched",
            and(Lists.KEPT_PAYOFFS, NEIGHBOURHOOD_GAME)),
    PAYOFF_MEMO(
            "remembers payoffs until somebody switches",
            and(Lists.KEPT_PAYOFFS, NEIGHBOURHOOD_GAME, PLAYER_GAME, ASYMMETRIC_GAME)),
    GROUP_COUNTS("keeps the members of each overlapping group counted", and(Lists.KEPT_PAYOFFS, OVERLAPPING_GROUPS)),

    // Quicker rules for the batches.
    THRESHOLDS(
            "settles a choice between two agents with no exponential",
            and(Lists.ONE_PROTOCOL, COMPLETE, NETWORK, OVERLAPPING_GROUPS, COMPARISON)),
    CROWD_CHANCES(
            "remembers the chances of each choice while the counts stay the same",
            and(Lists.ONE_PROTOCOL, COMPLETE, COMPARISON, MORAN)),
    CROWD_LEADERS(
            "remembers the best strategy while the counts stay the same",
            and(Lists.ONE_PROTOCOL, COMPLETE, COMPARISON)),
    CHANCE_TABLE(
            "works out the chances of each choice once for each neighbourhood",
            and(Lists.ONE_PROTOCOL, COMPLETE, NETWORK, COMPARISON)),
    RANKED_NEIGHBOURS(
            "finds the best neighbour by ranks that it keeps current", and(Lists.ONE_PROTOCOL, NETWORK, COMPARISON)),
    FITNESS_SUMS(
            "draws a neighbour by fitness in one pass",
            and(Lists.ONE_PROTOCOL, COMPLETE, NETWORK, OVERLAPPING_GROUPS, MORAN)),
    SINGLE_TRIALS("draws the opponents of single trials ahead", and(Lists.ONE_PROTOCOL, COMPLETE, NETWORK, COMPARISON)),
    MANY_TRIALS(
            "stops trying strategies once none that is left can win",
            and(Lists.ONE_PROTOCOL, COMPLETE, NETWORK, COMPARISON)),
    ROUGH_RANKS(
            "ranks strategies roughly first, and exactly only if that leaves doubt",
            and(Lists.ONE_PROTOCOL, NETWORK, LOCAL_RULE)),
    LATTICE_PASSES("decides for a whole ring or lattice at once", and(Lists.ONE_PROTOCOL, NETWORK, COMPARISON)),

    // Loops that pass over revisions, or play many at once.
    SETTLED_AGENTS(
            "skips the turns of agents who cannot switch",
            and(Lists.ONE_PROTOCOL, NETWORK, COMPARISON, MORAN, LOCAL_RULE)),
    SETTLED_LINKS(
            "skips the meetings of agents who play alike",
            and(Lists.ONE_PROTOCOL, NETWORK, OVERLAPPING_GROUPS, COMPARISON)),
    KEPT_FITNESS(
            "draws parents from a list of fitnesses that it keeps current",
            and(Lists.ONE_PROTOCOL, COMPLETE, NETWORK, OVERLAPPING_GROUPS, MORAN, RECORDS)),
    MULTINOMIAL(
            "moves all agents of a strategy by one multinomial draw",
            and(Lists.ONE_PROTOCOL, COMPLETE, COMPARISON, MORAN, LOCAL_RULE)),
    LEADER_ROUNDS(
            "skips the revisions in which the unbeatable strategy meets itself",
            and(Lists.ONE_PROTOCOL, COMPLETE, COMPARISON)),
    WCLD_ROUNDS(
            "plays win-cooperate-lose-defect with few normal draws",
            and(Lists.ONE_PROTOCOL, NETWORK, LOCAL_RULE, RECORDS)),
    TWO_LEARNERS(
            "plays two learners in one loop over the steps",
            and(
                    List.of(),
                    REVISION,
                    TOGETHER,
                    COMPLETE,
                    REMATCHING,
                    NEIGHBOURHOOD_GAME,
                    ASYMMETRIC_GAME,
                    LEARNER,
                    NOISE,
                    ROLES,
                    IDENTITIES)),
    SORTED_MEANS(
            "finds the opinions within reach by sorting",
            and(
                    Lists.SCHEDULES,
                    RULE,
                    MEETING,
                    IMITATION,
                    EVENTS,
                    SEVERAL_PARTS,
                    COMPLETE,
                    INDIVIDUAL_GAME,
                    TRAITS,
                    IDENTITIES));

    private final String words;

    @SuppressWarnings("ImmutableEnumChecker") // the set cannot be changed
    private final Set<Fact> handled;

    ShortCut(String words, List<Fact> handled) {
        this.words = words;
        this.handled = Set.copyOf(handled);
    }

    /** What it does, in words that complete "the engine …". */
    public String words() {
        return words;
    }

    /** Whether it lists {@code fact} among those that it can handle. */
    public boolean handles(Fact fact) {
        return handled.contains(fact);
    }

    private static List<Fact> and(List<Fact> shared, Fact... more) {
        return Stream.concat(shared.stream(), Stream.of(more)).toList();
    }

    /** The facts that several short cuts list. */
    private static final class Lists {
        static final List<Fact> SCHEDULES = List.of(INDEPENDENT, SHUFFLED, TOGETHER);
        /** One population that does nothing but revise. */
        static final List<Fact> ONE_PROTOCOL = and(
                SCHEDULES,
                REVISION,
                EVENTS,
                NEIGHBOURHOOD_GAME,
                VARYING_GAME,
                SELF_PLAY,
                NOISE,
                FIXED_AGENTS,
                IDENTITIES);
        /** Whatever changes payoffs only by switching a strategy or by adding or cutting a link, of which they are told. */
        static final List<Fact> KEPT_PAYOFFS = and(
                SCHEDULES,
                REVISION,
                RELINKING,
                MOVING,
                EVENTS,
                VARYING_GAME,
                COMPLETE,
                NETWORK,
                CHANGING_LINKS,
                SELF_PLAY,
                COMPARISON,
                MORAN,
                LOCAL_RULE,
                OWN_PROTOCOL,
                LEARNER,
                NOISE,
                RECORDS,
                ROLES,
                FIXED_AGENTS,
                IDENTITIES);
    }
}
