package org.evogames.core.experiment.internal.agents;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CsvCellsTest {
    @Test
    void textStaysTextInASpreadsheetAndNumbersStayNumbers() {
        assertThat(CsvCells.opening(
                        List.of("=1+1", "+a.csv", "-a", "@x", " =1", "-0.5", "-1e-7", "a,\"b\"", "a;=1", "[1 -1]")))
                .isEqualTo("'=1+1,'+a.csv,'-a,'@x,' =1,-0.5,-1e-7,\"a,\"\"b\"\"\",\"a;=1\",[1 -1],");
    }
}
