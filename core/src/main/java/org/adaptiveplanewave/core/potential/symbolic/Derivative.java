package org.adaptiveplanewave.core.potential.symbolic;

import org.adaptiveplanewave.core.formula.Expr;
import org.adaptiveplanewave.core.formula.Op;

/** Differentiates an expression that has no switch. */
public final class Derivative {
    private static final Expr ZERO = Expr.constant(0);
    private static final Expr ONE = Expr.constant(1);

    private Derivative() {}

    /** The partial derivative by one variable. */
    public static Expr of(Expr e, int variable) {
        if ((e.variables() >> variable & 1) == 0) {
            return ZERO;
        }
        if (e.op() == Op.LINEAR) {
            return Expr.constant(e.slope(variable));
        }
        Expr a = e.operand(0);
        Expr b = e.operand(e.operands().size() - 1);
        Expr da = of(a, variable);
        Expr db = e.operands().size() > 1 ? of(b, variable) : ZERO;
        return switch (e.op()) {
            case ADD -> da.plus(db);
            case MULTIPLY -> times(b, da).plus(times(a, db));
            case DIVIDE -> times(ONE.over(b), da.plus(times(e.times(-1), db)));
            case POWER ->
                times(b.times(Expr.of(Op.POWER, a, b.minus(ONE))), da).plus(times(e.times(Expr.of(Op.LOG, a)), db));
            default -> times(outer(e, a), da);
        };
    }

    private static Expr times(Expr factor, Expr derivative) {
        return derivative.is(0) ? ZERO : factor.times(derivative);
    }

    /** The derivative of e = f(a) by a. */
    private static Expr outer(Expr e, Expr a) {
        Expr square = a.times(a);
        return switch (e.op()) {
            case SQRT -> Expr.constant(0.5).over(e);
            case CBRT -> ONE.over(e.times(e).times(3));
            case EXP -> e;
            case LOG -> ONE.over(a);
            case SIN -> Expr.of(Op.COS, a);
            case COS -> Expr.of(Op.SIN, a).times(-1);
            case SINC -> Expr.of(Op.COS, a).minus(e).over(a);
            case ASIN -> ONE.over(ONE.minus(square).sqrt());
            case ATAN -> ONE.over(ONE.plus(square));
            case SINH -> Expr.of(Op.COSH, a);
            case COSH -> Expr.of(Op.SINH, a);
            case TANH -> ONE.minus(e.times(e));
            case ASINH -> ONE.over(ONE.plus(square).sqrt());
            case ERF, ERFC -> Expr.of(Op.EXP, square.times(-1)).times((e.op() == Op.ERF ? 2 : -2) / Math.sqrt(Math.PI));
            default -> throw new IllegalArgumentException(e.op() + " has no derivative.");
        };
    }
}
