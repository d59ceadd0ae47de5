package org.adaptiveplanewave.core.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable expression tree in up to three variables. Its leaves are linear functions, not single variables:
 * constants, and sums and multiples of leaves, are folded as the tree is built. So cos(2*(x-1)) is the cosine of one
 * leaf, whose slopes are the frequencies.
 */
public final class Expr {
    /** Rounding in a sum, relative to its terms, that a square root forgives. */
    private static final double ROOT_SLACK = 1e-14;

    private static final double[] NONE = {};

    private final Op op;
    private final List<Expr> operands;
    private final double[] linear;
    private final int variables;
    private final int hash;
    private final double size;

    private Expr(Op op, List<Expr> operands, double[] linear) {
        this.op = op;
        this.operands = operands;
        this.linear = linear;
        int mask = 0;
        double nodes = 1;
        for (int i = 0; i < linear.length - 1; i++) {
            mask |= linear[i] != 0 ? 1 << i : 0;
        }
        for (Expr operand : operands) {
            mask |= operand.variables;
            nodes += operand.size;
        }
        variables = mask;
        size = nodes;
        hash = (op.ordinal() * 961 + operands.hashCode()) * 0x9E3779B1 + Arrays.hashCode(linear);
    }

    /** A number. */
    public static Expr constant(double value) {
        return linear(value);
    }

    /** The offset plus each slope times its variable. */
    public static Expr linear(double offset, double... slopes) {
        double[] all = new double[4];
        for (int i = 0; i < slopes.length; i++) {
            all[i] = slopes[i] + 0.0;
        }
        all[3] = offset + 0.0;
        return new Expr(Op.LINEAR, List.of(), all);
    }

    /** An operation on its operands. */
    public static Expr of(Op op, Expr... operands) {
        Expr a = operands[0];
        Expr b = operands[Math.min(1, operands.length - 1)];
        Expr c = operands[operands.length - 1];
        if (a.isConstant() && b.isConstant() && c.isConstant()) {
            return constant(op.apply(a.offset(), b.offset(), c.offset()));
        }
        if (op == Op.IF && a.isConstant() && !Double.isNaN(a.offset())) {
            return a.offset() != 0 ? b : c;
        }
        if (op == Op.POWER && b.is(0.5)) {
            return a.sqrt();
        }
        if (b.is(1) && (op == Op.POWER || op == Op.MULTIPLY || op == Op.DIVIDE) || b.is(0) && op == Op.ADD) {
            return a;
        }
        if (a.is(1) && op == Op.MULTIPLY || a.is(0) && op == Op.ADD) {
            return b;
        }
        boolean staysLinear = op == Op.ADD
                || op == Op.MULTIPLY && (a.isConstant() || b.isConstant())
                || op == Op.DIVIDE && b.isConstant();
        if (staysLinear && a.op == Op.LINEAR && b.op == Op.LINEAR) {
            double[] all = new double[4];
            for (int i = 0; i < all.length; i++) {
                double left = op != Op.ADD && a.isConstant() ? a.offset() : a.linear[i];
                double right = op != Op.ADD && b.isConstant() ? b.offset() : b.linear[i];
                all[i] = op.apply(left, right, 0) + 0.0;
            }
            if (Double.isFinite(all[0] + all[1] + all[2] + all[3])) {
                return new Expr(Op.LINEAR, List.of(), all);
            }
        }
        return new Expr(op, List.of(operands), NONE);
    }

    /** One associative operation over a list that is not empty, as a balanced tree. */
    public static Expr fold(Op op, List<Expr> parts) {
        int n = parts.size();
        return n == 1 ? parts.get(0) : of(op, fold(op, parts.subList(0, n / 2)), fold(op, parts.subList(n / 2, n)));
    }

    /** The sum. */
    public Expr plus(Expr other) {
        return of(Op.ADD, this, other);
    }

    /** The difference. */
    public Expr minus(Expr other) {
        return plus(other.times(-1));
    }

    /** The product. */
    public Expr times(Expr other) {
        return of(Op.MULTIPLY, this, other);
    }

    /** A multiple. */
    public Expr times(double factor) {
        return constant(factor).times(this);
    }

    /** The quotient. */
    public Expr over(Expr other) {
        return of(Op.DIVIDE, this, other);
    }

    /** The square root, which is zero where only rounding made a sum negative. */
    public Expr sqrt() {
        return of(Op.SQRT, this, constant(isConstant() ? 0 : ROOT_SLACK * cancelling()));
    }

    /** A rough size of the terms that cancel when this is zero. */
    private double cancelling() {
        return switch (op) {
            case LINEAR -> Math.abs(offset());
            case ADD -> Math.max(operand(0).cancelling(), operand(1).cancelling());
            case MULTIPLY -> operand(0).cancelling() * operand(1).cancelling();
            case SIN, COS -> 1;
            default -> 0;
        };
    }

    /** The same operation on changed operands. */
    public Expr mapOperands(UnaryOperator<Expr> change) {
        Expr[] changed = new Expr[operands.size()];
        for (int i = 0; i < changed.length; i++) {
            changed[i] = change.apply(operands.get(i));
        }
        return changed.length == 0 ? this : of(op, changed);
    }

    /** The same with each leaf that is not constant replaced. */
    public Expr mapLeaves(UnaryOperator<Expr> change) {
        if (op == Op.LINEAR) {
            return isConstant() ? this : change.apply(this);
        }
        return mapOperands(operand -> operand.mapLeaves(change));
    }

    /** This and all the expressions within it. */
    public List<Expr> nodes() {
        List<Expr> all = new ArrayList<>(List.of(this));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(all.get(i).operands);
        }
        return all;
    }

    /** The outermost operation. */
    public Op op() {
        return op;
    }

    /** Its operands. */
    public List<Expr> operands() {
        return operands;
    }

    /** One of its operands. */
    public Expr operand(int i) {
        return operands.get(i);
    }

    /** A leaf's constant part. */
    public double offset() {
        return linear[3];
    }

    /** A leaf's multiple of variable 0, 1 or 2. */
    public double slope(int variable) {
        return linear[variable];
    }

    /** Bit i is set if variable i occurs. */
    public int variables() {
        return variables;
    }

    /** Whether this is a number, which {@link #offset} then gives. */
    public boolean isConstant() {
        return variables == 0;
    }

    /** Whether this is that number. */
    public boolean is(double value) {
        return isConstant() && offset() == value;
    }

    /** The number of nodes, with shared ones counted each time. */
    public double size() {
        return size;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Expr e
                && hash == e.hash
                && op == e.op
                && Arrays.equals(linear, e.linear)
                && operands.equals(e.operands);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return op == Op.LINEAR ? Arrays.toString(linear) : op + operands.toString();
    }
}
