package org.adaptiveplanewave.core.wannier;

/**
 * The band at one Bloch vector.
 *
 * @param energy the band's own
 * @param below the distance to the band below; infinite if there is none
 * @param above the distance to the band above
 * @param error the widest error bar of these three bands, and at least the rounding
 * @param wave the eigenfunction
 */
public record BlochState(double energy, double below, double above, double error, Planewaves wave) {
    /** The distance to the nearest other band. */
    double gap() {
        return Math.min(below, above);
    }

    BlochState withoutWave() {
        return new BlochState(energy, below, above, error, new Planewaves(new int[3][0], new double[0]));
    }
}
