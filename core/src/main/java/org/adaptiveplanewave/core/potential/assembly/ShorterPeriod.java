package org.adaptiveplanewave.core.potential.assembly;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.formula.Expr;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.lattice.Keys;
import org.adaptiveplanewave.core.potential.Expansion;
import org.adaptiveplanewave.core.potential.Repetition;
import org.adaptiveplanewave.core.potential.symbolic.Periodicity;
import org.apache.commons.numbers.core.ArithmeticUtils;

/** Finds whether a formula repeats within its cell. Its largest coefficients suggest how often, and its form proves it. */
final class ShorterPeriod {
    /** Coefficients below this share of the largest may be rounding. */
    private static final double SIGNIFICANT = 1e-9;

    private ShorterPeriod() {}

    /** The repetition of a function of the fractions, given some expansion of it. */
    static Optional<Repetition> of(Expr function, Cell cell, Expansion expansion) {
        double[] sizes = new double[expansion.keys().length];
        Arrays.setAll(
                sizes,
                i -> expansion.keys()[i] == 0
                        ? 0
                        : Math.hypot(expansion.re()[i], expansion.im()[i]));
        double least = SIGNIFICANT * Arrays.stream(sizes).max().orElse(0);
        int[] counts = new int[cell.dimension()];
        double[][] vectors = new double[counts.length][];
        Expr once = function;
        for (int axis = 0; axis < counts.length; axis++) {
            int divisor = 0;
            for (int i = 0; i < sizes.length && divisor != 1; i++) {
                divisor = sizes[i] > least
                        ? ArithmeticUtils.gcd(divisor, Keys.component(expansion.keys()[i], axis))
                        : divisor;
            }
            Expr stretched = stretched(once, axis, Math.max(1, divisor));
            int count = divisor > 1 && Periodicity.repeats(stretched, axis) ? divisor : 1;
            once = count > 1 ? stretched : once;
            counts[axis] = count;
            vectors[axis] = Arrays.stream(cell.stretched().vector(axis))
                    .map(component -> component / count)
                    .toArray();
        }
        return Arrays.stream(counts).allMatch(count -> count == 1)
                ? Optional.empty()
                : Optional.of(new Repetition(counts, new FormulaPotential(once, Cell.of(vectors))));
    }

    /** The function of the fractions of a cell that is this many times shorter along an axis. */
    private static Expr stretched(Expr function, int axis, int count) {
        return function.mapLeaves(leaf -> Expr.linear(
                leaf.offset(),
                IntStream.range(0, 3)
                        .mapToDouble(i -> leaf.slope(i) / (i == axis ? count : 1))
                        .toArray()));
    }
}
