package org.adaptiveplanewave.core.potential.symbolic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.Expr;
import org.adaptiveplanewave.core.formula.Op;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.potential.range.FinitenessCheck;
import org.adaptiveplanewave.core.potential.range.RangeBounder;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies an expression out into a sum of products whose factors each depend on one direction only, since those have
 * proven expansions. For example, exp(-x^2 - y^2) becomes exp(-x^2) exp(-y^2). What does not come apart stays one
 * factor.
 */
public final class SumOfProducts {
    private static final int MOST_PRODUCTS = 64;
    private static final int HIGHEST_POWER = 6;

    /** A number times factors, none of them constant. */
    public record ScaledProduct(double coefficient, List<Expr> factors) {
        ScaledProduct times(ScaledProduct other) {
            List<Expr> all = new ArrayList<>(factors);
            all.addAll(other.factors);
            return new ScaledProduct(coefficient * other.coefficient, all);
        }

        public Expr toExpr() {
            return factors.isEmpty()
                    ? Expr.constant(coefficient)
                    : Expr.fold(Op.MULTIPLY, factors).times(coefficient);
        }
    }

    private final Work work;

    public SumOfProducts(Work work) {
        this.work = work;
    }

    /**
     * The slopes of the one linear function that the expression depends on, or null if there is none. Along a direction
     * other than an axis, the expression must also be provably periodic.
     */
    static double @Nullable [] direction(Expr e) {
        List<double[]> slopes = ReducedFunction.slopes(e);
        if (slopes.isEmpty() || !slopes.stream().allMatch(slope -> ReducedFunction.parallel(slope, slopes.get(0)))) {
            return null;
        }
        return Integer.bitCount(e.variables()) == 1
                        || ReducedFunction.of(e).frame().rank() == 1
                ? slopes.get(0)
                : null;
    }

    /**
     * One expression for each direction, which joins the parts along it by the operation; null if a part has no
     * direction.
     */
    public static @Nullable List<Expr> groupByDirection(List<Expr> parts, Op op) {
        List<double[]> lines = new ArrayList<>();
        List<List<Expr>> groups = new ArrayList<>();
        for (Expr part : parts) {
            double[] line = direction(part);
            if (line == null) {
                return null;
            }
            int at = 0;
            while (at < lines.size() && !ReducedFunction.parallel(lines.get(at), line)) {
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

    /** The products that sum to the expression. If they would be too many, it stays whole. */
    public List<ScaledProduct> of(Expr e) {
        work.checkCancelled();
        if (e.isConstant()) {
            return e.is(0) ? List.of() : List.of(new ScaledProduct(e.offset(), List.of()));
        }
        List<ScaledProduct> parts = direction(e) != null ? null : apart(e);
        return parts == null || parts.size() > MOST_PRODUCTS ? List.of(new ScaledProduct(1, List.of(e))) : parts;
    }

    private @Nullable List<ScaledProduct> apart(Expr e) {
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

    /** Whether the expression takes only the values 0 and 1. */
    private static boolean isTruth(Expr e) {
        return e.op() == Op.IF
                ? isTruth(e.operand(1)) && isTruth(e.operand(2))
                : e.is(0) || e.is(1) || e.op().jumps() && e.op() != Op.FLOOR;
    }

    /** if(c, a, b) as c a + (not c) b. */
    private @Nullable List<ScaledProduct> choice(
            Expr condition, List<ScaledProduct> then, List<ScaledProduct> otherwise) {
        List<ScaledProduct> truth = of(condition);
        // 1 - truth would cancel where the other branch is large but not taken, so it is the last resort.
        List<ScaledProduct> untruth = direction(condition) != null
                ? of(Expr.of(Op.ZERO, condition))
                : plus(of(Expr.constant(1)), times(truth, of(Expr.constant(-1))));
        return plus(times(truth, then), times(untruth, otherwise));
    }

    /**
     * The sine or cosine of a sum of several variables that is not periodic on the cell, split by the addition theorem.
     */
    private List<ScaledProduct> wave(Op op, Expr angle) {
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

    private @Nullable List<ScaledProduct> power(Expr base, Expr exponent) {
        if (!exponent.isConstant() || exponent.offset() != Math.rint(exponent.offset())) {
            return null;
        }
        List<ScaledProduct> factor = of(base);
        if (factor.size() == 1) {
            return each(factor, part -> Expr.of(Op.POWER, part, exponent));
        }
        List<ScaledProduct> result =
                exponent.offset() >= 0 && exponent.offset() <= HIGHEST_POWER ? of(Expr.constant(1)) : null;
        for (int i = 0; i < exponent.offset() && result != null; i++) {
            result = times(result, factor);
        }
        return result;
    }

    /**
     * exp of a sum, as the product of one exponential for each direction. Each is scaled to a peak near 1, so that none
     * overflows.
     */
    private @Nullable List<ScaledProduct> exponential(List<ScaledProduct> sum) {
        double exponent = sum.stream()
                .filter(p -> p.factors().isEmpty())
                .mapToDouble(ScaledProduct::coefficient)
                .sum();
        List<Expr> lines = groupByDirection(
                sum.stream()
                        .filter(p -> !p.factors().isEmpty())
                        .map(ScaledProduct::toExpr)
                        .toList(),
                Op.ADD);
        if (lines == null) {
            return null;
        }
        List<Expr> factors = new ArrayList<>();
        for (Expr line : lines) {
            Program program = new Program(
                    line.isConstant() ? line : ReducedFunction.of(line).function());
            if (line.isConstant() || !FinitenessCheck.holds(program, work)) {
                return null;
            }
            double peak = Math.rint(new RangeBounder(program).peak(work));
            exponent += peak;
            factors.add(Expr.of(Op.EXP, line.minus(Expr.constant(peak))));
        }
        return List.of(new ScaledProduct(Math.exp(exponent), factors));
    }

    /** Applies a multiplicative function to a single product. */
    private static @Nullable List<ScaledProduct> each(List<ScaledProduct> sum, UnaryOperator<Expr> function) {
        if (sum.size() != 1) {
            return null;
        }
        ScaledProduct only = sum.get(0);
        return List.of(new ScaledProduct(
                function.apply(Expr.constant(only.coefficient())).offset(),
                only.factors().stream().map(function).toList()));
    }

    private static @Nullable List<ScaledProduct> plus(
            @Nullable List<ScaledProduct> left, @Nullable List<ScaledProduct> right) {
        if (left == null || right == null) {
            return null;
        }
        List<ScaledProduct> sum = new ArrayList<>(left);
        sum.addAll(right);
        return sum;
    }

    private static @Nullable List<ScaledProduct> times(
            @Nullable List<ScaledProduct> left, @Nullable List<ScaledProduct> right) {
        if (left == null || right == null || left.size() * right.size() > MOST_PRODUCTS) {
            return null;
        }
        // Products of the same factors, such as a b and b a in a square, become one, unless they would cancel.
        Map<List<Object>, ScaledProduct> distinct = new LinkedHashMap<>();
        for (ScaledProduct a : left) {
            for (ScaledProduct b : right) {
                ScaledProduct product = a.times(b);
                Map<Expr, Long> powers = product.factors().stream()
                        .collect(Collectors.groupingBy(factor -> factor, Collectors.counting()));
                distinct.merge(
                        List.of(powers, product.coefficient() < 0),
                        product,
                        (p, q) -> new ScaledProduct(p.coefficient() + q.coefficient(), p.factors()));
            }
        }
        return List.copyOf(distinct.values());
    }
}
