package org.adaptiveplanewave.core.potential.assembly;

import static java.lang.Math.PI;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Fourier coefficients on [0, 2 pi) that are known without the code under test. */
public final class ClosedForms {
    private static final Map<Double, double[]> BESSEL = new ConcurrentHashMap<>();

    private ClosedForms() {}

    /** Coefficient n of exp(a (cos x - 1)), which is exp(-a) I_n(a), by Miller's recurrence. */
    public static double well(double a, int n) {
        double[] all = BESSEL.computeIfAbsent(a, ClosedForms::scaledBessel);
        return Math.abs(n) < all.length ? all[Math.abs(n)] : 0;
    }

    private static double[] scaledBessel(double a) {
        double[] values = new double[40 + (int) (13 * Math.sqrt(a))];
        double ratio = 0;
        for (int n = values.length - 1; n > 0; n--) {
            ratio = a / (2 * n + a * ratio);
            values[n] = ratio;
        }
        values[0] = 1;
        for (int n = 1; n < values.length; n++) {
            values[n] *= values[n - 1];
        }
        double sum = 2 * Arrays.stream(values).sum() - 1;
        return Arrays.stream(values).map(v -> v / sum).toArray();
    }

    /** Coefficient n of |sin x|. */
    public static double kink(int n) {
        return n % 2 == 0 ? 2 / (PI * (1 - (double) n * n)) : 0;
    }

    /** Coefficient n of the function that is 1 for |x| below the half width. */
    public static double box(double halfWidth, int n) {
        return n == 0 ? halfWidth / PI : Math.sin(n * halfWidth) / (PI * n);
    }

    /** Coefficient n of (x - pi)^2. */
    public static double parabola(int n) {
        return n == 0 ? PI * PI / 3 : 2 / ((double) n * n);
    }

    /** The integral of exp(-i G.x) over a disc, by the trapezoid rule for Poisson's integral. */
    public static double disc(double radius, double wavenumber) {
        int points = 24 + (int) (radius * wavenumber);
        double sum = 0;
        for (int i = 0; i < points; i++) {
            double angle = PI * i / points;
            sum += Math.cos(radius * wavenumber * Math.cos(angle)) * Math.pow(Math.sin(angle), 2);
        }
        return 2 * PI * radius * radius * sum / points;
    }

    /** The integral of exp(-i G.x) over a ball. */
    public static double ball(double radius, double wavenumber) {
        double z = radius * wavenumber;
        return 4 * PI * Math.pow(radius, 3) * (z == 0 ? 1.0 / 3 : (Math.sin(z) - z * Math.cos(z)) / (z * z * z));
    }
}
