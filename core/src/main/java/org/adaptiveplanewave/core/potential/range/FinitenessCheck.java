package org.adaptiveplanewave.core.potential.range;

import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.IntervalArithmetic;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.potential.Potential;
import org.jspecify.annotations.Nullable;

/**
 * Tells a function that is undefined on a region, or unbounded, from one that lacks a value only at
 * removable points, as sin(x)/x does.
 */
public final class FinitenessCheck {
    /** Two places in a box that no symmetric point or plane of a formula is likely to hit. */
    private static final double[][] PROBES = {{0.2718281, 0.3141592, 0.2236067}, {0.7071067, 0.7853981, 0.6931471}};

    /** Growth, relative to the value, that cancellation near a removable point does not reach. */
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

    /** Whether the size keeps growing towards the point: a logarithm gains the same in both steps. */
    private static boolean grows(Program program, SearchBox point) {
        double far = size(program, point.resized(0x1p-22));
        double middle = size(program, point.resized(0x1p-31));
        double near = size(program, point);
        double gain = near - Math.max(middle, far);
        return near > Potential.LARGEST || gain > GROWTH * near && gain > Math.abs(middle - far) / 2 && middle > far;
    }

    /** The smaller size at the two probes, one of which may lie very near a pole. */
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
