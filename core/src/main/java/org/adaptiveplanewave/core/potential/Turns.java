package org.adaptiveplanewave.core.potential;

/** Sine and cosine of angles in whole turns, exact at the quarters. */
final class Turns {
    static final double RADIANS = 2 * Math.PI;

    private Turns() {}

    static double sin(double turns) {
        return shifted(turns, 0);
    }

    static double cos(double turns) {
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
