package org.evogames.games.internal;

import java.util.Arrays;
import java.util.Objects;
import org.evogames.core.Require;
import org.evogames.games.AsymmetricGame;
import org.evogames.games.Game;

/** An asymmetric game as a table for each role, in which the last role's strategy changes fastest. */
public final class NormalForm implements AsymmetricGame {
    private static final int MOST_PROFILES = Game.MAX_STRATEGIES * Game.MAX_STRATEGIES;
    private static final int MOST_ROLES = 22;

    private final int[] strategies;
    private final int[] strides;
    private final double[][] tables;

    /** Asks {@code payoff} for every entry. */
    public NormalForm(int[] strategies, Payoff payoff) {
        this.strategies = strategies.clone();
        this.strides = new int[Require.between("roles", strategies.length, 2, MOST_ROLES)];
        long profiles = 1;
        for (int role = strategies.length - 1; role >= 0; role--) {
            strides[role] = (int) profiles;
            profiles *= Require.between("strategies", strategies[role], 1, Game.MAX_STRATEGIES);
            Require.that(
                    profiles <= MOST_PROFILES,
                    "strategies",
                    strategies,
                    "numbers whose product is at most " + MOST_PROFILES);
        }
        this.tables = new double[strategies.length][(int) profiles];
        int[] profile = new int[strategies.length];
        for (int role = 0; role < tables.length; role++) {
            for (int place = 0; place < profiles; place++) {
                for (int each = 0; each < profile.length; each++) {
                    profile[each] = place / strides[each] % strategies[each];
                }
                tables[role][place] = Require.between("payoffs", payoff.of(role, profile), -1e100, 1e100);
            }
        }
    }

    /** The tables of any asymmetric game. */
    public static NormalForm of(AsymmetricGame game) {
        if (game instanceof NormalForm tabled) {
            return tabled;
        }
        int[] strategies = new int[game.roles()];
        Arrays.setAll(strategies, game::strategies);
        return new NormalForm(strategies, game::payoff);
    }

    @Override
    public int roles() {
        return strategies.length;
    }

    @Override
    public int strategies(int role) {
        return strategies[role];
    }

    @Override
    public double payoff(int role, int[] profile) {
        Require.that(profile.length == roles(), "profile", profile, roles() + " strategies, one a role");
        int place = 0;
        for (int each = 0; each < profile.length; each++) {
            place += strides[each] * Objects.checkIndex(profile[each], strategies[each]);
        }
        return tables[role][place];
    }

    /**
     * What {@code own} earns in {@code role}, on average over a player of each other role. Each is drawn by its row of
     * {@code shares}, which adds up to 1.
     */
    public double expected(int role, int own, double[][] shares) {
        return expected(role, 0, own * strides[role], shares);
    }

    private double expected(int role, int other, int place, double[][] shares) {
        if (other == strategies.length) {
            return tables[role][place];
        }
        if (other == role) {
            return expected(role, other + 1, place, shares);
        }
        double total = 0;
        for (int strategy = 0; strategy < strategies[other]; strategy++) {
            double share = shares[other][strategy];
            total += share > 0 ? share * expected(role, other + 1, place + strategy * strides[other], shares) : 0;
        }
        return total;
    }

    /** The size of the largest payoff of {@code role}. */
    public double largest(int role) {
        return Arrays.stream(tables[role]).map(Math::abs).max().orElseThrow();
    }
}
