package org.adaptiveplanewave.core.io.grid;

import java.util.Arrays;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.lattice.Cell;

/**
 * Values at the points origin + i1 step1 + ... + id stepd, with the last index running fastest. Arrays are shared and
 * never changed.
 */
public record SampleGrid(int[] shape, double[] origin, double[][] steps, double[] values) {
    /** The grid of values that are listed with the first index running fastest. */
    public static SampleGrid ofFirstIndexFastest(int[] shape, double[] origin, double[][] steps, double[] listed) {
        double[] values = new double[listed.length];
        for (int from = 0; from < values.length; from++) {
            int to = 0;
            int rest = from;
            for (int count : shape) {
                to = to * count + rest % count;
                rest /= count;
            }
            values[to] = listed[from];
        }
        return new SampleGrid(shape, origin, steps, values);
    }

    /** The number of axes. */
    public int dimension() {
        return shape.length;
    }

    /** The cell that ends one step after the last point along each axis. */
    public Cell cell() {
        double[][] vectors = new double[dimension()][];
        Arrays.setAll(vectors, axis -> Vectors.scale(shape[axis], steps[axis]));
        return Cell.of(vectors);
    }

    /** How far apart in the values two neighbours along this axis are. */
    public int stride(int axis) {
        return Arrays.stream(shape, axis + 1, shape.length).reduce(1, (a, b) -> a * b);
    }

    /** The same without the last points along this axis. */
    public SampleGrid withoutEnd(int axis) {
        int stride = stride(axis);
        int kept = (shape[axis] - 1) * stride;
        int blocks = values.length / (kept + stride);
        double[] fewer = new double[blocks * kept];
        for (int block = 0; block < blocks; block++) {
            System.arraycopy(values, block * (kept + stride), fewer, block * kept, kept);
        }
        int[] smaller = shape.clone();
        smaller[axis]--;
        return new SampleGrid(smaller, origin, steps, fewer);
    }

    /** The same with every length multiplied. */
    public SampleGrid scaled(double factor) {
        double[][] scaled =
                Arrays.stream(steps).map(step -> Vectors.scale(factor, step)).toArray(double[][]::new);
        return new SampleGrid(shape, Vectors.scale(factor, origin), scaled, values);
    }

    /** The largest difference between the values at two positions along an axis, the other indices being equal. */
    double difference(int axis, int one, int other) {
        int stride = stride(axis);
        double largest = 0;
        for (int block = 0; block < values.length; block += stride * shape[axis]) {
            for (int at = block; at < block + stride; at++) {
                largest = Math.max(largest, Math.abs(values[at + one * stride] - values[at + other * stride]));
            }
        }
        return largest;
    }
}
