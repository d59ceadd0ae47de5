package org.adaptiveplanewave.cli;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.table.Column;
import org.adaptiveplanewave.core.table.Table;

/** Writes one JSON object. A number that is missing or infinite, which JSON cannot hold, becomes null. */
final class Json {
    private final JsonWriter writer;

    Json(Writer out) throws IOException {
        writer = new JsonWriter(out);
        writer.beginObject();
    }

    /** Adds a number, a truth value, text, or a list or map of such values. */
    void put(String key, Object value) throws IOException {
        writer.name(key);
        write(value);
    }

    /** Adds an object for each row of a table, given each key followed by the heading of its column. */
    void putRows(String key, Table table, String... keysAndHeadings) throws IOException {
        writer.name(key).beginArray();
        for (int row = 0; row < table.rowCount(); row++) {
            writer.beginObject();
            for (int i = 0; i < keysAndHeadings.length; i += 2) {
                put(keysAndHeadings[i], cell(table.column(keysAndHeadings[i + 1]), row));
            }
            writer.endObject();
        }
        writer.endArray();
    }

    void end() throws IOException {
        writer.endObject().flush();
    }

    static List<Object> cells(Column column) {
        return IntStream.range(0, column.size())
                .mapToObj(row -> cell(column, row))
                .toList();
    }

    static Object cell(Column column, int row) {
        return switch (column.spec().type()) {
            case TEXT -> column.text(row);
            case BOOLEAN -> column.number(row) == 1;
            case INTEGER -> Double.isNaN(column.number(row)) ? (Object) Double.NaN : (Object) (long) column.number(row);
            case REAL -> column.number(row);
        };
    }

    private void write(Object value) throws IOException {
        if (value instanceof List<?> list) {
            writer.beginArray();
            for (Object element : list) {
                write(element);
            }
            writer.endArray();
        } else if (value instanceof Map<?, ?> map) {
            writer.beginObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                put(String.valueOf(entry.getKey()), entry.getValue());
            }
            writer.endObject();
        } else if (value instanceof Number number) {
            writer.value(Double.isFinite(number.doubleValue()) ? number : null);
        } else if (value instanceof Boolean truth) {
            writer.value(truth);
        } else {
            writer.value(value.toString());
        }
    }
}
