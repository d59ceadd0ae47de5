package org.adaptiveplanewave.core.special;

/** The functions of the language that the JDK lacks. */
public final class SpecialFunctions {
    /** Below it the power series of erf is used, above it the continued fraction of erfc. */
    private static final double SWITCH = 1.5;

    /** Past it, erfc underflows. */
    private static final double UNDERFLOW = 28;

    private SpecialFunctions() {}

    public static double asinh(double x) {
        double a = Math.abs(x);
        double size = a > 1e9 ? Math.log(a) + Math.log(2) : Math.log1p(a + a * a / (1 + Math.sqrt(1 + a * a)));
        return Math.copySign(size, x);
    }

    public static double erf(double x) {
        if (Math.abs(x) >= SWITCH) {
            return Math.copySign(1 - erfc(Math.abs(x)), x);
        }
        double term = x;
        double sum = x;
        for (int n = 1; Math.abs(term) > 1e-17 * Math.abs(sum); n++) {
            term *= 2 * x * x / (2 * n + 1);
            sum += term;
        }
        return 2 / Math.sqrt(Math.PI) * Math.exp(-x * x) * sum;
    }

    public static double erfc(double x) {
        if (x < SWITCH) {
            return 1 - erf(x);
        }
        if (x > UNDERFLOW) {
            return 0;
        }
        double fraction = x;
        for (int n = 12 + (int) (250 / (x * x)); n > 0; n--) {
            fraction = x + 0.5 * n / fraction;
        }
        return Math.exp(-x * x) / (Math.sqrt(Math.PI) * fraction);
    }
}
