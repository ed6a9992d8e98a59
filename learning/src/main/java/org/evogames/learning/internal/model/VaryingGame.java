package org.evogames.learning.internal.model;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.evogames.core.InvalidInputException;
import org.evogames.games.Game;
import org.evogames.learning.internal.state.RolesGame;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.world.VariableValues;
import org.evogames.learning.world.Variables;

/**
 * A game that depends on the variables of a run. Whenever they have changed, the run goes on in the setting of a new game, so
 * no loop knows that payoffs vary.
 *
 * @param gameOf gives the game for some values
 */
public record VaryingGame(Function<Variables, Game> gameOf) {
    /** The game for these values. */
    Game at(VariableValues variables) {
        return Objects.requireNonNull(gameOf.apply(variables.frozen()), "the varying game gave null");
    }

    /** The setting that follows {@code present}. It refuses a game in which the agents' state would mean something else. */
    Setting after(Setting present, VariableValues variables) {
        Setting next = present.playing(at(variables));
        List<Object> before = formOf(present);
        if (!formOf(next).equals(before)) {
            throw new InvalidInputException("only the payoffs of a game can vary, but this one changed its kind or its"
                    + " strategies: make every game in the same way");
        }
        return next;
    }

    private static List<Object> formOf(Setting setting) {
        int roles = setting.game() instanceof RolesGame game ? game.form().roles() : 1;
        return IntStream.range(0, roles)
                .mapToObj(role -> setting.role(role).game())
                .<Object>map(game -> List.of(game.getClass(), game.strategies(), game.grid()))
                .toList();
    }
}
