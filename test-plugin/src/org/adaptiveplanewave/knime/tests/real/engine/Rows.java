package org.adaptiveplanewave.knime.tests.real.engine;

import java.util.ArrayList;
import java.util.List;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DoubleValue;
import org.knime.core.node.BufferedDataTable;

/** A copy of a KNIME table, equal to another with the same columns and cells. */
public record Rows(List<String> columns, List<List<DataCell>> rows) {
    static Rows of(BufferedDataTable table) {
        List<List<DataCell>> rows = new ArrayList<>();
        table.forEach(row -> rows.add(row.stream().toList()));
        return new Rows(List.of(table.getSpec().getColumnNames()), rows);
    }

    public int size() {
        return rows.size();
    }

    public List<DataCell> cells(String column) {
        if (!columns.contains(column)) {
            throw new IllegalArgumentException("No column " + column + " among " + columns);
        }
        return rows.stream().map(row -> row.get(columns.indexOf(column))).toList();
    }

    /** A column's numbers, with NaN for a missing cell. */
    public double[] numbers(String column) {
        return cells(column).stream()
                .mapToDouble(cell -> cell.isMissing() ? Double.NaN : ((DoubleValue) cell).getDoubleValue())
                .toArray();
    }

    public List<String> texts(String column) {
        return cells(column).stream().map(DataCell::toString).toList();
    }

    /** The rows in which a column shows this text. */
    public Rows where(String column, Object text) {
        int index = columns.indexOf(column);
        return new Rows(
                columns,
                rows.stream()
                        .filter(row -> row.get(index).toString().equals(text.toString()))
                        .toList());
    }

    public double last(String column) {
        return numbers(column)[size() - 1];
    }

    public boolean lastIsTrue(String column) {
        return ((BooleanValue) cells(column).get(size() - 1)).getBooleanValue();
    }
}
