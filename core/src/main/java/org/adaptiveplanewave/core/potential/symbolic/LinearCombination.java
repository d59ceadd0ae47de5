package org.adaptiveplanewave.core.potential.symbolic;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.adaptiveplanewave.core.formula.Expr;
import org.adaptiveplanewave.core.formula.Op;

/**
 * An expression as a linear function plus multiples of distinct other expressions. It shows that a - a is constant, and
 * that a - b and 2 (b - a) have the same zeros, which interval arithmetic cannot see.
 */
final class LinearCombination {
    private final Map<Expr, Double> multiples = new LinkedHashMap<>();
    private Expr linear = Expr.constant(0);

    LinearCombination(Expr e) {
        add(e, 1);
        multiples.values().removeIf(multiple -> multiple == 0);
    }

    private void add(Expr e, double factor) {
        if (e.op() == Op.LINEAR) {
            linear = linear.plus(e.times(factor));
        } else if (e.op() == Op.ADD) {
            add(e.operand(0), factor);
            add(e.operand(1), factor);
        } else if (e.op() == Op.MULTIPLY && e.operand(0).isConstant()) {
            add(e.operand(1), factor * e.operand(0).offset());
        } else if ((e.op() == Op.MULTIPLY || e.op() == Op.DIVIDE)
                && e.operand(1).isConstant()) {
            double constant = e.operand(1).offset();
            add(e.operand(0), e.op() == Op.MULTIPLY ? factor * constant : factor / constant);
        } else {
            multiples.merge(e, factor, Double::sum);
        }
    }

    /** The linear function, if all else has cancelled, or else the expression that was given. */
    static Expr simplified(Expr e) {
        LinearCombination sum = new LinearCombination(e);
        return sum.multiples.isEmpty() ? sum.linear : e;
    }

    /** A multiple of the expression that is the same for all its multiples, in whatever order they are written. */
    Expr normalised() {
        List<Expr> terms = multiples.keySet().stream()
                .sorted(Comparator.comparingInt(Expr::hashCode))
                .toList();
        double leading = terms.isEmpty() ? leadingSlope() : multiples.getOrDefault(terms.get(0), 1.0);
        Expr sum = linear.over(Expr.constant(leading));
        for (Expr term : terms) {
            sum = sum.plus(term.times(multiples.getOrDefault(term, 0.0) / leading));
        }
        return sum;
    }

    private double leadingSlope() {
        return linear.op() != Op.LINEAR || linear.isConstant()
                ? 1
                : linear.slope(Integer.numberOfTrailingZeros(linear.variables()));
    }
}
