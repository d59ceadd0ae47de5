package org.adaptiveplanewave.core.picture;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.table.Table;

/** Puts a table into the order in which it is drawn. */
final class SortedRows {
    private SortedRows() {}

    /** The rows that have a number in this column, by that number. There is at least one. */
    static Table sorted(Table table, String column) {
        double[] key = table.column(column).numbers();
        int[] rows = IntStream.range(0, key.length)
                .filter(row -> Double.isFinite(key[row]))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> key[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        if (rows.length == 0) {
            throw new InputException("There is nothing to draw: no row has a value of \"" + column
                    + "\". Connect a table that has some.");
        }
        return table.select(rows);
    }
}
