package org.adaptiveplanewave.core.io.text;

import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;
import org.apache.commons.csv.CSVFormat;

/** Writes a table as CSV, with every digit, and with no text that a spreadsheet would run as a formula. */
public final class CsvWriter {
    /** The start of a formula, also where a spreadsheet that splits at semicolons or tabs would begin a cell. */
    private static final Pattern FORMULA = Pattern.compile("(^|[;\t\r\n])(?=[\\s\"]*+[-=+@−＝＋－＠])");

    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private CsvWriter() {}

    /** Writes the header and all rows. The writer stays open. */
    public static void write(Table table, Writer out) throws IOException {
        for (int row = -1; row < table.rowCount(); row++) {
            boolean first = true;
            for (Column column : table.columns()) {
                String cell = row < 0 ? column.name() : column.text(row);
                boolean text = row < 0 || column.spec().type() == ColumnSpec.Type.TEXT;
                FORMAT.print(text ? FORMULA.matcher(cell).replaceAll("$1'") : cell, out, first);
                first = false;
            }
            FORMAT.println(out);
        }
    }
}
