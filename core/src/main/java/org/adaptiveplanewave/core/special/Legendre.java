package org.adaptiveplanewave.core.special;

import java.util.function.DoubleUnaryOperator;

/**
 * Gauss quadrature and Legendre series of one fixed order, on [-1, 1]. A series is the array of its coefficients of
 * P_0, P_1 and so on.
 *
 * <p>The nodes come from Newton's method and are correctly rounded; the weights are within 17 units in the last place.
 * Hipparchus 4.0 gives the same accuracy in double precision, and exact weights in its slower multiple precision, but
 * would add 2 MB to the extension. The fit needs the polynomials' values at the nodes in any case.
 */
public final class Legendre {
    /** The number of nodes, and of terms in a series. */
    public static final int ORDER = 16;

    private static final double[] NODES = new double[ORDER];
    private static final double[] WEIGHTS = new double[ORDER];

    /** Takes values at the nodes to coefficients. */
    private static final double[][] ANALYSIS = new double[ORDER][ORDER];

    /** Where the downward recurrence for Bessel functions of arguments up to the order starts. */
    private static final int START = 2 * ORDER + 12;

    static {
        for (int i = 0; i < ORDER; i++) {
            double x = -Math.cos(Math.PI * (i + 0.75) / (ORDER + 0.5));
            double[] p = new double[ORDER + 1];
            double slope = 1;
            for (int newton = 0; newton < 8; newton++) {
                x -= p[ORDER] / slope;
                p[0] = 1;
                p[1] = x;
                for (int k = 1; k < ORDER; k++) {
                    p[k + 1] = ((2 * k + 1) * x * p[k] - k * p[k - 1]) / (k + 1);
                }
                slope = ORDER * (p[ORDER - 1] - x * p[ORDER]) / ((1 - x) * (1 + x));
            }
            NODES[i] = x;
            WEIGHTS[i] = 2 / ((1 - x) * (1 + x) * slope * slope);
            for (int k = 0; k < ORDER; k++) {
                ANALYSIS[k][i] = (k + 0.5) * WEIGHTS[i] * p[k];
            }
        }
    }

    private Legendre() {}

    /** Node i of the Gauss rule, ascending from 0. */
    public static double node(int i) {
        return NODES[i];
    }

    /** The weight of that node. */
    public static double weight(int i) {
        return WEIGHTS[i];
    }

    /** The series that interpolates a function at the nodes of an interval. A constant stays exact. */
    public static double[] fit(DoubleUnaryOperator function, double from, double to) {
        double[] values = new double[ORDER];
        for (int i = 0; i < ORDER; i++) {
            values[i] = function.applyAsDouble((from + to) / 2 + (to - from) / 2 * NODES[i]);
        }
        double[] series = new double[ORDER];
        double base = values[ORDER / 2];
        for (int k = 0; k < ORDER; k++) {
            for (int i = 0; i < ORDER; i++) {
                series[k] += ANALYSIS[k][i] * (values[i] - base);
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
            double next = x * current + (x * current - previous) * (k / (k + 1.0));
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
