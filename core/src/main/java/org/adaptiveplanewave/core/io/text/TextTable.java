package org.adaptiveplanewave.core.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.InputRows;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/**
 * Reads a CSV or text table of numbers. A column in which some cell is no number comes out as text, so that only the
 * columns that are used can be at fault. The added column {@link InputRows#LINE} lets later messages name the line.
 */
public final class TextTable {
    /** Nothing but separators, a rule or a code fence. */
    private static final Pattern EMPTY =
            Pattern.compile("[\\s,;|\"]*+|[\\s|:+]*+[-=]{3}[-=\\s|:+]*+|\\s*+```\\w*+\\s*+");

    /** A number such as 1,234 or 1.234, in which the mark may group thousands. */
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    private static final int BYTES_PER_CHARACTER = 8;
    private static final int BYTES_PER_LINE = 200;

    /** A line that is not empty, and its number in the file. */
    record NumberedLine(int number, String text) {}

    private TextTable() {}

    /** Reads all of the file. */
    public static Table read(TextLines file, Notes notes, Work work) throws IOException {
        List<NumberedLine> lines = new ArrayList<>();
        double bytes = 0;
        for (String text = file.next(); text != null; text = file.next()) {
            if (!EMPTY.matcher(text).matches()) {
                lines.add(new NumberedLine(file.number(), text));
                bytes += BYTES_PER_LINE + BYTES_PER_CHARACTER * (double) text.length();
                Limits.requireMemory(bytes, "A table this large", "Use fewer rows or a cube file");
            }
        }
        TableLayout layout = TableLayout.of(lines);
        List<NumberedLine> rows = layout.rows();
        int width = layout.headings().size();
        Limits.requireMemory(16.0 * width * rows.size(), "A table this large", "Use fewer rows or columns");
        String[][] cells = new String[width][rows.size()];
        for (int row = 0; row < rows.size(); row++) {
            work.checkCancelled();
            List<String> split = layout.separator().split(rows.get(row).text());
            checkLength(rows.get(row), split.size(), layout);
            for (int column = 0; column < width; column++) {
                cells[column][row] = column < split.size() ? split.get(column) : "";
            }
        }
        if (rows.get(rows.size() - 1).number() == file.number()) {
            TruncationCheck lastColumn = new TruncationCheck();
            List.of(cells[width - 1]).forEach(lastColumn::add);
            lastColumn.check(file);
        }
        boolean decimalCommas = checkDecimalMarks(cells, layout);
        notes.report("Read %s rows from line %s on, separated by %s%s, %s."
                .formatted(
                        rows.size(),
                        rows.get(0).number(),
                        layout.separator().plural(),
                        decimalCommas ? " and with decimal commas" : "",
                        layout.headerLine() > 0
                                ? "under the header in line " + layout.headerLine()
                                : "without a header"));
        if (file.isEncodingGuessed()) {
            Stream.concat(layout.headings().stream(), Arrays.stream(cells).flatMap(Arrays::stream))
                    .filter(label -> label.chars().anyMatch(c -> c > 127))
                    .findFirst()
                    .ifPresent(label -> notes.warn(
                            "The file does not name its encoding, so Windows-1252 was guessed, in which a label reads "
                                    + NumberText.quote(label) + ". If that is garbled, save the file as UTF-8."));
        }
        List<Column> columns = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            columns.add(toColumn(layout.headings().get(column), cells[column]));
        }
        columns.add(Column.of(
                ColumnSpec.integer(InputRows.LINE),
                rows.stream().mapToDouble(NumberedLine::number).toArray()));
        return new Table(columns);
    }

    /** Between spaces a missing cell would shift the others, unless it is a remark at the end. */
    private static void checkLength(NumberedLine line, int length, TableLayout layout) {
        int width = layout.headings().size();
        if (length > width) {
            throw new InputException(
                    "The table is ambiguous: line %s has %s cells, but there are %s columns. Correct that line, and if"
                                    .formatted(line.number(), length, width)
                            + " numbers have decimal commas, separate the cells by semicolons or tabs.");
        }
        if (layout.separator() == Separator.SPACE && length < layout.numbersInRow()) {
            throw new InputException(
                    "The table is truncated or has a missing value: line %s has %s of %s cells. Complete or remove that line."
                            .formatted(line.number(), length, width));
        }
    }

    /** Whether there are decimal commas. Refuses a number whose mark may as well group thousands. */
    private static boolean checkDecimalMarks(String[][] cells, TableLayout layout) {
        boolean commas = false;
        boolean points = false;
        boolean surelyDecimal = layout.separator() == Separator.SEMICOLON;
        for (String[] column : cells) {
            for (String cell : column) {
                if (cell.indexOf(',') >= 0 && !Double.isNaN(NumberText.parseEitherMark(cell))) {
                    commas = true;
                    surelyDecimal = surelyDecimal || !GROUPED.matcher(cell).matches();
                } else if (!points && cell.indexOf('.') >= 0) {
                    points = !Double.isNaN(NumberText.parse(cell));
                }
            }
        }
        if (commas && (points || !surelyDecimal)) {
            for (int row = 0; row < cells[0].length; row++) {
                for (String[] column : cells) {
                    if (GROUPED.matcher(column[row]).matches()) {
                        throw new InputException("The number " + NumberText.quote(column[row]) + " in line "
                                + layout.rows().get(row).number() + " is ambiguous: its mark may be decimal or may"
                                + " group thousands. Use decimal points throughout, and no thousands separators.");
                    }
                }
            }
        }
        return commas;
    }

    private static Column toColumn(String heading, String[] cells) {
        double[] numbers = new double[cells.length];
        boolean text = false;
        for (int row = 0; row < cells.length; row++) {
            numbers[row] = NumberText.parseEitherMark(cells[row]);
            text |= Double.isNaN(numbers[row]) && !cells[row].isEmpty();
        }
        if (!text) {
            return Column.of(ColumnSpec.real(heading), numbers);
        }
        return Column.ofText(
                heading,
                IntStream.range(0, cells.length)
                        .mapToObj(row -> Double.isNaN(numbers[row]) ? cells[row] : cells[row].replace(',', '.'))
                        .toArray(String[]::new));
    }
}
