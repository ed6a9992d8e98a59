package org.evogames.learning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every built-in protocol, with each kind of each part. */
final class Parts {
    private Parts() {}

    static Map<String, RevisionProtocol> named() {
        Map<String, RevisionProtocol> all = new LinkedHashMap<>();
        all.put("bep", Protocols.bestExperiencedPayoff());
        all.put("best response", Protocols.bestResponse());
        all.put("logit", Protocols.logit(0.7));
        all.put("best neighbour", Protocols.imitateBestNeighbour());
        all.put("fermi", Protocols.fermi(0.8));
        all.put("death-birth", Protocols.deathBirth(0.6));
        all.put("imitate best", Protocols.imitateBest());
        all.put("imitate best adjusted", Protocols.imitateBest().adjusted());
        all.put("wcld adjusted", Protocols.winCooperateLoseDefect().adjusted());
        all.put(
                "noisy wcld adjusted",
                Protocols.winCooperateLoseDefect().adjusted().withPayoffNoise(1.5));
        return all;
    }

    static Map<String, RevisionProtocol> compared() {
        Map<String, Candidates> candidates = new LinkedHashMap<>();
        candidates.put("2 agents", Candidates.imitative(2));
        candidates.put("2 agents or self", Candidates.imitative(2).withSelf());
        candidates.put("3 agents", Candidates.imitative(3));
        candidates.put("3 agents or self", Candidates.imitative(3).withSelf());
        candidates.put(
                "3 agents replaced", Candidates.imitative(3).withReplacement().withSelf());
        candidates.put("all agents", Candidates.allNeighbours().withSelf());
        candidates.put("2 strategies", Candidates.direct(2));
        candidates.put("all strategies", Candidates.allStrategies());
        Map<String, Matching> matchings = new LinkedHashMap<>();
        matchings.put("complete", Matching.complete());
        matchings.put("1 trial", Matching.trials(1));
        matchings.put("2 distinct", Matching.trials(2).withoutReplacement());
        matchings.put("2 shared", Matching.trials(2).withSingleSample());
        Map<String, RevisionProtocol> all = new LinkedHashMap<>();
        candidates.forEach((whom, drawn) -> matchings.forEach((how, matching) -> {
            Map<String, Decision> decisions = new LinkedHashMap<>();
            for (TieBreaker ties : TieBreaker.values()) {
                decisions.put("best " + ties, Decision.best(ties));
            }
            decisions.put("logit", Decision.logit(0.9));
            decisions.put("proportional", Decision.positiveProportional());
            if (whom.startsWith("2")) {
                decisions.put("difference", Decision.pairwiseDifference());
                decisions.put("dissatisfaction", Decision.linearDissatisfaction());
                decisions.put("attraction", Decision.linearAttraction());
            }
            decisions.forEach((rule, decision) ->
                    all.put(whom + ", " + how + ", " + rule, Protocols.compare(drawn, matching, decision)));
        }));
        return all;
    }

    /** Those above, and those that state no choice probabilities of a reviser. */
    static List<RevisionProtocol> simple() {
        List<RevisionProtocol> all = new ArrayList<>(named().values());
        all.add(Protocols.birthDeath(0.5));
        all.add(Protocols.winCooperateLoseDefect());
        all.add(Protocols.winCooperateLoseDefect().withPayoffNoise(0.5));
        all.add(Protocols.imitateBest().withPayoffNoise(0.5));
        all.add(Protocols.imitateBest().adjusted().withPayoffNoise(0.5));
        all.add((agent, random) -> agent.neighbourStrategy(random.nextInt(agent.neighbours())));
        return all;
    }

    /** Plays a single revision of a run whose agents take turns. */
    static void reviseOnce(PopulationRun run) {
        run.engine().stepInParts(left -> left == run.agents() ? 1 : 0);
    }
}
