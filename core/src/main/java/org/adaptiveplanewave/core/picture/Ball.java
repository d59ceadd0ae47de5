package org.adaptiveplanewave.core.picture;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.adaptiveplanewave.core.lattice.Cell;

/** The planewaves that a cutoff would choose: the wave vectors k + G of least length. */
final class Ball {
    private Ball() {}

    /** The smallest ball with at least so many wave vectors, as one array for each Cartesian component. */
    static double[][] of(Cell shape, double[] blochVector, int size) {
        double[][] cell = Lattice.vectors(shape);
        double[][] reciprocal = Lattice.reciprocal(shape);
        double[] k = Arrays.stream(blochVector).map(f -> f - Math.rint(f)).toArray();
        int dimension = cell.length;
        double radius = Lattice.spacing(shape);
        double[][] points = within(cell, reciprocal, k, radius);
        while (points[0].length < size) {
            // The count grows like a power of the radius, but from a handful of points that says little.
            double wanted = Math.pow((double) size / Math.max(1, points[0].length), 1.0 / dimension);
            radius *= Math.min(4, 1.02 * wanted);
            points = within(cell, reciprocal, k, radius);
        }
        double[] squares = new double[points[0].length];
        for (double[] component : points) {
            for (int i = 0; i < squares.length; i++) {
                squares[i] += component[i] * component[i];
            }
        }
        Arrays.sort(squares);
        return within(cell, reciprocal, k, Math.sqrt(squares[size - 1]));
    }

    private static double[][] within(double[][] cell, double[][] reciprocal, double[] k, double radius) {
        DoubleStream.Builder[] components = new DoubleStream.Builder[cell.length];
        Arrays.setAll(components, axis -> DoubleStream.builder());
        // The margin keeps a shell whole whatever the rounding.
        collect(cell, reciprocal, k, radius * (1 + 1e-12), 0, new double[cell.length], components);
        return Arrays.stream(components).map(values -> values.build().toArray()).toArray(double[][]::new);
    }

    /** Runs over the index of one axis, given the sum over the axes before it. */
    private static void collect(
            double[][] cell,
            double[][] reciprocal,
            double[] k,
            double radius,
            int axis,
            double[] sum,
            DoubleStream.Builder[] out) {
        double reach = radius * Math.sqrt(Numbers.dot(cell[axis], cell[axis])) / (2 * Math.PI);
        double[] point = new double[sum.length];
        for (long g = (long) Math.floor(-reach - k[axis]); g <= Math.ceil(reach - k[axis]); g++) {
            for (int i = 0; i < point.length; i++) {
                point[i] = sum[i] + (g + k[axis]) * reciprocal[axis][i];
            }
            if (axis + 1 < cell.length) {
                collect(cell, reciprocal, k, radius, axis + 1, point, out);
            } else if (Numbers.dot(point, point) <= radius * radius) {
                for (int i = 0; i < point.length; i++) {
                    out[i].add(point[i]);
                }
            }
        }
    }
}
