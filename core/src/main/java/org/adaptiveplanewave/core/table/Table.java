package org.adaptiveplanewave.core.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.adaptiveplanewave.core.base.InputException;

/**
 * Named columns of equal length.
 *
 * @param columns the columns, from left to right
 */
public record Table(List<Column> columns) {
    /** Checks that the lengths agree. */
    public Table {
        columns = List.copyOf(columns);
        for (Column column : columns) {
            if (column.size() != columns.get(0).size()) {
                throw new IllegalArgumentException("Column " + column.name() + " differs in length");
            }
        }
    }

    /** A table of these columns. */
    public static Table of(Column... columns) {
        return new Table(List.of(columns));
    }

    /** A small table from rows of {@link Number}, {@link Boolean} and {@link String} cells. */
    public static Table ofRows(List<ColumnSpec> specs, List<? extends List<?>> rows) {
        List<Column> columns = new ArrayList<>();
        for (ColumnSpec spec : specs) {
            int at = columns.size();
            if (spec.type() == ColumnSpec.Type.TEXT) {
                columns.add(Column.ofText(
                        spec.name(),
                        rows.stream().map(row -> String.valueOf(row.get(at))).toArray(String[]::new)));
            } else {
                columns.add(Column.of(
                        spec,
                        rows.stream().mapToDouble(row -> number(row.get(at))).toArray()));
            }
        }
        return new Table(columns);
    }

    private static double number(Object cell) {
        if (cell instanceof Boolean truth) {
            return truth ? 1 : 0;
        }
        return ((Number) cell).doubleValue();
    }

    /** The number of rows. */
    public int rowCount() {
        return columns.isEmpty() ? 0 : columns.get(0).size();
    }

    /** The headings and types. */
    public List<ColumnSpec> specs() {
        return columns.stream().map(Column::spec).toList();
    }

    /** The column of this name, whatever its letter case and surrounding spaces. */
    public Optional<Column> find(String name) {
        return columns.stream()
                .filter(c -> c.name().strip().equalsIgnoreCase(name))
                .findFirst();
    }

    /** The column of this name, which must be there. */
    public Column column(String name) {
        return find(name)
                .orElseThrow(() ->
                        new InputException("The table has no column \"" + name + "\". Connect a table that has it."));
    }

    /** These rows, in this order. Row -1 gives missing cells. */
    public Table select(int... rows) {
        return new Table(columns.stream().map(column -> column.select(rows)).toList());
    }
}
