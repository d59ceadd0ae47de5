package org.adaptiveplanewave.core.io.grid;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.io.Heading;
import org.adaptiveplanewave.core.io.InputRows;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.io.NumberText;

/** Puts rows in the order of their grid, and fits the origin and the steps to their coordinates by least squares. */
public final class GridFit {
    /** What single precision leaves of a coordinate. */
    private static final double SINGLE = 2e-7;

    /** Rounding moves a coordinate by half a unit of its last digit, and the fit by a little more. */
    private static final double LAST_DIGIT = 0.8;

    /** Coordinates that are rounded more than this, relative to the grid's size, visibly change the eigenvalues. */
    private static final double COARSE = 1e-5;

    private static final int DIGITS_SAMPLED = 4096;

    private final List<GridAxis> axes;
    private final InputRows rows;
    private final int[] shape;
    private final int[] rowAt;

    /** Refuses a grid with a hole, or with two values at one point. */
    public GridFit(List<GridAxis> axes, double[][] coordinates, double[] values, InputRows rows, Notes notes) {
        this.axes = axes;
        this.rows = rows;
        shape = axes.stream().mapToInt(GridAxis::count).toArray();
        double points = Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
        if (points > 4.0 * rows.size()) {
            throw new InputException("The grid is uneven or has holes: " + rows.size() + " samples do not fill the "
                    + NumberText.shape(shape)
                    + " points that their coordinates span. Give one sample at every point of a"
                    + " uniform grid.");
        }
        rowAt = new int[(int) points];
        Arrays.fill(rowAt, -1);
        int duplicates = 0;
        for (int row = 0; row < values.length; row++) {
            int at = 0;
            for (GridAxis axis : axes) {
                at = at * axis.count() + axis.index()[row];
            }
            if (rowAt[at] < 0) {
                rowAt[at] = row;
            } else if (values[rowAt[at]] == values[row]) {
                duplicates++;
            } else {
                throw new InputException("The table is ambiguous: the point "
                        + NumberText.brief(Vectors.column(coordinates, row))
                        + " stands twice with different values, in " + rows.where(rowAt[at]) + " and " + rows.where(row)
                        + ". Remove the duplicate, or add a coordinate column that is missing.");
            }
        }
        refuseHoles(coordinates);
        if (duplicates > 0) {
            notes.warn(
                    "Dropped " + duplicates + " duplicate rows, which repeat both the point and the value of another.");
        }
    }

    private void refuseHoles(double[][] coordinates) {
        int[] holes =
                IntStream.range(0, rowAt.length).filter(at -> rowAt[at] < 0).toArray();
        if (holes.length > 0) {
            int neighbour = holes[0] > 0 ? holes[0] - 1 : 0;
            while (rowAt[neighbour] < 0) {
                neighbour++;
            }
            int row = rowAt[neighbour];
            throw new InputException("The grid has a hole: " + holes.length + " of its " + NumberText.shape(shape)
                    + " points are missing, the first next to " + NumberText.brief(Vectors.column(coordinates, row))
                    + " in "
                    + rows.where(row) + ". Add the missing rows; the table may be truncated.");
        }
    }

    /** The grid that fits best. Refuses coordinates that miss it by more than their own rounding. */
    public SampleGrid fit(double[][] coordinates, List<Heading> headings, double[] values, Notes notes) {
        int dimension = shape.length;
        double[] origin = new double[dimension];
        double[][] steps = new double[dimension][dimension];
        double[] rounding = new double[dimension];
        for (int j = 0; j < dimension; j++) {
            double[] x = coordinates[j];
            double largest = Arrays.stream(x).map(Math::abs).reduce(0, Math::max);
            rounding[j] = Math.max(SINGLE * largest, LAST_DIGIT * lastDigit(x, largest));
            origin[j] = Arrays.stream(rowAt).mapToDouble(row -> x[row]).sum() / rowAt.length;
            double mean = origin[j];
            for (int i = 0; i < dimension; i++) {
                // On a full grid the centred indices are orthogonal, so each slope is found by itself.
                int[] index = axes.get(i).index();
                double middle = (shape[i] - 1) / 2.0;
                double squares = rowAt.length * ((double) shape[i] * shape[i] - 1) / 12;
                double slope = Arrays.stream(rowAt)
                                .mapToDouble(row -> (index[row] - middle) * (x[row] - mean))
                                .sum()
                        / squares;
                steps[i][j] = Math.abs(slope) * shape[i] < 1e-14 * largest ? 0 : slope;
                origin[j] -= middle * steps[i][j];
            }
            origin[j] = Math.abs(origin[j]) < 1e-14 * largest ? 0 : origin[j];
        }
        SampleGrid grid = new SampleGrid(
                shape,
                origin,
                steps,
                Arrays.stream(rowAt).mapToDouble(row -> values[row]).toArray());
        for (int j = 0; j < dimension; j++) {
            checkMisses(grid, j, coordinates[j], rounding[j], headings.get(j).text(), notes);
        }
        return grid;
    }

    private void checkMisses(SampleGrid grid, int component, double[] x, double rounding, String name, Notes notes) {
        double[] slopes = Vectors.column(grid.steps(), component);
        int worst = rowAt[0];
        double miss = 0;
        for (int row : rowAt) {
            double fitted = grid.origin()[component];
            for (int i = 0; i < shape.length; i++) {
                fitted += axes.get(i).index()[row] * slopes[i];
            }
            if (Math.abs(x[row] - fitted) > miss) {
                miss = Math.abs(x[row] - fitted);
                worst = row;
            }
        }
        double step = Vectors.length(slopes);
        if (miss > Math.min(rounding, GridAxis.ROUNDING * step)) {
            throw GridAxis.uneven(name + " is " + NumberText.brief(x[worst]) + " in " + rows.where(worst)
                    + ", which is " + NumberText.brief(miss) + " off an even spacing");
        }
        if (miss > COARSE * step * Arrays.stream(shape).max().orElse(1)) {
            notes.warn("The coordinates " + name + " are rounded, by up to " + NumberText.brief(miss)
                    + ", so an evenly spaced"
                    + " grid was fitted to them. For an exact cell, give the cell or more digits.");
        }
    }

    /** One unit in the last digit of the largest coordinate, if all were printed with as many digits as any has. */
    private static double lastDigit(double[] x, double largest) {
        double[] positions = GridAxis.positions(x, false);
        int digits = 1;
        for (int i = 0; i < positions.length; i += 1 + positions.length / DIGITS_SAMPLED) {
            // What should be zero is often printed as a tiny number with all its digits.
            digits = Math.abs(positions[i]) < 1e-12 * largest
                    ? digits
                    : Math.max(digits, NumberText.digits(positions[i], 1e-14));
        }
        return Math.pow(10, Math.floor(Math.log10(largest)) - digits + 1);
    }
}
