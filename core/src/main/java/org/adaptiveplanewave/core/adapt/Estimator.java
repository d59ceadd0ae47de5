package org.adaptiveplanewave.core.adapt;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Insistence;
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
     * The tolerance is out of reach if eta's present rate of fall would need this many times the planewaves that may be
     * spent on it. A promise is given up less readily than a wish.
     */
    private static final double HOPELESS = 10;

    /** That rate is trusted once the basis has this share of those planewaves. */
    private static final double TELLING = 1.0 / 300;

    /** A smaller basis takes no time that would be worth saving. */
    private static final int QUICK_BASIS = 2000;

    /** The loop aims this far below the accuracy, since the check adds to the bars that were forecast. */
    private static final double BAR_MARGIN = 0.75;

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
        goal = asked.with(asked.tolerance() / slack, asked.maxBasis());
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
        boolean etaMet = goal.insistence() == Insistence.NONE
                || (assessment.threshold() > leastEta()
                        && eta < assessment.threshold()
                        && (goal.byEnergy() || eta + residual.neglected() < goal.tolerance()));
        double accuracy = assessment.accuracy();
        double bar =
                accuracy == Double.POSITIVE_INFINITY ? 0 : assessment.forecast().getAsDouble();
        Optional<Limit> limit = limit();
        // A tolerance that is only a wish waits until the bars are narrow enough.
        boolean pursuesEta = !etaMet && (!goal.byEnergy() || (bar <= accuracy && limit.isEmpty() && !isHopeless()));

        if (!pursuesEta && bar <= accuracy) {
            Findings findings = assessment.converged().get();
            if (!(findings.obstacle() instanceof Findings.None) || findings.widestBar() <= accuracy) {
                return conclude(findings);
            }
            bar = findings.widestBar();
        }
        if (limit.isEmpty() && !goal.byEnergy() && !etaMet && isHopeless()) {
            limit = Optional.of(new Limit(
                    Warning.Kind.TOLERANCE_OUT_OF_REACH,
                    "out of reach: V is so rough that eta = %.3g falls too slowly to meet the tolerance with %d planewaves.",
                    eta,
                    capacity));
        }
        if (limit.isPresent()) {
            return stop(limit.get());
        }

        double aim = bar <= accuracy ? eta : eta * Math.pow(BAR_MARGIN * accuracy / bar, 1.0 / assessment.order());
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
                    Warning.Kind.INDEX_LIMIT, "basis limit: eta = %.3g needs indices past %d.", eta, Limits.INDEX));
        }
        int most = pursuesEta ? Math.min(capacity, goal.basisForTolerance()) : capacity;
        return running(
                assessment.preliminary().get(), listed(usable, Math.max(leastEta(), aim), Math.max(1, room(most))));
    }

    /** A reason why the loop cannot go on. The text is a sentence or two, to which the accuracy to ask for is added. */
    private record Limit(Warning.Kind cause, String text) {
        Limit(Warning.Kind cause, String format, Object... values) {
            this(cause, String.format(Locale.ROOT, format, values));
        }
    }

    private double leastEta() {
        return ROUNDINGS * assessment.rounding();
    }

    /** What keeps eta from falling any further, if anything does. */
    private Optional<Limit> limit() {
        double eta = residual.eta();
        double neglected = residual.spreadError();
        if (eta <= leastEta()) {
            return Optional.of(new Limit(
                    Warning.Kind.ROUNDING_LIMIT, "rounding: eta = %.3g is at the limit of double precision.", eta));
        } else if (eta <= neglected && (goal.byEnergy() || neglected >= 0.9 * goal.tolerance())) {
            return Optional.of(new Limit(
                    Warning.Kind.POTENTIAL_NOT_RESOLVED,
                    "not resolved: the Fourier expansion reached its limit of precision and leaves an error of %.3g. Smoother jumps and wider features would help.",
                    neglected));
        } else if (room(capacity) <= 0) {
            return Optional.of(basisLimit());
        } else if (stalled(eta)) {
            return Optional.of(new Limit(
                    Warning.Kind.STALLED,
                    "stalled: eta = %.3g no longer falls. A larger share θ (--theta) or a larger first basis may help.",
                    eta));
        }
        return Optional.empty();
    }

    /**
     * Whether the tolerance plainly needs more planewaves than may be spent on it. A smooth V can converge slowly at
     * first and then at once, so a tolerance that matters is given up only if V is rough.
     */
    private boolean isHopeless() {
        double most = Math.min(capacity, goal.basisForTolerance());
        double size = basis.set().size();
        boolean mere = goal.insistence() == Insistence.IF_CHEAP;
        double rate = Math.log(basis.before() / residual.eta()) / Math.log(size / basis.sizeBefore());
        if (goal.byEnergy() && size + 1 >= most) {
            return true;
        } else if (size < Math.max(TELLING * most, mere ? 0 : QUICK_BASIS) || !(rate > 0)) {
            return false;
        }
        // At a jump eta falls like the basis's radius to the power 3/2. A slower fall is a narrow feature, and passes.
        double needed = size
                * Math.pow(
                        residual.eta() / assessment.threshold(),
                        1 / Math.max(rate, 1.5 / dispersion.cell().dimension()));
        double radius = dispersion.wave(equation.hamiltonian().on(basis.set()).highestEnergy());
        return mere
                ? needed > 2 * most
                : needed > HOPELESS * most && equation.hamiltonian().potential().isRoughBeyond(radius, work);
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
            if (lacking.size() > capacity - basis.set().size()) {
                return stop(basisLimit());
            } else if (Arrays.stream(basis.history()).filter(Double::isNaN).count() >= MOST_MISSES) {
                return stop(new Limit(
                        Warning.Kind.EIGENVALUE_KEEPS_MISSING,
                        "stalled: the solver keeps missing an eigenvalue. A larger first basis may help."));
            }
            return running(findings, indicators(lacking, new double[lacking.rows()], true, assessment.threshold()));
        }
        return end(findings, new LoopStatus.Converged());
    }

    /** How many more rows a basis of at most this many planewaves can take. */
    private int room(int most) {
        return (most - basis.set().size()) / (dispersion.paired() ? 2 : 1);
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
                capacity - set.size(),
                () -> free.energy(free.firstMissing(set)));
    }

    private Limit basisLimit() {
        return capacity < goal.maxBasis()
                ? new Limit(
                        Warning.Kind.MEMORY_LIMIT,
                        "basis limit: the memory holds about %d planewaves, and eta is still %.3g. For more, raise -Xmx (for KNIME, in knime.ini).",
                        capacity,
                        residual.eta())
                : new Limit(
                        Warning.Kind.BASIS_LIMIT,
                        "basis limit: more than %d planewaves are needed; eta is %.3g. For more, raise the largest basis (--max-basis).",
                        capacity,
                        residual.eta());
    }

    /** Ends with the bars that can be had, and names an accuracy that they would have met. */
    private Estimate stop(Limit limit) {
        Findings findings = assessment.stopped().get();
        double digit = Math.pow(10, Math.floor(Math.log10(findings.widestBar())));
        String advice = String.format(
                Locale.ROOT,
                " The error bars are at most %.2g wide; if that will do, ask for an accuracy (--accuracy) of %.0e%s.",
                findings.widestBar(),
                Math.ceil(1.5 * findings.widestBar() / digit) * digit,
                goal.byEnergy() ? "" : " in place of the tolerance");
        return end(findings, new LoopStatus.Stopped(limit.cause(), limit.text() + advice));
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
