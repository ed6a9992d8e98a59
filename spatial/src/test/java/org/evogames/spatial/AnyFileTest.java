package org.evogames.spatial;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.evogames.spatial.EdgeListTest.spelt;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.evogames.core.InvalidInputException;
import org.evogames.core.random.RandomSource;
import org.evogames.core.random.RandomStreams;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Archives, formats that are not read, and damaged files. */
class AnyFileTest {
    private static final String PATH = "1[2] 2[1, 3] 3[2]";
    private static final List<String> PATHS = List.of(
            "1 2\n2 3\n",
            "# t i j\n20 1 2\n40 2 3\n",
            "\"from\" \"to\"\n\"1\" 1 2\n\"2\" 2 3\n",
            "% sym unweighted\n% 2 3 3\n1 2 5\n2 3 1\n",
            ",1,2,3\n1,0,1,0\n2,1,NA,1\n3,0,1,0\n",
            "0 1 0\n1 0 1\n0 1 0\n",
            "1 2\n2 1 3\n3\n",
            "1: 2\n2: 1, 3\n3: 2\n",
            "id;friend1;friend2\n1;2;\n2;1;3\n3;2;0\n",
            "%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 1\n2 3 1\n",
            "%%MatrixMarket matrix array real symmetric\n3 3\n0\n1\n0\n0\n1\n0\n",
            "DL N=3 FORMAT=EDGELIST1\nLABELS:\n1,2,3\nDATA:\n1 2 1\n2 3\n",
            "dl n=3 labels embedded\ndata:\n1 2 3\n1 0 1 0\n2 1 0 1\n3 0 1 0\n",
            "*Vertices 3\n1 \"1\"\n*Arcs\n1 2 1\n*Edgeslist\n2 3\n*Matrix\n0 1 0\n0 0 0\n0 0 0\n",
            "graph [ node [ id 1 label \"&#49;\" ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 ] edge [ source 2 target 3 ] ]",
            "<?xml version='1.0'?><gexf><graph><node id='1'/><node id='2'/><node id='3'/><edge source='1' target='2'/><edge source='2' target='3'/></graph></gexf>",
            "<graphml><key id='name'/><graph><node id='a'><data key='name'>1</data></node><node id='2'/><node id='3'/><edge source='a' target='2'/><edge source='2' target='3'/></graph></graphml>");
    private static final List<String> PIECES = List.of(
            "\n",
            "\n",
            " ",
            ",",
            ";",
            "\t",
            "\"",
            "#",
            "%",
            "*",
            "[",
            "]",
            ":",
            "-",
            "0",
            "1",
            "NA",
            "&",
            "<",
            "\\",
            "ë",
            "1e999",
            "99999999999999999999",
            "2147483647",
            "source,target\n",
            "% bip\n",
            "*Vertices 3 3\n",
            "<!DOCTYPE a [",
            "\"\"");

    @TempDir
    Path folder;

    private Path file(byte[] bytes) throws IOException {
        Files.deleteIfExists(folder.resolve("network")); // quicker than truncating it
        return Files.write(folder.resolve("network"), bytes);
    }

    private Topology read(byte[] bytes) throws IOException {
        return NetworkFiles.read(file(bytes));
    }

    private static byte[] gzipped(String text) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    /** An archive in which the first file holds {@code text}, and the others something else. */
    private static byte[] zipped(String text, String... names) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(bytes)) {
            for (int i = names.length - 1; i >= 0; i--) {
                ZipEntry entry = new ZipEntry(names[i]);
                entry.setTime(0);
                out.putNextEntry(entry);
                out.write((i == 0 ? text : "7 8\n").getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void everyFormatIsReadPlainGzippedAndZipped() throws IOException {
        for (String text : PATHS) {
            for (byte[] bytes : List.of(text.getBytes(UTF_8), gzipped(text), zipped(text, "data/a"))) {
                assertThat(spelt(read(bytes))).as(text).isEqualTo(PATH);
            }
        }
    }

    @Test
    void theNetworkIsFoundAmongTheFilesOfAnArchive() throws IOException {
        assertThat(spelt(read(zipped(PATHS.get(0), "a.txt", "readme.html", "__MACOSX/._a.txt", "README"))))
                .isEqualTo(PATH);
        assertThat(read(zipped(PATHS.get(0), "a.edges", "a.txt")).origin().orElseThrow())
                .contains("(a.edges): 3 nodes");
        assertThatThrownBy(() -> read(zipped(PATHS.get(0), "a.csv", "b.csv")))
                .hasMessageContainingAll("'a.csv'", "'b.csv'");
        assertThatThrownBy(() -> read(zipped("", "[Content_Types].xml", "xl/workbook.xml")))
                .hasMessageContaining("Excel");
    }

    @Test
    void aDamagedArchiveIsRefused() throws IOException {
        byte[] gzip = gzipped("1 2\n".repeat(500_000));
        assertThatThrownBy(() -> read(Arrays.copyOf(gzip, gzip.length - 20))).hasMessageContaining("damaged");
        byte[] zip = zipped(PATHS.get(0), "a");
        zip[new String(zip, ISO_8859_1).indexOf("PK\1\2") + 16]++; // its checksum
        assertThatThrownBy(() -> read(zip)).hasMessageContaining("damaged");
    }

    @Test
    void aRowWithNoEndIsRefusedBeforeItFillsTheHeap() {
        for (String start : List.of("1 2\n2 3\n", "*Vertices 3\n\n")) {
            assertThatThrownBy(() -> read(gzipped(start + "\"" + "x".repeat(9 << 20))))
                    .hasMessageContaining("line 3: this line is too long");
        }
    }

    @Test
    @Tag("slow")
    void theLimitIsOnTheUnpackedSize() throws IOException {
        byte[] mebibyte = gzipped(("%" + "x".repeat(1022) + "\n").repeat(1024));
        var members = new ByteArrayOutputStream();
        members.write(gzipped("*Vertices 3\n"));
        for (int i = 0; i < 2048; i++) {
            members.write(mebibyte);
        }
        assertThatThrownBy(() -> read(members.toByteArray())).hasMessageEndingWith("the limit is 2048 MiB");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"nodes": []}                        | JSON
            // by hand~digraph G {~a -> b~}      | DOT
            nodedef>name VARCHAR                 | GDF
            *Node data~ID                        | VNA
            c remark~p edge 2 1~e 1 2            | DIMACS
            0 1~1 {'weight': 4}~1 0              | multiline adjacency list
            <!DOCTYPE html><html>                | HTML
            BZh91AY&SY                           | bzip2
            RDX3~X~                              | R data""")
    void anotherFormatIsRefusedByItsName(String text, String name) {
        assertThatThrownBy(() -> read(text.replace('~', '\n').getBytes(UTF_8)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(name, "is not read");
    }

    @Test
    void anyBytesGiveANetworkOrARefusal() throws IOException {
        fuzz(1, 1_000);
    }

    @Test
    @Tag("slow")
    void soDoManyMore() throws IOException {
        fuzz(2, 8_000);
    }

    private void fuzz(long seed, int files) throws IOException {
        RandomSource random = RandomStreams.of(seed).dynamics();
        List<String> samples = new ArrayList<>(PATHS);
        samples.add(new String(gzipped(PATHS.get(0)), ISO_8859_1));
        samples.add(new String(zipped(PATHS.get(0), "a.txt", "readme"), ISO_8859_1));
        NetworkFormat[] formats = NetworkFormat.values();
        int networks = 0;
        for (int i = 0; i < files; i++) {
            String text = damaged(samples, random);
            Path file = file(text.getBytes(ISO_8859_1));
            NetworkFormat format = formats[random.nextInt(formats.length)];
            String[] columns = new String[][] {{}, {}, {"2", "3"}, {"from", "to"}}[random.nextInt(4)];
            try {
                Topology read = random.chance(0.7) ? NetworkFiles.read(file) : NetworkFiles.read(file, format, columns);
                Topologies.of(read.size(), node -> TopologiesTest.neighbours(read, node))
                        .size();
                networks++;
            } catch (InvalidInputException refusal) {
                assertThat(refusal.getMessage()).as(text).doesNotContain("neighbours(", "heap");
            } catch (RuntimeException | StackOverflowError e) {
                throw new AssertionError(format + " " + Arrays.toString(columns) + " of\n" + text, e);
            }
        }
        assertThat(networks).isBetween(files / 10, files * 9 / 10);
    }

    private static String damaged(List<String> samples, RandomSource random) {
        StringBuilder text = new StringBuilder(samples.get(random.nextInt(samples.size())));
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int from = random.nextInt(text.length() + 1);
            int to = Math.min(text.length(), from + (random.chance(0.1) ? 99 : random.nextInt(3)));
            String other = samples.get(random.nextInt(samples.size()));
            String piece = switch (random.nextInt(5)) {
                case 0 -> "";
                case 1 -> String.valueOf((char) random.nextInt(256));
                case 2 -> other.substring(random.nextInt(other.length()));
                default -> PIECES.get(random.nextInt(PIECES.size()));
            };
            text.replace(from, to, piece);
        }
        return text.toString();
    }
}
