package org.adaptiveplanewave.core.potential.radial;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.Expr;
import org.adaptiveplanewave.core.formula.IntervalArithmetic;
import org.adaptiveplanewave.core.formula.Op;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.potential.range.FinitenessCheck;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a formula as a disc, sphere, cylinder or ellipsoid that lies within the cell. Such a function depends only
 * on the scaled radius t, where t^2 = (f - centre)' A (f - centre), and is constant from t = 1 on. A is scaled so that
 * t = 1 is the largest such ellipsoid inside the cell.
 *
 * @param variables the bit mask of the two or three fractions in t
 * @param centre in those fractions
 * @param inverse of A
 * @param profile the function of t, less the value outside
 */
public record RadialShape(int variables, double[] centre, DMatrixRMaj inverse, Program profile, double outside) {
    /** How closely, relative to their size, two quadratic forms must agree. */
    private static final double ROUNDING = 1e-14;

    /** The least determinant, relative to the diagonal's product, of a form that is not degenerate. */
    private static final double FLATTEST = 1e-8;

    /**
     * The shape of a function of the fractions, or null if it is not written as one. A function without a kink or jump
     * is left to the other methods.
     */
    public static @Nullable RadialShape of(Expr e, Work work) {
        if (Integer.bitCount(e.variables()) < 2
                || e.nodes().stream().noneMatch(node -> node.op().switches())) {
            return null;
        }
        QuadraticForm form = first(e);
        if (form == null) {
            return null;
        }
        int[] axes =
                IntStream.range(0, 3).filter(i -> (e.variables() >> i & 1) != 0).toArray();
        int r = axes.length;
        double sign = Math.signum(form.get(axes[0], axes[0]));
        DMatrixRMaj inverse = new DMatrixRMaj(r, r);
        double diagonal = 1;
        for (int i = 0; i < r; i++) {
            for (int j = 0; j < r; j++) {
                inverse.set(i, j, sign * form.get(axes[i], axes[j]));
            }
            diagonal *= inverse.get(i, i);
        }
        double farthest = Math.sqrt(CommonOps_DDRM.elementSumAbs(inverse));
        if (!(CommonOps_DDRM.det(inverse) > FLATTEST * diagonal) || !MatrixFeatures_DDRM.isPositiveDefinite(inverse)) {
            return null;
        }
        CommonOps_DDRM.invert(inverse);
        double[] centre = new double[r];
        double[] middle = new double[3];
        double radius = Double.POSITIVE_INFINITY;
        for (int i = 0; i < r; i++) {
            for (int j = 0; j < r; j++) {
                centre[i] -= inverse.get(i, j) * sign * form.get(axes[j], 3);
            }
            middle[axes[i]] = centre[i];
            radius = Math.min(radius, Math.min(centre[i], 1 - centre[i]) / Math.sqrt(inverse.get(i, i)));
        }
        Expr profile = radius > 0 ? rewrite(e, form, middle, sign * radius * radius) : null;
        if (profile == null) {
            return null;
        }
        IntervalArithmetic beyond = new IntervalArithmetic(new Program(profile))
                .over(new double[] {1 + 16 * ROUNDING}, new double[] {2 + farthest / radius});
        Program inside = new Program(profile.minus(Expr.constant(beyond.low())));
        CommonOps_DDRM.scale(radius * radius, inverse);
        return beyond.low() == beyond.high() && FinitenessCheck.holds(inside, work)
                ? new RadialShape(e.variables(), centre, inverse, inside, beyond.low())
                : null;
    }

    /** The first subexpression, from the top, that is a polynomial of degree at most two and not constant. */
    private static @Nullable QuadraticForm first(Expr e) {
        QuadraticForm whole = QuadraticForm.of(e);
        return whole != null
                ? whole
                : first(e.operands().stream()
                        .filter(operand -> !operand.isConstant())
                        .findFirst()
                        .orElseThrow());
    }

    /**
     * The expression as a function of t, or null if one of its polynomial parts is not a multiple of the form plus a
     * constant. The form equals its value at the centre plus the factor times t^2.
     */
    private static @Nullable Expr rewrite(Expr e, QuadraticForm form, double[] centre, double factor) {
        if (e.isConstant()) {
            return e;
        }
        QuadraticForm part = QuadraticForm.of(e);
        if (part == null) {
            Expr[] operands = e.operands().stream()
                    .map(operand -> rewrite(operand, form, centre, factor))
                    .toArray(Expr[]::new);
            return Arrays.asList(operands).contains(null) ? null : Expr.of(e.op(), operands);
        }
        double ratio =
                (part.get(0, 0) + part.get(1, 1) + part.get(2, 2)) / (form.get(0, 0) + form.get(1, 1) + form.get(2, 2));
        double size =
                Math.abs(ratio) * (Math.abs(form.get(0, 0)) + Math.abs(form.get(1, 1)) + Math.abs(form.get(2, 2)));
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 4; j++) {
                if (!(Math.abs(part.get(i, j) - ratio * form.get(i, j)) <= ROUNDING * size)) {
                    return null;
                }
            }
        }
        Expr square = Expr.of(Op.POWER, Expr.linear(0, 1), Expr.constant(2));
        double least = new Program(e).valueAt(centre);
        return square.times(ratio * factor)
                .plus(Expr.constant(Math.abs(least) <= ROUNDING * ROUNDING * size ? 0 : least));
    }
}
