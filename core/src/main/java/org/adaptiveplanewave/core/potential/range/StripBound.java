package org.adaptiveplanewave.core.potential.range;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.ComplexIntervals;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.special.Hyperbolic;
import org.adaptiveplanewave.core.special.Turns;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the decay of an analytic function's Fourier coefficients along one axis, wherever the other variables are.
 *
 * <p>Let f be analytic for |Im t| up to a. If it is periodic, the coefficient n of Im f(t + ia) has the size |c_n|
 * sinh(2 pi a n). With |Im f| at most R, each of these is at most R, and so is their root sum of squares. If it is not
 * periodic, moving the path of the integral to Im t = a gives the same with |f| at most R, but for the two upright
 * sides of that path. Those are the <em>edges</em>, and matter little if f is nearly constant on the cell's faces.
 */
public final class StripBound {
    /** The widest strip, and the narrowest that a grid could resolve, as values of a. */
    private static final double WIDEST = 1;

    private static final double NARROWEST = 0x1p-16;

    /** A bound within this factor of a value is good enough, since only its logarithm costs points. */
    private static final double LOOSENESS = 16;

    /** The most halvings times steps of the program, for one bound. */
    private static final int EFFORT = 20_000;

    /** The edges are bounded up to this many heights, each this share of the one before. */
    private static final int EDGE_HEIGHTS = 16;

    private static final double EDGE_STEP = 0.75;

    private record BoundedBox(SearchBox box, double bound) {}

    private final Program program;
    private final int axis;
    private final double height;
    private final double size;

    private StripBound(Program program, int axis, boolean periodic, double height, Work work) {
        this.program = program;
        this.axis = axis;
        this.height = height;
        size = largest(cube(), height, periodic ? ComplexIntervals::height : values -> values.distanceFrom(0), work);
    }

    /** The strip that reaches this error with the fewest frequencies, or null if the function is analytic on none. */
    public static @Nullable StripBound best(Program program, int axis, boolean periodic, double error, Work work) {
        StripBound best = null;
        for (double a = WIDEST; a >= NARROWEST; a /= 2) {
            StripBound strip = new StripBound(program, axis, periodic, a, work);
            if (best != null && strip.bandwidth(error) >= best.bandwidth(error)) {
                break;
            }
            best = Double.isFinite(strip.size) ? strip : null;
        }
        for (double factor = Math.sqrt(2); best != null && factor > 1.1; factor = Math.sqrt(factor)) {
            StripBound wider = new StripBound(program, axis, periodic, factor * best.height, work);
            best = wider.bandwidth(error) < best.bandwidth(error) ? wider : best;
        }
        return best;
    }

    private SearchBox cube() {
        return SearchBox.spanning(program.expression().variables());
    }

    /** Bounds a size of the function up to an imaginary part, by branch and bound over the real parts. */
    private double largest(SearchBox whole, double a, ToDoubleFunction<ComplexIntervals> measure, Work work) {
        ComplexIntervals values = new ComplexIntervals(program);
        double[] imaginary = new double[3];
        imaginary[axis] = a;
        ToDoubleFunction<SearchBox> bound = box -> measure.applyAsDouble(values.over(box.from(), box.to(), imaginary));
        PriorityQueue<BoundedBox> open = new PriorityQueue<>(Comparator.comparingDouble((BoundedBox b) -> -b.bound())
                .thenComparingDouble(b -> b.box().volume()));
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
        return worst.bound();
    }

    /** Bounds the root mean square of the frequencies from n on, of both signs. */
    public double tail(double n) {
        return size / Math.sinh(Turns.RADIANS * height * n);
    }

    /** Bounds the sum of |c| over the frequencies n, n + step, n + 2 step and so on, of both signs. */
    public double sum(double n, double step) {
        return -2 * tail(n) / Math.expm1(-Turns.RADIANS * height * step);
    }

    /** A frequency beyond which the coefficients sum to at most this error. */
    public double bandwidth(double error) {
        double rate = Turns.RADIANS * height;
        return Math.floor(Hyperbolic.asinh(-2 * size / (error * Math.expm1(-rate))) / rate);
    }

    /**
     * The jump that the edges amount to, from frequency n on: they add at most this over 2 pi m to each coefficient m.
     * It is the difference of f on the two edges, weighted by the wave's decay along them.
     */
    public double edgeJump(double n, Work work) {
        double corner = program.valueAt(0, 0, 0);
        double jump = 0;
        for (int i = 0; i < EDGE_HEIGHTS; i++) {
            double top = height * Math.pow(EDGE_STEP, i);
            double decay = i == EDGE_HEIGHTS - 1 ? 1 : Math.exp(-Turns.RADIANS * n * EDGE_STEP * top);
            for (int end = 0; end <= 1; end++) {
                jump += decay * largest(cube().face(axis, end), top, values -> values.distanceFrom(corner), work);
            }
        }
        return Double.isNaN(jump) ? Double.POSITIVE_INFINITY : jump;
    }
}
