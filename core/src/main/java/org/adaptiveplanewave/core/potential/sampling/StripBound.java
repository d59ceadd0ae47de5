package org.adaptiveplanewave.core.potential.sampling;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.ComplexIntervals;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.potential.range.SearchBox;
import org.adaptiveplanewave.core.special.Hyperbolic;
import org.adaptiveplanewave.core.special.Turns;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the decay of a periodic function's Fourier coefficients along one axis, wherever the other variables are.
 *
 * <p>Let f be analytic for |Im t| up to a, with |Im f| at most R there. The coefficient n of Im f(t + ia) has the size
 * |c_n| sinh(2 pi a n). So each of these is at most R, and so is their root sum of squares.
 *
 * @param rate 2 pi a
 * @param size R
 */
record StripBound(double rate, double size) {
    /** The widest strip, and the narrowest that a grid could resolve, as values of a. */
    private static final double WIDEST = 1;

    private static final double NARROWEST = 0x1p-16;

    /** A bound within this factor of a value is good enough, since only its logarithm costs points. */
    private static final double LOOSENESS = 16;

    /** The most halvings times steps of the program, for one strip. */
    private static final int EFFORT = 20_000;

    private record BoundedBox(SearchBox box, double bound) {}

    /** The strip that reaches this error with the fewest frequencies, or null if the function is analytic on none. */
    static @Nullable StripBound best(Program program, int axis, double error, Work work) {
        StripBound best = null;
        for (double a = WIDEST; a >= NARROWEST; a /= 2) {
            StripBound strip = of(program, axis, a, work);
            if (best != null && strip.bandwidth(error) >= best.bandwidth(error)) {
                break;
            }
            best = Double.isFinite(strip.size) ? strip : null;
        }
        for (double factor = Math.sqrt(2); best != null && factor > 1.1; factor = Math.sqrt(factor)) {
            StripBound wider = of(program, axis, factor * best.rate / Turns.RADIANS, work);
            best = wider.bandwidth(error) < best.bandwidth(error) ? wider : best;
        }
        return best;
    }

    /** Bounds |Im f| on one strip, by branch and bound over the real parts. */
    private static StripBound of(Program program, int axis, double a, Work work) {
        ComplexIntervals values = new ComplexIntervals(program);
        double[] imaginary = new double[3];
        imaginary[axis] = a;
        ToDoubleFunction<SearchBox> bound =
                box -> values.over(box.from(), box.to(), imaginary).height();
        PriorityQueue<BoundedBox> open = new PriorityQueue<>(Comparator.comparingDouble((BoundedBox c) -> -c.bound())
                .thenComparingDouble(c -> c.box().volume()));
        SearchBox whole = SearchBox.spanning(program.expression().variables());
        BoundedBox worst = new BoundedBox(whole, bound.applyAsDouble(whole));
        double attained = 0;
        for (int i = 0; i < Math.max(100, EFFORT / program.length()); i++) {
            work.checkCancelled();
            double[] centre = worst.box().at(0.5);
            attained = Math.max(attained, bound.applyAsDouble(new SearchBox(centre, centre)));
            if (worst.bound() <= LOOSENESS * attained) {
                break;
            }
            for (SearchBox half : worst.box().halves(worst.box().widest(1, 1, 1))) {
                open.add(new BoundedBox(half, bound.applyAsDouble(half)));
            }
            worst = open.remove();
        }
        return new StripBound(Turns.RADIANS * a, worst.bound());
    }

    /** Bounds the root mean square of the frequencies from n on, of both signs. */
    double tail(double n) {
        return size / Math.sinh(rate * n);
    }

    /** Bounds the sum of |c| over the frequencies n, n + step, n + 2 step and so on, of both signs. */
    double sum(double n, double step) {
        return -2 * tail(n) / Math.expm1(-rate * step);
    }

    /** A frequency beyond which the coefficients sum to at most this error. */
    double bandwidth(double error) {
        return Math.floor(Hyperbolic.asinh(-2 * size / (error * Math.expm1(-rate))) / rate);
    }
}
