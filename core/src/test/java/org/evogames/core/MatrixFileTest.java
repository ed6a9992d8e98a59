package org.evogames.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.evogames.core.internal.point.InputFiles;
import org.evogames.core.internal.point.ResolvedPoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class MatrixFileTest {
    private static final Parameter<double[][]> PAYOFFS = Parameter.matrix("payoffs", new double[][] {{1}}, "");
    private static final double[][] MATRIX = {{-0.5, 2}, {0, 1}};

    static final List<String> UNLABELLED = List.of(
            "-0.5,2\n0,1\n",
            "-1/2, 2\r\n0, 1",
            "\uFEFF-0,5;2\r\n0;1\r\n",
            "sep=|\n-0.5|2\n0|1\n",
            "\"-0,5\",2\n0,1\n",
            "\u22120.5\t2\t\n0\t1\t\n\t\t\n",
            "# saved by numpy\n-5.000e-01 2.000e+00\n0.000e+00 1.000e+00\n",
            "  -0.5   2\n   0     1\n",
            "-0,5 2\n0 1\n",
            "-0.5 2;\n0 1;\n",
            ",,,\n,-0.5,2,\n,0,1,\n,,,\n",
            ",0,1\n0,-0.5,2\n1,0,1\n",
            "\"\",\"V1\",\"V2\"\n\"1\",-0.5,2\n\"2\",0,1\n",
            "\"V1\" \"V2\"\n\"1\" -0.5 2\n\"2\" 0 1\n",
            "# hawks and doves\nA = [-0.5 2\n 0 1];\n",
            "```python\n[[-0.5, 2], [0, 1]]\n```\n",
            "~~~\n-0.5 2\n0 1\n~~~\n",
            "[[-0.5, 2], [0, 1]]\n");

    static final List<String> LABELLED = List.of(
            ",hawk,mild dove\nhawk,-0.5,2\nmild dove,0,1\n",
            "row \\ column;hawk;mild dove\nhawk;-0,5;2\nmild dove;0;1\n",
            "\thawk\tmild dove\nhawk\t-0.5\t2\nmild dove\t0\t1\n",
            "\"hawk\" \"mild dove\"\n\"hawk\" -0.5 2\n\"mild dove\" 0 1\n",
            "Hawks and doves,,\n,hawk,mild dove\nhawk,-0.5,2\nmild dove,0,1\n",
            "```csv\n,hawk,mild dove\nhawk,-0.5,2\nmild dove,0,1\n```\n",
            "Sure, here it is:\n```\n,hawk,mild dove\nhawk,-0.5,2\nmild dove,0,1\n```\nRows play first, as usual.\n",
            "| | hawk | mild dove |\n|---|--:|:-:|\n| **hawk** | -0.5 | 2 |\n| **mild dove** | 0 | 1 |\n",
            ",hawk,\"mild\ndove\"\nhawk,-0.5,2\n\"mild\ndove\",0,1\n",
            "hawk,mild dove\n-0.5,2\n0,1\n",
            "hawk,-0.5,2\nmild dove,0,1\n",
            ",hawk,mild dove\n0,-0.5,2\n1,0,1\n",
            ",mild dove,hawk\nhawk,2,-0.5\nmild dove,1,0\n");

    @TempDir
    Path folder;

    private Point saved(String text) throws IOException {
        return Families.at(PAYOFFS, Files.writeString(folder.resolve("m.csv"), text));
    }

    @ParameterizedTest
    @FieldSource("UNLABELLED")
    void aTableIsReadAsProgramsSaveIt(String text) throws IOException {
        Point point = saved(text);
        assertThat(point.get(PAYOFFS)).isDeepEqualTo(MATRIX);
        assertThat(point.rowLabels(PAYOFFS)).isEmpty();
        assertThat(point.columnLabels(PAYOFFS)).isEmpty();
    }

    @ParameterizedTest
    @FieldSource("LABELLED")
    void labelsAreFoundAboveAndBeside(String text) throws IOException {
        Point point = saved(text);
        assertThat(point.get(PAYOFFS)).isDeepEqualTo(MATRIX);
        assertThat(List.of(point.rowLabels(PAYOFFS), point.columnLabels(PAYOFFS)))
                .isSubsetOf(List.of(), List.of("hawk", "mild dove"))
                .contains(List.of("hawk", "mild dove"));
    }

    @Test
    void aRectangleHasItsOwnLabelsOnEachSide() throws IOException {
        Point point = saved(",left,\"centre, \"\"safe\"\"\",right\n10,1,2,3\n20,4,5,6\n");
        assertThat(point.get(PAYOFFS)).isDeepEqualTo(new double[][] {{1, 2, 3}, {4, 5, 6}});
        assertThat(point.rowLabels(PAYOFFS)).containsExactly("10", "20");
        assertThat(point.columnLabels(PAYOFFS)).containsExactly("left", "centre, \"safe\"", "right");
        assertThat(ResolvedPoint.of(point).inputs())
                .singleElement()
                .asString()
                .contains("2 x 3 matrix [[1 2 3] [4 5 6]]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,0/0,x|line 2, column 2: 'x' is not a finite number",
                "x,5,7/3,1,2/4,3,4|line 1, column 1: 'x' is not a finite number",
                ",5,7/3,1,2/4,3,4|line 1, column 1: the cell is empty",
                "1,0,2/0,,1/1,1,1|line 2, column 2: the cell is empty",
                "1,0/01-Mar,2|line 2, column 1: '01-Mar' is not",
                "1,0/#DIV0!,2|line 2, column 1: '#DIV0!' is not",
                "3,NaN/5,1|line 1, column 2: 'NaN' is not",
                "3,about 2/5,1|line 1, column 2: 'about 2' is not",
                "#REF!,#REF!/5,1|line 1, column 1: '#REF!' is not",
                "3 0/5,1/2,2|line 1, column 1: '3 0' is not",
                "1,0/0|line 2: this row has a length of 1",
                "\"1,000\",0/0,1|line 1, column 1: the comma in 1,000 may mark thousands",
                "1.000;0,5/0;1|line 1, column 1: the point in 1.000 may mark thousands",
                "1.5;0,5/0;1|line 1, column 2: some numbers have a point and some a comma",
                ",a,a/a,1,0/a,0,1|the label 'a' stands twice",
                "a,b,c,d/1,0/0,1|line 1: there are 4 labels for 2 columns",
                "/ /|holds no matrix"
            })
    void aRefusalNamesTheCell(String lines, String cause) {
        assertThatThrownBy(() -> saved(lines.replace('/', '\n')).model())
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("m.csv", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Defect,Cooperate           | cooperate     | defect
            Defect,Cooperate           | Coop          | Defect
            D,C                        | Cooperate     | Defect
            d,c                        | C             | D
            always.defect,Tit.for.tat  | tit-for-tat   | always defect
            Defection,Coopération      | cooperation   | defection
            They defect,They cooperate | I cooperate   | I defect
            Defetc,Coperate            | Cooperate     | Defect
            X2,X1                      | 1             | 2
            """)
    void columnsWhoseLabelsNearlyMatchTakeTheOrderOfTheRows(String heads, String first, String second)
            throws IOException {
        Point point = saved("," + heads + "\n" + first + ",0,3\n" + second + ",1,5\n");
        assertThat(point.get(PAYOFFS)).isDeepEqualTo(new double[][] {{3, 0}, {5, 1}});
        assertThat(ResolvedPoint.of(point).warnings())
                .singleElement()
                .asString()
                .contains("in another order");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Left,Right      | Up      | Down    | 0
            Hawk,Dove       | hawk    | dove    | 0
            price2,price1   | 1       | 2       | 0
            level12,level11 | level1  | level2  | 0
            Enter,Fight     | Fight   | Yield   | 1
            """)
    void otherColumnsStayWhereTheyAre(String heads, String first, String second, int warnings) throws IOException {
        Point point = saved("," + heads + "\n" + first + ",0,3\n" + second + ",1,5\n");
        assertThat(point.get(PAYOFFS)).isDeepEqualTo(new double[][] {{0, 3}, {1, 5}});
        assertThat(ResolvedPoint.of(point).warnings()).hasSize(warnings);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,C,D,Total/C,3,0,3/D,5,1,6/Total,8,1,9 | 2 | is left out
            ,D,C,Sum/C,0,3,3/D,1,5,6               | 2 | is left out
            ;C;D/Summe;8;1/C;3;0/D;5;1             | 2 | is left out
            C,D,total/3,0,3/5,1,6/8,1,9            | 2 | is left out
            ,C,D,Total/C,3,0,7/D,5,1,2/Total,0,0,0 | 3 | is read as a strategy
            ,C,D,All/C,3,0,3/D,5,1,6/All,8,1,9     | 3 | the sums of the others
            3,0,1.5/5,1,3/4,0.5,2.25               | 3 | the means of the others
            """)
    void totalsAreLeftOutOrWarnedOf(String lines, int strategies, String warning) throws IOException {
        Point point = saved(lines.replace('/', '\n'));
        assertThat(point.get(PAYOFFS)).hasDimensions(strategies, strategies);
        assertThat(point.get(PAYOFFS)[0]).startsWith(3, 0);
        assertThat(point.get(PAYOFFS)[1]).startsWith(5, 1);
        assertThat(ResolvedPoint.of(point).warnings()).anyMatch(each -> each.contains(warning));
    }

    @Test
    void whatWasAssumedIsWarnedOf() throws IOException {
        assertThat(ResolvedPoint.of(saved("3,3;0,5\n5,0;1,1\n")).warnings())
                .singleElement()
                .asString()
                .contains("both players");
        Path file = Files.write(folder.resolve("m.csv"), "Güte,1,0\nb,0,1\n".getBytes(Charset.forName("windows-1252")));
        Point point = Families.at(PAYOFFS, file);
        assertThat(point.rowLabels(PAYOFFS)).containsExactly("Güte", "b");
        assertThat(ResolvedPoint.of(point).warnings())
                .singleElement()
                .asString()
                .contains("Windows-1252");
    }

    @Test
    void aFileIsAnInputThatGivesTheSeedsOfItsNumbers() throws IOException {
        Point point = saved(LABELLED.get(0));
        assertThat(InputFiles.paths(point))
                .isEqualTo(Map.of("payoffs", folder.resolve("m.csv").toString()));
        assertThat(InputFiles.seedValues(point))
                .isEqualTo(Families.at(PAYOFFS, MATRIX).changes());
        assertThat(InputFiles.seedValues(saved("1\n"))).as("the default").isEmpty();
    }

    @Test
    void aDamagedFileGivesAMatrixOrARefusal() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        String alphabet = String.join("", UNLABELLED);
        int refused = 0;
        for (int trial = 0; trial < 1_500; trial++) {
            List<String> texts = trial % 2 == 0 ? LABELLED : UNLABELLED;
            StringBuilder text = new StringBuilder(texts.get(random.nextInt(texts.size())));
            for (int edit = random.nextInt(4); edit >= 0; edit--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(9), "" + alphabet.charAt(random.nextInt(alphabet.length())));
            }
            try {
                saved(text.toString()).model();
            } catch (InvalidInputException refusal) {
                refused++;
                assertThat(refusal).as(text.toString()).hasMessageStartingWith(folder.toString());
            }
        }
        assertThat(refused).isBetween(1, 1_499);
    }
}
