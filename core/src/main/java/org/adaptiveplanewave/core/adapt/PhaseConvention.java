package org.adaptiveplanewave.core.adapt;

import org.adaptiveplanewave.core.linear.Blocks;

/**
 * Fixes the arbitrary sign or phase of an eigenvector, so that results repeat: its first large coefficient is made real
 * and positive.
 */
final class PhaseConvention {
    /**
     * A coefficient is large if its square is at least this share of the largest. Taking the largest itself would let
     * rounding choose among coefficients that are equal by symmetry. With this share a ground state comes out positive.
     */
    private static final double LEADING = 0.21;

    private PhaseConvention() {}

    /** The vector with its phase fixed. A real function has only a sign, set by its first leading entry. */
    static double[] fixed(double[] vector, boolean real) {
        int stride = real ? 1 : 2;
        double largest = 0;
        for (int at = 0; at < vector.length; at += stride) {
            double square = square(vector, at, real);
            largest = square > largest ? square : largest;
        }
        int lead = 0;
        while (square(vector, lead, real) < LEADING * largest) {
            lead += stride;
        }
        if (real) {
            return vector[lead] < 0 ? Blocks.scaled(-1, vector) : vector;
        }
        double size = Math.sqrt(square(vector, lead, false));
        double cos = vector[lead] / size;
        double sin = vector[lead + 1] / size;
        double[] turned = new double[vector.length];
        for (int at = 0; at < vector.length; at += 2) {
            turned[at] = cos * vector[at] + sin * vector[at + 1];
            turned[at + 1] = cos * vector[at + 1] - sin * vector[at];
        }
        return turned;
    }

    private static double square(double[] vector, int at, boolean real) {
        return vector[at] * vector[at] + (real ? 0 : vector[at + 1] * vector[at + 1]);
    }
}
