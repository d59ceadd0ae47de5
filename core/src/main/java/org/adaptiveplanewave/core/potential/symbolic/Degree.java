package org.adaptiveplanewave.core.potential.symbolic;

import org.adaptiveplanewave.core.formula.Expr;

/** The degree of an expression as a polynomial in some of its variables. */
public final class Degree {
    private Degree() {}

    /** At least the degree in the variables of this bit mask; infinite unless it is written as a polynomial in them. */
    public static double of(Expr e, int variables) {
        if ((e.variables() & variables) == 0) {
            return 0;
        }
        return switch (e.op()) {
            case LINEAR -> 1;
            case ADD -> Math.max(of(e.operand(0), variables), of(e.operand(1), variables));
            case MULTIPLY -> of(e.operand(0), variables) + of(e.operand(1), variables);
            case DIVIDE -> of(e.operand(1), variables) == 0 ? of(e.operand(0), variables) : Double.POSITIVE_INFINITY;
            case POWER -> {
                Expr exponent = e.operand(1);
                yield exponent.isConstant() && exponent.offset() > 0 && exponent.offset() % 1 == 0
                        ? exponent.offset() * of(e.operand(0), variables)
                        : Double.POSITIVE_INFINITY;
            }
            default -> Double.POSITIVE_INFINITY;
        };
    }
}
