package org.adaptiveplanewave.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.adaptiveplanewave.core.certify.Findings.Certainty;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.step.MatrixElements;
import org.adaptiveplanewave.core.step.Thermodynamics;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** Tables for the terminal. */
final class TextLayout {
    private static final int DIGITS = 12;

    /** For numbers that have no error bar beside them. */
    private static final int UNBOUNDED_DIGITS = 6;

    private TextLayout() {}

    /** Prints these columns of a table. Bounds are rounded outwards, so that they still hold. */
    static void print(Table table, List<String> headings, PrintWriter out) {
        String[][] cells = new String[table.rowCount() + 1][];
        cells[0] = headings.toArray(String[]::new);
        for (int row = 0; row < table.rowCount(); row++) {
            int at = row;
            cells[row + 1] =
                    headings.stream().map(name -> cell(table.column(name), at)).toArray(String[]::new);
        }
        print(cells, out);
    }

    /** Prints rows of cells, aligned to the right. */
    static void print(String[][] cells, PrintWriter out) {
        int[] widths = new int[cells[0].length];
        for (String[] row : cells) {
            for (int i = 0; i < row.length; i++) {
                widths[i] = Math.max(widths[i], row[i].length());
            }
        }
        for (String[] row : cells) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.length; i++) {
                line.append(" ".repeat(widths[i] - row[i].length() + (i == 0 ? 0 : 2)))
                        .append(row[i]);
            }
            out.println(line);
        }
    }

    /** A value to this many significant digits. */
    static String number(double value, int digits, RoundingMode mode) {
        if (!Double.isFinite(value)) {
            return "unknown";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits, mode));
        return String.format(Locale.ROOT, "%." + digits + "g", value == 0 ? (Object) 0.0 : rounded);
    }

    /** A value to two digits. */
    static String rough(double value) {
        return number(value, 2, RoundingMode.HALF_EVEN);
    }

    /** What the word in the column Bounds means. */
    static String explain(Certainty bounds) {
        return switch (bounds) {
            case GUARANTEED -> "The bounds are guaranteed, up to rounding.";
            case ESTIMATED ->
                "The bounds are not guaranteed: they rest on an estimate of the Fourier tail of a formula.";
            case UNCHECKED ->
                "The bounds are not guaranteed: they are unchecked, and hold only if no eigenvalue was missed.";
        };
    }

    private static String cell(Column column, int row) {
        if (column.spec().type() != ColumnSpec.Type.REAL) {
            return column.text(row);
        }
        return switch (column.name()) {
            case Columns.ETA -> rough(column.number(row));
            case MatrixElements.ERROR_BOUND -> number(column.number(row), 2, RoundingMode.CEILING);
            case Thermodynamics.TEMPERATURE -> NumberText.brief(column.number(row));
            case Thermodynamics.ENTROPY,
                    Thermodynamics.HEAT_CAPACITY,
                    Thermodynamics.THERMAL_ENERGY,
                    Thermodynamics.MOLAR_ENTROPY,
                    Thermodynamics.MOLAR_HEAT_CAPACITY,
                    Thermodynamics.MOLAR_THERMAL_ENERGY ->
                number(column.number(row), UNBOUNDED_DIGITS, RoundingMode.HALF_EVEN);
            case Columns.LOWER_BOUND -> number(column.number(row), DIGITS, RoundingMode.FLOOR);
            case Columns.UPPER_BOUND -> number(column.number(row), DIGITS, RoundingMode.CEILING);
            default -> number(column.number(row), DIGITS, RoundingMode.HALF_EVEN);
        };
    }
}
