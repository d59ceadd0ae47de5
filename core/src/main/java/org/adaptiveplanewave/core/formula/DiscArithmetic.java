package org.adaptiveplanewave.core.formula;

import java.util.Arrays;

/**
 * Proves that a formula is smooth on a box, so that nothing can hide between its samples. It bounds how far the
 * formula's analytic continuation moves from its value at a real centre, while each variable moves within a complex
 * disc. By Cauchy's estimate that bounds all derivatives.
 *
 * <p>At abs, min, max and conditions it follows the branch taken at the centre, so the caller must know that no branch
 * changes within the box. It keeps the last centre, so each thread needs its own.
 */
public final class DiscArithmetic {
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** A divisor this large may overflow on a disc, which then gives no bound on the quotient. */
    private static final double HUGE = 1e280;

    /**
     * Such a quotient counts with its size on the real box, times this. It is not known to be analytic, so the factor must
     * make up for whatever a caller gains from Cauchy's estimate.
     */
    private static final double NOT_ANALYTIC = 1e30;

    private final Program program;
    private final IntervalArithmetic intervals;
    private double[] from = {};
    private double[] to = {};
    private final double[] values;
    private final double[] radii;

    /** Prepares to bound this program. */
    public DiscArithmetic(Program program) {
        this.program = program;
        intervals = new IntervalArithmetic(program);
        values = new double[program.length()];
        radii = new double[program.length()];
    }

    /** Centres the discs in the real box between these corners, and returns the value there. */
    public double centre(double[] lower, double[] upper) {
        from = lower;
        to = upper;
        double[] point = new double[from.length];
        Arrays.setAll(point, i -> (from[i] + to[i]) / 2);
        return program.evaluate(point, values);
    }

    /**
     * Bounds |f(z) - f(centre)| while each variable stays within {@code factor} times its width of the centre. Infinite
     * if those discs may hold a singularity.
     */
    public double variation(double factor, double... widths) {
        for (int s = 0; s < values.length; s++) {
            Expr step = program.steps[s];
            double radius = 0;
            if (step.op() == Op.LINEAR) {
                for (int i = 0; i < widths.length; i++) {
                    radius += Math.abs(step.slope(i)) * factor * widths[i];
                }
            } else {
                radius = radius(step.op(), s);
            }
            radii[s] = radius >= 0 ? radius : NONE;
        }
        return radii[values.length - 1];
    }

    /** The radius of step s, from the centres a and b and the radii r and q of its first two operands. */
    private double radius(Op op, int s) {
        double a = values[program.first[s]];
        double r = radii[program.first[s]];
        double b = values[program.second[s]];
        double q = radii[program.second[s]];
        double size = Math.abs(values[s]);
        return switch (op) {
            case ADD -> r + q;
            case MULTIPLY -> a == 0 && r == 0 || b == 0 && q == 0 ? 0 : Math.abs(a) * q + Math.abs(b) * r + r * q;
            case DIVIDE ->
                q < Math.abs(b)
                        ? (r + size * q) / (Math.abs(b) - q)
                        : Math.abs(b) > HUGE ? vanishing(Math.abs(a) + r, program.second[s]) : NONE;
            case POWER -> q == 0 ? power(a, r, b, size) : size * Math.expm1(exponentChange(a, r, b, q));
            case MIN, MAX -> a == b ? Math.max(r, q) : values[s] == a ? r : q;
            case IF -> a != 0 ? q : radii[program.third[s]];
            case NEGATIVE, NOT_POSITIVE, ZERO, FLOOR -> 0;
            default -> r == 0 ? 0 : unary(op, a, r, size);
        };
    }

    private double vanishing(double numerator, int divisor) {
        return NOT_ANALYTIC
                * (numerator
                        / Math.min(Double.MAX_VALUE, intervals.over(from, to).leastSize(divisor)));
    }

    private static double exponentChange(double a, double r, double b, double q) {
        return Math.abs(Math.log(a)) * q - Math.log1p(-r / a) * (Math.abs(b) + q);
    }

    private static double power(double a, double r, double exponent, double size) {
        double centre = Math.abs(a);
        if (r == 0) {
            return 0;
        }
        if (exponent == 2) {
            return r * (2 * centre + r);
        }
        if (exponent >= 0 && exponent == Math.rint(exponent)) {
            return -Math.pow(centre + r, exponent) * Math.expm1(-exponent * Math.log1p(r / centre));
        }
        return size * Math.expm1(-Math.abs(exponent) * Math.log1p(-r / centre));
    }

    private static double unary(Op op, double a, double r, double size) {
        double centre = Math.abs(a);
        double clear = Math.max(0, centre - r);
        return switch (op) {
            case ABS -> r;
            case SQRT -> power(a, r, 0.5, size);
            case CBRT -> power(a, r, 1.0 / 3, size);
            case EXP -> -Math.exp(a + r) * Math.expm1(-r);
            case LOG -> -Math.log1p(-r / a);
            case SIN, COS -> series(r, size, Math.sqrt(1 - size * size + Math.ulp(1.0)));
            case SINH -> series(r, size, Math.cosh(a));
            case COSH -> series(r, size, Math.sinh(centre));
            case SINC -> Math.expm1(r) / 2;
            case TANH -> tanh(centre, r, size);
            case ASIN -> r < 1 - centre ? r / Math.sqrt((1 - centre - r) * (1 + centre - r)) : NONE;
            case ATAN -> r / Math.pow(Math.max(0, Math.sqrt(1 + a * a) - r), 2);
            case ASINH -> r / Math.max(0, Math.sqrt(1 + a * a) - r);
            case ERF, ERFC -> 2 / Math.sqrt(Math.PI) * r * Math.exp(r * r - clear * clear);
            default -> throw new IllegalArgumentException(op + " has more than one operand.");
        };
    }

    /** Sums the Taylor series of a function whose even and odd derivatives have these sizes, as for sine and cosh. */
    private static double series(double r, double even, double odd) {
        double grown = Math.expm1(r);
        double share = grown / (grown + 1) / 2;
        return share * (even * grown + odd * (grown + 2));
    }

    private static double tanh(double centre, double r, double size) {
        double tan = r < Math.PI / 2 ? Math.tan(r) : NONE;
        double near = size * tan < 1 ? (1 - size * size + Math.ulp(1.0)) * tan / (1 - size * tan) : NONE;
        double decay = Math.exp(-2 * (centre - r));
        return Math.min(near, decay < 1 ? 4 * decay / (1 - decay) : NONE);
    }
}
