package org.adaptiveplanewave.core.formula;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The distance r from the origin. Its even powers are written without a root, so that r^2 is expanded as x^2 + y^2
 * would be: term by term, and with no kink at the origin.
 */
final class Radius {
    static final String NAME = "r";

    private final Expr squared;
    private final Expr distance;

    Radius(int dimension) {
        List<Expr> squares = new ArrayList<>();
        for (int axis = 0; axis < dimension; axis++) {
            double[] slopes = new double[3];
            slopes[axis] = 1;
            squares.add(BuiltInFunctions.power(Expr.linear(0, slopes), Expr.constant(2)));
        }
        squared = Expr.fold(Op.ADD, squares);
        distance = dimension == 1 ? Expr.of(Op.ABS, Expr.linear(0, 1)) : squared.sqrt();
    }

    Expr distance() {
        return distance;
    }

    /** A power, in which an even one of r, or of a multiple of r, has no root. */
    Expr power(Expr base, Expr exponent) {
        Expr square = exponent.isConstant() && exponent.offset() % 2 == 0 ? square(base) : null;
        return square == null
                ? BuiltInFunctions.power(base, exponent)
                : BuiltInFunctions.power(square, exponent.times(0.5));
    }

    /** A product, in which each two factors r have become one r^2. */
    Expr product(List<Expr> factors) {
        List<Expr> paired = new ArrayList<>();
        for (Expr factor : factors) {
            int partner = isDistance(factor) ? paired.indexOf(distance) : -1;
            if (partner < 0) {
                paired.add(factor);
            } else {
                paired.set(partner, squared);
            }
        }
        return Expr.fold(Op.MULTIPLY, paired);
    }

    /** The square of a multiple of r; null for anything else. */
    private @Nullable Expr square(Expr e) {
        if (isDistance(e)) {
            return squared;
        }
        if (e.op() != Op.MULTIPLY && e.op() != Op.DIVIDE) {
            return null;
        }
        boolean numberFirst = e.op() == Op.MULTIPLY && e.operand(0).isConstant();
        Expr number = e.operand(numberFirst ? 0 : 1);
        Expr rest = number.isConstant() ? square(e.operand(numberFirst ? 1 : 0)) : null;
        return rest == null ? null : Expr.of(e.op(), rest, number.times(number));
    }

    /** By identity, since a root that the user wrote out keeps its form. */
    @SuppressWarnings({"ReferenceEquality", "PMD.CompareObjectsWithEquals"})
    private boolean isDistance(Expr e) {
        return e == distance;
    }
}
