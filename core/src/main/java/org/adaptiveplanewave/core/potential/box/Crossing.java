package org.adaptiveplanewave.core.potential.box;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.adaptiveplanewave.core.formula.IntervalArithmetic;
import org.adaptiveplanewave.core.formula.PointEvaluator;
import org.adaptiveplanewave.core.potential.range.SearchBox;
import org.adaptiveplanewave.core.potential.symbolic.Guard;

/** A guard that may vanish on a box or on one of its faces, and its zero along a line through that. */
record Crossing(Guard guard, SearchBox face) {
    private static final int MOST_STEPS = 200;

    /** The secant method gives way to bisection after this many steps. */
    private static final int SECANT_STEPS = 12;

    /** The distance, a few units in the last place, to which a zero is located. */
    private static final double NARROWEST = 0x1p-50;

    /** Bounds the guard's derivative on the face. */
    IntervalArithmetic slope(int axis) {
        return new IntervalArithmetic(guard.gradient().get(axis)).over(face.from(), face.to());
    }

    /** The same guard on the two faces that end an axis, where it may vanish there. */
    List<Crossing> ends(int axis) {
        List<Crossing> ends = new ArrayList<>();
        for (double end : new double[] {face.from()[axis], face.to()[axis]}) {
            SearchBox smaller = face.face(axis, end);
            if (!guard.keepsSign(smaller)) {
                ends.add(new Crossing(guard, smaller));
            }
        }
        return ends;
    }

    /** The zero on the line through a point, along an axis in which the guard is monotonic; NaN if there is none. */
    double zero(PointEvaluator values, double[] through, int axis) {
        double[] point = new double[3];
        for (int j = 0; j < 3; j++) {
            point[j] = face.width(j) == 0 ? face.from()[j] : through[j];
        }
        double low = face.from()[axis];
        double high = face.to()[axis];
        DoubleUnaryOperator line = position -> {
            point[axis] = position;
            return values.valueAt(point);
        };
        double before = low;
        double valueBefore = line.applyAsDouble(low);
        double at = high;
        double value = line.applyAsDouble(high);
        boolean rises = valueBefore < 0;
        if (rises == value < 0) {
            return Double.NaN;
        }
        for (int step = 0; step < MOST_STEPS && high - low > NARROWEST && value != 0; step++) {
            double next = at - value * (at - before) / (value - valueBefore);
            if (step >= SECANT_STEPS || !(next >= low && next <= high)) {
                next = (low + high) / 2;
            } else if (Math.abs(next - at) <= NARROWEST) {
                return next;
            }
            before = at;
            valueBefore = value;
            at = next;
            value = line.applyAsDouble(at);
            if (value < 0 == rises) {
                low = at;
            } else {
                high = at;
            }
        }
        return at;
    }
}
