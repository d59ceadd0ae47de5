package org.adaptiveplanewave.core.formula;

import java.util.Arrays;

/**
 * A program's values along parallel rows of points. Steps that are constant along a row, or the
 * same in each row, are computed once. Each thread needs its own.
 */
public final class RowEvaluator {
    private final Program program;
    private final int axis;
    private final double[] positions;
    private final double[][] values;
    private boolean started;

    /** Rows along this variable, at these values of it. */
    public RowEvaluator(Program program, int axis, double[] positions) {
        this.program = program;
        this.axis = axis;
        this.positions = positions.clone();
        values = new double[program.length()][positions.length];
    }

    /** The row through this point, in an array that the next call overwrites. */
    public double[] through(double... point) {
        double[] start = point.clone();
        start[axis] = 0;
        for (int s = 0; s < values.length; s++) {
            Expr step = program.steps[s];
            if (started && (step.variables() & ~(1 << axis)) == 0) {
                continue;
            }
            double[] out = values[s];
            double[] a = values[program.first[s]];
            double[] b = values[program.second[s]];
            double[] c = values[program.third[s]];
            if (step.op() == Op.LINEAR) {
                double offset = Program.leaf(step, start);
                double slope = step.slope(axis);
                for (int i = 0; i < out.length; i++) {
                    out[i] = offset + slope * positions[i];
                }
            } else if ((step.variables() & 1 << axis) == 0) {
                Arrays.fill(out, step.op().apply(a[0], b[0], c[0]));
            } else {
                apply(step.op(), a, b, c, out);
            }
        }
        started = true;
        return values[values.length - 1];
    }

    private static void apply(Op op, double[] a, double[] b, double[] c, double[] out) {
        if (op == Op.ADD) {
            for (int i = 0; i < out.length; i++) {
                out[i] = a[i] + b[i];
            }
        } else if (op == Op.MULTIPLY) {
            for (int i = 0; i < out.length; i++) {
                out[i] = a[i] * b[i];
            }
        } else {
            for (int i = 0; i < out.length; i++) {
                out[i] = op.apply(a[i], b[i], c[i]);
            }
        }
    }
}
