package org.adaptiveplanewave.core.adapt;

/**
 * When the loop may stop.
 *
 * @param tolerance for the norm of the true residual
 * @param zeta the most by which the computed eta may differ from the true norm, as a share of eta
 * @param maxBasis the most planewaves in the basis
 * @param checkMissed whether convergence includes the proof that no eigenvalue is missed
 */
public record Goal(double tolerance, double zeta, int maxBasis, boolean checkMissed) {
    /** A computed eta below this puts the true residual within the tolerance. */
    double threshold() {
        return tolerance / (1 + zeta);
    }
}
