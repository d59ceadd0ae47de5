package org.adaptiveplanewave.core.potential.radial;

import org.adaptiveplanewave.core.formula.Expr;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial of degree at most two in the fractions f, as (f, 1)' M (f, 1) for a symmetric 4 by 4 matrix M. It serves
 * to recognise the squared radius of a {@link RadialShape}, however that is written.
 */
record QuadraticForm(DMatrixRMaj matrix, int degree) {
    private static final double[] ONE = {0, 0, 0, 1};

    /** The expression as such a polynomial, if it is written as one. */
    static @Nullable QuadraticForm of(Expr e) {
        return switch (e.op()) {
            case LINEAR ->
                new QuadraticForm(
                        outer(new double[] {e.slope(0), e.slope(1), e.slope(2), e.offset()}, ONE),
                        e.isConstant() ? 0 : 1);
            case ADD -> {
                QuadraticForm a = of(e.operand(0));
                QuadraticForm b = a == null ? null : of(e.operand(1));
                yield a == null || b == null
                        ? null
                        : new QuadraticForm(CommonOps_DDRM.add(a.matrix, b.matrix, null), Math.max(a.degree, b.degree));
            }
            case MULTIPLY -> product(of(e.operand(0)), of(e.operand(1)));
            case DIVIDE ->
                e.operand(1).isConstant()
                        ? product(of(e.operand(0)), of(Expr.constant(1).over(e.operand(1))))
                        : null;
            case POWER -> {
                QuadraticForm base = e.operand(1).is(2) ? of(e.operand(0)) : null;
                yield product(base, base);
            }
            default -> null;
        };
    }

    double get(int i, int j) {
        return matrix.get(i, j);
    }

    private static @Nullable QuadraticForm product(@Nullable QuadraticForm a, @Nullable QuadraticForm b) {
        if (a == null || b == null || a.degree + b.degree > 2) {
            return null;
        }
        if (a.degree == 1 && b.degree == 1) {
            return new QuadraticForm(outer(a.linear(), b.linear()), 2);
        }
        DMatrixRMaj scaled = (a.degree == 0 ? b : a).matrix.copy();
        CommonOps_DDRM.scale((a.degree == 0 ? a : b).get(3, 3), scaled);
        return new QuadraticForm(scaled, a.degree + b.degree);
    }

    private double[] linear() {
        return new double[] {2 * get(0, 3), 2 * get(1, 3), 2 * get(2, 3), get(3, 3)};
    }

    private static DMatrixRMaj outer(double[] u, double[] v) {
        DMatrixRMaj m = new DMatrixRMaj(4, 4);
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 4; j++) {
                m.set(i, j, (u[i] * v[j] + u[j] * v[i]) / 2);
            }
        }
        return m;
    }
}
