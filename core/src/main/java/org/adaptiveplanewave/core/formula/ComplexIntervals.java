package org.adaptiveplanewave.core.formula;

/**
 * Encloses a formula's analytic continuation on a complex box, and so proves that nothing can hide between its samples.
 *
 * <p>Every enclosure is a rectangle that is symmetric about the real axis: an interval for the real part, and a
 * <em>height</em> that bounds the imaginary part. Unlike a disc, it lets some variables run through real intervals
 * while another is complex. A step with real operands is left to {@link IntervalArithmetic}. A step that may meet a
 * pole, a branch cut or a switch makes the height infinite. It keeps the last result, so each thread needs its own.
 */
public final class ComplexIntervals {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final Program program;
    private final IntervalArithmetic reals;
    private final double[] heights;
    private double low;
    private double high;
    private double height;

    /** Prepares to enclose this program. */
    public ComplexIntervals(Program program) {
        this.program = program;
        reals = new IntervalArithmetic(program);
        heights = new double[program.length()];
    }

    /** Encloses the program for real parts between two corners and imaginary parts up to these sizes; returns this. */
    public ComplexIntervals over(double[] from, double[] to, double[] imaginary) {
        for (int s = 0; s < heights.length; s++) {
            Expr step = program.steps[s];
            if (step.op() == Op.LINEAR
                    || heights[program.first[s]] + heights[program.second[s]] + heights[program.third[s]] == 0) {
                encloseRealPart(s, from, to);
                for (int i = 0; step.op() == Op.LINEAR && i < imaginary.length; i++) {
                    height += Math.abs(step.slope(i)) * imaginary[i];
                }
            } else {
                apply(s, from, to);
            }
            if (!Double.isFinite(high - low + height)) {
                set(-NONE, NONE, NONE);
                return this;
            }
            reals.lows[s] = low;
            reals.highs[s] = high;
            heights[s] = height;
        }
        return this;
    }

    /** Bounds the imaginary part; infinite if the formula may not be analytic. */
    public double height() {
        return height;
    }

    /** Bounds the distance of the values from a real number. */
    public double distanceFrom(double centre) {
        return modulus(Math.max(centre - low, high - centre), height);
    }

    /** No value is nearer to zero. */
    public double leastSize() {
        return Math.max(0, Math.max(low, -high));
    }

    private static double modulus(double re, double im) {
        double larger = Math.max(re, im);
        double ratio = Math.min(re, im) / larger;
        return ratio > 0 ? larger * Math.sqrt(1 + ratio * ratio) : larger;
    }

    private void set(double least, double most, double imaginary) {
        low = least;
        high = most;
        height = imaginary;
    }

    /** Encloses a step at the real parts of its operands. */
    private void encloseRealPart(int s, double[] from, double[] to) {
        reals.enclose(s, from, to);
        set(reals.lows[s], reals.highs[s], 0);
    }

    private void load(int s) {
        set(reals.lows[s], reals.highs[s], heights[s]);
    }

    private void apply(int s, double[] from, double[] to) {
        Op op = program.steps[s].op();
        int first = program.first[s];
        int second = program.second[s];
        load(first);
        switch (op) {
            case ADD -> set(low + reals.lows[second], high + reals.highs[second], height + heights[second]);
            case MULTIPLY -> {
                if (first == second) {
                    square();
                } else {
                    multiply(second);
                }
            }
            case DIVIDE -> {
                load(second);
                invert();
                multiply(first);
            }
            case POWER -> power(second);
            case SQRT -> set(Math.sqrt(low), Math.sqrt(distanceFrom(0)), height / (2 * Math.sqrt(low)));
            case EXP -> exponential();
            case LOG -> logarithm();
            default -> {
                double near = leastSize();
                double far = Math.max(-low, high);
                encloseRealPart(s, from, to);
                leaveRealAxis(op, near, far, heights[first]);
            }
        }
    }

    private void multiply(int step) {
        multiply(reals.lows[step], reals.highs[step], heights[step]);
    }

    private void multiply(double a, double b, double r) {
        set(
                Math.min(Math.min(low * a, low * b), Math.min(high * a, high * b)) - height * r,
                Math.max(Math.max(low * a, low * b), Math.max(high * a, high * b)) + height * r,
                Math.max(-low, high) * r + Math.max(-a, b) * height);
    }

    private void square() {
        double near = leastSize();
        double far = Math.max(-low, high);
        set(near * near - height * height, far * far, 2 * far * height);
    }

    private void invert() {
        double near = leastSize();
        double far = Math.max(-low, high);
        double least = 1 / Math.max(near + height * (height / near), far + height * (height / far));
        double steepest = Math.min(height, near);
        double imaginary = 1 / (steepest + near * (near / steepest));
        if (low > 0) {
            set(least, 1 / near, imaginary);
        } else {
            set(-1 / near, -least, imaginary);
        }
    }

    private void power(int exponent) {
        double n = reals.lows[exponent];
        if (!program.steps[exponent].isConstant() || n != (int) n || n == 0) {
            logarithm();
            multiply(exponent);
            exponential();
            return;
        }
        if (n < 0) {
            invert();
        }
        double a = low;
        double b = high;
        double r = height;
        long count = (long) Math.abs(n);
        for (long bit = Long.highestOneBit(count) / 2; bit > 0; bit /= 2) {
            square();
            if ((count & bit) != 0) {
                multiply(a, b, r);
            }
        }
    }

    private void exponential() {
        double most = Math.exp(high);
        double cos = Math.cos(Math.min(height, Math.PI));
        set(cos * (cos > 0 ? Math.exp(low) : most), most, most * Math.sin(Math.min(height, Math.PI / 2)));
    }

    private void logarithm() {
        set(Math.log(low), Math.log(distanceFrom(0)), low > 0 ? Math.atan(height / low) : NONE);
    }

    /**
     * Widens the enclosure of f(x) to one of f(x + iy), for |x| between near and far, and |y| up to r. Waves and their
     * hyperbolic kin have addition theorems, and the other functions move by at most r times their derivative.
     */
    private void leaveRealAxis(Op op, double near, double far, double r) {
        if (op == Op.SIN || op == Op.COS) {
            double other = Math.sqrt(1 - leastSize() * leastSize() + Math.ulp(1.0));
            double sinh = Math.sinh(r);
            multiply(1, modulus(1, sinh), 0);
            height = other * sinh;
        } else if (op == Op.SINH || op == Op.COSH) {
            multiply(Math.cos(Math.min(r, Math.PI)), 1, 0);
            height = (op == Op.SINH ? Math.cosh(far) : Math.sinh(far)) * Math.sin(Math.min(r, Math.PI / 2));
        } else {
            double change = r * derivative(op, near, far, r);
            set(low - change, high + change, change);
        }
    }

    private static double derivative(Op op, double near, double far, double r) {
        return switch (op) {
            case TANH -> 1 / (Math.pow(Math.sinh(near), 2) + (r < Math.PI / 2 ? Math.pow(Math.cos(r), 2) : 0));
            case ATAN -> 1 / (modulus(near, Math.max(0, 1 - r)) * modulus(near, 1));
            case ASINH -> Math.sqrt(derivative(Op.ATAN, near, far, r));
            case ASIN -> 1 / Math.sqrt(1 - far * far);
            case ERF, ERFC -> 2 / Math.sqrt(Math.PI) * Math.exp(r * r - near * near);
            case SINC -> Math.cosh(r) * Math.min(0.5, (1 + 1 / near) / near);
            case CBRT -> 1 / (3 * Math.cbrt(near * near));
            default -> NONE;
        };
    }
}
