package org.adaptiveplanewave.core.step.codec;

import java.util.Arrays;
import java.util.List;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/**
 * The distinct indices of a table.
 *
 * @param keys the indices, ascending
 * @param positions for each row of the table, where its index stands among the keys
 */
public record Indices(long[] keys, int[] positions) {
    /** Refuses a table whose index columns do not suit the dimension. */
    public static void check(int dimension, List<ColumnSpec> columns) {
        for (int axis = 0; axis < 3; axis++) {
            String name = name(axis);
            if (columns.stream().anyMatch(column -> column.name().strip().equalsIgnoreCase(name)) != axis < dimension) {
                throw new InputException(
                        "The problem has dimension %d, but the table has %s column \"%s\". Connect the coefficients that were solved for this problem."
                                .formatted(dimension, axis < dimension ? "no" : "a", name));
            }
        }
    }

    public static Indices read(int dimension, Table table) {
        check(dimension, table.specs());
        if (table.rowCount() == 0) {
            throw new InputException(
                    "The table has no rows. Connect the coefficients of the last solve: the basis that a finished loop hands on is empty.");
        }
        long[] all = new long[table.rowCount()];
        for (int axis = 0; axis < dimension; axis++) {
            double[] column = table.column(name(axis)).numbers();
            long unit = Keys.of(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
            for (int row = 0; row < all.length; row++) {
                if (column[row] != Math.rint(column[row]) || Math.abs(column[row]) > Limits.INDEX) {
                    throw new InputException(
                            "Column \"%s\" needs a whole number of at most %s in size in row %s. Correct or remove that row."
                                    .formatted(name(axis), Limits.INDEX, row + 1));
                }
                all[row] += Math.round(column[row]) * unit;
            }
        }
        long[] keys = IndexSet.of(all, false).keys();
        return new Indices(
                keys,
                Arrays.stream(all)
                        .mapToInt(key -> Arrays.binarySearch(keys, key))
                        .toArray());
    }

    private static String name(int axis) {
        return "g" + (axis + 1);
    }
}
