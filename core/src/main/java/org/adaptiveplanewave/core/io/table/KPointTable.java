package org.adaptiveplanewave.core.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.crystal.KPoint;
import org.adaptiveplanewave.core.crystal.KPoints;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.io.Heading;
import org.adaptiveplanewave.core.io.InputRows;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.table.ColumnSpec;
import org.adaptiveplanewave.core.table.Table;

/** Reads a user's table of k-points. The constructor finds the columns from their headings alone. */
public final class KPointTable {
    private static final String LABEL = "label|name";

    /** Programs list three components and a weight, whatever the dimension. */
    private static final int WITH_WEIGHT = 4;

    private final List<Heading> headings;
    private final List<Heading> components;
    private final Optional<Heading> unnamedWeight;

    /** Finds the columns. Components beyond the dimension must be zero. */
    public KPointTable(List<ColumnSpec> specs, int dimension) {
        headings = Heading.of(specs);
        List<Heading> unlabelled =
                headings.stream().filter(h -> !h.name().matches(LABEL)).toList();
        boolean numbered = Heading.areNumbered(unlabelled);
        unnamedWeight =
                numbered && unlabelled.size() == WITH_WEIGHT ? Optional.of(unlabelled.get(3)) : Optional.empty();
        components = numbered
                ? unlabelled.subList(0, unlabelled.size() - (unnamedWeight.isPresent() ? 1 : 0))
                : named(headings);
        if (components.size() != dimension && components.size() != 3) {
            throw misfit(dimension);
        }
    }

    /** The columns k1, k2 and k3; or else kx, ky and kz, if they have a unit. */
    private static List<Heading> named(List<Heading> headings) {
        List<Heading> along = Heading.findAxes(headings, "k1|k", "k2", "k3");
        if (!along.isEmpty()) {
            return along;
        }
        List<Heading> cartesian = Heading.findAxes(headings, "kx", "ky", "kz");
        return cartesian.stream().anyMatch(h -> KPointUnit.of(h).unit().isEmpty()) ? List.of() : cartesian;
    }

    private InputException misfit(int dimension) {
        return new InputException("The problem has dimension " + dimension
                + ", so the table of k-points needs the columns "
                + String.join(", ", List.of("k1", "k2", "k3").subList(0, dimension)) + " and no further component,"
                + " but its header has " + Heading.list(headings)
                + ". Give k in fractions of the reciprocal vectors.");
    }

    /** A reader of tables leaves a list's count line as a first row with one cell. */
    private Table withoutCount(Table table) {
        int count = table.rowCount() - 1;
        boolean counted = count > 0
                && components.size() > 1
                && NumberText.parse(table.columns()
                                .get(components.get(0).column())
                                .text(0)
                                .strip())
                        == count
                && table.columns().get(components.get(1).column()).text(0).isBlank();
        return counted ? table.select(IntStream.rangeClosed(1, count).toArray()) : table;
    }

    /** For each axis, the fraction of each row. */
    private double[][] fractions(InputRows rows, Cell cell, String lengthUnit, Map<String, Double> constants) {
        int dimension = cell.dimension();
        if (components.stream()
                .skip(dimension)
                .anyMatch(h -> Arrays.stream(rows.numbers(h.column(), 1)).anyMatch(k -> k != 0))) {
            throw misfit(dimension);
        }
        List<KPointUnit> units =
                components.stream().limit(dimension).map(KPointUnit::of).toList();
        double[][] k = new double[dimension][];
        Arrays.setAll(k, axis -> rows.numbers(components.get(axis).column(), 1));
        if (units.stream().allMatch(KPointUnit::isFractions)) {
            return k;
        }
        double[][] fractions = new double[dimension][rows.size()];
        for (int axis = 0; axis < dimension; axis++) {
            if (units.get(axis).isFractions()) {
                throw units.get(axis).refusal("unlike another component");
            }
            double turns = units.get(axis).waveNumber(axis, cell, lengthUnit, constants) / (2 * Math.PI);
            for (int i = 0; i < dimension; i++) {
                fractions[i] = Vectors.add(fractions[i], turns * cell.vector(i)[axis], k[axis]);
            }
        }
        return fractions;
    }

    /**
     * The points, in the order of the rows. Without a Distance column, the path runs from each row to the next.
     *
     * @param lengthUnit the name of the problem's unit of length
     */
    public List<KPoint> read(Table table, Cell cell, String lengthUnit, Map<String, Double> constants) {
        InputRows rows = new InputRows(withoutCount(table), "k-points");
        KPoints.checkCount(rows.size());
        double[][] k = fractions(rows, cell, lengthUnit, constants);
        Optional<Heading> label = Heading.find(headings, LABEL);
        Optional<double[]> distance = optional(rows, "distance");
        // Programs pad the points of a path with weights of 0 or 1, which are no shares of the zone.
        Optional<double[]> weight = optional(rows, "weight")
                .or(() -> unnamedWeight
                        .map(h -> rows.numbers(h.column(), 1))
                        .filter(weights ->
                                Arrays.stream(weights).anyMatch(w -> w != weights[0] || (w != 0 && w != 1))));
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
