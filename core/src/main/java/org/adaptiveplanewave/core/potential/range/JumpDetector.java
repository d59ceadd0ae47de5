package org.adaptiveplanewave.core.potential.range;

import java.util.ArrayList;
import java.util.List;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.IntervalArithmetic;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.potential.ValueRange;
import org.adaptiveplanewave.core.warning.Warning;

/**
 * Warns of a formula that jumps, inside the cell or between opposite faces. Planewaves converge slowly there, and a
 * jump at the boundary often means that a well was meant to lie in the middle of the cell.
 */
public final class JumpDetector {
    /** The least jump that is reported, as a share of the range. */
    private static final double NOTABLE = 1e-5;

    /**
     * A jump keeps at least this share of its size when it is measured {@link #WIDER} times more closely. A steep but
     * continuous place, such as sqrt(x) at 0, does not.
     */
    private static final double PERSISTS = 0.5;

    private static final double WIDER = 1000;

    /** How far inside a face the formula is evaluated, as a fraction of the cell. */
    private static final double INSIDE = 1e-13;

    /** The points at which two opposite faces are compared. */
    private static final int FACE_POINTS = 400;

    private static final String CONSEQUENCE = " A jump lies outside the assumptions of the method's convergence"
            + " theory: it is solved, but convergence is slow.";

    private JumpDetector() {}

    /** At most two: one for a jump inside the cell, and one for the largest that is found across its boundary. */
    public static List<Warning> warnings(Program program, Cell cell, ValueRange range, Work work) {
        List<Warning> warnings = new ArrayList<>();
        int variables = program.expression().variables();
        double least = NOTABLE * range.width() + 1e-12 * range.magnitude();
        IntervalArithmetic intervals = new IntervalArithmetic(program);
        SearchBox inner = BisectionSearch.find(
                program,
                box -> intervals.over(box.from(), box.to()).mayJump() && intervals.high() - intervals.low() > least
                        ? intervals.high() - intervals.low()
                        : -1,
                box -> spread(program, box, 1) > Math.max(least, PERSISTS * spread(program, box, WIDER)),
                work);
        if (inner != null) {
            warnings.add(new Warning(
                    Warning.Kind.JUMP_INSIDE_CELL,
                    "The formula jumps by " + LocationText.number(spread(program, inner, 1))
                            + LocationText.describe(cell, inner.at(0.5), variables) + "." + CONSEQUENCE
                            + " To smooth a step, use tanh()."));
        }
        double largest = least;
        double[] place = null;
        SearchBox whole = SearchBox.spanning(variables);
        for (int axis = 0; axis < cell.dimension(); axis++) {
            int points = whole.width(axis) == 0 ? 0 : Integer.bitCount(variables) == 1 ? 1 : FACE_POINTS;
            for (int i = 0; i < points; i++) {
                work.checkCancelled();
                double[] point = whole.at(RangeBounder.scattered(i));
                double jump = across(program, point, axis, INSIDE);
                if (jump > largest && jump > PERSISTS * across(program, point, axis, WIDER * INSIDE)) {
                    largest = jump;
                    place = point;
                }
            }
        }
        if (place != null) {
            warnings.add(new Warning(
                    Warning.Kind.JUMP_AT_BOUNDARY,
                    "The formula is taken on the cell and repeated, so it jumps by " + LocationText.number(largest)
                            + " across the cell's boundary" + LocationText.describe(cell, place, variables) + "."
                            + CONSEQUENCE
                            + " The cell starts at the origin: centre a well in it, or make the formula periodic."));
        }
        return List.copyOf(warnings);
    }

    /**
     * The difference between two opposite faces, measured this far inside each. It moves the point to the first face.
     */
    private static double across(Program program, double[] point, int axis, double inside) {
        point[axis] = 1 - inside;
        double before = FinitenessCheck.valueAt(program, point);
        point[axis] = inside;
        return Math.abs(FinitenessCheck.valueAt(program, point) - before);
    }

    /** The largest difference among eight values around a point. */
    private static double spread(Program program, SearchBox point, double widening) {
        SearchBox around = point.resized(3 * BisectionSearch.POINT * widening);
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int corner = 0; corner < 8; corner++) {
            double[] shares = {
                (corner & 1) == 0 ? 0.11 : 0.93, (corner & 2) == 0 ? 0.07 : 0.89, (corner & 4) == 0 ? 0.13 : 0.97
            };
            double value = FinitenessCheck.valueAt(program, around.at(shares));
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        return high - low;
    }
}
