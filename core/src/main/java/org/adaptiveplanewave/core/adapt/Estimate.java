package org.adaptiveplanewave.core.adapt;

import java.util.List;
import java.util.Optional;
import org.adaptiveplanewave.core.certify.Findings;

/**
 * What one iteration has achieved.
 *
 * @param iteration counted from 0
 * @param basisSize G and -G both count
 * @param eta the estimate
 * @param etas the part of each wanted function
 * @param neglected bounds the distance from eta to the true residual's norm
 * @param findings the values and their bounds
 * @param indicators where to refine; absent once the loop is over
 * @param status {@link #CONVERGED}, {@link #RUNNING}, or the reason for an early stop
 * @param warnings for the user
 */
public record Estimate(
        int iteration,
        int basisSize,
        double eta,
        List<Double> etas,
        double neglected,
        Findings findings,
        Optional<Indicators> indicators,
        String status,
        List<String> warnings) {

    /** The status of a loop that has met its goal. */
    public static final String CONVERGED = "converged";

    /** The status of a loop that goes on. */
    public static final String RUNNING = "running";

    /** Whether the goal is met. */
    public boolean converged() {
        return CONVERGED.equals(status);
    }

    /** The same, with another reason for its early stop. */
    Estimate stoppedBy(String reason) {
        List<String> reworded = warnings.stream()
                .map(warning -> warning.replace(status, reason))
                .toList();
        return new Estimate(iteration, basisSize, eta, etas, neglected, findings, indicators, reason, reworded);
    }

    /** The same without its indicators, which are large, for keeping in a history. */
    Estimate brief() {
        return new Estimate(iteration, basisSize, eta, etas, neglected, findings, Optional.empty(), status, warnings);
    }
}
