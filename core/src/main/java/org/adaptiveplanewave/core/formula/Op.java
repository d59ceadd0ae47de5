package org.adaptiveplanewave.core.formula;

import org.adaptiveplanewave.core.special.Hyperbolic;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;

/** The operations that formulas are reduced to. An undefined result is NaN. */
public enum Op {
    /** A leaf: a constant plus a multiple of each variable. */
    LINEAR,
    ADD,
    MULTIPLY,
    DIVIDE,
    POWER,
    MIN,
    MAX,
    /** The second operand where the first is not zero, else the third. */
    IF,
    /** 1 where the operand is below zero, else 0. */
    NEGATIVE,
    /** 1 where the operand is at most zero, else 0. */
    NOT_POSITIVE,
    /** 1 where the operand is zero, else 0. */
    ZERO,
    FLOOR,
    ABS,
    /** The second operand is a constant: how far rounding may take the first below zero. */
    SQRT,
    CBRT,
    EXP,
    LOG,
    SIN,
    COS,
    SINC,
    ASIN,
    ATAN,
    SINH,
    COSH,
    TANH,
    ASINH,
    ERF,
    ERFC;

    /** How far rounding may take the operand of asin past 1. */
    static final double UNIT_SLACK = 1e-14;

    /** Whether the operation can jump. */
    public boolean jumps() {
        return this == IF || this == NEGATIVE || this == NOT_POSITIVE || this == ZERO || this == FLOOR;
    }

    /** Whether the operation has branches, between which it can jump or have a kink. */
    public boolean switches() {
        return jumps() || this == MIN || this == MAX || this == ABS;
    }

    /** The result for these operands; those that it does not take are ignored. */
    double apply(double a, double b, double c) {
        if (Double.isNaN(a)) {
            return a;
        }
        return switch (this) {
            case LINEAR -> a;
            case ADD -> a + b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POWER -> b == 2 ? a * a : Math.pow(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case IF -> a != 0 ? b : c;
            case NEGATIVE -> a < 0 ? 1 : 0;
            case NOT_POSITIVE -> a <= 0 ? 1 : 0;
            case ZERO -> a == 0 ? 1 : 0;
            case FLOOR -> Math.floor(a);
            case ABS -> Math.abs(a);
            case SQRT -> a < 0 && a >= -b ? 0 : Math.sqrt(a);
            case CBRT -> Math.cbrt(a);
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            case SIN -> Math.sin(a);
            case COS -> Math.cos(a);
            case SINC -> a == 0 ? 1 : Math.sin(a) / a;
            case ASIN -> Math.asin(Math.abs(a) <= 1 + UNIT_SLACK ? Math.max(-1, Math.min(1, a)) : a);
            case ATAN -> Math.atan(a);
            case SINH -> Math.sinh(a);
            case COSH -> Math.cosh(a);
            case TANH -> Math.tanh(a);
            case ASINH -> Hyperbolic.asinh(a);
            case ERF -> Erf.value(a);
            case ERFC -> Erfc.value(a);
        };
    }
}
