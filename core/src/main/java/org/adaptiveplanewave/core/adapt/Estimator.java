package org.adaptiveplanewave.core.adapt;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Findings;
import org.adaptiveplanewave.core.eigen.Davidson;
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
    /**
     * The smallest indicators, up to this share of their sum, are given only as a total. The rest let Dörfler marking
     * reach any theta up to 0.9995.
     */
    private static final double LUMPED = 1e-3;

    /** The least eta that is aimed at, as a multiple of the eta that rounding alone gives. */
    private static final double ROUNDINGS = 4;

    /**
     * The loop has stalled if eta has not fallen in this many iterations while most of the residual lies inside the
     * basis.
     */
    private static final int SOLVER_PATIENCE = 4;

    /** The same while most lies outside. It is long, because with a small theta eta can rise for many iterations. */
    private static final int PATIENCE = 60;

    /** The loop gives up after the check has found this many misses. */
    private static final int MOST_MISSES = 30;

    private final Equation equation;
    private final Basis basis;
    private final double slack;
    /** The user's goal, with its tolerance divided by the equation's {@link Equation#slack}. */
    private final Goal goal;

    private final Work work;
    private final Equation.Assessment assessment;
    private final Residual residual;
    private final Dispersion dispersion;

    /** The most planewaves that both the user's limit and the heap allow. */
    private final int capacity;

    private Estimator(Equation equation, Basis basis, Goal asked, Work work) {
        this.equation = equation;
        this.basis = basis;
        slack = equation.slack(work);
        goal = new Goal(asked.tolerance() / slack, asked.zeta(), asked.maxBasis(), asked.checkMissed());
        this.work = work;
        assessment = equation.assess(basis, goal, work);
        residual = assessment.residual();
        dispersion = equation.hamiltonian().dispersion();
        int fitting = goal.maxBasis();
        while (fitting > 1
                && !Limits.fits(Davidson.bytes(fitting / (dispersion.paired() ? 2.0 : 1.0) + 1, equation.vectors()))) {
            fitting = (int) (0.9 * fitting);
        }
        capacity = fitting;
    }

    /** The estimate for the functions of a basis. */
    public static Estimate estimate(Equation equation, Basis solved, Goal goal, Work work) {
        return new Estimator(equation, solved, goal, work).decide();
    }

    /** Tests for convergence, then for each reason to stop, and otherwise lists the indicators. */
    private Estimate decide() {
        double eta = residual.eta();
        double neglected = residual.neglected();
        double least = ROUNDINGS * assessment.rounding();
        boolean reachable = goal.threshold() > least;
        if (reachable && eta < goal.threshold() && eta + neglected < goal.tolerance()) {
            return conclude(assessment.converged().get());
        } else if (eta <= least) {
            return stop(
                    Warning.Kind.ROUNDING_LIMIT,
                    "rounding: eta = %.3g is at the limit of double precision, so the tolerance cannot be met."
                            + " Choose one of at least %.1g.",
                    eta,
                    4 * Math.max(least, neglected) * slack);
        } else if (eta <= neglected && neglected >= 0.9 * goal.tolerance()) {
            return stop(
                    Warning.Kind.POTENTIAL_NOT_RESOLVED,
                    "not resolved: the Fourier expansion reached its limit of precision and leaves an error of %.3g."
                            + " Choose a tolerance of at least %.1g, or smooth the jumps and narrow features.",
                    neglected,
                    3 * neglected * slack);
        } else if (room() <= 0) {
            return basisLimit();
        } else if (stalled(eta)) {
            return stop(
                    Warning.Kind.STALLED,
                    "stalled: eta = %.3g no longer falls. Choose a looser tolerance, a larger share θ (--theta) or a larger first basis.",
                    eta);
        }
        boolean exhausted = neglected > goal.zeta() * eta && neglected < 0.9 * goal.tolerance();
        double aim = Math.max(
                least, exhausted ? Math.min(goal.threshold(), goal.tolerance() - neglected) : goal.threshold());
        int[] rows = LargestValues.leaving(residual.indicators(), LUMPED * residual.outsideSquare());
        long[] keys = residual.reached().set().keys();
        int[] usable = Arrays.stream(rows)
                .filter(row -> Keys.largestComponent(keys[row]) <= Limits.INDEX)
                .toArray();
        if (usable.length < rows.length && sum(usable) < sum(rows) / 2) {
            return stop(
                    Warning.Kind.INDEX_LIMIT,
                    "basis limit: eta = %.3g needs indices past %d. Choose a looser tolerance.",
                    eta,
                    Limits.INDEX);
        }
        return running(assessment.preliminary().get(), listed(usable, aim));
    }

    /**
     * Eta is within the tolerance, so the check decides. After a miss the loop goes on with the planewaves that it asks
     * for.
     */
    private Estimate conclude(Findings findings) {
        if (findings.obstacle() instanceof Findings.Unfinished unfinished) {
            return end(
                    findings,
                    new LoopStatus.Stopped(
                            Warning.Kind.CHECK_UNFINISHED,
                            "the check for missed eigenvalues could not be finished. " + unfinished.reason()));
        } else if (findings.obstacle() instanceof Findings.Missed missed) {
            IndexSet lacking = orNext(missed.keys());
            if (lacking.size() > capacity - basis.set().size()) {
                return basisLimit();
            } else if (Arrays.stream(basis.history()).filter(Double::isNaN).count() >= MOST_MISSES) {
                return stop(
                        Warning.Kind.EIGENVALUE_KEEPS_MISSING,
                        "stalled: the solver keeps missing an eigenvalue. Start from a larger basis.");
            }
            return running(findings, indicators(lacking, new double[lacking.rows()], true, goal.threshold()));
        }
        return end(findings, new LoopStatus.Converged());
    }

    /** How many more rows the basis can take. */
    private int room() {
        return (capacity - basis.set().size()) / (dispersion.paired() ? 2 : 1);
    }

    private boolean stalled(double eta) {
        double[] history = basis.history();
        int patience = residual.insideSquare() > residual.outsideSquare() ? SOLVER_PATIENCE : PATIENCE;
        if (history.length < patience) {
            return false;
        }
        double[] recent = Arrays.copyOfRange(history, history.length - patience, history.length);
        boolean solverBound = patience == SOLVER_PATIENCE;
        return Arrays.stream(recent)
                .allMatch(earlier -> eta > (solverBound ? 0.7 * earlier : earlier) && eta < 3 * earlier);
    }

    private double sum(int[] rows) {
        return Arrays.stream(rows)
                .mapToDouble(row -> residual.indicators()[row])
                .sum();
    }

    /** The indicators of these rows, or of the largest among them that the basis has room for. */
    private Indicators listed(int[] rows, double aim) {
        int[] fitting = rows.length <= room()
                ? rows
                : Arrays.copyOf(LargestValues.descending(residual.indicators(), rows), room());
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
                capacity - set.size(),
                () -> free.energy(free.firstMissing(set)));
    }

    private Estimate basisLimit() {
        return capacity < goal.maxBasis()
                ? stop(
                        Warning.Kind.MEMORY_LIMIT,
                        "basis limit: the memory holds about %d planewaves, and eta is still %.3g. Choose a looser"
                                + " tolerance, or raise -Xmx (for KNIME, in knime.ini).",
                        capacity,
                        residual.eta())
                : stop(
                        Warning.Kind.BASIS_LIMIT,
                        "basis limit: more than %d planewaves are needed; eta is %.3g. Raise the largest basis (--max-basis), or"
                                + " choose a looser tolerance.",
                        capacity,
                        residual.eta());
    }

    private Estimate stop(Warning.Kind cause, String reason, Object... values) {
        return end(
                assessment.stopped().get(), new LoopStatus.Stopped(cause, String.format(Locale.ROOT, reason, values)));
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
