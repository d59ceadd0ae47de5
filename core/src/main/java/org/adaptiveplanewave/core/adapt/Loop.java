package org.adaptiveplanewave.core.adapt;

import java.util.function.BiConsumer;
import java.util.function.Function;
import org.adaptiveplanewave.core.adapt.Equation.Solution;
import org.adaptiveplanewave.core.base.Work;

/**
 * The feasible adaptive algorithm of Dai, Pan, Yang and Zhou. KNIME's loop makes the same four calls, through tables.
 * {@link LoopRecorder} adds what a user needs around it: the history, progress, and a result when memory runs out.
 *
 * @param equation what to solve
 * @param goal when to stop
 * @param marking how to choose new indices
 */
public record Loop(Equation equation, Goal goal, Function<Indicators, Marked> marking) {
    /** A loop that the solver runs for its own ends, with Dörfler marking of nearly all the error. */
    static Loop usual(Equation equation, Goal goal) {
        return new Loop(equation, goal, indicators -> Marking.dorfler(indicators, 0.998, true));
    }

    /** Runs from a first basis until the goal is met or cannot be, and shows each iteration to the observer. */
    void run(Basis first, BiConsumer<Solution, Estimate> observer, Work work) {
        Basis basis = first;
        while (true) {
            Solution solution = equation.solve(basis, work).asStored();
            Estimate estimate = Estimator.estimate(equation, solution.basis(), goal, work);
            observer.accept(solution, estimate);
            if (estimate.indicators().isEmpty()) {
                return;
            }
            Marked marked = marking.apply(estimate.indicators().get());
            basis = solution.basis().refined(marked);
        }
    }
}
