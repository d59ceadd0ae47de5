package org.adaptiveplanewave.core.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * An expression compiled for repeated evaluation: a list of <em>steps</em>, one for each distinct subexpression, each
 * after its operands and the whole last. Its length measures the cost of one evaluation. Safe for threads.
 */
public final class Program {
    final Expr[] steps;

    /** For each step, the positions of its operands. An operand that it does not have repeats the first. */
    final int[] first;

    final int[] second;
    final int[] third;

    /** Compiles an expression. */
    public Program(Expr expression) {
        List<Expr> order = new ArrayList<>();
        List<int[]> inputs = new ArrayList<>();
        place(expression, new HashMap<>(), order, inputs);
        steps = order.toArray(Expr[]::new);
        first = inputs.stream().mapToInt(i -> i[0]).toArray();
        second = inputs.stream().mapToInt(i -> i[1]).toArray();
        third = inputs.stream().mapToInt(i -> i[2]).toArray();
    }

    private static int place(Expr e, Map<Expr, Integer> placed, List<Expr> order, List<int[]> inputs) {
        Integer known = placed.get(e);
        if (known != null) {
            return known;
        }
        int[] operands = new int[3];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = i < e.operands().size() ? place(e.operand(i), placed, order, inputs) : operands[0];
        }
        placed.put(e, order.size());
        order.add(e);
        inputs.add(operands);
        return order.size() - 1;
    }

    /** The expression. */
    public Expr expression() {
        return steps[steps.length - 1];
    }

    /** The number of steps. */
    public int length() {
        return steps.length;
    }

    /** The value at a point; variables that it lacks are zero. */
    public double valueAt(double... point) {
        return evaluate(point, new double[steps.length]);
    }

    /** The value at a point, leaving that of each step in the array. */
    double evaluate(double[] point, double[] values) {
        for (int s = 0; s < steps.length; s++) {
            Op op = steps[s].op();
            values[s] = op == Op.LINEAR
                    ? leaf(steps[s], point)
                    : op.apply(values[first[s]], values[second[s]], values[third[s]]);
        }
        return values[steps.length - 1];
    }

    static double leaf(Expr leaf, double[] point) {
        double value = leaf.offset();
        for (int i = 0; i < point.length; i++) {
            value += leaf.slope(i) * point[i];
        }
        return value;
    }
}
