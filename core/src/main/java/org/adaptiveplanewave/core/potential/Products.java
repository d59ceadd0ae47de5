package org.adaptiveplanewave.core.potential;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.Expr;
import org.adaptiveplanewave.core.formula.Op;
import org.adaptiveplanewave.core.formula.Program;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies an expression out into a sum of products, as far as that makes its factors functions
 * of one variable each. What does not come apart stays one factor.
 */
final class Products {
    private static final int MOST_PRODUCTS = 64;
    private static final int HIGHEST_POWER = 6;

    /** A number times factors, none of them constant. */
    record Product(double coefficient, List<Expr> factors) {
        Product times(Product other) {
            List<Expr> all = new ArrayList<>(factors);
            all.addAll(other.factors);
            return new Product(coefficient * other.coefficient, all);
        }

        Expr toExpr() {
            return factors.isEmpty()
                    ? Expr.constant(coefficient)
                    : Expr.fold(Op.MULTIPLY, factors).times(coefficient);
        }
    }

    private final Work work;

    Products(Work work) {
        this.work = work;
    }

    /** The slopes along which the expression is a periodic function of one variable, if it is one. */
    static double @Nullable [] line(Expr e) {
        List<double[]> slopes = Reduced.slopes(e);
        if (slopes.isEmpty() || !slopes.stream().allMatch(slope -> Reduced.parallel(slope, slopes.get(0)))) {
            return null;
        }
        return Integer.bitCount(e.variables()) == 1 || Reduced.of(e).frame().rank() == 1 ? slopes.get(0) : null;
    }

    /** Joins by the operation those of the parts that lie on one line; null if one lies on none. */
    static @Nullable List<Expr> byLine(List<Expr> parts, Op op) {
        List<double[]> lines = new ArrayList<>();
        List<List<Expr>> groups = new ArrayList<>();
        for (Expr part : parts) {
            double[] line = line(part);
            if (line == null) {
                return null;
            }
            int at = 0;
            while (at < lines.size() && !Reduced.parallel(lines.get(at), line)) {
                at++;
            }
            if (at == lines.size()) {
                lines.add(line);
                groups.add(new ArrayList<>());
            }
            groups.get(at).add(part);
        }
        return groups.stream().map(group -> Expr.fold(op, group)).toList();
    }

    List<Product> of(Expr e) {
        work.checkCancelled();
        if (e.isConstant()) {
            return e.is(0) ? List.of() : List.of(new Product(e.offset(), List.of()));
        }
        List<Product> parts = line(e) != null ? null : apart(e);
        return parts == null || parts.size() > MOST_PRODUCTS ? List.of(new Product(1, List.of(e))) : parts;
    }

    private @Nullable List<Product> apart(Expr e) {
        return switch (e.op()) {
            case LINEAR ->
                plus(
                        of(Expr.linear(e.offset(), e.slope(0))),
                        plus(of(Expr.linear(0, 0, e.slope(1))), of(Expr.linear(0, 0, 0, e.slope(2)))));
            case ADD -> plus(of(e.operand(0)), of(e.operand(1)));
            case MULTIPLY -> times(of(e.operand(0)), of(e.operand(1)));
            case DIVIDE ->
                times(
                        of(e.operand(0)),
                        each(of(e.operand(1)), factor -> Expr.constant(1).over(factor)));
            case ABS -> each(of(e.operand(0)), factor -> Expr.of(Op.ABS, factor));
            case POWER -> power(e.operand(0), e.operand(1));
            case EXP -> exponential(of(e.operand(0)));
            case SIN, COS -> e.operand(0).op() == Op.LINEAR ? wave(e.op(), e.operand(0)) : null;
            case IF -> isTruth(e.operand(0)) ? choice(e.operand(0), of(e.operand(1)), of(e.operand(2))) : null;
            default -> null;
        };
    }

    private static boolean isTruth(Expr e) {
        return e.op() == Op.IF
                ? isTruth(e.operand(1)) && isTruth(e.operand(2))
                : e.is(0) || e.is(1) || e.op().jumps() && e.op() != Op.FLOOR;
    }

    private @Nullable List<Product> choice(Expr condition, List<Product> then, List<Product> otherwise) {
        List<Product> truth = of(condition);
        // 1 - truth would cancel where the other branch is large but not taken, so it is the last resort.
        List<Product> untruth = line(condition) != null
                ? of(Expr.of(Op.ZERO, condition))
                : plus(of(Expr.constant(1)), times(truth, of(Expr.constant(-1))));
        return plus(times(truth, then), times(untruth, otherwise));
    }

    /** A wave that does not fit the cell, by the addition theorem. */
    private List<Product> wave(Op op, Expr angle) {
        double[] slopes = new double[3];
        int axis = Integer.numberOfTrailingZeros(angle.variables());
        slopes[axis] = angle.slope(axis);
        Expr first = Expr.linear(0, slopes);
        Expr rest = angle.minus(first);
        Expr turned =
                op == Op.SIN ? Expr.of(Op.COS, rest) : Expr.of(Op.SIN, rest).times(-1);
        return of(Expr.of(Op.COS, first)
                .times(Expr.of(op, rest))
                .plus(Expr.of(Op.SIN, first).times(turned)));
    }

    private @Nullable List<Product> power(Expr base, Expr exponent) {
        if (!exponent.isConstant() || exponent.offset() != Math.rint(exponent.offset())) {
            return null;
        }
        List<Product> factor = of(base);
        if (factor.size() == 1) {
            return each(factor, part -> Expr.of(Op.POWER, part, exponent));
        }
        List<Product> result =
                exponent.offset() >= 0 && exponent.offset() <= HIGHEST_POWER ? of(Expr.constant(1)) : null;
        for (int i = 0; i < exponent.offset() && result != null; i++) {
            result = times(result, factor);
        }
        return result;
    }

    /** exp of a sum of lines. Each factor is scaled to a peak near 1, so that none overflows. */
    private @Nullable List<Product> exponential(List<Product> sum) {
        double exponent = sum.stream()
                .filter(p -> p.factors().isEmpty())
                .mapToDouble(Product::coefficient)
                .sum();
        List<Expr> lines = byLine(
                sum.stream()
                        .filter(p -> !p.factors().isEmpty())
                        .map(Product::toExpr)
                        .toList(),
                Op.ADD);
        if (lines == null) {
            return null;
        }
        List<Expr> factors = new ArrayList<>();
        for (Expr line : lines) {
            Program program =
                    new Program(line.isConstant() ? line : Reduced.of(line).function());
            if (line.isConstant() || !Finiteness.holds(program, work)) {
                return null;
            }
            double peak = Math.rint(new Extremes(program).peak(work));
            exponent += peak;
            factors.add(Expr.of(Op.EXP, line.minus(Expr.constant(peak))));
        }
        return List.of(new Product(Math.exp(exponent), factors));
    }

    /** Applies a multiplicative function to a single product. */
    private static @Nullable List<Product> each(List<Product> sum, UnaryOperator<Expr> function) {
        if (sum.size() != 1) {
            return null;
        }
        Product only = sum.get(0);
        return List.of(new Product(
                function.apply(Expr.constant(only.coefficient())).offset(),
                only.factors().stream().map(function).toList()));
    }

    private static @Nullable List<Product> plus(@Nullable List<Product> left, @Nullable List<Product> right) {
        if (left == null || right == null) {
            return null;
        }
        List<Product> sum = new ArrayList<>(left);
        sum.addAll(right);
        return sum;
    }

    private static @Nullable List<Product> times(@Nullable List<Product> left, @Nullable List<Product> right) {
        if (left == null || right == null || left.size() * right.size() > MOST_PRODUCTS) {
            return null;
        }
        return left.stream().flatMap(a -> right.stream().map(a::times)).toList();
    }
}
