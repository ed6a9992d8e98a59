package org.evogames.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.evogames.core.AgentsFile;
import org.evogames.core.Run;
import org.evogames.core.internal.Decimals;
import org.evogames.core.random.RandomStreams;
import org.evogames.core.snapshot.AgentTable;
import org.evogames.games.BimatrixGame;
import org.evogames.games.MatrixGame;
import org.evogames.learning.traits.Trait;
import org.evogames.spatial.Neighbourhood;
import org.evogames.spatial.Topologies;
import org.evogames.spatial.grid.Grid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The agents and links of composed models as tables, and starting from one. */
class AgentTablesTest {
    private static final MatrixGame DILEMMA = MatrixGame.prisonersDilemma(5, 3, 1, 0);
    private static final Trait.Real WEALTH = Trait.real("wealth", 0, 100);
    private static final Trait.Category TAG = Trait.category("tag", "red", "blue");

    @TempDir
    Path folder;

    private AgentsFile file(String... lines) throws IOException {
        return AgentsFile.of(Files.write(folder.resolve("agents.csv"), List.of(lines)));
    }

    private static List<String> column(Run run, String name) {
        AgentTable table = run.agentTable().orElseThrow();
        int column = table.columns().indexOf(name);
        return table.agents()
                .mapToObj(agent ->
                        table.isText(column) ? table.text(column, agent) : Decimals.format(table.number(column, agent)))
                .toList();
    }

    @Test
    void aPopulationStartsFromATableAndShowsWhatEachEarns() throws IOException {
        PopulationRun run = PopulationModel.builder()
                .game(DILEMMA)
                .topology(Topologies.star(3))
                .protocol(Protocols.fermi(1))
                .build()
                .startingFrom(file("agent,strategy", "2,defect", "0,1", "1,cooperate"))
                .plain()
                .start(RandomStreams.of(1));
        assertThat(column(run, "strategy")).containsExactly("1", "1", "2");
        assertThat(column(run, "payoff")).containsExactly("3", "3", "5");
        assertThat(column(run, "degree")).containsExactly("2", "1", "1");
    }

    @Test
    void rolesComeFromTheTableAndPlayOnlyEachOther() throws IOException {
        PopulationModel model = PopulationModel.builder()
                .game(BimatrixGame.of(2, 3, (row, column) -> column, (row, column) -> row))
                .role("buyer", 1, Protocols.bestResponse())
                .role("seller", 2, Protocols.bestResponse())
                .build();
        PopulationRun run = model.startingFrom(file("agent,role,strategy", "0,seller,3", "1,buyer,2", "2,seller,2"))
                .start(RandomStreams.of(1));
        assertThat(column(run, "role")).containsExactly("seller", "buyer", "seller");
        assertThat(column(run, "payoff")).containsExactly("1", "3", "1");
        assertThat(column(run, "degree")).containsExactly("1", "2", "1");
        assertThatThrownBy(() -> model.startingFrom(file("agent,strategy", "0,3", "1,1", "2,1")))
                .hasMessageContainingAll("line 2", "at most 2");
    }

    @Test
    void initialRulesReadWhatTheTableGaveButDoNotReplaceIt() throws IOException {
        TraitRun run = TraitModel.builder()
                .traits(WEALTH, TAG)
                .topology(Grid.torus(3).scattering(2, Neighbourhood.MOORE))
                .initial((agent, random) -> agent.set(WEALTH, 1))
                .initial((agent, random) -> agent.set(TAG, agent.get(WEALTH) > 10 ? 1 : 0))
                .build()
                .startingFrom(file("agent,wealth,place", "0,50,8", "1,2.5,3"))
                .start(RandomStreams.of(1));
        assertThat(column(run, "wealth")).containsExactly("50", "2.5");
        assertThat(column(run, "tag")).containsExactly("blue", "red");
        assertThat(column(run, "place")).containsExactly("8", "3");
    }

    @Test
    void aWellMixedRunKeepsItsAgentsOnRequest() {
        PopulationModel model = PopulationModel.builder()
                .game(DILEMMA)
                .initial(30, 30)
                .schedule(Schedule.fixedNumber(1))
                .protocol(Protocols.logit(0))
                .build();
        PopulationRun run = model.keepingIdentities().start(RandomStreams.of(1));
        List<String> first = column(run, "strategy");
        assertThat(first.subList(0, 30)).contains("1", "2");
        run.step(3);
        List<String> later = column(run, "strategy");
        assertThat(IntStream.range(0, 60)
                        .filter(agent -> !first.get(agent).equals(later.get(agent)))
                        .count())
                .isLessThanOrEqualTo(3);
    }

    @Test
    void anAgentKeepsItsNameWhenARegroupingRenumbersIt() {
        TraitRun run = TraitModel.builder()
                .traits(WEALTH)
                .topology(Topologies.groups(2, 2))
                .initial((agent, random) -> agent.set(WEALTH, agent.index()))
                .regrouping((state, groups, random) -> {
                    groups.get(1).add(groups.get(0).remove(0));
                    groups.get(1).set(0, groups.get(1).get(0).offspring());
                })
                .build()
                .start(RandomStreams.of(1));
        run.step();
        AgentTable table = run.agentTable().orElseThrow();
        assertThat(table.agents().mapToObj(table::name)).containsExactly("1", "4", "3", "0");
        assertThat(column(run, "wealth")).containsExactly("1", "2", "3", "0");
        assertThat(column(run, "group")).containsExactly("0", "1", "1", "1");
    }
}
