package org.adaptiveplanewave.core.adapt;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.adaptiveplanewave.core.adapt.Equation.Assessment;
import org.adaptiveplanewave.core.base.Insistence;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.BoundedRitzPairs;
import org.adaptiveplanewave.core.certify.Cluster;
import org.adaptiveplanewave.core.certify.Demand;
import org.adaptiveplanewave.core.certify.ErrorBars;
import org.adaptiveplanewave.core.certify.Findings;
import org.adaptiveplanewave.core.certify.MissedEigenvalueCheck;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.operator.Hamiltonian;
import org.adaptiveplanewave.core.operator.PlanewaveSpace;
import org.adaptiveplanewave.core.residual.BallResidual;
import org.adaptiveplanewave.core.residual.Residual;

/**
 * Assesses the solution of an {@link EigenEquation}, for a loop that aims at its tolerance or for one that aims at its
 * error bars. An iteration that is likely to be the last is measured so accurately that the check can use the same Ritz
 * pairs and residual.
 */
final class EigenAssessor {
    /** The automatic accuracy is never finer than this multiple of the rounding in the residuals. */
    private static final double LEAST_BAR = 100;

    private final EigenEquation equation;
    private final Hamiltonian hamiltonian;
    private final Cluster cluster;
    private final Basis solved;
    private final PlanewaveSpace space;
    private final double[][] vectors;
    private final Goal goal;
    private final Work work;

    /**
     * Ritz pairs, and what the goal comes to at their scale.
     *
     * @param rounding the eta that rounding alone gives
     * @param height that of the cluster's top above min V if the accuracy is automatic, and else zero
     * @param accuracy the widest bar that the goal allows
     * @param kinetic about the least kinetic energy of the planewaves that hold the residuals
     */
    private record ScaledPairs(
            BoundedRitzPairs pairs, double rounding, double height, double accuracy, double kinetic) {
        double etaOfAccuracy() {
            return Dispersion.etaFor(accuracy, kinetic);
        }
    }

    EigenAssessor(EigenEquation equation, Basis solved, Goal goal, Work work) {
        this.equation = equation;
        hamiltonian = equation.hamiltonian();
        cluster = equation.cluster();
        this.solved = solved;
        space = hamiltonian.on(solved.set());
        vectors = solved.warmStart();
        this.goal = goal;
        this.work = work;
    }

    /** The assessment where the tolerance must be met, from a guess at eta. */
    Assessment byTolerance(double expected) {
        boolean likelyLast = goal.accuracy() == Double.POSITIVE_INFINITY && expected < goal.threshold();
        ScaledPairs trial =
                trial(likelyLast ? accurate(goal.tolerance(), Double.POSITIVE_INFINITY) : onTheWay(expected));
        double negligible = negligible(Math.min(goal.threshold(), trial.etaOfAccuracy()));
        Residual residual = Residual.relative(subject(trial), goal.zeta(), likely(expected), negligible, work);
        return assessment(trial, residual, goal.threshold(), converged -> {
            double reached = Math.max(trial.rounding(), residual.eta());
            double tolerance = converged ? goal.tolerance() : Math.max(goal.tolerance(), reached);
            Demand demand =
                    demand(trial, tolerance, Math.min(tolerance, trial.accuracy()), trial.accuracy() < tolerance);
            return likelyLast
                    ? findings(trial.pairs(), Optional.of(residual), demand, converged)
                    : findings(accurate(demand, reached, converged), Optional.empty(), demand, converged);
        });
    }

    /** The assessment where the error bars count, and the tolerance is a wish at most. */
    Assessment byEnergy(double expected) {
        Assessment assessment = byEnergyFrom(expected);
        // A guess that was far too large has cut V too coarsely, which shows as a residual inside the basis.
        double outside = Math.sqrt(assessment.residual().outsideSquare());
        return Double.isNaN(solved.expected())
                        && outside < assessment.residual().eta() / 2
                ? byEnergyFrom(outside)
                : assessment;
    }

    private Assessment byEnergyFrom(double expected) {
        // The top function's kinetic energy is at most its height above min V.
        double kinetic = space.kineticEnergy(vectors[Math.min(cluster.top(), vectors.length) - 1]);
        double bar = goal.accuracyAt(() -> kinetic);
        boolean likelyLast =
                expected < Dispersion.etaFor(bar, kinetic + space.dispersion().quantum());
        ScaledPairs trial = trial(likelyLast ? accurate(expected, bar) : onTheWay(expected));
        // A tolerance that is only a wish stands for a number of digits, and so shrinks with the problem's scale.
        double threshold =
                goal.threshold() * Math.min(1, Dispersion.etaFor(trial.height() + trial.kinetic(), trial.kinetic()));
        double negligible = negligible(
                goal.insistence() == Insistence.NONE
                        ? trial.etaOfAccuracy()
                        : Math.min(threshold, trial.etaOfAccuracy()));
        Residual residual = BallResidual.relative(
                subject(trial),
                goal.zeta(),
                likely(expected),
                negligible,
                Demand.HARMLESS * trial.etaOfAccuracy(),
                work);
        return assessment(trial, residual, threshold, converged -> {
            double reached = Math.max(trial.rounding(), residual.eta());
            Demand demand = demand(trial, Math.max(reached, negligible), trial.accuracy(), true);
            return likelyLast && trial.pairs().error() <= 2 * reached * reached
                    ? findings(trial.pairs(), Optional.of(residual), demand, converged)
                    : findings(accurate(demand, reached, converged), Optional.empty(), demand, converged);
        });
    }

    private BoundedRitzPairs onTheWay(double expected) {
        return BoundedRitzPairs.onTheWay(hamiltonian, space, vectors, cluster.top(), expected, work);
    }

    private BoundedRitzPairs accurate(double tolerance, double bar) {
        return BoundedRitzPairs.of(hamiltonian, space, vectors, cluster.top(), tolerance, bar, work);
    }

    /** The pairs for the check. A loop that stops early has bars as wide as the eta that it reached gives. */
    private BoundedRitzPairs accurate(Demand demand, double reached, boolean converged) {
        double unavoidable = converged ? 0 : reached * reached * (1 + 1 / demand.kinetic());
        return accurate(demand.tolerance(), Math.max(demand.bar(), unavoidable));
    }

    private ScaledPairs trial(BoundedRitzPairs pairs) {
        int top = cluster.top() - 1;
        double rounding = equation.rounding(pairs.value(top), work);
        double kinetic = space.kineticEnergy(pairs.pairs().vectors()[top]);
        double height = goal.accuracy() == Goal.AUTOMATIC ? height(pairs.value(top), kinetic) : 0;
        double accuracy = goal.accuracyAt(() -> Math.max(
                height, LEAST_BAR * rounding * Math.sqrt(space.dispersion().normShift()) / Goal.AUTOMATIC_SHARE));
        return new ScaledPairs(
                pairs, rounding, height, accuracy, kinetic + space.dispersion().quantum());
    }

    /**
     * At most the height of the cluster's top above min V, and not much less. The bound on V that the proofs use lies
     * too low for that, so it takes the least of some samples, or the top function's kinetic energy if that is more.
     */
    private double height(double value, double kinetic) {
        double height = Math.max(value - hamiltonian.potential().leastSample(work), kinetic);
        // A constant V's ground state has no height at all.
        return Math.max(height, Math.sqrt(Math.ulp(1.0)) * space.dispersion().quantum());
    }

    private Residual.Subject subject(ScaledPairs trial) {
        return trial.pairs().subject(cluster.skip(), cluster.top());
    }

    /** What a residual may always neglect, on the way to this eta. */
    private double negligible(double aim) {
        return Math.max(goal.zeta() * aim / 100, equation.rounding(0, work));
    }

    /** A guess at eta that errs on the low side, since one too high has the residual measured twice. */
    private double likely(double expected) {
        return solved.expected() >= 0 ? 0.9 * Math.min(solved.likely(), 1.5 * expected) : expected;
    }

    private Demand demand(ScaledPairs trial, double tolerance, double bar, boolean byEnergy) {
        return new Demand(tolerance, bar, trial.kinetic(), byEnergy, goal.riskAt(solved.iteration()) / 2);
    }

    private Assessment assessment(
            ScaledPairs trial, Residual residual, double threshold, Function<Boolean, Findings> conclusion) {
        return new Assessment(
                residual,
                trial.rounding(),
                threshold,
                trial.accuracy(),
                () -> ErrorBars.forecast(cluster, trial.pairs(), residual, work),
                2,
                () -> ErrorBars.preliminary(cluster, trial.pairs(), residual, work),
                () -> conclusion.apply(true),
                () -> conclusion.apply(false));
    }

    /** Runs the check on the last pairs, whose residual may be known. */
    private Findings findings(BoundedRitzPairs last, Optional<Residual> known, Demand demand, boolean converged) {
        double[][] stored = Arrays.copyOfRange(solved.vectors(), cluster.skip(), cluster.top());
        if (converged && !last.agreesWith(stored, cluster.skip(), demand.tolerance(), work)) {
            return ErrorBars.crude(cluster, last, new Findings.Missed(new long[0]), work);
        }
        if (!goal.checkMissed()) {
            return ErrorBars.unchecked(cluster, last, demand, work);
        }
        return CosetCheck.of(last, cluster, work)
                .flatMap(check -> check.run(goal, demand, converged))
                .orElseGet(() -> new MissedEigenvalueCheck(last, cluster, demand, converged, work).run(known));
    }
}
