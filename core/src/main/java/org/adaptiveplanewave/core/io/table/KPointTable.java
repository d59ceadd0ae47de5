package org.adaptiveplanewave.core.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.crystal.KPoint;
import org.adaptiveplanewave.core.crystal.KPoints;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.io.Heading;
import org.adaptiveplanewave.core.io.InputRows;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** Reads a user's table of k-points. The constructor finds the columns from their headings alone. */
public final class KPointTable {
    private final List<Heading> headings;
    private final List<Heading> components;

    /** Finds the columns. */
    public KPointTable(List<ColumnSpec> specs, int dimension) {
        headings = Heading.of(specs);
        components = Heading.areNumbered(headings) ? headings : Heading.findAxes(headings, "k1|k", "k2", "k3");
        if (components.size() != dimension) {
            throw new InputException("The problem has dimension " + dimension
                    + ", so the table of k-points needs the columns "
                    + String.join(", ", List.of("k1", "k2", "k3").subList(0, dimension)) + " and no further component,"
                    + " but its header has " + Heading.list(headings)
                    + ". Give k in fractions of the reciprocal vectors.");
        }
    }

    /** The points, in the order of the rows. Without a Distance column, the path runs from each row to the next. */
    public List<KPoint> read(Table table, Cell cell) {
        InputRows rows = new InputRows(table, "k-points");
        KPoints.checkCount(rows.size());
        double[][] k = components.stream().map(h -> rows.numbers(h.column(), 1)).toArray(double[][]::new);
        Optional<Heading> label = Heading.find(headings, "label|name");
        Optional<double[]> distance = optional(rows, "distance");
        Optional<double[]> weight = optional(rows, "weight");
        List<KPoint> points = new ArrayList<>();
        double travelled = 0;
        for (int row = 0; row < rows.size(); row++) {
            double[] fractions = Vectors.column(k, row);
            travelled +=
                    row == 0 ? 0 : KPoints.distance(cell, points.get(row - 1).fractions(), fractions);
            if (weight.isPresent() && weight.get()[row] < 0) {
                throw new InputException("The weight in " + rows.where(row) + " is negative. Give shares of the zone.");
            }
            points.add(new KPoint(
                    fractions,
                    label.isPresent() ? rows.text(label.get().column(), row) : "",
                    distance.isPresent() ? distance.get()[row] : travelled,
                    weight.isPresent() ? weight.get()[row] : Double.NaN));
        }
        return points;
    }

    private Optional<double[]> optional(InputRows rows, String name) {
        return Heading.find(headings, name)
                .filter(h -> rows.hasNumbers(h.column()))
                .map(h -> rows.numbers(h.column(), 1));
    }
}
