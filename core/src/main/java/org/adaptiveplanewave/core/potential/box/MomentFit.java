package org.adaptiveplanewave.core.potential.box;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.IntervalArithmetic;
import org.adaptiveplanewave.core.formula.RoundingError;
import org.adaptiveplanewave.core.potential.ValueRange;
import org.adaptiveplanewave.core.potential.range.FinitenessCheck;
import org.adaptiveplanewave.core.potential.range.SearchBox;
import org.adaptiveplanewave.core.potential.symbolic.Branch;
import org.adaptiveplanewave.core.special.Legendre;

/**
 * Replaces a function on a small box, the <em>host</em>, by the polynomial that has the same Legendre moments. No wave
 * within the reach can tell them apart, since it is nearly a polynomial there, however rough the function is.
 *
 * <p>The host is halved until each part has a {@link LineRule}. A part that never gets one, around a corner or a
 * singularity, counts as a constant, with the integral of its oscillation as the error.
 */
final class MomentFit {
    /** A part without a rule may use up this share of the host's tolerance. */
    private static final double SHARE = 1.0 / 16;

    private record Part(Branch function, SearchBox box) {}

    private final ValueRange range;
    private final double[] waves;
    private final double constant;
    private final Moments moments;
    private double error;
    private double errorOfSquares;

    private MomentFit(ValueRange range, SearchBox host, double[] waves, double constant) {
        this.range = range;
        this.waves = waves;
        this.constant = constant;
        moments = new Moments(host, waves.length, constant);
    }

    /**
     * The polynomial.
     *
     * @param range of the function on the whole cell
     * @param waves the highest angular frequency along each axis
     * @param tolerance the mean error over the host to aim at
     * @param budget about the most parts
     */
    static BoxPolynomial of(
            Branch function,
            ValueRange range,
            SearchBox host,
            double[] waves,
            double tolerance,
            int budget,
            Work work) {
        double[] inside = host.generic();
        MomentFit fit = new MomentFit(range, host, waves, FinitenessCheck.valueAt(function.program(), inside));
        Deque<Part> open = new ArrayDeque<>(List.of(new Part(function, host)));
        for (int made = 1; !open.isEmpty(); ) {
            work.checkCancelled();
            Part part = open.removeFirst();
            if (!fit.add(part, tolerance, SHARE * tolerance * host.volume(), made >= budget)) {
                for (SearchBox half : part.box().halves(part.box().widest(waves))) {
                    open.add(new Part(part.function().on(half), half));
                    made++;
                }
            }
        }
        double unseen = 1;
        for (int axis = 0; axis < waves.length; axis++) {
            unseen *= 1 + Legendre.waveRemainder(waves[axis] * host.width(axis) / 2);
        }
        int[] orders = new int[waves.length];
        Arrays.fill(orders, Legendre.ORDER);
        return new BoxPolynomial(
                host,
                orders,
                fit.moments.series(),
                RoundingError.at(function.program(), inside),
                fit.error + (unseen - 1) * fit.moments.absolute(),
                fit.moments.squares() + fit.errorOfSquares,
                true);
    }

    /** Integrates a part if that is accurate enough, or if it must be done, and says whether it has. */
    private boolean add(Part part, double tolerance, double negligible, boolean forced) {
        SearchBox box = part.box();
        IntervalArithmetic values = new IntervalArithmetic(part.function().program()).over(box.from(), box.to());
        ValueRange own = range.meet(new ValueRange(values.low(), values.high()));
        double spread = Math.abs(own.width()) / 2;
        if (spread > tolerance && spread * box.volume() > negligible) {
            LineRule rule = LineRule.of(part.function(), constant, box, waves, tolerance / waves.length);
            if (rule != null && (rule.error() <= tolerance || forced && rule.error() < spread)) {
                moments.add(part.function(), box, rule);
                addError(rule.error() * box.volume(), rule.largest() + 2 * Math.abs(constant));
                return true;
            }
            if (!forced) {
                return false;
            }
        }

        moments.add((own.low() + own.high()) / 2, box);
        addError(spread * box.volume(), 2 * own.magnitude());
        return true;
    }

    /** The error in the function's square is at most that in the function, times a factor. */
    private void addError(double integral, double factor) {
        error += integral;
        errorOfSquares += integral * factor;
    }
}
