package org.adaptiveplanewave.knime.tests.real.gallery;

import org.adaptiveplanewave.knime.tests.real.engine.Canvas;
import org.adaptiveplanewave.knime.tests.real.engine.CsvReader;
import org.adaptiveplanewave.knime.tests.real.engine.Knime;
import org.adaptiveplanewave.knime.tests.real.engine.Node;

/** A loop that defines one problem for each row of a table, laid out from the left at a height y. */
record Sweep(Canvas canvas, int y, Node start, Node define) {
    /** The table is given as the lines of a CSV file, whose headings name constants. */
    static Sweep over(Canvas canvas, int y, String file, String... lines) {
        Node values = CsvReader.add(canvas, file, lines).at(60, y).label(file);
        Node start = canvas.add(Knime.CHUNK_LOOP_START).at(200, y).label("One row\nat a time");
        Node define = canvas.add("Define Potential").at(340, y + 90);
        values.wire(1, start, 1);
        start.wire(1, define, "Constants");
        return new Sweep(canvas, y, start, define);
    }

    /** Closes the loop on an output, from the position x on, and returns its end. */
    Node collect(Node source, String port, int x) {
        Node join = canvas.add(Knime.CROSS_JOINER).at(x, y + 10).label("The row beside\nits results");
        Node end = canvas.add(Knime.LOOP_END).at(x + 140, y + 10);
        start.wire(1, join, 1);
        source.wire(port, join, 2);
        join.wire(1, end, 1);
        return end;
    }

    /** Adds Plot Sweep after the first output of a node. */
    static Node plot(Canvas canvas, Node table, String x, String... y) {
        Node plot = canvas.add("Plot Sweep").set("x", x, "y", y);
        table.wire(1, plot, 1);
        return plot;
    }
}
