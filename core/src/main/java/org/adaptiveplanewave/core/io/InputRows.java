package org.adaptiveplanewave.core.io;

import java.util.Optional;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/**
 * The rows of a user's table, without the empty ones. It reads columns as numbers, and names a faulty cell as the user
 * would find it: by its line in the file, or else by its row.
 */
public final class InputRows {
    /** The heading of the column that says from which line of a file each row came. */
    public static final String LINE = "Line in file";

    private final Table table;
    private final int[] kept;
    private final Optional<Column> lines;

    /**
     * Takes a table that must have a row.
     *
     * @param content what the rows stand for, in the plural
     */
    public InputRows(Table table, String content) {
        this.table = table;
        lines = table.find(LINE).filter(column -> column.spec().type() != ColumnSpec.Type.TEXT);
        kept = IntStream.range(0, table.rowCount())
                .filter(row -> !isEmpty(table, row))
                .toArray();
        if (kept.length == 0) {
            throw new InputException("The table of " + content + " is empty. Give it at least one row.");
        }
    }

    private static boolean isEmpty(Table table, int row) {
        for (Column column : table.columns()) {
            boolean text = column.spec().type() == ColumnSpec.Type.TEXT;
            if (text ? !column.text(row).isBlank() : !Double.isNaN(column.number(row))) {
                return false;
            }
        }
        return true;
    }

    /** The number of rows. */
    public int size() {
        return kept.length;
    }

    /** "line 7" or "row 6". */
    public String where(int row) {
        return lines.map(column -> "line " + (long) column.number(kept[row])).orElse("row " + (kept[row] + 1));
    }

    /** One cell as text. */
    public String text(int column, int row) {
        return table.columns().get(column).text(kept[row]).strip();
    }

    /** Whether any cell of this column is a number. */
    public boolean hasNumbers(int column) {
        for (int row = 0; row < kept.length; row++) {
            if (!Double.isNaN(number(column, row))) {
                return true;
            }
        }
        return false;
    }

    /** A column in which every cell must be a finite number, times a factor. */
    public double[] numbers(int column, double factor) {
        double[] numbers = new double[kept.length];
        for (int row = 0; row < kept.length; row++) {
            numbers[row] = factor * number(column, row);
            if (!(Math.abs(numbers[row]) < 1e150)) {
                String name = NumberText.quote(table.columns().get(column).name());
                String cell = text(column, row);
                throw new InputException(
                        cell.isEmpty()
                                ? "The value of %s is missing in %s: the row is truncated or has a hole. Complete it."
                                        .formatted(name, where(row))
                                : "Column %s holds %s in %s, which is not a number, or not a finite one of a usable size. Correct it."
                                        .formatted(name, NumberText.quote(cell), where(row)));
            }
        }
        return numbers;
    }

    private double number(int column, int row) {
        Column cells = table.columns().get(column);
        return cells.spec().type() == ColumnSpec.Type.TEXT
                ? NumberText.parse(text(column, row))
                : cells.number(kept[row]);
    }
}
