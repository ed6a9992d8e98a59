package org.evogames.learning.internal.model;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.evogames.core.InvalidInputException;
import org.evogames.core.random.RandomStreams;
import org.evogames.games.Game;
import org.evogames.learning.internal.state.RolesGame;
import org.evogames.learning.internal.state.Setting;
import org.evogames.learning.internal.state.Timing;
import org.evogames.learning.internal.world.VariableValues;
import org.evogames.learning.world.Variable;
import org.evogames.learning.world.Variables;
import org.evogames.spatial.Topologies;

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

    /** Whether the game may be another than its first even with no event: it reads the step, or a variable is a series, an object or drawn. */
    boolean isUncertain(List<Variable> variables) {
        VariableValues one = new VariableValues(variables, RandomStreams.of(0).initial());
        VariableValues other = new VariableValues(variables, RandomStreams.of(1).initial());
        // A game that is a function may read the step only when it is asked for a payoff, as a setting does.
        var unused = new Setting(
                at(one), false, false, new Timing("", Timing.Kind.INDEPENDENT, 1, 0), Topologies.complete(2));
        return one.dependOnStep()
                || one.code() != other.code()
                || variables.stream().anyMatch(variable -> variable.size() == 0);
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
