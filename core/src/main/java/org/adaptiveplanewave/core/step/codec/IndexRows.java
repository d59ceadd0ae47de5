package org.adaptiveplanewave.core.step.codec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/**
 * The one reader and writer of the index columns g1, g2 and g3: the rows of a table as a sorted index set. A table
 * lists G and -G apart, where a paired set has one row for both.
 *
 * @param set the indices
 * @param plus for each row of the set, the table's row for G, or -1
 * @param minus for each row of a paired set, the table's row for -G, or -1
 * @param positions for each row of the table, its row in the set, or -1 if it has no index
 */
@SuppressWarnings("ArrayRecordComponent")
public record IndexRows(IndexSet set, int[] plus, int[] minus, int[] positions) {
    public static List<ColumnSpec> specs(int dimension, ColumnSpec... others) {
        List<ColumnSpec> specs = new ArrayList<>();
        IntStream.range(0, dimension).forEach(axis -> specs.add(ColumnSpec.integer(Columns.index(axis))));
        specs.addAll(List.of(others));
        return specs;
    }

    public static boolean has(List<ColumnSpec> specs, String name) {
        return specs.stream().anyMatch(spec -> spec.name().strip().equalsIgnoreCase(name));
    }

    /** The number of index columns; {@code remedy} says what to connect if there is none. */
    public static int dimension(List<ColumnSpec> specs, TableKind kind, String remedy) {
        int dimension = 3;
        while (dimension > 1 && !has(specs, Columns.index(dimension - 1))) {
            dimension--;
        }
        require(specs, dimension, kind, remedy);
        return dimension;
    }

    public static void require(List<ColumnSpec> specs, int dimension, TableKind kind, String remedy) {
        for (int axis = 0; axis < dimension; axis++) {
            if (!has(specs, Columns.index(axis))) {
                throw new InputException("The %s has no column \"%s\", which indices in %dD need. %s"
                        .formatted(kind.label(), Columns.index(axis), dimension, remedy));
            }
        }
    }

    /** Refuses index columns other than those of the problem's dimension. */
    static void requireExactly(List<ColumnSpec> specs, int dimension) {
        for (int axis = 0; axis < 3; axis++) {
            if (has(specs, Columns.index(axis)) != axis < dimension) {
                throw new InputException(
                        "The problem has dimension %d, but the table has %s column \"%s\". Connect the coefficients that were solved for this problem."
                                .formatted(dimension, axis < dimension ? "no" : "a", Columns.index(axis)));
            }
        }
    }

    /** Reads the indices of a finished solve, to evaluate or draw it: there must be some, and G and -G stay apart. */
    public static IndexRows ofResult(Table table, int dimension, TableKind kind, List<String> warnings) {
        requireExactly(table.specs(), dimension);
        IndexRows rows = read(table, dimension, false, kind, warnings);
        if (rows.set().rows() == 0) {
            throw new InputException(
                    "The table has no rows. Connect the coefficients of the last solve: the basis that a finished loop hands on is empty.");
        }
        return rows;
    }

    /** Reads the indices, and repairs what can be repaired with a warning. */
    public static IndexRows read(Table table, int dimension, boolean paired, TableKind kind, List<String> warnings) {
        int count = table.rowCount();
        if (count > Limits.BASIS) {
            throw new LimitException("The " + kind.label() + " has " + count + " rows, past the basis limit of "
                    + Limits.BASIS + ". Use a smaller one.");
        }
        long[] keys = new long[count];
        boolean[] incomplete = new boolean[count];
        for (int axis = 0; axis < 3; axis++) {
            Optional<Column> column = table.find(Columns.index(axis));
            if (column.isPresent()) {
                addComponent(column.get(), axis, dimension, kind, keys, incomplete);
            }
        }
        int[] usable = IntStream.range(0, count).filter(row -> !incomplete[row]).toArray();
        long[] sortKeys = Arrays.stream(usable)
                .mapToLong(row -> paired ? Math.abs(keys[row]) : keys[row])
                .toArray();
        long[] distinct = new long[usable.length];
        int[][] sides = {new int[usable.length], new int[usable.length]};
        int[] positions = new int[count];
        Arrays.fill(positions, -1);
        int rows = 0;
        int repeats = 0;
        for (int at : Keys.order(sortKeys)) {
            if (rows == 0 || distinct[rows - 1] != sortKeys[at]) {
                sides[0][rows] = -1;
                sides[1][rows] = -1;
                distinct[rows++] = sortKeys[at];
            }
            positions[usable[at]] = rows - 1;
            int[] side = sides[paired && keys[usable[at]] < 0 ? 1 : 0];
            if (side[rows - 1] < 0) {
                side[rows - 1] = usable[at];
            } else {
                repeats++;
            }
        }
        IndexSet set = IndexSet.inOrder(Arrays.copyOf(distinct, rows), paired);
        warn(warnings, count - usable.length, "The %s has %d row(s) with a missing index, which were left out.", kind);
        warn(warnings, repeats, "The %s has %d duplicate row(s). Each index is used once.", kind);
        warn(
                warnings,
                set.size() - (usable.length - repeats),
                "The %s has %d index(es) without their negative. At k = 0 each G needs -G, so those were added.",
                kind);
        return new IndexRows(set, Arrays.copyOf(sides[0], rows), Arrays.copyOf(sides[1], rows), positions);
    }

    static void warn(List<String> warnings, long count, String format, TableKind kind) {
        if (count > 0) {
            warnings.add(String.format(Locale.ROOT, format, kind.label(), count));
        }
    }

    private static void addComponent(
            Column column, int axis, int dimension, TableKind kind, long[] keys, boolean[] incomplete) {
        double[] values = column.numbers();
        long unit = Keys.of(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
        for (int row = 0; row < keys.length; row++) {
            double value = values[row];
            if (Double.isNaN(value)) {
                incomplete[row] |= axis < dimension;
            } else if (axis >= dimension && value != 0) {
                throw new InputException(
                        "The %s has indices in column \"%s\", but the problem is in %dD. Connect a table that was made for this problem."
                                .formatted(kind.label(), column.name(), dimension));
            } else if (value != Math.rint(value) || Math.abs(value) > Limits.INDEX) {
                throw new InputException(
                        "The %s has %s in column \"%s\", row %d. An index must be a whole number of at most %d in size; correct or remove that row."
                                .formatted(kind.label(), value, column.name(), row + 1, Limits.INDEX));
            } else {
                keys[row] += Math.round(value) * unit;
            }
        }
    }

    /** A table row that stands for this row of the set. */
    int any(int row) {
        return plus[row] >= 0 ? plus[row] : minus[row];
    }

    /** One value for each row of the set; NaN throughout if the table lacks the column. */
    public double[] values(Table table, String name) {
        double[] values = new double[plus.length];
        double[] cells = table.find(name).map(Column::numbers).orElse(new double[0]);
        Arrays.setAll(values, row -> cells.length == 0 ? Double.NaN : cells[any(row)]);
        return values;
    }

    /** The cells for a set in a table: ascending, so for a paired set the negatives come first, times a sign. */
    public static double[] cells(IndexSet set, double mirrorSign, IntToDoubleFunction ofRow) {
        double[] cells = new double[set.size()];
        int rows = set.rows();
        for (int row = 0; row < rows; row++) {
            double value = ofRow.applyAsDouble(row);
            if (set.paired()) {
                cells[rows - 1 - row] = mirrorSign * value + 0.0;
            }
            cells[cells.length - rows + row] = value;
        }
        return cells;
    }

    /** The index columns for a sorted set. */
    public static List<Column> columns(IndexSet set, int dimension) {
        List<Column> columns = new ArrayList<>();
        for (ColumnSpec spec : specs(dimension)) {
            int axis = columns.size();
            columns.add(Column.of(spec, cells(set, -1, row -> Keys.component(set.keys()[row], axis))));
        }
        return columns;
    }
}
