package org.adaptiveplanewave.core.potential.range;

import java.util.List;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.IntervalArithmetic;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.potential.ValueRange;
import org.adaptiveplanewave.core.warning.Warning;

/** Warns of a formula that jumps inside the cell, where planewaves converge slowly. */
public final class JumpDetector {
    /** The least jump that is reported, as a share of the range. */
    public static final double NOTABLE = 1e-5;

    /**
     * A jump keeps at least this share of its size when it is measured {@link #WIDER} times more closely. A steep but
     * continuous place, such as sqrt(x) at 0, does not.
     */
    public static final double PERSISTS = 0.5;

    /** See {@link #PERSISTS}. */
    public static final double WIDER = 1000;

    private JumpDetector() {}

    /** At most one, for the first jump that is found. */
    public static List<Warning> warnings(Program program, Cell cell, ValueRange range, Work work) {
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
        if (inner == null) {
            return List.of();
        }
        return List.of(new Warning(
                Warning.Kind.JUMP_INSIDE_CELL,
                "The formula jumps by " + LocationText.number(spread(program, inner, 1))
                        + LocationText.describe(cell, inner.at(0.5), variables)
                        + ". A jump lies outside the assumptions"
                        + " of the method's convergence theory: it is solved, but convergence is slow."
                        + " To smooth a step, use tanh()."));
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
