package org.adaptiveplanewave.core.field;

import java.util.Arrays;
import java.util.List;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.lattice.Keys;

/**
 * Evaluates functions at scattered points, where no FFT applies. A planewave is a product of one factor for each axis,
 * and an axis has few distinct frequencies, so few sines and cosines are needed at each point.
 */
public final class PointValues {
    /** Terms in one piece of work: a few milliseconds' worth. */
    private static final int TERMS_PER_PIECE = 1 << 20;

    private final int[][] components;
    private final int[][] places;

    private PointValues(long[] keys, int dimension) {
        components = new int[dimension][];
        places = new int[dimension][];
        for (int axis = 0; axis < dimension; axis++) {
            int along = axis;
            int[] all = Arrays.stream(keys)
                    .mapToInt(key -> Keys.component(key, along))
                    .toArray();
            int[] distinct = Arrays.stream(all).distinct().sorted().toArray();
            components[axis] = distinct;
            places[axis] = Arrays.stream(all)
                    .map(g -> Arrays.binarySearch(distinct, g))
                    .toArray();
        }
    }

    /**
     * For each function, its values as pairs of real and imaginary part; both are NaN where the point has a NaN.
     *
     * @param waves functions with the same keys
     * @param points the fractions of the lattice vectors at each point
     */
    public static double[][] of(List<BlochFunction> waves, double[][] points, Work work) {
        BlochFunction first = waves.get(0);
        int size = first.sum().keys().length;
        BlochFactor bloch = BlochFactor.of(first.problem());
        PointValues factors =
                new PointValues(first.sum().keys(), first.problem().dimension());
        double[][] values = new double[waves.size()][2 * points.length];
        int each = Math.max(1, TERMS_PER_PIECE / size / waves.size());
        work.forEach((points.length + each - 1) / each, piece -> {
            double[] cos = new double[size];
            double[] sin = new double[size];
            for (int point = piece * each; point < Math.min(points.length, (piece + 1) * each); point++) {
                factors.planewaves(points[point], cos, sin);
                for (int w = 0; w < values.length; w++) {
                    add(waves.get(w), cos, sin, values[w], point);
                    waves.get(w).finish(values[w], point, bloch, points[point]);
                    if (Double.isNaN(values[w][2 * point])) {
                        values[w][2 * point + 1] = Double.NaN;
                    }
                }
            }
        });
        return values;
    }

    private void planewaves(double[] fractions, double[] cos, double[] sin) {
        Arrays.fill(cos, 1);
        Arrays.fill(sin, 0);
        for (int axis = 0; axis < fractions.length; axis++) {
            double angle = 2 * Math.PI * (fractions[axis] - Math.rint(fractions[axis]));
            double[] c = Arrays.stream(components[axis])
                    .mapToDouble(g -> Math.cos(g * angle))
                    .toArray();
            double[] s = Arrays.stream(components[axis])
                    .mapToDouble(g -> Math.sin(g * angle))
                    .toArray();
            int[] place = places[axis];
            for (int i = 0; i < cos.length; i++) {
                double before = cos[i];
                cos[i] = before * c[place[i]] - sin[i] * s[place[i]];
                sin[i] = before * s[place[i]] + sin[i] * c[place[i]];
            }
        }
    }

    private static void add(BlochFunction wave, double[] cos, double[] sin, double[] values, int point) {
        double[] re = wave.sum().re();
        double[] im = wave.sum().im();
        double sumRe = 0;
        double sumIm = 0;
        for (int i = 0; i < cos.length; i++) {
            sumRe += re[i] * cos[i] - im[i] * sin[i];
            sumIm += re[i] * sin[i] + im[i] * cos[i];
        }
        values[2 * point] = sumRe;
        values[2 * point + 1] = sumIm;
    }
}
