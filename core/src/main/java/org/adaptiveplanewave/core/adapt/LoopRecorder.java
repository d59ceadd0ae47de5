package org.adaptiveplanewave.core.adapt;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.warning.Warning;

/**
 * Runs a {@link Loop} for a user: keeps its history and warnings, and reports its progress. If an iteration is refused
 * as too large, the one before it becomes the result, with error bars that hold.
 */
public final class LoopRecorder {
    private final Loop loop;
    private final Work work;
    private final List<Estimate> history = new ArrayList<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();

    /** The basis of the latest finished iteration, or the first basis while there is none. */
    private Basis latest;

    private LoopRecorder(Loop loop, Basis first, Work work) {
        this.loop = loop;
        this.work = work;
        latest = first;
    }

    /** Runs the loop from a first basis to its end. */
    public static LoopResult run(Loop loop, Basis first, Work work) {
        LoopRecorder recorder = new LoopRecorder(loop, first, work);
        try {
            loop.run(first, recorder::addIteration, work);
        } catch (LimitException limit) {
            recorder.endAt(limit);
        }
        return new LoopResult(recorder.latest, List.copyOf(recorder.history), List.copyOf(recorder.warnings));
    }

    private void addIteration(Equation.Solution solution, Estimate estimate) {
        latest = solution.basis();
        warnings.addAll(solution.warnings());
        addEstimate(estimate);
    }

    private void addEstimate(Estimate estimate) {
        history.add(estimate.withoutIndicators());
        warnings.addAll(estimate.warnings());
        report(estimate);
    }

    /** The bars of a running loop are preliminary, so the latest basis is estimated again, as one that may not grow. */
    private void endAt(LimitException limit) {
        if (history.isEmpty()) {
            throw limit;
        }
        Goal goal = loop.goal();
        Goal full = goal.with(goal.tolerance(), latest.set().size());
        history.remove(history.size() - 1);
        Estimate last = Estimator.estimate(loop.equation(), latest, full, work);
        addEstimate(
                last.converged()
                        ? last
                        : last.with(new LoopStatus.Stopped(
                                Warning.Kind.ITERATION_REFUSED, "basis limit: " + limit.getMessage())));
    }

    /** Progress is the share of the way from the first eta to the goal, on a logarithmic scale. */
    private void report(Estimate estimate) {
        double first = history.get(0).eta();
        double done =
                Math.log(first / estimate.eta()) / Math.log(first / loop.goal().threshold());
        String message = String.format(
                Locale.ROOT,
                "Iteration %d: %d planewaves, eta = %.2e",
                estimate.iteration(),
                estimate.basisSize(),
                estimate.eta());
        work.monitor().progress(estimate.indicators().isEmpty() ? 1 : done > 0 ? Math.min(done, 0.99) : 0, message);
    }
}
