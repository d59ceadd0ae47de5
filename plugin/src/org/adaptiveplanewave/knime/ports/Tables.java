package org.adaptiveplanewave.knime.ports;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.step.BandColumns;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;
import org.knime.core.data.BooleanValue;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnProperties;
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
import org.knime.core.data.property.ValueFormatHandler;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;

/** The one adapter between KNIME's tables and core's. A missing cell is NaN or empty text there. */
public final class Tables {
    /** Row keys are made by counting, so KNIME need not search them for duplicates. */
    private static final DataContainerSettings SETTINGS =
            DataContainerSettings.builder().withCheckDuplicateRowKeys(false).build();

    private static final int LONGEST = Integer.MAX_VALUE - 8;

    /** The loop's notes, its helper functions, and the coordinates of a k-point. A table shows them after all else. */
    private static final Pattern SECONDARY = Pattern.compile(String.join(
            "|",
            Columns.JOINED,
            Columns.ETA_BEFORE,
            Columns.ETA_EXPECTED,
            "(Re|Im) (skipped|spare)\\d+",
            "k[123]",
            BandColumns.DISTANCE,
            BandColumns.WEIGHT));

    private static final Comparator<ColumnSpec> ORDER =
            Comparator.comparing(column -> SECONDARY.matcher(column.name()).matches());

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

    static DataTableSpec spec(List<ColumnSpec> columns, Map<String, String> properties) {
        return new DataTableSpec(columns.stream()
                .sorted(ORDER)
                .map(column -> spec(column, properties))
                .toArray(DataColumnSpec[]::new));
    }

    private static DataColumnSpec spec(ColumnSpec column, Map<String, String> properties) {
        DataColumnSpecCreator creator = new DataColumnSpecCreator(column.name(), type(column.type()));
        creator.setProperties(new DataColumnProperties(properties));
        if (column.type() == ColumnSpec.Type.REAL) {
            creator.setValueFormatHandler(new ValueFormatHandler(new AllDigits()));
        }
        return creator.createSpec();
    }

    private static DataType type(ColumnSpec.Type type) {
        return switch (type) {
            case INTEGER -> IntCell.TYPE;
            case REAL -> DoubleCell.TYPE;
            case BOOLEAN -> BooleanCell.TYPE;
            case TEXT -> StringCell.TYPE;
        };
    }

    public static Table read(BufferedDataTable table, Work work) {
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

    /** Writes a table whose columns all get these properties. */
    public static BufferedDataTable write(
            Table table, Map<String, String> properties, ExecutionContext context, Work work) {
        BufferedDataContainer container = context.createDataContainer(spec(table.specs(), properties), SETTINGS);
        Column[] columns = table.columns().stream()
                .sorted(Comparator.comparing(Column::spec, ORDER))
                .toArray(Column[]::new);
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
