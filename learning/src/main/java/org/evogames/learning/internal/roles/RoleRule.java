package org.evogames.learning.internal.roles;

import org.evogames.learning.internal.rules.Rule;

/** Hands the agents of one role to its rule, and all others to the rule for the remaining roles. */
final class RoleRule extends Rule {
    private final byte[] roles;
    private final int role;
    private final Rule own;
    private final Rule rest;

    RoleRule(byte[] roles, int role, Rule own, Rule rest) {
        this.roles = roles;
        this.role = role;
        this.own = own;
        this.rest = rest;
    }

    @Override
    public int revise(int agent, int strategy) {
        return roles[agent] == role ? own.revise(agent, strategy) : rest.revise(agent, strategy);
    }

    @Override
    public void played(int agent) {
        if (roles[agent] == role) {
            own.played(agent);
        } else {
            rest.played(agent);
        }
    }

    @Override
    public boolean isSettled(int agent, int strategy) {
        return (roles[agent] == role ? own : rest).isSettled(agent, strategy);
    }
}
