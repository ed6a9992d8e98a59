package org.evogames.learning.internal.views;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.evogames.core.snapshot.AgentTable;
import org.evogames.core.snapshot.LinkTable;
import org.evogames.learning.internal.links.GridLinks;
import org.evogames.learning.internal.links.Links;
import org.evogames.learning.internal.model.Design;
import org.evogames.learning.internal.state.Population;
import org.evogames.learning.internal.state.RoleStrategies;
import org.evogames.learning.internal.world.Column;
import org.evogames.learning.internal.world.TraitForm;
import org.evogames.learning.internal.world.World;
import org.evogames.learning.traits.Trait;
import org.evogames.spatial.Groups;

/** The agents and links of a run as tables. */
public final class AgentTables {
    private AgentTables() {}

    /** The present agents of {@code world}, a run of {@code design}, each of whom earns what {@code payoff} gives. */
    public static AgentTable of(Design<?> design, World world, IntToDoubleFunction payoff) {
        Population population = world.population();
        List<String> roleNames = design.strategies().roleNames();
        IntUnaryOperator role = population.strategies() instanceof RoleStrategies roles
                ? agent -> roles.placement().roles()[agent]
                : agent -> 0;
        List<Links> byRole = IntStream.range(0, Math.max(1, roleNames.size()))
                .mapToObj(each -> population.setting().isAsymmetric()
                        ? population.inRole(each).opponents()
                        : world.links())
                .toList();
        IntUnaryOperator degree = agent -> byRole.get(role.applyAsInt(agent)).degree(agent);
        AgentTable table = AgentTable.of(world.size()).withNames(world::name);
        if (design.strategies().areNumbered()) {
            table = table.withNumber("strategy", agent -> world.strategy(agent) + 1);
        }
        if (population.setting().pays()) {
            table = table.withNumber("payoff", payoff);
        }
        table = table.withNumber("degree", degree::applyAsInt);
        for (Trait trait : design.traits().list()) {
            Column column = world.traits().of(trait);
            if (trait instanceof Trait.Category category) {
                table = table.withText(trait.name(), agent -> category.labels().get((int) column.get(agent, 0)));
            } else if (trait instanceof Trait.Value) {
                table = table.withText(trait.name(), agent -> column.text(agent).orElse(null));
            } else if (TraitForm.isVector(trait)) {
                table = table.withNumbers(
                        trait.name(), TraitForm.of(trait).width(), place -> agent -> column.get(agent, place));
            } else {
                table = table.withNumber(trait.name(), agent -> column.get(agent, 0));
            }
        }
        if (roleNames.size() > 1) {
            table = table.withText("role", agent -> roleNames.get(role.applyAsInt(agent)));
        }
        if (world.links().topology() instanceof Groups groups && !design.links().change()) {
            table = table.withNumber("group", groups::groupOf);
        }
        if (world.links() instanceof GridLinks grid) {
            table = table.withNumber("place", grid::cell);
        }
        return table.withLinks(
                world.links().isComplete() && !population.setting().isAsymmetric()
                        ? LinkTable.complete(world.size())
                        : LinkTable.undirected(
                                degree,
                                (agent, index) ->
                                        byRole.get(role.applyAsInt(agent)).neighbour(agent, index)));
    }
}
