package org.evogames.core.internal.notation;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.evogames.core.InvalidInputException;
import org.evogames.core.internal.TextFiles;
import org.evogames.core.internal.table.CellNumbers;
import org.evogames.core.internal.table.Cells;
import org.evogames.core.internal.table.Source;

/** A matrix in a file: a table with or without labels, as spreadsheets, R and pandas save it, or a typed matrix. */
final class MatrixFile {
    static final int MAX_BYTES = 64 << 20;

    private static final Pattern TYPED = Pattern.compile(
            "(?:\\s*+[#%].*+){0,100}\\s*+([A-Za-z][\\w.]*+\\s*+(=|<-)\\s*+)?(([\\w.]*+[\\[({]\\s*+)++(data|[-+.\\d'\",])|\\\\begin)");

    /** The fence of Markdown around a typed matrix. */
    private static final Pattern FENCE = Pattern.compile("(?m)^\\h*+(```|~~~|\\$\\$\\h*+$).*+");

    private MatrixFile() {}

    static Matrix read(Path file, byte[] bytes) {
        List<String> warnings = new ArrayList<>();
        Source source = Source.of(file.toString(), warnings::add);
        StringWriter decoded = new StringWriter();
        try (Reader in = TextFiles.reader(new ByteArrayInputStream(bytes), source.name(), MAX_BYTES, source::warn)) {
            in.transferTo(decoded);
            String text = decoded.toString();
            String unfenced = FENCE.matcher(text).replaceAll("");
            if (TYPED.matcher(unfenced).lookingAt()) {
                return new Matrix(Lists.parseMatrix(unfenced), List.of(), List.of(), warnings);
            }
            LabelledNumbers table =
                    table(new Sheet(text, source), source).withoutTotals(source).aligned(source);
            return new Matrix(table.numbers(), names(table.rows()), names(table.columns()), warnings);
        } catch (IOException e) {
            throw TextFiles.unreadable(file, e);
        } catch (SyntaxException e) {
            throw new InvalidInputException(file + " holds no matrix: " + e.getMessage(), e);
        }
    }

    /** Tells the labels of {@code sheet} from its numbers. */
    private static LabelledNumbers table(Sheet sheet, Source source) {
        List<String> top = sheet.cells(0);
        List<String> left = IntStream.range(1, sheet.rows())
                .mapToObj(row -> sheet.cells(row).stream().findFirst().orElse(""))
                .toList();
        int width = sheet.cells(sheet.rows() - 1).size();
        // R's write.table leaves out the corner.
        boolean hasCorner = top.size() != width - 1 || !areWords(top);
        List<String> heads = top.subList(hasCorner && !top.isEmpty() ? 1 : 0, top.size());
        boolean isCornerBlank = !hasCorner || top.isEmpty() || top.get(0).isEmpty();
        boolean isNumbered = !top.isEmpty() && !CellNumbers.isNumber(top.get(0)) && areNumbering(heads, left);
        boolean startsWithNumber = !top.isEmpty() && CellNumbers.isNumber(top.get(0)) && !areWords(left) && hasCorner;
        boolean hasHeader = !left.isEmpty()
                && !(top.size() == 1 && Cells.isRowOfNumbers(top.get(0)))
                && (isNumbered || areWords(heads.isEmpty() ? top : heads))
                && !(startsWithNumber && heads.stream().anyMatch(MatrixFile::isSpoiltNumber));
        if (hasHeader && startsWithNumber) {
            source.note(
                    "line " + sheet.line(0) + " is read as the labels of the columns, though it starts with a number");
        }
        boolean hasRowLabels = hasHeader
                ? isCornerBlank || isNumbered || areWords(left)
                : width > 1 && areWords(top.subList(0, Math.min(1, top.size()))) && (left.isEmpty() || areWords(left));

        int firstRow = hasHeader ? 1 : 0;
        double[][] rows = sheet.numbers(firstRow, hasRowLabels ? 1 : 0);
        List<String> columnLabels = !hasHeader ? List.of() : hasRowLabels ? heads : top;
        if (hasHeader && columnLabels.size() != rows[0].length) {
            throw source.refusal(
                    sheet.line(0),
                    "there are " + columnLabels.size() + " labels for " + rows[0].length + " columns of numbers");
        }
        List<String> rowLabels = new ArrayList<>(hasRowLabels ? left : List.of());
        if (hasRowLabels && !hasHeader) {
            rowLabels.add(0, top.get(0));
        }
        return new LabelledNumbers(rows, distinct(rowLabels, source), distinct(columnLabels, source));
    }

    private static List<String> distinct(List<String> labels, Source source) {
        Set<String> seen = new HashSet<>();
        for (String label : labels) {
            if (label.isEmpty() || !seen.add(label)) {
                throw source.refusal(
                        label.isEmpty() ? "a label is missing" : "the label " + Cells.quoted(label) + " stands twice");
            }
        }
        return labels;
    }

    /** None, if they are only the numbers or the V1, V2 that a program gives to what has no name. */
    private static List<String> names(List<String> labels) {
        return isCounting(labels.stream()
                        .map(label -> label.replaceFirst("^[VX]", ""))
                        .toList())
                ? List.of()
                : labels;
    }

    private static boolean areWords(List<String> cells) {
        return !cells.isEmpty()
                && cells.stream()
                        .allMatch(cell -> !cell.isEmpty() && !CellNumbers.isNumber(cell) && !Cells.isError(cell));
    }

    /** Whether a cell that is no number was more likely meant as one than as a label. */
    private static boolean isSpoiltNumber(String cell) {
        return Cells.isMissing(cell)
                || cell.matches("(?i)[-+]?inf(inity)?|[-?]")
                || cell.chars().anyMatch(Character::isDigit);
    }

    /** Numbers are labels only where they cannot be chance: the same on both sides, or counted off on both. */
    private static boolean areNumbering(List<String> heads, List<String> left) {
        return !heads.isEmpty() && (heads.equals(left) || (isCounting(heads) && (isCounting(left) || areWords(left))));
    }

    private static boolean isCounting(List<String> cells) {
        int first = !cells.isEmpty() && cells.get(0).equals("0") ? 0 : 1;
        return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(first + i)));
    }
}
