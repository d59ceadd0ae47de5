package org.adaptiveplanewave.core.adapt;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.adapt.LoopLimits.Limit;
import org.adaptiveplanewave.core.base.Insistence;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Findings;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.residual.LargestValues;
import org.adaptiveplanewave.core.residual.Residual;
import org.adaptiveplanewave.core.warning.Warning;

/**
 * The step Estimate. It measures the residual of a solution and decides how the loop goes on: it has converged, or it
 * cannot and stops with a reason, or it continues with these indicators.
 */
public final class Estimator {

    /** The loop aims this far below the accuracy, since the check adds to the bars that were forecast. */
    private static final double BAR_MARGIN = 0.75;

    /** The share of planewaves that a step towards an accuracy may take beyond what seems needed. */
    private static final double SPARE_SHARE = 0.12;

    /** The power of the basis's size like which eta is taken to fall: where that is not yet known, and at most. */
    private static final double FIRST_RATE = 8;

    private static final double STEEPEST_RATE = 12;

    /** The loop gives up after the check has found this many misses. */
    private static final int MOST_MISSES = 30;

    private final Basis basis;
    private final double slack;
    /** The user's goal, with its tolerance divided by the equation's {@link Equation#slack}. */
    private final Goal goal;

    private final Equation.Assessment assessment;
    private final Residual residual;
    private final Dispersion dispersion;
    private final LoopLimits limits;

    private Estimator(Equation equation, Basis basis, Goal asked, Work work) {
        this.basis = basis;
        slack = equation.slack(work);
        goal = asked.with(asked.tolerance() / slack, asked.maxBasis());
        assessment = equation.assess(basis, goal, work);
        residual = assessment.residual();
        dispersion = equation.hamiltonian().dispersion();
        limits = new LoopLimits(equation, basis, goal, assessment, work);
    }

    /** The estimate for the functions of a basis. */
    public static Estimate estimate(Equation equation, Basis solved, Goal goal, Work work) {
        return new Estimator(equation, solved, goal, work).decide();
    }

    /** Tests for convergence, then for each reason to stop, and otherwise lists the indicators. */
    private Estimate decide() {
        double eta = residual.eta();
        boolean etaMet = goal.insistence() == Insistence.NONE
                || (assessment.threshold() > limits.leastEta()
                        && eta < assessment.threshold()
                        && (goal.byEnergy() || eta + residual.neglected() < goal.tolerance()));
        double accuracy = assessment.accuracy();
        double bar =
                accuracy == Double.POSITIVE_INFINITY ? 0 : assessment.forecast().getAsDouble();
        Optional<Limit> limit = limits.reached();
        // A tolerance that is only a wish waits until the bars are narrow enough.
        boolean pursuesEta =
                !etaMet && (!goal.byEnergy() || (bar <= accuracy && limit.isEmpty() && !limits.isHopeless()));

        if (!pursuesEta && bar <= accuracy) {
            Findings findings = assessment.converged().get();
            if (!(findings.obstacle() instanceof Findings.None) || findings.widestBar() <= accuracy) {
                return conclude(findings);
            }
            bar = findings.widestBar();
        }
        if (limit.isEmpty() && !goal.byEnergy() && !etaMet && limits.isHopeless()) {
            limit = Optional.of(limits.outOfReach());
        }
        if (limit.isPresent()) {
            return stop(limit.get());
        }

        double aim = bar <= accuracy
                ? eta
                : eta * Math.pow(BAR_MARGIN * accuracy / bar, 1.0 / assessment.order()) / cheapFall();
        if (pursuesEta) {
            double neglected = residual.neglected();
            boolean exhausted = !goal.byEnergy() && neglected > goal.zeta() * eta && neglected < 0.9 * goal.tolerance();
            aim = Math.min(
                    bar <= accuracy ? assessment.threshold() : aim,
                    exhausted
                            ? Math.min(assessment.threshold(), goal.tolerance() - neglected)
                            : assessment.threshold());
        }
        int[] rows = LargestValues.leaving(residual.indicators(), goal.lumped() * residual.outsideSquare());
        long[] keys = residual.reached().set().keys();
        int[] usable = Arrays.stream(rows)
                .filter(row -> Keys.largestComponent(keys[row]) <= Limits.INDEX)
                .toArray();
        if (usable.length < rows.length && sum(usable) < sum(rows) / 2) {
            return stop(new Limit(
                    Warning.Kind.INDEX_LIMIT,
                    "basis limit: eta = %.3g needs more than %d waves across the cell. Take a smaller cell, or smooth V.",
                    eta,
                    Limits.INDEX));
        }
        int most = pursuesEta ? Math.min(limits.capacity(), goal.basisForTolerance()) : limits.capacity();
        return running(
                assessment.preliminary().get(),
                listed(usable, Math.max(limits.leastEta(), aim), Math.max(1, limits.room(most))));
    }

    /**
     * The factor by which eta would fall for a few more planewaves. New planewaves bring new residuals, so a step falls short
     * of its aim. Where eta falls steeply, aiming lower by this factor costs little and saves iterations.
     */
    private double cheapFall() {
        double rate = limits.rate() > 0 ? Math.min(STEEPEST_RATE, limits.rate()) : FIRST_RATE;
        return Math.pow(1 + SPARE_SHARE, rate);
    }

    /** The check has run. After a miss the loop goes on with the planewaves that it asks for. */
    private Estimate conclude(Findings findings) {
        if (findings.obstacle() instanceof Findings.Unfinished unfinished) {
            return end(
                    findings,
                    new LoopStatus.Stopped(
                            Warning.Kind.CHECK_UNFINISHED,
                            "the check for missed eigenvalues could not be finished. " + unfinished.reason()));
        } else if (findings.obstacle() instanceof Findings.Missed missed) {
            IndexSet lacking = orNext(missed.keys());
            if (lacking.size() > limits.capacity() - basis.set().size()) {
                return stop(limits.basisLimit());
            } else if (Arrays.stream(basis.history()).filter(Double::isNaN).count() >= MOST_MISSES) {
                return stop(
                        new Limit(
                                Warning.Kind.EIGENVALUE_KEEPS_MISSING,
                                "stalled: the solver keeps missing an eigenvalue. A larger radius of the first basis (--m0) may help."));
            }
            return running(findings, indicators(lacking, new double[lacking.rows()], true, assessment.threshold()));
        }
        return end(findings, new LoopStatus.Converged());
    }

    private double sum(int[] rows) {
        return Arrays.stream(rows)
                .mapToDouble(row -> residual.indicators()[row])
                .sum();
    }

    /** The indicators of these rows, or of the largest among them that the basis has room for. */
    private Indicators listed(int[] rows, double aim, int room) {
        int[] fitting =
                rows.length <= room ? rows : Arrays.copyOf(LargestValues.descending(residual.indicators(), rows), room);
        if (fitting.length == 0) {
            return indicators(orNext(new long[0]), new double[1], false, aim);
        }
        long[] keys = LargestValues.keysAt(residual.reached().set().keys(), fitting);
        int[] order = Keys.order(keys);
        double[] shares = Arrays.stream(order)
                .mapToDouble(i -> residual.indicators()[fitting[i]])
                .toArray();
        return indicators(IndexSet.inOrder(LargestValues.keysAt(keys, order), dispersion.paired()), shares, false, aim);
    }

    /** These keys, or if there are none the next planewave: a loop goes on only if something is marked. */
    private IndexSet orNext(long[] keys) {
        return IndexSet.of(
                keys.length > 0 ? keys : new long[] {dispersion.firstMissing(basis.set())}, dispersion.paired());
    }

    private Indicators indicators(IndexSet candidates, double[] shares, boolean required, double aim) {
        double rest =
                Math.max(0, residual.outsideSquare() - Arrays.stream(shares).sum());
        IndexSet set = basis.set();
        Dispersion free = dispersion;
        return new Indicators(
                candidates,
                shares,
                required,
                rest,
                residual.insideSquare(),
                aim * aim,
                limits.capacity() - set.size(),
                () -> free.energy(free.firstMissing(set)));
    }

    /** Ends with the bars that can be had, and names an accuracy that they would have met. */
    private Estimate stop(Limit limit) {
        Findings findings = assessment.stopped().get();
        return end(findings, new LoopStatus.Stopped(limit.cause(), limit.text() + limits.advice(findings)));
    }

    private Estimate end(Findings findings, LoopStatus status) {
        return estimate(findings, Optional.empty(), status, findings.warnings());
    }

    private Estimate running(Findings findings, Indicators indicators) {
        return estimate(findings, Optional.of(indicators), new LoopStatus.Running(), List.of());
    }

    private Estimate estimate(
            Findings findings, Optional<Indicators> indicators, LoopStatus status, List<Warning> warnings) {
        List<Double> etas = IntStream.range(0, findings.values().size())
                .mapToObj(residual::eta)
                .toList();
        return new Estimate(
                basis.iteration(),
                basis.set().size(),
                residual.eta(),
                etas,
                residual.neglected(),
                findings,
                indicators,
                status,
                warnings);
    }
}
