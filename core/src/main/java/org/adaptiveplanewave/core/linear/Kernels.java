package org.adaptiveplanewave.core.linear;

/**
 * The inner loops of {@link Blocks}: real products of long vectors, on one range of their entries.
 *
 * <p>They are shaped for the JIT. It may not reorder a sum, so inner products are computed 3 by 3 at a time, in nine
 * independent registers. It vectorises a small loop that indexes every array alike, so updates are written that way.
 * There is no {@code Math.fma}, which is very slow on processors that lack it.
 */
final class Kernels {
    private Kernels() {}

    /** Adds a[i] . b[j] to sums[i][j]. If {@code upper}, entries well below the diagonal of the last rows are skipped. */
    static void gram(double[][] a, double[][] b, int from, int to, double[][] sums, boolean upper) {
        int lastA = a.length - 1;
        int lastB = b.length - 1;
        double[] tile = new double[9];
        for (int j = 0; j < b.length; j += 3) {
            int end = upper ? Math.min(a.length, a.length - b.length + j + 3) : a.length;
            for (int i = 0; i < end; i += 3) {
                tile(
                        a[i],
                        a[Math.min(i + 1, lastA)],
                        a[Math.min(i + 2, lastA)],
                        b[j],
                        b[Math.min(j + 1, lastB)],
                        b[Math.min(j + 2, lastB)],
                        from,
                        to,
                        tile);
                for (int p = 0; p < 3 && i + p <= lastA; p++) {
                    for (int q = 0; q < 3 && j + q <= lastB; q++) {
                        sums[i + p][j + q] += tile[3 * p + q];
                    }
                }
            }
        }
    }

    private static void tile(
            double[] a0,
            double[] a1,
            double[] a2,
            double[] b0,
            double[] b1,
            double[] b2,
            int from,
            int to,
            double[] out) {
        double s00 = 0;
        double s01 = 0;
        double s02 = 0;
        double s10 = 0;
        double s11 = 0;
        double s12 = 0;
        double s20 = 0;
        double s21 = 0;
        double s22 = 0;
        for (int r = from; r < to; r++) {
            double y0 = b0[r];
            double y1 = b1[r];
            double y2 = b2[r];
            double x = a0[r];
            s00 += x * y0;
            s01 += x * y1;
            s02 += x * y2;
            x = a1[r];
            s10 += x * y0;
            s11 += x * y1;
            s12 += x * y2;
            x = a2[r];
            s20 += x * y0;
            s21 += x * y1;
            s22 += x * y2;
        }
        out[0] = s00;
        out[1] = s01;
        out[2] = s02;
        out[3] = s10;
        out[4] = s11;
        out[5] = s12;
        out[6] = s20;
        out[7] = s21;
        out[8] = s22;
    }

    /** Adds the sum over i of weights[i] a[i] to y. */
    static void accumulate(double[][] a, double[] weights, double[] y, int from, int to) {
        int i = 0;
        for (; i + 4 <= a.length; i += 4) {
            addFour(y, a[i], a[i + 1], a[i + 2], a[i + 3], weights, i, from, to);
        }
        for (; i < a.length; i++) {
            addOne(y, a[i], weights[i], from, to);
        }
    }

    private static void addFour(
            double[] y,
            double[] a0,
            double[] a1,
            double[] a2,
            double[] a3,
            double[] weights,
            int at,
            int from,
            int to) {
        double w0 = weights[at];
        double w1 = weights[at + 1];
        double w2 = weights[at + 2];
        double w3 = weights[at + 3];
        for (int r = from; r < to; r++) {
            y[r] += (w0 * a0[r] + w1 * a1[r]) + (w2 * a2[r] + w3 * a3[r]);
        }
    }

    static void addOne(double[] y, double[] a, double weight, int from, int to) {
        for (int r = from; r < to; r++) {
            y[r] += weight * a[r];
        }
    }

    /** Multiplies the complex numbers in y by i. */
    static void turn(double[] y, int from, int to) {
        for (int r = from; r < to; r += 2) {
            double re = y[r];
            y[r] = -y[r + 1];
            y[r + 1] = re;
        }
    }
}
