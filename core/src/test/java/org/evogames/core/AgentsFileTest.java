package org.evogames.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AgentsFileTest {
    private static final List<String> NAMES = List.of("ann", "007", "=cy");

    @TempDir
    Path dir;

    /** A slash stands for the end of a line. */
    private AgentsFile file(String text) throws IOException {
        return AgentsFile.of(Files.writeString(dir.resolve("agents.csv"), text.replace('/', '\n')));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "agent,strategy,wealth/ann,1,0.5/007,2,2/=cy,1,0",
                "Wealth;Agent;Strategy/0;=cy;1/0,5;ann;1/2;007;2",
                "\"\",\"agent\",\"strategy\",\"wealth\"/\"1\",\"007\",2,2/\"2\",\"ann\",1,0.5/\"3\",\"'=cy\",1,0",
                "agent,strategy,wealth/ann,1.0,5e-1/007,2.0,2.0/=cy,1.0,0.0/",
                "noise,replicate,step,agent,strategy,payoff,degree,wealth,mark_3/0.1,4,9,ann,1,3,2,0.5,/"
                        + "0.1,4,9,007,2,3,2,2,/0.1,4,9,'=cy,1,3,2,0,"
            })
    void rowsAreMatchedByNameHoweverTheyWereSaved(String text) throws IOException {
        AgentsFile file = file(text);
        AgentColumns columns = file.match(3, NAMES::get);
        assertThat(columns.integers("strategy", 1, 2).orElseThrow()).containsExactly(1, 2, 1);
        assertThat(columns.numbers("wealth", 0, 2).orElseThrow()).containsExactly(0.5, 2, 0);
        assertThat(columns.numbers("absent", 0, 1)).isEmpty();
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            agent,strategy/ann,1/7,1/=cy,1        | line 3: the model has no agent '7'
            agent,strategy/ann,1/007,1/ann,1      | line 4: the agent 'ann' is on line 2 too
            replicate,step,agent/0,0,ann/0,5,ann  | keep the rows of one run and one step
            agent,strategy/ann,1/=cy,1            | line 3: the table ends with 1 of the model's 3 agents missing: '007'
            agent,strategy/=cy,1/ann,3/007,1      | line 3: strategy=3 is not allowed: it must be a whole number from 1 to 2
            agent,strategy/ann,1/007,1/=cy,1.5    | line 4
            agent,strategy/ann,1/007,/=cy,1       | line 3: strategy is empty
            agent,strategy/ann,1/007,NA/=cy,1     | line 3: strategy=NA
            agent,wealth/ann,1/007,1/=cy,-0.1     | line 4: wealth=-0.1 is not allowed: it must be a finite number of at least 0
            agent,wealth/ann,Inf/007,1/=cy,1      | line 2: wealth=Inf
            agent,wealth,wealth/ann,1,1/007,1,1/=cy,1,1 | wealth heads two columns
            name,strategy/ann,1/007,1/=cy,1       | 'agent'
            """)
    void aFaultIsRefusedWithItsLine(String text, String message) {
        assertThatThrownBy(() -> {
                    AgentColumns columns = file(text).match(3, NAMES::get);
                    columns.integers("strategy", 1, 2);
                    columns.numbers("wealth", 0, Double.POSITIVE_INFINITY);
                })
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("agents.csv", message);
    }

    @Test
    void vectorsLabelsAndTextsAreTakenByAgentsThatAreNamedByNumbers() throws IOException {
        AgentColumns columns = file("agent,view_1,view_2,kind,note/2.0,5,6,Dove,'=x/0,1,2,2,/1e+00,3,4,hawk,y")
                .match(3, Integer::toString);
        assertThat(columns.numbers("view_2", 0, 9).orElseThrow()).containsExactly(2, 4, 6);
        assertThat(columns.integers("view_1", 0, 9).orElseThrow()).containsExactly(1, 3, 5);
        assertThat(columns.choices("kind", List.of("hawk", "dove")).orElseThrow())
                .containsExactly(1, 0, 1);
        assertThat(columns.texts("note")).contains(List.of("", "y", "=x"));
        assertThatThrownBy(() -> columns.choices("kind", List.of("hawk", "crow")))
                .hasMessageContaining("line 2: kind=Dove");
    }

    @Test
    void aBoundThatWasRoundedToFifteenDigitsIsTheBound() throws IOException {
        assertThat(file("agent,x/0,0.666666666666667")
                        .match(1, Integer::toString)
                        .numbers("x", 0, 2.0 / 3)
                        .orElseThrow())
                .containsExactly(2.0 / 3);
    }

    @Test
    void aColumnWithNoValuesIsWarnedOfIfTheModelAsksForIt() throws IOException {
        AgentsFile file = file("agent,wealth/0,NA/1,");
        assertThat(file.match(2, Integer::toString).numbers("wealth", 0, 1)).isEmpty();
        assertThat(file.warnings()).singleElement().asString().contains("wealth is empty");
    }

    @Test
    void aColumnThatHasNoEffectIsWarnedOf() throws IOException {
        AgentsFile file = file("agent,stratgy,wealth,role/0,1,1,a");
        AgentColumns columns = file.match(1, Integer::toString);
        columns.passOver("role");
        assertThat(columns.integers("strategy", 1, 2)).isEmpty();
        assertThat(file.warnings()).singleElement().asString().contains("stratgy, wealth, role have no effect");
        columns.numbers("wealth", 0, 1);
        assertThat(file.warnings())
                .singleElement()
                .asString()
                .endsWith("the column stratgy has no effect, since this model takes only strategy, wealth");
    }
}
