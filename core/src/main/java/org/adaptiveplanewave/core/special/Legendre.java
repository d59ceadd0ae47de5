package org.adaptiveplanewave.core.special;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Legendre series of one fixed order, on [-1, 1]. A series is the array of its coefficients of P_0, P_1 and so on.
 */
public final class Legendre {
    /** The number of nodes, and of terms in a series. */
    public static final int ORDER = 16;

    private static final GaussRule RULE = GaussRule.of(ORDER);

    /** Where the downward recurrence for Bessel functions of arguments up to the order starts. */
    private static final int START = 2 * ORDER + 12;

    /** The numbers k / (k + 1) of Bonnet's recurrence. */
    private static final double[] RATIOS =
            IntStream.range(0, ORDER).mapToDouble(k -> k / (k + 1.0)).toArray();

    private Legendre() {}

    /** The series that interpolates a function at the nodes of an interval. A constant stays exact. */
    public static double[] fit(DoubleUnaryOperator function, double from, double to) {
        double[] values = new double[ORDER];
        for (int i = 0; i < ORDER; i++) {
            values[i] = function.applyAsDouble((from + to) / 2 + (to - from) / 2 * RULE.node(i));
        }
        double[] series = new double[ORDER];
        double base = values[ORDER / 2];
        for (int k = 0; k < ORDER; k++) {
            for (int i = 0; i < ORDER; i++) {
                series[k] += RULE.analysis(k)[i] * (values[i] - base);
            }
        }
        series[0] += base;
        return series;
    }

    public static double valueAt(double[] series, double x) {
        double previous = 0;
        double current = 1;
        double sum = 0;
        for (int k = 0; k < series.length; k++) {
            sum += series[k] * current;
            double next = (x + x * RATIOS[k]) * current - RATIOS[k] * previous;
            previous = current;
            current = next;
        }
        return sum;
    }

    /** Replaces a series by its derivative times a factor. */
    public static void differentiate(double[] series, double factor) {
        double[] sums = new double[2];
        for (int k = series.length - 1; k >= 0; k--) {
            sums[k & 1] += series[k];
            series[k] = factor * (2 * k + 1) * sums[1 - (k & 1)];
        }
    }

    /**
     * Bounds what the series of exp(i z x) leaves out on [-1, 1], for z up to 8. Its term k is at most (2k + 1) |j_k(z)|,
     * and the power series of j_k alternates, so that its first three terms bound it.
     */
    public static double waveRemainder(double z) {
        double sum = 0;
        double leading = 1;
        for (int k = 1; k <= 4 * ORDER; k++) {
            leading *= z / (2 * k - 1);
            double second = z * z / (2 * (2 * k + 3));
            sum += k < ORDER ? 0 : leading * (1 - second * (1 - z * z / (4 * (2 * k + 5))));
        }
        return sum;
    }

    public static double meanSquare(double[] series) {
        double sum = 0;
        for (int k = 0; k < series.length; k++) {
            sum += series[k] * series[k] / (2 * k + 1);
        }
        return sum;
    }

    /**
     * The Fourier integrals of the Legendre polynomials: the means over [-1, 1] of P_k(x) exp(-i z x), at z = 2 pi
     * turns. They are (-i)^k j_k(z), with the spherical Bessel functions j_k. So {@code out[k]} gets the real part for
     * even k, and the imaginary part for odd k. The recurrence for j_k runs upwards for large z and downwards for small
     * z, the way in which it is stable.
     */
    public static void moments(double turns, double[] out) {
        double z = Turns.RADIANS * turns;
        double j0 = z == 0 ? 1 : Turns.sin(turns) / z;
        double j1 = z == 0 ? 0 : (j0 - Turns.cos(turns)) / z;
        out[0] = j0;
        if (z > ORDER) {
            out[1] = j1;
            double inverse = 1 / z;
            for (int k = 1; k < ORDER - 1; k++) {
                out[k + 1] = (2 * k + 1) * inverse * out[k] - out[k - 1];
            }
        } else {
            double ratio = 0;
            for (int k = Math.min(START, ORDER + 4 + (int) (2 * z)); k > 0; k--) {
                ratio = z / (2 * k + 1 - z * ratio);
                if (k < ORDER) {
                    out[k] = ratio;
                }
            }
            out[1] = Math.abs(j1) > Math.abs(j0) ? j1 : j0 * out[1];
            for (int k = 2; k < ORDER; k++) {
                out[k] *= out[k - 1];
            }
        }
        for (int k = 1; k < ORDER; k += 4) {
            out[k] = -out[k];
            out[k + 1] = -out[k + 1];
        }
    }
}
