package org.adaptiveplanewave.core.adapt;

import java.util.List;
import org.adaptiveplanewave.core.warning.Warning;

/**
 * A finished run of a {@link Loop}.
 *
 * @param basis the last one, with its solutions
 * @param history the estimate of each iteration
 * @param warnings for the user
 */
public record LoopResult(Basis basis, List<Estimate> history, List<Warning> warnings) {
    /** The estimate of the last iteration. */
    public Estimate last() {
        return history.get(history.size() - 1);
    }
}
