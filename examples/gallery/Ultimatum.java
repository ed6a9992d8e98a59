import org.evogames.core.*;
import org.evogames.games.*;
import org.evogames.learning.*;

/**
 * Noisy responders keep the offers up in the ultimatum game.
 *
 * <p>Offers of 1 to 9 out of 10 meet the least that a responder accepts.
 */
public class Ultimatum implements ModelFamily {
    static final Parameter<Double> PROPOSER_NOISE = Parameter.number(
                    "proposer_noise", 0.001, "Probability of a proposer's random choice")
            .withRange(0, 0.1);
    static final Parameter<Double> RESPONDER_NOISE = Parameter.number(
                    "responder_noise", 0.05, "Probability of a responder's random choice")
            .withRange(0, 0.1);

    @Override
    public long defaultSteps() {
        return 2_000;
    }

    @Override
    public Model<?> build(Point point) {
        double proposerNoise = Require.probability("proposer_noise", point.get(PROPOSER_NOISE));
        double responderNoise = Require.probability("responder_noise", point.get(RESPONDER_NOISE));
        var imitation = Protocols.compare(Candidates.imitative(2), Matching.complete(), Decision.pairwiseDifference());
        return PopulationModel.builder()
                .game(BimatrixGame.of(9, 9, (i, j) -> i >= j ? 9 - i : 0, (i, j) -> i >= j ? 1 + i : 0))
                .role("proposer", 500, imitation.withNoise(proposerNoise))
                .role("responder", 500, imitation.withNoise(responderNoise))
                .averagePayoffs(true)
                .build();
    }
}
