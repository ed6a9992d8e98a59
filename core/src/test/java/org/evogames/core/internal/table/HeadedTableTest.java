package org.evogames.core.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evogames.core.InvalidInputException;
import org.evogames.core.internal.Decimals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A slash stands for a line end. */
class HeadedTableTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private HeadedTable open(String lines, String... names) throws IOException {
        Path file = Files.writeString(folder.resolve("table.csv"), lines.replace('/', '\n'));
        return HeadedTable.open(file, 1 << 20, "column", List.of(names), warnings::add);
    }

    /** The whole number under "agents" and the number under "price" in each row. */
    private String read(String lines) throws IOException {
        List<String> values = new ArrayList<>();
        try (HeadedTable table = open(lines, "agents", "price")) {
            int agents = table.column("agents");
            int price = table.column("price");
            table.forEach(row -> values.add(row.wholeNumber(agents) + " " + Decimals.format(row.number(price))));
        }
        return String.join(" ", values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            agents;price/5 000;1.234,5/1.000.000;0,5        | 5000 1234.5 1000000 0.5 |
            agents,price/"1,000,000","1,234.5"/5'000,2      | 1000000 1234.5 5000 2   |
            agents price/100.000 0.250/200.000 1.250        | 100 0.25 200 1.25       |
            agents;price/5;1,250                            | 5 1.25                  |
            agents,price/5,1.250                            | 5 1.25                  |
            Year Agents Price note/2020 5e3 2 x             | 5000 2                  |
            agents;price/5;1.250                            | 5 1.25                  | the point in 1.250, on line 2
            agents price/5.000 2                            | 5 2                     | the point in 5.000, on line 2
            agents,price/5,1/7,2/Total,3                    | 5 1 7 2                 | line 4 is read as totals
            ,agents,price/a,5,1/b,7,2/Sum,12,3              | 5 1 7 2                 | line 4 is read as totals
            """)
    void numbersAreReadWithAWarningOfWhatWasAssumed(String lines, String values, String warning) throws IOException {
        assertThat(read(lines)).isEqualTo(values);
        assertThat(warnings).hasSize(warning == null ? 0 : 1).allMatch(each -> each.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            agents;price/5.000;0,1/10.000;0,2 | line 2, column 1: the point in 5.000 may mark thousands
            agents;price/500;1/5.000;2        | line 3, column 1: the point in 5.000 may mark thousands
            agents,price/2.500,1              | line 2, column 1: the point in 2.500 may mark thousands
            agents;price/5,000;0,1            | line 2, column 1: the comma in 5,000 may mark thousands
            agents;price/5;1,250/6;0.5        | line 2, column 2: the comma in 1,250 may mark thousands
            agents;price/5;1.250/6;0,5        | line 2, column 2: the point in 1.250 may mark thousands
            Prices//agents,price/5,1//2.5,1   | line 6, column 1: '2.5' is not a whole number
            agents,price/5,dear               | line 2, column 2: 'dear' is not a finite number
            agents,cost/5,1                   | line 1: the header lacks 'price'
            """)
    void aFaultIsRefusedWithItsPlace(String lines, String message) {
        assertThatThrownBy(() -> read(lines))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("table.csv", message);
    }

    @Test
    void namesAreKeptAsTheyAreWritten() throws IOException {
        List<String> names = new ArrayList<>();
        try (HeadedTable table = open("agent,x/007,1/NA,2/Total,3/\"a, b\",4/\"#tag\",5/# a remark, \"open", "agent")) {
            table.forEach(row -> names.add(row.line() + " " + row.text(0)));
        }
        assertThat(names).containsExactly("2 007", "3 NA", "4 Total", "5 a, b", "6 #tag");
    }
}
