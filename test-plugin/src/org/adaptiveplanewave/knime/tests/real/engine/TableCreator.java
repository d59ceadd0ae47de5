package org.adaptiveplanewave.knime.tests.real.engine;

import java.util.List;
import java.util.stream.IntStream;
import org.knime.core.data.DataType;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.NodeSettings;

/** Types a table into KNIME's Table Creator. */
public final class TableCreator {
    private TableCreator() {}

    /**
     * Adds the node. The header and each row are cells split by commas, and an empty cell is missing. A column takes
     * the narrowest type that holds its cells.
     */
    public static Node add(Canvas canvas, String header, List<String> rows) {
        String[] names = header.split(",", -1);
        String[] cells = rows.stream()
                .flatMap(row -> List.of(row.split(",", -1)).stream())
                .toArray(String[]::new);
        int[] filled = IntStream.range(0, cells.length)
                .filter(i -> !cells[i].isEmpty())
                .toArray();
        return canvas.add(Knime.TABLE_CREATOR).edit(settings -> {
            settings.addIntArray(
                    "rowIndices",
                    IntStream.of(filled).map(i -> i / names.length).toArray());
            settings.addIntArray(
                    "columnIndices",
                    IntStream.of(filled).map(i -> i % names.length).toArray());
            settings.addStringArray(
                    "values", IntStream.of(filled).mapToObj(i -> cells[i]).toArray(String[]::new));
            for (int c = 0; c < names.length; c++) {
                int column = c;
                List<String> values = IntStream.of(filled)
                        .filter(i -> i % names.length == column)
                        .mapToObj(i -> cells[i])
                        .toList();
                NodeSettings properties = Settings.child(settings, "columnProperties/" + c);
                properties.addBoolean("UserSetValues", false);
                properties.addString("MissValuePattern", "");
                properties.addString("FormatParameter", null);
                properties.addBoolean("ReadPossValsFromFile", false);
                properties.addBoolean("SkipThisColumn", false);
                properties.addString("ColumnName", names[c]);
                properties.addDataType("ColumnClass", typeOf(values));
            }
        });
    }

    private static DataType typeOf(List<String> values) {
        if (values.stream().allMatch(value -> value.matches("-?\\d+"))) {
            return IntCell.TYPE;
        }
        return values.stream().allMatch(value -> value.matches("-?[\\d.]+([eE]-?\\d+)?"))
                ? DoubleCell.TYPE
                : StringCell.TYPE;
    }
}
