package org.adaptiveplanewave.core.adapt;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.adaptiveplanewave.core.certify.Findings;
import org.adaptiveplanewave.core.warning.Warning;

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
 * @param status whether the loop goes on
 * @param remarks what the user should know of the result, apart from the status
 */
public record Estimate(
        int iteration,
        int basisSize,
        double eta,
        List<Double> etas,
        double neglected,
        Findings findings,
        Optional<Indicators> indicators,
        LoopStatus status,
        List<Warning> remarks) {
    /** Whether the goal is met. */
    public boolean converged() {
        return status instanceof LoopStatus.Converged;
    }

    /** The warning that the loop has ended short of its goal, if it has. */
    public Optional<Warning> failure() {
        return status instanceof LoopStatus.Stopped stopped ? Optional.of(stopped.warning()) : Optional.empty();
    }

    /** All that the user should know: the failure, if any, and then the remarks. */
    public List<Warning> warnings() {
        return Stream.concat(failure().stream(), remarks.stream()).toList();
    }

    /** The same numbers with another status. */
    Estimate with(LoopStatus other) {
        return new Estimate(iteration, basisSize, eta, etas, neglected, findings, indicators, other, remarks);
    }

    /** The same without its indicators, which are large, for keeping in a history. */
    Estimate withoutIndicators() {
        return new Estimate(iteration, basisSize, eta, etas, neglected, findings, Optional.empty(), status, remarks);
    }
}
