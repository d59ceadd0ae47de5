package org.adaptiveplanewave.core.crystal;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Cell;

/** The planewaves that a cutoff would choose: the wave vectors k + G of least length. */
public final class CutoffBall {
    private final Cell cell;
    private final double[][] reciprocal;
    private final double[] k;
    private final Work work;

    private CutoffBall(Cell cell, double[] blochVector, Work work) {
        this.cell = cell;
        this.reciprocal =
                IntStream.range(0, cell.dimension()).mapToObj(cell::reciprocal).toArray(double[][]::new);
        this.k = Arrays.stream(blochVector).map(f -> f - Math.rint(f)).toArray();
        this.work = work;
    }

    /** The smallest ball with at least so many wave vectors, as one array for each Cartesian component. */
    public static double[][] of(Cell cell, double[] blochVector, int size, Work work) {
        CutoffBall ball = new CutoffBall(cell, blochVector, work);
        // On a very skew cell no reciprocal vector is as short as the distance between neighbours.
        double radius = Arrays.stream(ball.reciprocal)
                .mapToDouble(Vectors::length)
                .reduce(2 * Math.PI / Math.pow(cell.volume(), 1.0 / cell.dimension()), Math::min);
        double[][] points = ball.within(radius);
        while (points[0].length < size) {
            // The count grows like a power of the radius, but from a handful of points that says little.
            double wanted = Math.pow((double) size / Math.max(1, points[0].length), 1.0 / cell.dimension());
            radius *= Math.min(4, 1.02 * wanted);
            points = ball.within(radius);
        }
        double[] squares = new double[points[0].length];
        for (double[] component : points) {
            for (int i = 0; i < squares.length; i++) {
                squares[i] += component[i] * component[i];
            }
        }
        Arrays.sort(squares);
        return ball.within(Math.sqrt(squares[size - 1]));
    }

    private double[][] within(double radius) {
        DoubleStream.Builder[] components = new DoubleStream.Builder[k.length];
        Arrays.setAll(components, axis -> DoubleStream.builder());
        // The margin keeps a shell whole whatever the rounding.
        collect(radius * (1 + 1e-12), 0, new double[k.length], components);
        return Arrays.stream(components).map(values -> values.build().toArray()).toArray(double[][]::new);
    }

    /** Runs over the index of one axis, given the sum over the axes before it. */
    private void collect(double radius, int axis, double[] sum, DoubleStream.Builder[] out) {
        work.checkCancelled();
        double[] b = reciprocal[axis];
        boolean last = axis == k.length - 1;
        // The last axis is a line, of which only the part near its closest point to the origin can lie inside.
        double centre = (last ? -Vectors.dot(sum, b) / Vectors.dot(b, b) : 0) - k[axis];
        double reach = last ? radius / Math.sqrt(Vectors.dot(b, b)) : radius * cell.length(axis) / (2 * Math.PI);
        double[] point = new double[sum.length];
        for (long g = (long) Math.floor(centre - reach); g <= Math.ceil(centre + reach); g++) {
            for (int i = 0; i < point.length; i++) {
                point[i] = sum[i] + (g + k[axis]) * b[i];
            }
            if (!last) {
                collect(radius, axis + 1, point, out);
            } else if (Vectors.dot(point, point) <= radius * radius) {
                for (int i = 0; i < point.length; i++) {
                    out[i].add(point[i]);
                }
            }
        }
    }
}
