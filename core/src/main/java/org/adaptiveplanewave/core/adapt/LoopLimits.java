package org.adaptiveplanewave.core.adapt;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.adaptiveplanewave.core.base.Insistence;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.certify.Findings;
import org.adaptiveplanewave.core.eigen.Davidson;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.residual.Residual;
import org.adaptiveplanewave.core.warning.Warning;

/** What can keep the loop from its goal: rounding, the expansion of V, the size of the basis, or too slow a fall of eta. */
final class LoopLimits {
    /**
     * The tolerance is out of reach if eta's present rate of fall would need this many times the planewaves that may be
     * spent on it. A promise is given up less readily than a wish.
     */
    private static final double HOPELESS = 10;

    /** That rate is trusted once the basis has this share of those planewaves. */
    private static final double TELLING = 1.0 / 300;

    /** A smaller basis takes no time that would be worth saving. */
    private static final int QUICK_BASIS = 2000;

    /** The least eta that is aimed at, as a multiple of the eta that rounding alone gives. */
    private static final double ROUNDINGS = 4;

    /** An error in V of this many times that eta is no rounding, but a part of V that the expansion cannot hold. */
    private static final double BEYOND_ROUNDING = 1000;

    /** Wider error bars, as a share of the cluster's height above min V or of a solution's norm, are not worth asking for. */
    private static final double USEFUL = 0.1;

    /**
     * The loop has stalled if eta has not fallen in this many iterations while most of the residual lies inside the
     * basis.
     */
    private static final int SOLVER_PATIENCE = 4;

    /** The same while most lies outside. It is long, because with a small theta eta can rise for many iterations. */
    private static final int PATIENCE = 60;

    private final Equation equation;
    private final Basis basis;
    private final Goal goal;
    private final Equation.Assessment assessment;
    private final Work work;
    private final Residual residual;
    private final Dispersion dispersion;

    /** The most planewaves that both the user's limit and the heap allow. */
    private final int capacity;

    LoopLimits(Equation equation, Basis basis, Goal goal, Equation.Assessment assessment, Work work) {
        this.equation = equation;
        this.basis = basis;
        this.goal = goal;
        this.assessment = assessment;
        this.work = work;
        residual = assessment.residual();
        dispersion = equation.hamiltonian().dispersion();
        int fitting = goal.maxBasis();
        while (fitting > 1
                && !Limits.fits(Davidson.bytes(fitting / (dispersion.paired() ? 2.0 : 1.0) + 1, equation.vectors()))) {
            fitting = (int) (0.9 * fitting);
        }
        capacity = fitting;
    }

    int capacity() {
        return capacity;
    }

    /** A reason why the loop cannot go on. The text is a sentence or two, to which the accuracy to ask for is added. */
    record Limit(Warning.Kind cause, String text) {
        Limit(Warning.Kind cause, String format, Object... values) {
            this(cause, String.format(Locale.ROOT, format, values));
        }
    }

    double leastEta() {
        return ROUNDINGS * assessment.rounding();
    }

    /** What keeps eta from falling any further, if anything does. */
    Optional<Limit> reached() {
        double eta = residual.eta();
        double neglected = residual.spreadError();
        boolean unresolved = eta <= neglected && (goal.byEnergy() || neglected >= 0.9 * goal.tolerance());
        if (eta <= leastEta() && !(unresolved && neglected > BEYOND_ROUNDING * leastEta())) {
            return Optional.of(new Limit(
                    Warning.Kind.ROUNDING_LIMIT,
                    "rounding: more digits are asked for than double precision holds; eta = %.3g is at its limit.",
                    eta));
        } else if (unresolved) {
            return Optional.of(new Limit(
                    Warning.Kind.POTENTIAL_NOT_RESOLVED,
                    "not resolved: V has a jump, a narrow feature or a wave too fine for its Fourier expansion on this cell, which leaves an error of %.3g. Smooth it, or take a smaller cell, such as one period. If V has huge terms that cancel, take them out."
                            + (goal.byEnergy()
                                    ? ""
                                    : " An accuracy (--accuracy) in place of the tolerance may be met, as it needs V only where the functions live."),
                    neglected));
        } else if (room(capacity) <= 0) {
            return Optional.of(basisLimit());
        } else if (stalled(eta)) {
            return Optional.of(new Limit(
                    Warning.Kind.STALLED,
                    "stalled: eta = %.3g no longer falls. A larger radius of the first basis (--m0) may help.",
                    eta));
        }
        return Optional.empty();
    }

    /**
     * Whether the tolerance plainly needs more planewaves than may be spent on it. A smooth V can converge slowly at
     * first and then at once, so a tolerance that matters is given up only if V is rough.
     */
    boolean isHopeless() {
        double most = Math.min(capacity, goal.basisForTolerance());
        double size = basis.set().size();
        boolean mere = goal.insistence() == Insistence.IF_CHEAP;
        double rate = rate();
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

    /** The power of the basis's size like which eta fell in the last step; NaN if there was none. */
    double rate() {
        return Math.log(basis.before() / residual.eta())
                / Math.log((double) basis.set().size() / basis.sizeBefore());
    }

    /** How many more rows a basis of at most this many planewaves can take. */
    int room(int most) {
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

    Limit basisLimit() {
        return capacity < goal.maxBasis()
                ? new Limit(
                        Warning.Kind.MEMORY_LIMIT,
                        "basis limit: the memory holds about %d planewaves, and eta is still %.3g. For more, give Java more memory with -Xmx (for KNIME, in knime.ini).",
                        capacity,
                        residual.eta())
                : new Limit(
                        Warning.Kind.BASIS_LIMIT,
                        "basis limit: more than %d planewaves are needed; eta is %.3g. For more, raise the largest basis (--max-basis).",
                        capacity,
                        residual.eta());
    }

    /** The sentence after a limit: an accuracy that these error bars would have met, if they are of any use. */
    String advice(Findings findings) {
        double bar = findings.widestBar();
        double top = findings.values().stream()
                .mapToDouble(Findings.Value::value)
                .max()
                .orElse(0);
        double scale = equation instanceof EigenEquation
                ? top - equation.hamiltonian().floor(work) + dispersion.quantum()
                : top;
        if (!(bar <= USEFUL * scale)) {
            return " The error bars are too wide for the result to be of use, at any accuracy (--accuracy).";
        }
        return " The error bars are at most " + roundedUp(bar, 2) + " wide; if that will do, ask for an accuracy"
                + " (--accuracy) of " + roundedUp(1.5 * bar, 1)
                + (goal.byEnergy() ? "." : " in place of the tolerance.");
    }

    /** As one would type it: 90, 0.002 or 4e-7. */
    private static String roundedUp(double value, int digits) {
        BigDecimal rounded = BigDecimal.valueOf(value)
                .round(new MathContext(digits, RoundingMode.UP))
                .stripTrailingZeros();
        return value >= 1e-3 && value < 1e6
                ? rounded.toPlainString()
                : String.format(Locale.ROOT, "%." + (rounded.precision() - 1) + "e", rounded)
                        .replaceFirst("e\\+?(-?)0?", "e$1");
    }

    Limit outOfReach() {
        return new Limit(
                Warning.Kind.TOLERANCE_OUT_OF_REACH,
                "out of reach: V is so rough that eta = %.3g falls too slowly to meet the tolerance with %d planewaves.",
                residual.eta(),
                capacity);
    }
}
