package org.evogames.learning.internal.payoffs;

/** The payoffs of an asymmetric game, each from the payoffs of the agent's role. */
public final class RolePayoffs extends Payoffs {
    private final byte[] roles;
    private final Payoffs[] byRole;

    RolePayoffs(byte[] roles, Payoffs[] byRole) {
        this.roles = roles;
        this.byRole = byRole;
    }

    /** Those among {@code all} that serve {@code role}, so that its rule need not look up each agent's role. */
    public static Payoffs inRole(Payoffs all, int role) {
        return all instanceof RolePayoffs whole ? whole.byRole[role] : all;
    }

    @Override
    public double forgone(int agent, int own, int alternative) {
        return byRole[roles[agent]].forgone(agent, own, alternative);
    }
}
