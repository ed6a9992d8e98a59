package org.evogames.learning.culture;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.evogames.games.norms.Attitudes;
import org.evogames.learning.culture.internal.CulturalSpace;

/** Where an {@link Institution} stands in one run, and its hold on an agent at each place of the cultural space. */
final class InstitutionState {
    double boldness;
    double vengefulness;

    private final Institution institution;
    private final Attitudes attitudes;
    private final IntUnaryOperator boldnessOf;
    private final IntUnaryOperator vengefulnessOf;
    private final int levels;
    private final int[] votes;
    private final double[] attention;

    /** NaN until it is needed, since an exponential is costly and a vote can make the whole table stale. */
    private final double[] acceptance;

    private int sinceVote;

    InstitutionState(Institution institution, Attitudes attitudes) {
        this.institution = institution;
        this.attitudes = attitudes;
        boldnessOf = attitudes::boldness;
        vengefulnessOf = attitudes::vengefulness;
        levels = attitudes.top() + 1;
        votes = new int[levels];
        attention = new double[levels * levels];
        acceptance = new double[levels * levels];
        boldness = Double.NaN;
        vengefulness = Double.NaN;
        if (institution.votingInterval > 0) {
            vote();
        } else if (!Double.isNaN(institution.boldness)) {
            moveTo(institution.boldness, institution.vengefulness);
        }
    }

    /** The probability that an agent of these attitudes takes the institution as its role model. */
    double attention(int ownBoldness, int ownVengefulness) {
        return attention[ownBoldness * levels + ownVengefulness];
    }

    /** The probability that it then moves. */
    double acceptance(int ownBoldness, int ownVengefulness) {
        int place = ownBoldness * levels + ownVengefulness;
        if (Double.isNaN(acceptance[place])) {
            acceptance[place] = CulturalSpace.acceptance(institution.influence.bias(), distance(place));
        }
        return acceptance[place];
    }

    /** If both are voted on, takes the place and the time since the vote from the state of an earlier model. */
    void inherit(InstitutionState earlier) {
        if (institution.votingInterval > 0 && earlier.institution.votingInterval > 0) {
            moveTo(earlier.boldness, earlier.vengefulness);
            sinceVote = Math.min(earlier.sinceVote, institution.votingInterval - 1);
        }
    }

    void endGeneration() {
        if (institution.votingInterval > 0 && ++sinceVote == institution.votingInterval) {
            sinceVote = 0;
            vote();
        }
    }

    private void vote() {
        moveTo(median(boldnessOf), median(vengefulnessOf));
    }

    private void moveTo(double newBoldness, double newVengefulness) {
        if (newBoldness != boldness || newVengefulness != vengefulness) {
            boldness = newBoldness;
            vengefulness = newVengefulness;
            Arrays.fill(acceptance, Double.NaN);
            for (int place = 0; place < attention.length; place++) {
                attention[place] = institution.influence.at(distance(place));
            }
        }
    }

    private double distance(int place) {
        int row = place / levels;
        return CulturalSpace.distance(row - boldness, place % levels - vengefulness, attitudes.top());
    }

    private double median(IntUnaryOperator attitude) {
        int agents = attitudes.agents();
        Arrays.fill(votes, 0);
        for (int agent = 0; agent < agents; agent++) {
            votes[attitude.applyAsInt(agent)]++;
        }
        return (ranked((agents - 1) / 2) + ranked(agents / 2)) / 2.0;
    }

    private int ranked(int rank) {
        int level = 0;
        for (int counted = votes[0]; counted <= rank; counted += votes[level]) {
            level++;
        }
        return level;
    }
}
