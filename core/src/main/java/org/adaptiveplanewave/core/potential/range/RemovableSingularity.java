package org.adaptiveplanewave.core.potential.range;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.adaptiveplanewave.core.formula.ComplexIntervals;
import org.adaptiveplanewave.core.formula.Expr;
import org.adaptiveplanewave.core.formula.IntervalArithmetic;
import org.adaptiveplanewave.core.formula.Program;

/**
 * Decides whether a fit may do without a proof on a box. Around a removable singularity, as that of sin(x)/x, no
 * arithmetic bounds the formula, however small the box is. But its numerator, its divisor and its other regular parts
 * can still be bounded. If all of them are gentle on the box, none can hide a well between the nodes.
 */
public final class RemovableSingularity {
    /** A regular part is examined on the complex box that passes the real one by this many edges. */
    private static final double MARGIN = 2;

    /** It may be this much larger there than on the real box, which allows a zero of about the fifth order. */
    private static final double GROWTH = 1e6;

    /** The most boxes that the search for the singular point visits. */
    private static final int MOST_BOXES = 1_000;

    private RemovableSingularity() {}

    /** Whether the box holds a point around which intervals give no bound, and nothing else that is sharp. */
    public static boolean isAlone(Program program, SearchBox box) {
        return partsAreGentle(program.expression(), box) && holdsSingularPoint(program, box);
    }

    private static boolean partsAreGentle(Expr e, SearchBox box) {
        Program part = new Program(e);
        IntervalArithmetic real = new IntervalArithmetic(part).over(box.from(), box.to());
        if (!real.isBounded()) {
            return e.operands().stream().allMatch(operand -> partsAreGentle(operand, box));
        }
        if (real.low() == real.high()) {
            return true;
        }
        double[] from = box.from().clone();
        double[] to = box.to().clone();
        double[] imaginary = new double[from.length];
        for (int j = 0; j < from.length; j++) {
            imaginary[j] = MARGIN * box.width(j);
            from[j] -= imaginary[j];
            to[j] += imaginary[j];
        }
        Program taken = e.nodes().stream().anyMatch(node -> node.op().switches()) && !real.maySwitch()
                ? new Program(branchAt(e, box.at(0.5)))
                : part;
        return new ComplexIntervals(taken).over(from, to, imaginary).height() <= GROWTH * (real.high() - real.low());
    }

    /** The expression without its switches, each of which takes the branch that it takes at a point. */
    private static Expr branchAt(Expr e, double[] point) {
        Expr inner = e.mapOperands(operand -> branchAt(operand, point));
        if (!inner.op().switches()) {
            return inner;
        }
        double value = new Program(inner).valueAt(point);
        double first = new Program(inner.operand(0)).valueAt(point);
        return switch (inner.op()) {
            case ABS -> inner.operand(0).times(Math.copySign(1, first));
            case MIN, MAX -> inner.operand(value == first ? 0 : 1);
            case IF -> inner.operand(first != 0 ? 1 : 2);
            default -> Expr.constant(value);
        };
    }

    /** A bound that is only missing because the intervals are wide, as for 1/(x^2 - 6x + 9.1), returns on halving. */
    private static boolean holdsSingularPoint(Program program, SearchBox box) {
        IntervalArithmetic values = new IntervalArithmetic(program);
        Deque<SearchBox> open = new ArrayDeque<>(List.of(box));
        for (int visited = 0; visited < MOST_BOXES && !open.isEmpty(); visited++) {
            SearchBox part = open.removeLast();
            if (!values.over(part.from(), part.to()).isBounded() || values.mayBeUndefined()) {
                if (part.diameter() <= BisectionSearch.POINT) {
                    return true;
                }
                open.addAll(part.halves(part.widest(1, 1, 1)));
            }
        }
        return false;
    }
}
