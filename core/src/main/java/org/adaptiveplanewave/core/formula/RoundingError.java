package org.adaptiveplanewave.core.formula;

/**
 * Running error analysis: how far rounding can take a formula's computed value from its true one. Each step adds a unit
 * in its own last place to the change that the errors of its operands cause. So terms that cancel, and large angles,
 * show up with the digits that they lose.
 */
public final class RoundingError {
    /** The relative error of one correctly rounded operation. */
    public static final double UNIT = 0x1p-53;

    /** Errors are magnified by this before a step is tried with them, so that its own rounding does not hide them. */
    private static final double MAGNIFIED = 16;

    private RoundingError() {}

    /** The error at a point, to first order; zero where the formula has no finite value. */
    public static double at(Program program, double... point) {
        double[] values = new double[program.length()];
        double[] errors = new double[values.length];
        program.evaluate(point, values);
        for (int s = 0; s < values.length; s++) {
            Expr step = program.steps[s];
            double error = step.op() == Op.LINEAR ? ofLeaf(step, point) : ofOperation(program, s, values, errors);
            errors[s] = Double.isFinite(error) ? error : 0;
        }
        return errors[values.length - 1];
    }

    private static double ofLeaf(Expr leaf, double[] point) {
        double size = 0;
        for (int i = 0; i < point.length; i++) {
            size += Math.abs(leaf.slope(i) * point[i]);
        }
        return leaf.isConstant() ? 0 : UNIT * (2 * size + Math.abs(leaf.offset()));
    }

    private static double ofOperation(Program program, int s, double[] values, double[] errors) {
        Op op = program.steps[s].op();
        double a = values[program.first[s]];
        double b = values[program.second[s]];
        double c = values[program.third[s]];
        double inA = errors[program.first[s]];
        double inB = errors[program.second[s]];
        if (op != Op.IF && inA + inB == 0) {
            return 0; // Piecewise constant, and so no less exact than the constants that the parser folds.
        }
        if (op == Op.IF) {
            return inA > Math.abs(a) / 2 ? Math.abs(b - c) : a != 0 ? inB : errors[program.third[s]];
        }
        double scale = op.jumps() ? 1 : MAGNIFIED;
        double change = 0;
        for (int sign = -1; sign <= 1; sign += 2) {
            double moved = Math.abs(op.apply(a + sign * scale * inA, b, c) - values[s]);
            if (program.steps[s].operands().size() > 1) {
                moved += Math.abs(op.apply(a, b + sign * scale * inB, c) - values[s]);
            }
            change = moved > change ? moved : change;
        }
        return change / scale + (op.switches() ? 0 : UNIT * Math.abs(values[s]));
    }
}
