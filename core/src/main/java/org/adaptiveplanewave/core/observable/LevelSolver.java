package org.adaptiveplanewave.core.observable;

import org.adaptiveplanewave.core.adapt.LoopResult;
import org.adaptiveplanewave.core.operator.Hamiltonian;

/** Runs the adaptive loop for the lowest eigenvalues of an operator. */
@FunctionalInterface
public interface LevelSolver {
    /**
     * The finished loop.
     *
     * @param accuracy the widest error bar that will do, or infinite to leave that to the loop's own goal
     * @param loops the run has at most this many loops, which share the risk of a false claim
     */
    LoopResult solve(Hamiltonian hamiltonian, int count, double accuracy, int loops);
}
