package org.evogames.spatial.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.evogames.core.internal.table.Cells;

/** What a file in UCINET's DL language declares before {@code DATA:}. Its keywords may stand in any order and case. */
final class DlHeader {
    /** How the ties are listed. The lists whose names end in 2 have two kinds of node. */
    enum Format {
        FULLMATRIX("fm"),
        UPPERHALF("uh"),
        LOWERHALF("lh"),
        EDGELIST1("el1"),
        EDGELIST2("el2"),
        NODELIST1("nl1"),
        NODELIST2("nl2");

        private final String abbreviation;

        Format(String abbreviation) {
            this.abbreviation = abbreviation;
        }
    }

    private static final int MOST = Integer.MAX_VALUE / 2;
    private static final Set<String> SIDES = Set.of("row", "col", "column", "matrix", "level");
    private static final Set<String> SIZES = Set.of("n", "nr", "nc", "nm");

    private final WordLines lines;
    private final Map<String, Integer> sizes = new HashMap<>();
    private final Map<String, List<String>> labels = new HashMap<>();
    private final List<String> embedded = new ArrayList<>();
    private Format format = Format.FULLMATRIX;
    private boolean diagonal = true;

    /** The last keyword that awaits a value, and the side whose labels are being listed, if any. */
    private String keyword = "";

    private String side = "";
    private boolean listing;

    /** Reads up to and including the line on which {@code DATA:} stands. */
    DlHeader(WordLines lines) throws IOException {
        this.lines = lines;
        while (lines.next()) {
            listing &= !startsWithKeyword();
            for (int i = 0; i < lines.size(); i++) {
                if (listing) {
                    labels.computeIfAbsent(side, key -> new ArrayList<>()).add(Cells.tidy(lines.word(i)));
                } else if (word(i).equals("data")) {
                    lines.dropFirst(i + (lines.word(i + 1).equals(":") ? 2 : 1));
                    if (rows() == 0 || columns() == 0) {
                        throw lines.refusal("N, or NR and NC, must give the number of nodes before DATA:");
                    }
                    return;
                } else {
                    i += declare(i);
                }
            }
        }
        throw lines.refusal("the file ends before DATA:");
    }

    private String word(int index) {
        return lines.word(index).toLowerCase(Locale.ROOT).replace(":", "");
    }

    private boolean startsWithKeyword() {
        boolean colon = lines.word(0).endsWith(":") || lines.word(1).equals(":");
        return (word(0).equals("data") && (colon || lines.size() == 1))
                || (word(0).equals("labels") && (colon || word(1).equals("embedded")))
                || (SIDES.contains(word(0)) && word(1).equals("labels"))
                || (word(0).equals("format") && word(1).matches(".*(matrix|half|list[12])"))
                || (word(0).equals("diagonal") && word(1).matches("absent|present"));
    }

    /** Takes the word at {@code index}, and returns how many further words that used up. */
    private int declare(int index) {
        String word = word(index);
        String awaiting = keyword;
        keyword = "";
        if (SIZES.contains(awaiting)) {
            sizes.put(awaiting, lines.number(index, "a size", 1, MOST));
        } else if (awaiting.equals("format")) {
            format = Arrays.stream(Format.values())
                    .filter(known -> known.name().equalsIgnoreCase(word) || known.abbreviation.equals(word))
                    .findFirst()
                    .orElseThrow(() -> lines.refusal("UCINET's format " + Cells.quoted(word)
                            + " is not read; export the network as a full matrix or an edge list"));
        } else if (word.equals("labels")) {
            side = !SIDES.contains(awaiting)
                    ? ""
                    : awaiting.replace("column", "col").replace("level", "matrix");
            listing = !word(index + 1).equals("embedded");
            if (!listing) {
                embedded.add(side);
            }
            return !listing || lines.word(index + 1).equals(":") ? 1 : 0;
        } else if (word.equals("absent") || word.equals("present")) {
            diagonal = word.equals("present");
        } else if (word.equals("embedded")) {
            embedded.add("");
        } else if (SIZES.contains(word) || SIDES.contains(word) || word.equals("format")) {
            keyword = word;
        } else if (!word.equals("dl") && !word.equals("diagonal") && !word.isEmpty()) {
            throw lines.refusal("UCINET's " + Cells.quoted(lines.word(index)) + " is not read");
        }
        return 0;
    }

    Format format() {
        return format;
    }

    boolean hasDiagonal() {
        return diagonal;
    }

    int rows() {
        return sizes.getOrDefault("nr", sizes.getOrDefault("n", 0));
    }

    int columns() {
        return sizes.getOrDefault("nc", sizes.getOrDefault("n", 0));
    }

    /** Whether rows and columns were counted apart, as they are for two kinds of node. */
    boolean countsSidesApart() {
        return !sizes.containsKey("n");
    }

    /** The number of relations, each of which is a matrix or a list of its own. */
    int matrices() {
        return sizes.getOrDefault("nm", 1);
    }

    /** The labels listed for {@code which}: "row", "col" or "matrix". */
    List<String> labels(String which) {
        return labels.getOrDefault(which, which.equals("matrix") ? List.of() : labels.getOrDefault("", List.of()));
    }

    /** Whether the data themselves hold the labels of {@code which}: "row" or "col". */
    boolean embeds(String which) {
        return embedded.contains("") || embedded.contains(which);
    }
}
