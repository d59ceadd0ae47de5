package org.adaptiveplanewave.core.adapt;

/**
 * When the loop may stop.
 *
 * @param tolerance for the true residual
 * @param zeta the most that the estimator neglects, as a share of eta
 * @param maxBasis the most planewaves in the basis
 * @param checkMissed whether convergence must be proven to be at the right eigenvalues
 */
public record Goal(double tolerance, double zeta, int maxBasis, boolean checkMissed) {
    /** The paper's threshold for the computed eta. */
    double threshold() {
        return tolerance / (1 + zeta);
    }
}
