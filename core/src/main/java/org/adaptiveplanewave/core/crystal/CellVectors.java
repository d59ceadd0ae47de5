package org.adaptiveplanewave.core.crystal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.Keys;

/** A cell's vectors as plain arrays, and its indices as Cartesian wave vectors. */
public final class CellVectors {
    private CellVectors() {}

    /** The lattice vectors, one in each row. */
    public static double[][] vectors(Cell cell) {
        return IntStream.range(0, cell.dimension()).mapToObj(cell::vector).toArray(double[][]::new);
    }

    private static double[][] reciprocal(Cell cell) {
        return IntStream.range(0, cell.dimension()).mapToObj(cell::reciprocal).toArray(double[][]::new);
    }

    /** About the distance between neighbouring wave vectors. On a very skew cell no reciprocal vector is that short. */
    public static double spacing(Cell cell) {
        double byVolume = 2 * Math.PI / Math.pow(cell.volume(), 1.0 / cell.dimension());
        return Arrays.stream(reciprocal(cell)).mapToDouble(Vectors::length).reduce(byVolume, Math::min);
    }

    /** The vectors k + G, as one array for each Cartesian component. */
    public static double[][] waveVectors(Cell cell, double[] k, long[] keys) {
        double[][] waves = new double[k.length][keys.length];
        for (int axis = 0; axis < k.length; axis++) {
            double[] b = cell.reciprocal(axis);
            for (int component = 0; component < k.length; component++) {
                for (int i = 0; i < keys.length; i++) {
                    waves[component][i] += (k[axis] + Keys.component(keys[i], axis)) * b[component];
                }
            }
        }
        return waves;
    }
}
