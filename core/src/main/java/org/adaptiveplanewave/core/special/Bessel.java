package org.adaptiveplanewave.core.special;

/**
 * The Bessel function J0, to an absolute error of 1e-15. It is the kernel of a disc's Hankel transform, and so is called
 * in an inner loop. Commons Numbers has none; that of Hipparchus 4.0 takes six to eight times as long, and would add
 * 2 MB to the extension.
 */
public final class Bessel {
    /** From here on, the least term of the asymptotic series is below rounding. */
    private static final int ASYMPTOTIC = 20;

    /**
     * Nodes of the midpoint rule for J0(z) = the mean of cos(z sin a) over a quarter circle; enough for z below
     * {@link #ASYMPTOTIC}.
     */
    private static final int ANGLES = 14;

    /** J0 below {@link #ASYMPTOTIC}, as a Legendre series on each unit interval. */
    private static final double[][] NEAR = new double[ASYMPTOTIC][];

    static {
        for (int i = 0; i < ASYMPTOTIC; i++) {
            NEAR[i] = Legendre.fit(Bessel::byIntegral, i, i + 1);
        }
    }

    private Bessel() {}

    /** J0 of an argument of at least zero. */
    public static double j0(double z) {
        if (z < ASYMPTOTIC) {
            return Legendre.valueAt(NEAR[(int) z], 2 * (z - (int) z) - 1);
        }
        double even = 0;
        double odd = 0;
        double term = 1;
        for (int k = 1; Math.abs(term) > 1e-16; k += 2) {
            even += term;
            term *= (2 * k - 1) * (2 * k - 1) / (8 * k * z);
            odd += term;
            term *= -(2 * k + 1) * (2 * k + 1) / (8 * (k + 1) * z);
        }
        return ((even - odd) * Math.cos(z) + (even + odd) * Math.sin(z)) / Math.sqrt(Math.PI * z);
    }

    private static double byIntegral(double z) {
        double sum = 0;
        for (int i = 0; i < ANGLES; i++) {
            sum += Math.cos(z * Turns.sin((i + 0.5) / (4 * ANGLES)));
        }
        return sum / ANGLES;
    }
}
