package org.evogames.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.evogames.spatial.EdgeListTest.spelt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evogames.core.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files whose plainest reading is a wrong network. A slash stands for a line end, and a backtick for a quotation mark. */
class MisleadingFilesTest {
    /** A triangle with a tail. */
    private static final String KITE = "1[2, 3] 2[1, 3] 3[1, 2, 4] 4[3]";

    @TempDir
    Path folder;

    private Topology read(String text) throws IOException {
        return NetworkFiles.read(Files.writeString(
                folder.resolve("network"), text.replace('/', '\n').replace('`', '"')));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1  2/1\t3/2\t3/3\t4",
                "1;2/1,3/2,3/3,4",
                "1 2 -/1 3 -/2 3 +/3 4 -",
                "1 2 friend/1 3 kin/2 3 kin/3 4 friend",
                "(1, 2)/(1, 3)/(2, 3)/(3, 4)",
                "('1', '2', {'weight': 2})/('1', '3', {})/('2', '3', {})/('3', '4', {})",
                "| from | to |/|---|---|/| 1 | 2 |/| 1 | 3 |/| 2 | 3 |/| 3 | 4 |",
                "| | 1 | 2 | 3 | 4 |/|--|--|--|--|--|/| 1 | 0 | 1 | 1 | 0 |/| 2 | 1 | 0 | 1 | 0 |/| 3 | 1 | 1 | 0 | 1 |/| 4 | 0 | 0 | 1 | 0 |",
                "`room_id` `room_date` `send_col` `receive_col` `minute`/70 `1-2-03` 1 2 0.25/70 `1-2-03` 3 1 0.5/70 `1-2-03` 2 3 1/70 `1-2-03` 4 3 2",
                "ego,alter,helps/1,2,1/1,3,1/1,4,0/2,3,1/2,4,0/3,4,1",
                "1 2 0.5/1 3 2/1 4 0.0/2 3 1/2 4 0.0/3 4 3",
                "1 2 {'weight': 2}/1 3 {'weight': 1}/1 4 {'weight': 0}/2 3 {'weight': 1}/2 4 {'weight': 0}/3 4 {'weight': 1}",
                "knows,from,to/yes,1,2/yes,1,3/no,1,4/yes,2,3/NA,2,4/yes,3,4",
                "from,to,same_sex,tie/1,2,0,TRUE/1,3,1,TRUE/1,4,1,FALSE/2,3,0,TRUE/2,4,0,FALSE/3,4,1,TRUE",
                "%%MatrixMarket matrix coordinate integer symmetric/4 4 6/2 1 1/3 1 1/4 1 0/3 2 1/4 2 0/4 3 1",
                "DL/N=4/FORMAT = FULLMATRIX DIAGONAL PRESENT/DATA:/0 1 1 0/1 0 1 0/1 1 0 1/0 0 1 0",
                "dl n = 4, diagonal = absent data: 1 1 0 1 1 0/1 1 1 0 0 1",
                "DL n=4 format=lowerhalf diagonal absent/labels:/`4`,`3`/2,1/data:/1/0 1/0 1 1",
                "dl n 4 format uh/data:/0 1 1 0/0 1 0/0 1/0",
                "dl n=4 format=edgelist1/labels embedded:/data:/4 3 2.5/3 2/1 2/1 3/1 4 0",
                "dl n=4 format=nodelist1/data:/1 2 3/3 2 4",
                "dl n=4/labels embedded/data:/4 3 2 1/1 0 1 1 0/2 0 1 0 1/3 1 0 1 1/4 0 1 0 0",
                "DL/NR=4, NC=4/ROW LABELS:/1/2/3/4/COLUMN LABELS:/1/2/3/4/DATA:/0 1 1 0/1 0 1 0/1 1 0 1/0 0 1 0"
            })
    void itGivesTheNetworkThatWasMeant(String text) throws IOException {
        assertThat(spelt(read(text))).isEqualTo(KITE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(0, 0) (0, 1) {}/(0, 0) (1, 0) {}/(0, 1) (1, 1) {}/(1, 0) (1, 1) {}",
                "(0, 0),(0, 1)/(0, 0),(1, 0)/(0, 1),(1, 1)/(1, 0),(1, 1)",
                "(0, 0);(0, 1);2/(0, 0);(1, 0);1/(0, 1);(1, 1);1/(1, 0);(1, 1);3",
                "((0, 0), (0, 1))/((0, 0), (1, 0))/((0, 1), (1, 1))/((1, 0), (1, 1))",
                "#grid.py/# GMT Sun Jan  5 10:00:00 2025/# /(0, 0) (1, 0) (0, 1)/(0, 1) (1, 1)/(1, 0) (1, 1)/(1, 1)"
            })
    void aTupleIsOneName(String text) throws IOException {
        assertThat(spelt(read(text)))
                .isEqualTo(
                        "(0, 0)[(0, 1), (1, 0)] (0, 1)[(0, 0), (1, 1)] (1, 0)[(0, 0), (1, 1)] (1, 1)[(0, 1), (1, 0)]");
    }

    @Test
    void aListOfEveryPairMeansNoneByZero() throws IOException {
        Set<Integer> ties = Set.of(12, 21, 23, 34, 54);
        String survey = IntStream.rangeClosed(11, 55)
                .filter(pair -> pair % 10 >= 1 && pair % 10 <= 5)
                .mapToObj(pair -> pair / 10 + "," + pair % 10 + (ties.contains(pair) ? ",1" : ",0"))
                .collect(Collectors.joining("/", "`ego`,`alter`,`helps`/", ""));
        Topology path = read(survey);
        assertThat(spelt(path)).isEqualTo("1[2] 2[1, 3] 3[2, 4] 4[3, 5] 5[4]");
        assertThat(path.warnings()).anyMatch(warning -> warning.contains("20 rows with 0 or no value in column 3"));
        String secondClass = "/a,b,1/b,a,0/a,c,0/c,a,0/b,c,0/c,b,0";
        assertThat(spelt(read(survey + secondClass))).isEqualTo(spelt(path) + " a[b] b[a] c[]");
        assertThat(spelt(read("from,to,went/a,x,1/a,y,0/a,z,1/b,x,0/b,y,0/b,z,1")))
                .isEqualTo("a[x, z] b[z] x[a] y[] z[a, b]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from,to,weight/1,2,0/1,3,1/2,3,1/3,4,0                     | 4
            from,to,at/1,2,0/1,3,5/1,4,7/2,3,8/2,4,8/3,4,9             | 6
            from,to,weight,kin/1,2,3,0/1,3,1,1/1,4,2,0/2,3,1,0/2,4,5,1/3,4,1,0 | 6
            4 4/1,2/1,3/2,3/3,4                                        | 4
            following,followed/Ana,Ben/Ana,Cai/Ben,Ana/Cai,Dov/Dov,Ben | 4
            mentee_id,mentor_id/Ana,Ben/Ana,Cai                        | 2
            dl nr=2 nc=3 format=nodelist2/data:/1 1 2/2 2 3            | 4
            """)
    void everyListedEdgeStaysAndNoOtherIsAdded(String text, long edges) throws IOException {
        assertThat(NetworkMeasures.edges(read(text))).isEqualTo(edges);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "*Vertices 4/*Edges :1 `likes`/1 2/1 3/*Edges :2 `dislikes`/2 3/3 4",
                "*Vertices 4/*Arcs:1 `likes`/*Arcs:2 `dislikes`/*Arcs:3 `unused`/*Arcs/1: 1 2/1: 1 3/2: 2 3/2: 3 4",
                "dl n=4 nm=2 format=el1/matrix labels:/likes,dislikes/data:/1 2/1 3/!/2 3/3 4",
                "from,to,relation/1,2,likes/1,3,likes/2,3,dislikes/3,4,dislikes"
            })
    void relationsThatAreJoinedAreNamed(String text) throws IOException {
        Topology joined = read(text);
        assertThat(spelt(joined)).isEqualTo(KITE);
        assertThat(joined.warnings()).anyMatch(warning -> warning.contains("'likes', 'dislikes';"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"from,to,w/1,2,1/2,3,-1", ",a,b,c/a,0,1,0/b,0,0,-1/c,0,0,0", "*Vertices 3/*Arcslist/2 1 -3"})
    void aNegativeTieIsWarnedOf(String text) throws IOException {
        assertThat(read(text).warnings()).anyMatch(warning -> warning.contains("negative weight"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            room day a b/70 3 4 1/70 3 1 4/70 3 1 3/70 3 2 3/70 3 5 2/70 3 3 5 | network_columns=[3 4]
            1,1,4,1/1,1,1,4/1,2,1,3/1,2,2,3/2,1,5,2/2,1,3,5/2,2,4,2            | network_columns=[3 4]
            1 -> 2/1 -> 3/2 -> 3                                | network_columns=[1 3]
            9 1/1,2/1,3/2,3/3,4                                 | line 1: '9 1' may be a title or an edge
            from,to,a,b/1,2,1,0/1,3,1,1/1,4,0,1/2,3,1,0/2,4,0,0/3,4,1,1 | columns 3 'a' and 4 'b' may say
            %%MatrixMarket matrix coordinate pattern general/5 5 4/1 2/2 3 | cut short
            ,a,b,c,Remarks/a,0,1,1,checked/b,1,0,0,/c,1,0,0,checked | the text in column 5 'Remarks'
            id,sex,a,b,c/a,f,0,1,1/b,m,1,0,0/c,f,1,0,0          | the text in column 2 'sex'
            name,age,friend1,friend2/,-,,/Ann,12,Bob,Cy/Bob,13,Ann,Cy/Cy,12,Bob,Ann | line 2: this row lacks the name
            dl n=3/data:/0 1 0/1 0                              | the matrix ends in row 2
            dl n=2/data:/0 1/1 0/1 1                            | line 5: the matrix has more cells
            dl n=2 format=el1/data:/1 3                         | line 3: a node from 1 to 2
            dl n=2 format=el1 labels embedded/data:/a b/b c     | line 4: 'c' is a label too many
            dl n=2 format=blockmatrix/data:                     | 'blockmatrix' is not read
            dl n=900000000 format=el1/data:/1 2                 | it declares 900000000 nodes
            """)
    void aRefusalNamesTheCause(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void markdownInAQuotedCellIsNotThatOfTheTable() throws IOException {
        String text = "from,to,message\n1,2,\"Try\n```\nx = 1\n```\"\n1,3,no\n2,3,yes\n3,4,no\n";
        assertThat(spelt(NetworkFiles.read(Files.writeString(folder.resolve("messages.csv"), text))))
                .isEqualTo(KITE);
    }

    /** Each such line could be a key and a value of GML in two ways, and trying them all would never end. */
    @Test
    void aListOfNumbersAndQuotedNamesIsRead() throws IOException {
        String text = IntStream.range(0, 100)
                .mapToObj(i -> i + " `club" + i % 7 + "`/")
                .collect(Collectors.joining());
        assertThat(NetworkMeasures.edges(read(text))).isEqualTo(100);
    }
}
