package org.adaptiveplanewave.core.potential.range;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.Expr;
import org.adaptiveplanewave.core.formula.IntervalArithmetic;
import org.adaptiveplanewave.core.formula.Op;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.formula.RoundingError;
import org.adaptiveplanewave.core.potential.Potential;
import org.adaptiveplanewave.core.potential.ValueRange;
import org.adaptiveplanewave.core.special.Turns;

/**
 * Bounds a formula's least and greatest value on the unit cube, by branch and bound. Interval arithmetic gives a bound
 * for each box, and the box with the worst bound is halved. Values at the boxes' centres show how far the bound is from
 * being attained, and the search ends when that is a small share of the range, or its effort is spent.
 */
public final class RangeBounder {
    private static final int FIRST_SAMPLES = 16;

    /** The most halvings times steps of the program. After them, the bound so far is taken if it is of any use. */
    private static final int EFFORT = 40_000;

    private static final int FEWEST_HALVINGS = 100;

    /** How many times that effort is spent on a bound that is infinite or wider than the range. */
    private static final int PATIENCE = 16;

    /** The share of the range that is added to sampled values where intervals give no bound. */
    private static final double MARGIN = 0.1;

    private record Candidate(SearchBox box, double bound) {}

    private final Program program;
    private final IntervalArithmetic intervals;

    /** How readily each axis is halved: more so where the formula has short waves. */
    private final double[] weights = {1, 1, 1};

    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;
    private boolean proven = true;

    public RangeBounder(Program program) {
        this.program = program;
        intervals = new IntervalArithmetic(program);
        for (Expr node : program.expression().nodes()) {
            for (int i = 0;
                    (node.op() == Op.SIN || node.op() == Op.COS)
                            && node.operand(0).op() == Op.LINEAR
                            && i < weights.length;
                    i++) {
                weights[i] =
                        Math.max(weights[i], Math.sqrt(Math.abs(node.operand(0).slope(i)) / Turns.RADIANS));
            }
        }
        for (int i = 0; i < FIRST_SAMPLES; i++) {
            sample(scattered(i));
        }
    }

    /** Point i of a low-discrepancy sequence in the cube, which starts at the centre. */
    public static double[] scattered(int i) {
        return new double[] {
            (0.5 + i * 0.8191725133961645) % 1, (0.5 + i * 0.6710436067037893) % 1, (0.5 + i * 0.5497004779019703) % 1
        };
    }

    /** The largest rounding error of a formula at some scattered points. */
    public static double typicalRounding(Program program) {
        return IntStream.rangeClosed(1, 4 * FIRST_SAMPLES)
                .mapToDouble(i -> RoundingError.at(program, scattered(i)))
                .max()
                .orElseThrow();
    }

    /** Both bounds, each off by at most this share of the range unless that is too costly. */
    public ValueRange range(double share, Work work) {
        double none = Double.NEGATIVE_INFINITY;
        return new ValueRange(bound(1, none, share, -none, work), -bound(-1, none, share, -none, work));
    }

    /** A lower bound, no worse than one that is already known, and as close as {@link #range} would give. */
    public double lowest(double known, double share, Work work) {
        return bound(1, known, share, Double.POSITIVE_INFINITY, work);
    }

    /**
     * A value that the function takes, less than its greatest by at most 1 unless that is too costly. For scaling exp.
     */
    public double peak(Work work) {
        bound(-1, Double.NEGATIVE_INFINITY, 1, 1, work);
        return most;
    }

    /** Whether all bounds so far came from interval arithmetic, and none had to be estimated from samples. */
    public boolean proven() {
        return proven;
    }

    /**
     * A lower bound on the function times the sign.
     *
     * @param known a bound that holds already
     * @param share how far it may be from the least value seen, as a share of the range
     * @param slack the same as an absolute amount; both must be met
     */
    private double bound(int sign, double known, double share, double slack, Work work) {
        PriorityQueue<Candidate> open = new PriorityQueue<>(Comparator.comparingDouble(Candidate::bound)
                .thenComparingDouble(candidate -> candidate.box().diameter()));
        Candidate worst = candidate(SearchBox.spanning(program.expression().variables()), sign);
        int halvings = Math.max(FEWEST_HALVINGS, EFFORT / program.length());
        for (int i = 0; ; i++) {
            work.checkCancelled();
            double best = sign > 0 ? least : -most;
            double bound = Math.min(best, Math.max(known, worst.bound()));
            double gap = best - bound;
            if (gap <= Math.min(slack, share * (most - least))
                    || i >= halvings && gap <= most - least && gap <= slack) {
                return bound;
            }
            if (i >= PATIENCE * halvings || worst.box().diameter() <= BisectionSearch.POINT) {
                if (gap <= Potential.LARGEST) {
                    return bound;
                }
                proven = false;
                if (i >= PATIENCE * halvings || open.isEmpty()) {
                    return estimate(sign, work);
                }
            } else {
                for (SearchBox half : worst.box().halves(worst.box().widest(weights))) {
                    open.add(candidate(half, sign));
                    sample(half.at(0.5));
                }
            }
            worst = open.remove();
        }
    }

    /** A bound from samples and a margin, for where removable singularities keep the intervals infinite. */
    private double estimate(int sign, Work work) {
        for (int i = 0; i < PATIENCE * EFFORT / program.length(); i++) {
            work.checkCancelled();
            sample(scattered(i));
        }
        return (sign > 0 ? least : -most) - MARGIN * (most - least);
    }

    private Candidate candidate(SearchBox box, int sign) {
        intervals.over(box.from(), box.to());
        return new Candidate(box, sign > 0 ? intervals.low() : -intervals.high());
    }

    private void sample(double[] point) {
        double value = FinitenessCheck.valueAt(program, point);
        least = Math.min(least, value);
        most = Math.max(most, value);
    }
}
