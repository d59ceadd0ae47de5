package org.adaptiveplanewave.core.potential.range;

import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.IntervalArithmetic;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.potential.Potential;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a formula that is unbounded, or undefined on a region. One that lacks a value only at removable
 * singularities, as sin(x)/x does at 0, passes, and {@link #valueAt} supplies the missing values.
 */
public final class FinitenessCheck {
    /**
     * Where a box is evaluated, as shares of its edges. They are irrational, so that no formula's singular point is
     * likely to lie there.
     */
    private static final double[][] PROBES = {{0.2718281, 0.3141592, 0.2236067}, {0.7071067, 0.7853981, 0.6931471}};

    /**
     * The least relative growth towards a point that shows a pole. Cancellation near a removable point stays below it.
     */
    private static final double GROWTH = 1e-3;

    /** How far a value that is missing is first looked for nearby. */
    private static final double NUDGE = 1e-7;

    private FinitenessCheck() {}

    /** Refuses a function of the cell's fractions that is not finite everywhere. */
    public static void require(Program program, Cell cell, Work work) {
        SearchBox fault = fault(program, work);
        if (fault == null) {
            return;
        }
        String place =
                LocationText.describe(cell, fault.at(0.5), program.expression().variables());
        if (Double.isNaN(program.valueAt(fault.at(PROBES[0]))) && Double.isNaN(program.valueAt(fault.at(PROBES[1])))) {
            throw new InputException(
                    "The formula is undefined" + place + ": it has 0/0, an overflow, or a root, logarithm,"
                            + " power or arcsine outside its domain. Keep the argument in range with abs(), max() or if().");
        }
        throw new InputException("The formula is not finite" + place + ": it grows without bound, or past 1e100."
                + " Soften the singularity, as in 1/sqrt(x^2+0.01), or cut it off with min() or max().");
    }

    /** Whether {@link #require} would pass. */
    public static boolean holds(Program program, Work work) {
        return fault(program, work) == null;
    }

    private static @Nullable SearchBox fault(Program program, Work work) {
        IntervalArithmetic intervals = new IntervalArithmetic(program);
        return BisectionSearch.find(
                program,
                box -> {
                    intervals.over(box.from(), box.to());
                    boolean bounded = Math.max(-intervals.low(), intervals.high()) <= Potential.LARGEST;
                    return bounded && !intervals.mayBeUndefined() ? -1 : size(program, box);
                },
                box -> grows(program, box),
                work);
    }

    /**
     * Whether |f| keeps growing as a box shrinks to the point. The widths fall in two equal ratios, so that even a
     * logarithm gains as much in the second as in the first.
     */
    private static boolean grows(Program program, SearchBox point) {
        double far = size(program, point.resized(0x1p-22));
        double middle = size(program, point.resized(0x1p-31));
        double near = size(program, point);
        double gain = near - Math.max(middle, far);
        return near > Potential.LARGEST || gain > GROWTH * near && gain > Math.abs(middle - far) / 2 && middle > far;
    }

    /** The smaller |f| at the two probes, since one of them may lie very near a pole by chance. */
    private static double size(Program program, SearchBox box) {
        double least = Double.POSITIVE_INFINITY;
        for (double[] probe : PROBES) {
            double size = Math.abs(program.valueAt(box.at(probe)));
            least = size < least ? size : least;
        }
        return least;
    }

    /** The value at a point of the unit cube, or next to it if the point is a removable one. */
    public static double valueAt(Program program, double... point) {
        double value = program.valueAt(point);
        for (double step = NUDGE; !(Math.abs(value) <= Potential.LARGEST); step *= 10) {
            if (step > 100 * NUDGE) {
                throw new InputException(
                        "The formula is undefined or not finite on a part of the cell. Keep the arguments of"
                                + " roots and logarithms in range with abs(), max() or if(), and divisors away from zero.");
            }
            double[] near = point.clone();
            for (int i = 0; i < near.length; i++) {
                near[i] += Math.copySign(step * PROBES[1][i], 0.5 - near[i]);
            }
            value = program.valueAt(near);
        }
        return value;
    }
}
