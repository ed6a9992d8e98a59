package org.evogames.spatial.internal.formats;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.evogames.core.InvalidInputException;
import org.evogames.spatial.internal.named.NetworkBuilder;

/** The formats that are known but not read, so that each is refused by its name, with what to do. */
final class OtherFormats {
    private static final String EXPORT = "export the network as an edge list, GraphML, GEXF, GML or Pajek";
    private static final String UNPACK = "unpack it first, as only gzip and zip are opened";
    private static final String SAVE = "save the table as CSV";
    private static final String REMARKS = "(?i)(\\s*+(//|#).*+){0,50}+\\s*+";

    private record Sign(String format, String advice, Pattern start) {
        Sign(String format, String advice, String start) {
            this(format, advice, Pattern.compile(start));
        }
    }

    /** How files start, with a character for each byte. */
    private static final List<Sign> BINARY = List.of(
            new Sign("a bzip2 archive", UNPACK, "BZh[1-9]1AY&SY"),
            new Sign("an xz archive", UNPACK, "\\xFD7zXZ"),
            new Sign("a Zstandard archive", UNPACK, "\\(\\xB5/\\xFD"),
            new Sign("a 7-Zip archive", UNPACK, "7z\\xBC\\xAF"),
            new Sign("a RAR archive", UNPACK, "Rar!\\x1A"),
            new Sign("a tar archive", UNPACK, "(?s).{257}ustar[\\x00 ]"),
            new Sign("an archive within an archive", "unpack it first", "PK\\x03\\x04|\\x1F\\x8B"),
            new Sign("an Excel workbook or other Office file", SAVE, "\\xD0\\xCF\\x11\\xE0"),
            new Sign("R data", EXPORT, "RD[XAB]\\d\\n|X\\n\\x00\\x00\\x00"),
            new Sign("Stata data", SAVE, "<stata_dta>"),
            new Sign("SPSS data", SAVE, "\\$FL[23]@"),
            new Sign("MATLAB data", SAVE, "MATLAB \\d\\.\\d MAT"),
            new Sign("a NumPy array", SAVE, "\\x93NUMPY"),
            new Sign("a Python pickle", EXPORT, "\\x80[\\x02-\\x05]"),
            new Sign("HDF5", EXPORT, "\\x89HDF"),
            new Sign("Parquet or Arrow", SAVE, "PAR1\\x15|ARROW1\\x00"),
            new Sign("an SQLite database", SAVE, "SQLite format 3"),
            new Sign("graph-tool's own format", EXPORT, "\\xE2\\x9B\\xBE gt"),
            new Sign("PDF", EXPORT, "%PDF-"),
            new Sign("a picture", EXPORT, "\\x89PNG|\\xFF\\xD8\\xFF"));

    private static final List<Sign> TEXT = List.of(
            new Sign("JSON", EXPORT, "\\s*+[{\\[]\\s*+[\"{\\[]"),
            new Sign(
                    "Graphviz DOT",
                    EXPORT,
                    "(\\s*+/\\*.*+)?" + REMARKS + "(strict\\s++)?(di)?graph\\b[^\\n]{0,80}\\s*+\\{"),
            new Sign("NetDraw VNA", EXPORT, "(?i)\\s*+\\*(node|tie) (data|properties)"),
            new Sign("GUESS GDF", EXPORT, "(?i)\\s*+nodedef>"),
            new Sign("LEDA", EXPORT, REMARKS + "LEDA\\.GRAPH"),
            new Sign("Tulip TLP", EXPORT, "\\s*+\\(tlp\\b"),
            new Sign("DIMACS", EXPORT, "(c( .*+)?\\n++){0,200}+p [a-z]++ \\d++ \\d++ *+\\n"),
            new Sign("graph6 or sparse6", EXPORT, ">>(graph|digraph|sparse)6<<"),
            new Sign("a web page in HTML", "download the raw file instead", "(?i)\\s*+<(!doctype html|html\\b)"),
            new Sign("a Git LFS pointer", "fetch the file that it stands for", "version \\S++\\noid sha256:"),
            new Sign(
                    "NetworkX's multiline adjacency list",
                    EXPORT,
                    "(#.*+\\n){0,9}+(\\S++ 0\\n){0,200}+\\S++ \\d++\\n\\S++ \\{"));

    /** Formats whose text has no mark, and could pass for a table. */
    private static final Map<String, String> ENDINGS = Map.of(
            "lgl",
            "LGL",
            "tgf",
            "Trivial Graph Format",
            "g6",
            "graph6",
            "s6",
            "sparse6",
            "metis",
            "METIS",
            "##h",
            "UCINET's binary format",
            "##d",
            "UCINET's binary format",
            "gephi",
            "a Gephi project");

    private OtherFormats() {}

    /** Refuses a file that starts with {@code bytes}, if they or its {@code ending} tell a format that is not read. */
    static void refuseBytes(byte[] bytes, String ending, NetworkBuilder network) {
        refuse(BINARY, new String(bytes, StandardCharsets.ISO_8859_1), network);
        if (ENDINGS.containsKey(ending)) {
            throw refusal(ENDINGS.get(ending), EXPORT, network);
        }
    }

    static void refuseText(String head, NetworkBuilder network) {
        refuse(TEXT, head, network);
    }

    /** Refuses a zip archive with the given {@code entries}, if it is some program's own document. */
    static void refuseDocument(List<String> entries, NetworkBuilder network) {
        if (entries.contains("[Content_Types].xml")) {
            throw refusal("an Excel workbook (xlsx) or other Office file", SAVE, network);
        }
        if (entries.contains("content.xml") && entries.contains("mimetype")) {
            throw refusal("an OpenDocument file", SAVE, network);
        }
        if (entries.contains("Project_xml")) {
            throw refusal("a Gephi project", EXPORT, network);
        }
    }

    private static void refuse(List<Sign> signs, String head, NetworkBuilder network) {
        for (Sign sign : signs) {
            if (sign.start.matcher(head).lookingAt()) {
                throw refusal(sign.format, sign.advice, network);
            }
        }
    }

    private static InvalidInputException refusal(String format, String advice, NetworkBuilder network) {
        return network.refusal("this is " + format + ", and this format is not read; " + advice);
    }
}
