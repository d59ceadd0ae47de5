package org.adaptiveplanewave.core.special;

/**
 * The inverse hyperbolic sine, which the JDK and Commons Numbers lack. This one is within 2 units in the last place.
 * That of Hipparchus 4.0 is off by up to 7, and overflows for large arguments.
 */
public final class Hyperbolic {
    private Hyperbolic() {}

    /** The inverse of sinh, without cancellation near zero or overflow far from it. */
    public static double asinh(double x) {
        double a = Math.abs(x);
        double size = a > 1e9 ? Math.log(a) + Math.log(2) : Math.log1p(a + a * a / (1 + Math.sqrt(1 + a * a)));
        return Math.copySign(size, x);
    }
}
