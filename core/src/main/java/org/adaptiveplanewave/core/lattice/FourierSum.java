package org.adaptiveplanewave.core.lattice;

import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.special.SerialFft;
import org.jtransforms.fft.DoubleFFT_1D;

/** The function of the fractions f that is the sum over the keys g of (re + i im) exp(2 pi i g.f). */
public record FourierSum(long[] keys, double[] re, double[] im) {
    /**
     * The values at the fractions origin + i / shape, as pairs of real and imaginary part, the last axis running
     * fastest. Indices that the grid cannot tell apart are added up first, so the values are exact on any grid, and
     * an axis of one point gives a slice.
     */
    public double[] onGrid(int[] shape, double[] origin, Work work) {
        int points = 1;
        for (int n : shape) {
            points *= n;
        }
        double[] values = new double[2 * points];
        for (int i = 0; i < keys.length; i++) {
            int point = 0;
            double turns = 0;
            for (int axis = 0; axis < shape.length; axis++) {
                int g = Keys.component(keys[i], axis);
                point = point * shape[axis] + Math.floorMod(g, shape[axis]);
                turns += g * origin[axis];
            }
            double angle = 2 * Math.PI * (turns - Math.rint(turns));
            double cos = angle == 0 ? 1 : Math.cos(angle);
            double sin = angle == 0 ? 0 : Math.sin(angle);
            values[2 * point] += re[i] * cos - im[i] * sin;
            values[2 * point + 1] += re[i] * sin + im[i] * cos;
        }
        int stride = points;
        for (int n : shape) {
            stride /= n;
            if (n > 1) {
                transform(values, n, stride, work);
            }
        }
        return values;
    }

    /** Transforms every line of n points that lie a stride apart. */
    private static void transform(double[] values, int n, int stride, Work work) {
        DoubleFFT_1D fft = SerialFft.of(n);
        double[] line = new double[2 * n];
        for (int number = 0; number < values.length / line.length; number++) {
            work.checkCancelled();
            int first = number / stride * stride * n + number % stride;
            for (int i = 0; i < n; i++) {
                line[2 * i] = values[2 * (first + i * stride)];
                line[2 * i + 1] = values[2 * (first + i * stride) + 1];
            }
            fft.complexInverse(line, false);
            for (int i = 0; i < n; i++) {
                values[2 * (first + i * stride)] = line[2 * i];
                values[2 * (first + i * stride) + 1] = line[2 * i + 1];
            }
        }
    }
}
