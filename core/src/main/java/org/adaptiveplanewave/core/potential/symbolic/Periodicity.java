package org.adaptiveplanewave.core.potential.symbolic;

import java.util.stream.IntStream;
import org.adaptiveplanewave.core.formula.Expr;
import org.adaptiveplanewave.core.formula.Op;

/**
 * Proves from its form that an expression has period 1 in a variable. For each subexpression, from the leaves up, it
 * finds the <em>effect</em> of adding 1 to that variable. An effect is a double: the constant that is added (0 if
 * nothing changes), or {@link #FLIPS} if the sign changes, or {@link #UNKNOWN}.
 */
public final class Periodicity {
    /** How far from a whole number, relative to its size, rounding may have taken a frequency. */
    private static final double ROUNDING = 1e-14;

    private static final double FLIPS = Double.POSITIVE_INFINITY;
    private static final double UNKNOWN = Double.NaN;

    private Periodicity() {}

    /** Whether a number is an integer, up to rounding. */
    public static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) <= ROUNDING * Math.max(1, Math.abs(value));
    }

    /** Whether adding 1 to the variable provably changes nothing. */
    public static boolean repeats(Expr e, int variable) {
        return effect(e, variable) == 0;
    }

    private static double effect(Expr e, int variable) {
        if ((e.variables() >> variable & 1) == 0) {
            return 0;
        }
        if (e.op() == Op.LINEAR) {
            return e.slope(variable);
        }
        double a = effect(e.operand(0), variable);
        double b = e.operands().size() > 1 ? effect(e.operand(1), variable) : 0;
        double c = e.operands().size() > 2 ? effect(e.operand(2), variable) : 0;
        if (a == 0 && b == 0 && c == 0) {
            return 0;
        }
        return switch (e.op()) {
            case ADD -> sum(a, b);
            case MULTIPLY, DIVIDE -> product(e, a, b);
            case SIN, COS -> isSlow(e.operand(0), a) ? UNKNOWN : wave(e.op(), a);
            case FLOOR -> isWhole(a) && Math.rint(a) != 0 ? Math.rint(a) : UNKNOWN;
            case POWER ->
                a == FLIPS && e.operand(1).isConstant() ? parity(e.operand(1).offset()) : UNKNOWN;
            case ABS, COSH, SINC -> a == FLIPS ? 0 : UNKNOWN;
            case SINH, TANH, ASIN, ATAN, ASINH, ERF, CBRT -> a == FLIPS ? FLIPS : UNKNOWN;
            default -> UNKNOWN;
        };
    }

    private static double sum(double a, double b) {
        if (a == FLIPS || b == FLIPS) {
            return a == b ? FLIPS : UNKNOWN;
        }
        return Math.abs(a + b) <= ROUNDING * Math.abs(a) ? 0 : a + b;
    }

    private static double product(Expr e, double a, double b) {
        if ((a == 0 || a == FLIPS) && (b == 0 || b == FLIPS)) {
            return a == b ? 0 : FLIPS;
        }
        double shift = UNKNOWN;
        if (e.operand(1).isConstant()) {
            shift = e.op() == Op.MULTIPLY
                    ? a * e.operand(1).offset()
                    : a / e.operand(1).offset();
        } else if (e.op() == Op.MULTIPLY && e.operand(0).isConstant()) {
            shift = b * e.operand(0).offset();
        }
        return Double.isFinite(shift) ? shift : UNKNOWN;
    }

    /**
     * Whether an angle advances by less than half a period. However little that is, it is not rounding, unless the angle
     * has a whole frequency in another variable.
     */
    private static boolean isSlow(Expr angle, double advance) {
        boolean fastElsewhere =
                angle.op() == Op.LINEAR && IntStream.range(0, 3).anyMatch(j -> Math.abs(angle.slope(j)) > 1);
        return Math.abs(advance) < 1 && !fastElsewhere;
    }

    private static double wave(Op op, double a) {
        if (a == FLIPS) {
            return op == Op.SIN ? FLIPS : 0;
        }
        return isWhole(a / Math.PI) ? parity(Math.rint(a / Math.PI)) : UNKNOWN;
    }

    /** The effect of changing the sign this many times. */
    private static double parity(double count) {
        return count % 2 == 0 ? 0 : Math.abs(count % 2) == 1 ? FLIPS : UNKNOWN;
    }
}
