package org.evogames.learning.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.evogames.core.InvalidInputException;
import org.evogames.core.Require;
import org.evogames.games.Game;
import org.evogames.games.internal.PlayerGame;
import org.evogames.learning.internal.protocol.ByRole;
import org.evogames.learning.internal.protocol.Perturbed;
import org.evogames.learning.internal.state.InitialState;
import org.evogames.learning.internal.state.RolesGame;
import org.jspecify.annotations.Nullable;

/** What a builder was told about roles and fresh groups. */
public final class RoleParts {
    final List<String> names = new ArrayList<>();
    final List<Integer> sizes = new ArrayList<>();
    private final List<Perturbed> protocols = new ArrayList<>();
    final Map<String, InitialState> initial = new LinkedHashMap<>();

    public @Nullable IntUnaryOperator placing;

    /** 0 unless agents are rematched. */
    public int groupSize;

    /** The start with so many agents on each strategy. */
    static InitialState counted(int[] counts) {
        return new InitialState.Counted(Arrays.stream(counts).asDoubleStream().toArray(), true);
    }

    /** Has so many agents of a role start on each strategy. */
    public void start(String role, int[] counts) {
        start(role, counted(counts));
    }

    /** Gives a role its own start. */
    public void start(String role, InitialState state) {
        initial.put(role, state);
    }

    /** Adds a role. */
    void add(String name, int agents, Perturbed protocol) {
        Require.that(
                name.matches("([a-z][a-z0-9_]*)?") && !names.contains(name),
                "role",
                name,
                "a new name in snake_case: a to z first, then a to z, digits or _");
        Require.between("roles", names.size() + 1, 1, Byte.MAX_VALUE);
        Require.between("agents", agents, 1, Integer.MAX_VALUE - agents());
        names.add(name);
        sizes.add(agents);
        protocols.add(protocol);
    }

    /** The agents of all the roles that were named. */
    int agents() {
        return sizes.stream().mapToInt(Integer::intValue).sum();
    }

    /** The one protocol that the engine sees, where the population as a whole was given {@code whole} or none. */
    Perturbed protocol(Game game, @Nullable Perturbed whole) {
        if (whole != null && !names.isEmpty()) {
            throw new InvalidInputException("each role has its own protocol or learner, so give none for the whole");
        }
        if (game instanceof RolesGame played && played.form().roles() != names.size()) {
            throw new InvalidInputException(
                    "this game has " + played.form().roles() + " roles, and the population names " + names.size()
                            + ": give each with role(name, agents, protocol), in the game's order");
        }
        if (names.isEmpty() && (placing != null || !initial.isEmpty())) {
            throw new InvalidInputException("a placing or a start is given for roles, but the population names none");
        }
        if (whole == null && names.isEmpty()) {
            throw new InvalidInputException("a population needs a protocol");
        }
        if (whole != null
                && groupSize == 0
                && !(game instanceof PlayerGame || whole.base() instanceof ByRole.Learning)) {
            return whole;
        }
        return new Perturbed(new ByRole(whole != null ? List.of(whole) : List.copyOf(protocols)), 0, 0);
    }
}
