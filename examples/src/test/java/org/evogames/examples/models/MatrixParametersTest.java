package org.evogames.examples.models;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.evogames.core.Parameter;
import org.evogames.core.Point;
import org.evogames.examples.models.internal.MatrixParameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MatrixParametersTest {
    private static final String ENTRY = ",Enter,Fight\nFight,0,3\nYield,1,5\n";

    @TempDir
    Path folder;

    private String saved(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private void compareWith(String columnPayoffs) throws IOException {
        Point point = Point.of(
                new GameFamily(),
                Map.of("payoffs", saved("rows.csv", ENTRY), "column_payoffs", saved("columns.csv", columnPayoffs)));
        MatrixParameters.requireSameLayout(
                point,
                MatrixParameters.square(new double[][] {{1}}),
                Parameter.matrix("column_payoffs", new double[0][], "").optional());
    }

    @Test
    void aStrategyHasOnePlaceInASymmetricGame() throws IOException {
        Point point = Point.of(new GameFamily(), Map.of("payoffs", saved("rows.csv", ENTRY)));
        assertThatThrownBy(point::model).hasMessageContaining("'Enter' in place of 'Fight'");
    }

    @Test
    void theFilesOfTwoPlayersAreLaidOutAlike() {
        assertThatCode(() -> compareWith(ENTRY)).doesNotThrowAnyException();
        assertThatThrownBy(() -> compareWith(",Enter,Fight\nYield,1,5\nFight,0,3\n"))
                .hasMessageContainingAll("column_payoffs", "'Yield' in place of 'Fight'");
        assertThatThrownBy(() -> compareWith(",Fight,Yield\nEnter,0,1\nFight,3,5\n"))
                .hasMessageContaining("laid out as payoffs is");
    }
}
