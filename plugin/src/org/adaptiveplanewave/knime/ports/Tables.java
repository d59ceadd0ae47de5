package org.adaptiveplanewave.knime.ports;

import java.util.List;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.IntValue;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;

/** The one adapter between KNIME's tables and core's. A missing cell is NaN or empty text there. */
final class Tables {
    /** Row keys are made by counting, so KNIME need not search them for duplicates. */
    private static final DataContainerSettings ON_DISK =
            DataContainerSettings.builder().withCheckDuplicateRowKeys(false).build();

    /** A cell with its reference and its part of the row. */
    private static final double BYTES_PER_CELL = 32;

    /** The share of the heap up to which one table is kept in memory. */
    private static final double HEAP_SHARE = 0.05;

    private static final int LONGEST = Integer.MAX_VALUE - 8;

    private Tables() {}

    static List<ColumnSpec> columns(DataTableSpec spec) {
        return IntStream.range(0, spec.getNumColumns())
                .mapToObj(spec::getColumnSpec)
                .map(column -> new ColumnSpec(column.getName(), type(column.getType())))
                .toList();
    }

    private static ColumnSpec.Type type(DataType type) {
        if (type.isCompatible(BooleanValue.class)) {
            return ColumnSpec.Type.BOOLEAN;
        } else if (type.isCompatible(IntValue.class)) {
            return ColumnSpec.Type.INTEGER;
        }
        return type.isCompatible(DoubleValue.class) ? ColumnSpec.Type.REAL : ColumnSpec.Type.TEXT;
    }

    static DataTableSpec spec(List<ColumnSpec> columns) {
        return new DataTableSpec(columns.stream()
                .map(column -> new DataColumnSpecCreator(column.name(), type(column.type())).createSpec())
                .toArray(DataColumnSpec[]::new));
    }

    private static DataType type(ColumnSpec.Type type) {
        return switch (type) {
            case INTEGER -> IntCell.TYPE;
            case REAL -> DoubleCell.TYPE;
            case BOOLEAN -> BooleanCell.TYPE;
            case TEXT -> StringCell.TYPE;
        };
    }

    static Table read(BufferedDataTable table, Work work) {
        List<ColumnSpec> specs = columns(table.getSpec());
        if (table.size() > LONGEST) {
            throw new LimitException(
                    "The table has " + table.size() + " rows. Connect one with at most " + LONGEST + ".");
        }
        int rows = (int) table.size();
        Limits.requireMemory((double) Double.BYTES * rows * specs.size(), "The input table", "Connect a smaller one");
        double[][] numbers = new double[specs.size()][];
        String[][] texts = new String[specs.size()][];
        boolean[] isText = new boolean[specs.size()];
        for (int c = 0; c < isText.length; c++) {
            isText[c] = specs.get(c).type() == ColumnSpec.Type.TEXT;
            numbers[c] = new double[isText[c] ? 0 : rows];
            texts[c] = new String[isText[c] ? rows : 0];
        }
        try (CloseableRowIterator iterator = table.iterator()) {
            for (int r = 0; r < rows; r++) {
                work.checkCancelled();
                DataRow row = iterator.next();
                for (int c = 0; c < isText.length; c++) {
                    DataCell cell = row.getCell(c);
                    if (isText[c]) {
                        texts[c][r] = cell.isMissing() ? "" : cell.toString();
                    } else {
                        numbers[c][r] = cell.isMissing() ? Double.NaN : ((DoubleValue) cell).getDoubleValue();
                    }
                }
            }
        }
        return new Table(IntStream.range(0, isText.length)
                .mapToObj(c ->
                        isText[c] ? Column.ofText(specs.get(c).name(), texts[c]) : Column.of(specs.get(c), numbers[c]))
                .toList());
    }

    static BufferedDataTable write(Table table, ExecutionContext context, Work work) {
        BufferedDataContainer container = container(table, context);
        Column[] columns = table.columns().toArray(Column[]::new);
        try {
            for (int r = 0, rows = table.rowCount(); r < rows; r++) {
                work.checkCancelled();
                DataCell[] cells = new DataCell[columns.length];
                for (int c = 0; c < cells.length; c++) {
                    cells[c] = cell(columns[c], r);
                }
                container.addRowToTable(new DefaultRow(RowKey.createRowKey((long) r), cells));
            }
        } finally {
            container.close();
        }
        return container.getTable();
    }

    /**
     * Most tables of a loop are gone an iteration later, and writing them to disk costs more than solving. So those that
     * fit easily stay in memory, from where KNIME still moves them to disk if memory runs low.
     */
    private static BufferedDataContainer container(Table table, ExecutionContext context) {
        DataTableSpec spec = spec(table.specs());
        double bytes = BYTES_PER_CELL * table.rowCount() * table.columns().size();
        return bytes <= HEAP_SHARE * Runtime.getRuntime().maxMemory()
                ? context.createDataContainer(spec, true, Integer.MAX_VALUE)
                : context.createDataContainer(spec, ON_DISK);
    }

    private static DataCell cell(Column column, int row) {
        ColumnSpec.Type type = column.spec().type();
        if (type == ColumnSpec.Type.TEXT) {
            String text = column.text(row);
            return text.isEmpty() ? DataType.getMissingCell() : new StringCell(text);
        }
        double number = column.number(row);
        if (Double.isNaN(number)) {
            return DataType.getMissingCell();
        } else if (type == ColumnSpec.Type.BOOLEAN) {
            return number != 0 ? BooleanCell.TRUE : BooleanCell.FALSE;
        }
        return type == ColumnSpec.Type.INTEGER ? new IntCell((int) number) : new DoubleCell(number);
    }
}
