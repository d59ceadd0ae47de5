package org.adaptiveplanewave.core.special;

/**
 * Sine and cosine of an angle that is given in turns, 1 for 360 degrees. Whole quarter turns are taken off without
 * rounding, so the zeros are exact. That keeps the coefficients of a symmetric potential exactly real.
 */
public final class Turns {
    /** One turn, in radians. */
    public static final double RADIANS = 2 * Math.PI;

    private Turns() {}

    public static double sin(double turns) {
        return shifted(turns, 0);
    }

    public static double cos(double turns) {
        return shifted(turns, 1);
    }

    private static double shifted(double turns, int quarters) {
        double nearest = Math.rint(4 * turns);
        double angle = RADIANS * (turns - nearest / 4);
        int quadrant = (int) (((long) nearest + quarters) & 3);
        double value = (quadrant & 1) == 0 ? Math.sin(angle) : Math.cos(angle);
        return quadrant < 2 ? value : -value;
    }
}
