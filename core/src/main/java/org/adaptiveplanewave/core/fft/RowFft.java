package org.adaptiveplanewave.core.fft;

/**
 * Many FFTs of one length at once: entry j of transform t is rows[j][t]. Each butterfly is then a loop over whole rows
 * with one index, which the JIT vectorises. The forward transform leaves the rows in a scrambled order and the backward
 * one expects it, so nothing is ever permuted. Arrays may change places between re and im.
 *
 * <p>The shape of the loops follows from what Java 17 vectorises: short bodies, hence lengths 2^a 3^b only, and twiddle
 * factors applied before the sums in both directions. For that the forward transform reduces a polynomial modulo the
 * factors of z^n - 1, and the backward one decimates in time.
 */
public final class RowFft {
    private static final double SIN_60 = Math.sqrt(3) / 2;

    private final int length;
    private final double[] cos;
    private final double[] sin;

    /** Transforms of a length that {@link #goodLength} gave. */
    public RowFft(int length) {
        this.length = length;
        cos = new double[length];
        sin = new double[length];
        for (int j = 0; j < length; j++) {
            double angle = 2 * Math.PI * (2 * j > length ? j - length : j) / length;
            cos[j] = Math.cos(angle);
            sin[j] = Math.sin(angle);
        }
    }

    /** The least length 2^a 3^b that is at least this one. */
    public static long goodLength(long least) {
        long best = Long.MAX_VALUE;
        for (long threes = 1; threes < 3 * least; threes *= 3) {
            long candidate = threes;
            while (candidate < least) {
                candidate *= 2;
            }
            best = Math.min(best, candidate);
        }
        return best;
    }

    /** The length of each transform. */
    public int length() {
        return length;
    }

    /** Transforms the first {@code width} entries of the rows that start at {@code first}. */
    public void forward(double[][] re, double[][] im, int first, int width) {
        if (length > 1) {
            reduce(re, im, first, length, 0, width);
        }
    }

    /** Undoes {@link #forward}, up to a factor of the length. */
    public void backward(double[][] re, double[][] im, int first, int width) {
        if (length > 1) {
            decimate(re, im, first, length, width);
        }
    }

    /** Evaluates a polynomial that is known modulo z^size - w^power, where w is the first root of unity. */
    private void reduce(double[][] re, double[][] im, int first, int size, int power, int width) {
        int radix = size % 3 == 0 ? 3 : 2;
        int part = size / radix;
        for (int j = 0; j < part; j++) {
            butterfly(re, im, first + j, part, radix, power / radix, 1, width);
        }
        for (int q = 0; part > 1 && q < radix; q++) {
            reduce(re, im, first + q * part, part, power / radix + q * (length / radix), width);
        }
    }

    private void decimate(double[][] re, double[][] im, int first, int size, int width) {
        int radix = size % 3 == 0 ? 3 : 2;
        int part = size / radix;
        for (int q = 0; part > 1 && q < radix; q++) {
            decimate(re, im, first + q * part, part, width);
        }
        for (int j = 0; j < part; j++) {
            butterfly(re, im, first + j, part, radix, j * (length / size), -1, width);
        }
    }

    private void butterfly(double[][] re, double[][] im, int a, int stride, int radix, int power, int sign, int width) {
        int b = a + stride;
        if (radix == 2) {
            sumAndDifference(re[a], im[a], re[b], im[b], cos[power], sign * sin[power], width);
            return;
        }
        int c = b + stride;
        if (power > 0) {
            rotate(re[b], im[b], cos[power], sign * sin[power], width);
        }
        sumAndDifference(re[b], im[b], re[c], im[c], cos[2 * power], sign * sin[2 * power], width);
        double[] swapped = re[c];
        re[c] = im[c];
        im[c] = swapped;
        thirds(re[a], re[b], re[c], -sign * SIN_60, width);
        thirds(im[a], im[b], im[c], sign * SIN_60, width);
    }

    private static void sumAndDifference(
            double[] ar, double[] ai, double[] br, double[] bi, double c, double s, int width) {
        for (int t = 0; t < width; t++) {
            double xr = ar[t];
            double xi = ai[t];
            double yr = br[t] * c - bi[t] * s;
            double yi = br[t] * s + bi[t] * c;
            ar[t] = xr + yr;
            ai[t] = xi + yi;
            br[t] = xr - yr;
            bi[t] = xi - yi;
        }
    }

    private static void rotate(double[] re, double[] im, double c, double s, int width) {
        for (int t = 0; t < width; t++) {
            double x = re[t];
            double y = im[t];
            re[t] = x * c - y * s;
            im[t] = x * s + y * c;
        }
    }

    private static void thirds(double[] first, double[] sum, double[] difference, double s, int width) {
        for (int t = 0; t < width; t++) {
            double x = first[t];
            double p = sum[t];
            double q = difference[t] * s;
            double middle = x - 0.5 * p;
            first[t] = x + p;
            sum[t] = middle + q;
            difference[t] = middle - q;
        }
    }
}
