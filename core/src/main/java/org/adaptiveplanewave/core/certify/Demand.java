package org.adaptiveplanewave.core.certify;

import org.adaptiveplanewave.core.lattice.Dispersion;

/**
 * What a run asks of its error bars.
 *
 * @param tolerance the size of the residuals, which sets how accurately V must be taken
 * @param bar the widest bar that will do
 * @param kinetic about the least kinetic energy of the planewaves that hold the residuals
 * @param byEnergy whether the loop aims at that bar, and goes on if its residuals are too large for it. Otherwise it
 *     aims at the tolerance, and a bar that the tolerance does not explain is taken as the sign of a miss.
 * @param risk the chance that all the random tests of one check together may pass a false claim
 */
public record Demand(double tolerance, double bar, double kinetic, boolean byEnergy, double risk) {
    /** The share of the eta that a bar allows which the rounding of a far field may take. */
    public static final double HARMLESS = 0.4;

    /** About the eta that gives a bar of this width. */
    double etaFor(double width) {
        return byEnergy ? Dispersion.etaFor(width, kinetic) : Math.sqrt(width);
    }
}
