package org.adaptiveplanewave.core.potential.symbolic;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.adaptiveplanewave.core.formula.Expr;
import org.adaptiveplanewave.core.formula.Op;
import org.adaptiveplanewave.core.potential.range.SearchBox;

/**
 * The reflections about the centre of the unit cube that provably leave an expression as it is. Each is a bit mask of the
 * variables t that it replaces by 1 - t. A well in the middle of its box has all of them, and is then known from an eighth
 * of the cube.
 *
 * @param masks they form a group under exclusive or, so 0 is among them
 */
public record Reflections(List<Integer> masks) {
    /** What a reflection does to a subexpression. The first two multiply as their functions do. */
    private static final int EVEN = 1;

    private static final int ODD = -1;
    private static final int UNKNOWN = 0;

    /** The units of the last place by which rounding may have moved an angle from a multiple of pi. */
    private static final double ROUNDINGS = 4;

    /** Those of an expression in this many variables. */
    public static Reflections of(Expr e, int rank) {
        Set<Integer> group = new TreeSet<>(List.of(0));
        for (int mask = 1; mask < 1 << rank; mask++) {
            if (!group.contains(mask) && parity(e, mask) == EVEN) {
                for (int known : List.copyOf(group)) {
                    group.add(known ^ mask);
                }
            }
        }
        return new Reflections(List.copyOf(group));
    }

    /** How many images a box has, itself included. */
    public int copies() {
        return masks.size();
    }

    /** A part of the cube whose images tile it: the lower half along the last variable of each reflection. */
    public SearchBox tile(int rank) {
        SearchBox tile = SearchBox.spanning((1 << rank) - 1);
        for (int axis = 0; axis < rank; axis++) {
            int bit = 1 << axis;
            if (masks.stream().anyMatch(mask -> Integer.highestOneBit(mask) == bit)) {
                tile = tile.halves(axis).get(0);
            }
        }
        return tile;
    }

    /**
     * Whether a product of waves keeps its sign under all reflections, if it has sines in the variables of this mask and
     * cosines in the others. If not, its integral against the expression is zero.
     */
    public boolean keep(int sines) {
        return masks.stream().allMatch(mask -> Integer.bitCount(mask & sines) % 2 == 0);
    }

    private static int parity(Expr e, int mask) {
        if ((e.variables() & mask) == 0) {
            return EVEN;
        } else if (e.op() == Op.LINEAR) {
            return twiceAtCentre(e, mask) == 0 ? ODD : UNKNOWN;
        }
        int a = parity(e.operand(0), mask);
        int b = e.operands().size() > 1 ? parity(e.operand(1), mask) : EVEN;
        if (a == EVEN && b == EVEN && (e.operands().size() < 3 || parity(e.operand(2), mask) == EVEN)) {
            return EVEN;
        }
        return switch (e.op()) {
            case ADD -> a == b ? a : UNKNOWN;
            case MULTIPLY, DIVIDE -> a * b;
            case POWER ->
                a == ODD && e.operand(1).isConstant() ? signOfPower(e.operand(1).offset()) : UNKNOWN;
            case COS -> a == ODD ? EVEN : cosine(e.operand(0), mask);
            case SIN -> a == ODD ? ODD : -cosine(e.operand(0), mask);
            case ABS, COSH, SINC -> a == ODD ? EVEN : UNKNOWN;
            case SINH, TANH, ASIN, ATAN, ASINH, ERF, CBRT -> a;
            default -> UNKNOWN;
        };
    }

    /** The sum of a leaf and its reflection, or NaN if that is not constant. */
    private static double twiceAtCentre(Expr leaf, int mask) {
        return (leaf.variables() & ~mask) != 0
                ? Double.NaN
                : 2 * leaf.offset() + (leaf.slope(0) + leaf.slope(1) + leaf.slope(2));
    }

    /** The parity of an angle's cosine, if the angle and its reflection add up to a multiple of pi other than zero. */
    private static int cosine(Expr angle, int mask) {
        double halfTurns = angle.op() == Op.LINEAR ? twiceAtCentre(angle, mask) / Math.PI : Double.NaN;
        double whole = Math.rint(halfTurns);
        return whole != 0 && Math.abs(halfTurns - whole) <= ROUNDINGS * Math.ulp(whole) ? signOfPower(whole) : UNKNOWN;
    }

    /** The power of -1 with this exponent, if that is an integer. */
    private static int signOfPower(double exponent) {
        return exponent % 2 == 0 ? EVEN : Math.abs(exponent % 2) == 1 ? ODD : UNKNOWN;
    }
}
