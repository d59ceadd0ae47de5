package org.adaptiveplanewave.core.adapt;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.warning.Warning;

/**
 * The feasible adaptive algorithm of Dai, Pan, Yang and Zhou. KNIME's loop runs the same four calls through tables.
 *
 * @param equation what to solve
 * @param goal when to stop
 * @param marking how to choose new indices
 */
public record Loop(Equation equation, Goal goal, Function<Indicators, Marked> marking) {
    /**
     * A finished run.
     *
     * @param basis the last one, with its solutions
     * @param history the estimate of each iteration
     * @param warnings for the user
     */
    public record Outcome(Basis basis, List<Estimate> history, List<Warning> warnings) {
        /** The estimate of the last iteration. */
        public Estimate last() {
            return history.get(history.size() - 1);
        }
    }

    /** Runs from a first basis until the goal is met or cannot be. */
    public Outcome run(Basis first, Work work) {
        List<Estimate> history = new ArrayList<>();
        Set<Warning> warnings = new LinkedHashSet<>();
        Basis solved = solve(first, warnings, work);
        Estimate estimate = Estimator.estimate(equation, solved, goal, work);
        while (estimate.indicators().isPresent()) {
            report(estimate, history.isEmpty() ? estimate : history.get(0), work);
            try {
                Marked marked = marking.apply(estimate.indicators().get());
                Basis next = solve(solved.refined(marked), warnings, work);
                Estimate nextEstimate = Estimator.estimate(equation, next, goal, work);
                history.add(estimate.withoutIndicators());
                solved = next;
                estimate = nextEstimate;
            } catch (LimitException limit) {
                Goal full = new Goal(goal.tolerance(), goal.zeta(), solved.set().size(), goal.checkMissed());
                estimate = Estimator.estimate(equation, solved, full, work)
                        .with(new LoopStatus.Stopped(
                                Warning.Kind.ITERATION_REFUSED, "basis limit: " + limit.getMessage()));
            }
        }
        history.add(estimate);
        report(estimate, history.get(0), work);
        warnings.addAll(estimate.warnings());
        return new Outcome(solved, history, List.copyOf(warnings));
    }

    private Basis solve(Basis basis, Set<Warning> warnings, Work work) {
        Equation.Solution solution = equation.solve(basis, work);
        warnings.addAll(solution.warnings());
        return solution.basis().asStored();
    }

    private void report(Estimate estimate, Estimate first, Work work) {
        double done = Math.log(first.eta() / estimate.eta()) / Math.log(first.eta() / goal.threshold());
        work.monitor()
                .progress(
                        estimate.indicators().isEmpty() ? 1 : done > 0 ? Math.min(done, 0.99) : 0,
                        String.format(
                                Locale.ROOT,
                                "Iteration %d: %d planewaves, eta = %.2e",
                                estimate.iteration(),
                                estimate.basisSize(),
                                estimate.eta()));
    }
}
