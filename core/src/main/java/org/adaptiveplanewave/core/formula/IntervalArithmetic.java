package org.adaptiveplanewave.core.formula;

/**
 * Encloses a formula's values on a box, and tells whether it may be undefined, change a branch or jump there. It does
 * not round outwards, so its bounds hold up to rounding. It keeps the last result, so each thread needs its own.
 */
public final class IntervalArithmetic {
    private static final int UNDEFINED = 1;
    private static final int SWITCHES = 2;
    private static final int JUMPS = 4;
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** The least value of sin(x)/x, rounded down. */
    private static final double LEAST_SINC = -0.2173;

    private final Program program;
    final double[] lows;
    final double[] highs;

    /** For each step, what cannot be ruled out on the box: a bit mask of UNDEFINED, SWITCHES and JUMPS. */
    private final int[] doubts;

    private double low;
    private double high;
    private int doubt;

    /** Prepares to enclose this program. */
    public IntervalArithmetic(Program program) {
        this.program = program;
        lows = new double[program.length()];
        highs = new double[program.length()];
        doubts = new int[program.length()];
    }

    /** Encloses the program on the closed box between these corners, and returns this. */
    public IntervalArithmetic over(double[] from, double[] to) {
        for (int s = 0; s < lows.length; s++) {
            enclose(s, from, to);
        }
        doubt = doubts[lows.length - 1];
        return this;
    }

    /** Encloses one step, from the enclosures of its operands. */
    void enclose(int s, double[] from, double[] to) {
        Expr step = program.steps[s];
        if (step.op() == Op.LINEAR) {
            leaf(step, from, to);
        } else if (step.op() == Op.IF) {
            choose(program.first[s], program.second[s], program.third[s]);
        } else {
            apply(step.op(), program.first[s], program.second[s]);
        }
        if (Double.isNaN(low) || Double.isNaN(high)) {
            set(-INFINITY, INFINITY);
            doubt |= UNDEFINED;
        }
        lows[s] = low;
        highs[s] = high;
        // Branches that agree on this box may differ outside it, so a constant result can still switch.
        doubts[s] = low == high ? doubt & ~JUMPS : doubt;
    }

    /** Whether the enclosure is finite. */
    public boolean isBounded() {
        return Double.isFinite(high - low);
    }

    /** No defined value is lower. */
    public double low() {
        return low;
    }

    /** No defined value is higher. */
    public double high() {
        return high;
    }

    /** Whether an operand may leave the domain of a root, logarithm, power or arcsine. */
    public boolean mayBeUndefined() {
        return (doubt & UNDEFINED) != 0;
    }

    /** Whether abs, min, max, floor or a comparison may change its branch. */
    public boolean maySwitch() {
        return (doubt & SWITCHES) != 0;
    }

    /** Whether the value may jump. */
    public boolean mayJump() {
        return (doubt & JUMPS) != 0;
    }

    /** The least size that a step can have. */
    double leastSize(int step) {
        return Math.max(0, Math.max(lows[step], -highs[step]));
    }

    private void set(double least, double most) {
        low = least;
        high = most;
    }

    private void leaf(Expr leaf, double[] from, double[] to) {
        set(leaf.offset(), leaf.offset());
        doubt = 0;
        for (int i = 0; i < from.length; i++) {
            double slope = leaf.slope(i);
            low += slope * (slope > 0 ? from[i] : to[i]);
            high += slope * (slope > 0 ? to[i] : from[i]);
        }
    }

    private void choose(int condition, int then, int otherwise) {
        boolean always = lows[condition] > 0 || highs[condition] < 0;
        if (always || lows[condition] == highs[condition]) {
            int taken = always ? then : otherwise;
            set(lows[taken], highs[taken]);
            doubt = doubts[taken] | doubts[condition] & UNDEFINED;
        } else {
            set(Math.min(lows[then], lows[otherwise]), Math.max(highs[then], highs[otherwise]));
            doubt = doubts[condition] | doubts[then] | doubts[otherwise] | SWITCHES | JUMPS;
        }
    }

    /** Encloses one operation, whose operands lie in [a, b] and [c, d]. */
    private void apply(Op op, int first, int second) {
        double a = lows[first];
        double b = highs[first];
        double c = lows[second];
        double d = highs[second];
        boolean holdsZero = a <= 0 && b >= 0;
        doubt = doubts[first] | doubts[second];
        switch (op) {
            case ADD -> set(a + c, b + d);
            case MULTIPLY -> {
                if (first == second) {
                    power(a, b, 2);
                } else {
                    multiply(a, b, c, d);
                }
            }
            case DIVIDE -> {
                reciprocal(c, d);
                multiply(a, b, low, high);
            }
            case POWER -> power(a, b, c, d);
            case MIN, MAX -> {
                set(op.apply(a, c, 0), op.apply(b, d, 0));
                if (b < c || d < a) {
                    doubt = doubt & UNDEFINED | doubts[(b < c) == (op == Op.MIN) ? first : second];
                } else if (a < b || c < d) {
                    doubt |= SWITCHES;
                }
            }
            case NEGATIVE, NOT_POSITIVE, FLOOR -> {
                monotone(op, a, b);
                step();
            }
            case ZERO -> {
                set(a == 0 && b == 0 ? 1 : 0, holdsZero ? 1 : 0);
                step();
            }
            case ABS, COSH -> {
                monotone(op, holdsZero ? 0 : Math.min(Math.abs(a), Math.abs(b)), Math.max(-a, b));
                doubt |= op == Op.ABS && holdsZero && a < b ? SWITCHES : 0;
            }
            case SQRT, LOG -> {
                monotone(op, Math.max(0, a), Math.max(0, b));
                doubt |= a < (op == Op.SQRT ? -c : 0) ? UNDEFINED : 0;
            }
            case ASIN -> {
                monotone(op, Math.max(-1, Math.min(1, a)), Math.max(-1, Math.min(1, b)));
                doubt |= Math.max(-a, b) > 1 + Op.UNIT_SLACK ? UNDEFINED : 0;
            }
            case SIN, COS -> wave(op, a, b);
            case SINC -> sinc(a, b, holdsZero);
            default -> monotone(op, a, b);
        }
    }

    /**
     * Sets the doubts of a piecewise constant result. If it is constant on the box, its operand's kinks and jumps do
     * not show.
     */
    private void step() {
        doubt = low == high ? doubt & UNDEFINED : doubt | SWITCHES | JUMPS;
    }

    private void monotone(Op op, double a, double b) {
        double left = op.apply(a, 0, 0);
        double right = op.apply(b, 0, 0);
        set(Math.min(left, right), Math.max(left, right));
    }

    private void multiply(double a, double b, double c, double d) {
        double p = times(a, c);
        double q = times(a, d);
        double r = times(b, c);
        double s = times(b, d);
        set(Math.min(Math.min(p, q), Math.min(r, s)), Math.max(Math.max(p, q), Math.max(r, s)));
        if (a == b && a == 0 && Double.isInfinite(d - c) || c == d && c == 0 && Double.isInfinite(b - a)) {
            doubt |= UNDEFINED; // Zero times an overflow, or zero over zero.
        }
    }

    private static double times(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }

    private void reciprocal(double a, double b) {
        if (a > 0 || b < 0) {
            set(1 / b, 1 / a);
        } else {
            set(a == 0 && b > 0 ? 1 / b : -INFINITY, b == 0 && a < 0 ? 1 / a : INFINITY);
            doubt |= JUMPS;
        }
    }

    private void power(double a, double b, double c, double d) {
        if (c == d) {
            power(a, b, c);
        } else if (a < 0) {
            set(-INFINITY, INFINITY);
            doubt |= UNDEFINED;
            if (c >= 0) {
                double most = Math.max(1, Math.pow(Math.max(-a, b), d));
                set(-most, most);
            }
        } else {
            multiply(Math.log(a), Math.log(b), c, d);
            set(Math.exp(low), Math.exp(high));
        }
    }

    private void power(double a, double b, double exponent) {
        double from = a;
        double to = b;
        if (exponent != Math.rint(exponent)) {
            doubt |= a < 0 ? UNDEFINED : 0;
            from = Math.max(0, a);
            to = Math.max(0, b);
        } else if (exponent % 2 == 0) {
            from = a <= 0 && b >= 0 ? 0 : Math.min(Math.abs(a), Math.abs(b));
            to = Math.max(-a, b);
        }
        set(Op.POWER.apply(from, Math.abs(exponent), 0), Op.POWER.apply(to, Math.abs(exponent), 0));
        if (exponent < 0) {
            reciprocal(low, high);
        }
    }

    private void wave(Op op, double a, double b) {
        if (!(b - a < 2 * Math.PI)) {
            set(-1, 1);
            doubt |= Double.isFinite(b - a) ? 0 : UNDEFINED;
            return;
        }
        monotone(op, a, b);
        double crest = op == Op.SIN ? 0.25 : 0;
        double from = a / (2 * Math.PI) - crest;
        double to = b / (2 * Math.PI) - crest;
        set(Math.ceil(from - 0.5) <= to - 0.5 ? -1 : low, Math.ceil(from) <= to ? 1 : high);
    }

    private void sinc(double a, double b, boolean holdsZero) {
        double middle = Op.SINC.apply((a + b) / 2, 0, 0);
        double nearest = holdsZero ? 0 : Math.min(Math.abs(a), Math.abs(b));
        double envelope = Math.min(1, 1 / nearest);
        double change = (b - a) / 2 * Math.min(0.5, envelope + envelope * envelope);
        set(Math.max(Math.max(LEAST_SINC, -envelope), middle - change), Math.min(envelope, middle + change));
    }
}
