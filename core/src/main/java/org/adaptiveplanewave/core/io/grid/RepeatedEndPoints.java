package org.adaptiveplanewave.core.io.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.io.NumberText;

/**
 * Decides whether the last samples along an axis repeat the first, one period later. A wrong decision changes the
 * period by one step, and with it every eigenvalue. {@code docs/files.md} lists the rules.
 *
 * <p>Equal values do not prove it: a symmetric V sampled at the centres of the steps has them too, and so has a V that
 * is flat at the edge of its cell. So both readings are tried, and the one that makes V smoother across the edge wins.
 */
public final class RepeatedEndPoints {
    /** End values count as equal within this share of the change over one step there. */
    private static final double EQUAL = 0.02;

    private static final double NOISE = 1e-13;

    /** End values this close, relative to the largest value, are not equal by chance. */
    private static final double PRINTED = 1e-5;

    /** An equal end point is dropped if that makes V this many times smoother, by {@link #roughness}. */
    private static final double SUGGESTIVE = 4;

    /**
     * It is kept if that makes V this many times smoother. The factor is larger, since a kink at the edge alone gives
     * 10.
     */
    private static final double DECISIVE = 100;

    /** A period this close to a round number is taken to be meant as one. */
    private static final double ROUND = 3e-6;

    /** The order of the finite differences that measure smoothness. */
    private static final int ORDER = 6;

    /** A change across the edge of the cell this many times larger than any inside it is suspect. */
    private static final double JUMP = 3;

    private enum Verdict {
        REPEATED,
        DISTINCT,
        UNCLEAR
    }

    private RepeatedEndPoints() {}

    /** For each axis, whether its end point is repeated. Warns where the values leave that open. */
    public static boolean[] judge(SampleGrid grid, Notes notes) {
        List<Verdict> verdicts = byValues(grid);
        boolean[] repeated = new boolean[grid.dimension()];
        Set<Verdict> clear = EnumSet.copyOf(verdicts);
        clear.remove(Verdict.UNCLEAR);
        // One guess serves all unclear axes, and is made where V changes most.
        int guide = IntStream.range(0, repeated.length)
                .filter(axis -> verdicts.get(axis) == Verdict.UNCLEAR)
                .boxed()
                .max(Comparator.comparingDouble(axis -> change(grid, axis)))
                .orElse(-1);
        boolean guess = clear.contains(Verdict.REPEATED);
        if (guide >= 0 && clear.size() != 1) {
            guess = byCoordinates(grid, guide);
            int steps = grid.shape()[guide] - (guess ? 1 : 0);
            notes.warn(
                    "The first and last samples along axis " + (guide + 1) + " are equal, but it is ambiguous whether"
                            + " the end point is repeated. It was taken as " + (guess ? "repeated" : "distinct")
                            + ", for a period of " + NumberText.brief(steps * Vectors.length(grid.steps()[guide]))
                            + ". If that is wrong, give the cell or set the end points (--end-points).");
        }
        for (int axis = 0; axis < repeated.length; axis++) {
            repeated[axis] = verdicts.get(axis) == Verdict.UNCLEAR ? guess : verdicts.get(axis) == Verdict.REPEATED;
        }
        return repeated;
    }

    /** Whether the first and last values along this axis are the same, as far as a printout would show. */
    public static boolean endsAreEqual(SampleGrid grid, int axis) {
        return grid.difference(axis, 0, grid.shape()[axis] - 1) <= Math.max(EQUAL * change(grid, axis), noise(grid));
    }

    /** Whether the values show a repeated end point along some axis, and a distinct one along none. */
    public static boolean isSurelyRepeated(SampleGrid grid) {
        List<Verdict> verdicts = byValues(grid);
        return verdicts.contains(Verdict.REPEATED) && !verdicts.contains(Verdict.DISTINCT);
    }

    /** Warns of a V that is smooth inside its cell but jumps at the edge, as a part of a period would. */
    public static void warnOfJumps(SampleGrid grid, Notes notes) {
        for (int axis = 0; axis < grid.dimension(); axis++) {
            int last = grid.shape()[axis] - 1;
            double inside = noise(grid);
            for (int i = 0; i < last; i++) {
                inside = Math.max(inside, grid.difference(axis, i, i + 1));
            }
            double across = grid.difference(axis, 0, last);
            if (across > JUMP * inside) {
                notes.warn("V jumps by " + NumberText.brief(across) + " from the last sample along axis " + (axis + 1)
                        + " to the first of the next cell. Check that the data covers one whole period and is not"
                        + " truncated.");
            }
        }
    }

    private static List<Verdict> byValues(SampleGrid grid) {
        return IntStream.range(0, grid.dimension())
                .mapToObj(axis -> byValues(grid, axis))
                .toList();
    }

    private static Verdict byValues(SampleGrid grid, int axis) {
        int count = grid.shape()[axis];
        if (!endsAreEqual(grid, axis)) {
            return Verdict.DISTINCT;
        } else if (change(grid, axis) <= noise(grid)) {
            return Verdict.UNCLEAR;
        }
        double open = roughness(grid, axis, count);
        double closed = roughness(grid, axis, count - 1);
        if (SUGGESTIVE * closed < open && !startsAtHalfAStep(grid, axis)) {
            return Verdict.REPEATED;
        }
        boolean identical = grid.difference(axis, 0, count - 1) <= PRINTED * largest(grid);
        if (DECISIVE * open < closed || !identical) {
            return Verdict.DISTINCT;
        }
        boolean mirrored = grid.difference(axis, 1, count - 2) <= EQUAL * change(grid, axis);
        return mirrored || startsAtHalfAStep(grid, axis) ? Verdict.UNCLEAR : Verdict.REPEATED;
    }

    private static boolean startsAtHalfAStep(SampleGrid grid, int axis) {
        return Math.abs(grid.shape()[axis] * grid.cell().toFractions(grid.origin())[axis] - 0.5) < 0.01;
    }

    /**
     * Guesses from the coordinates alone whether the end point is repeated. Samples at the centres of steps do not
     * repeat it. Otherwise the reading wins whose period is a rounder number, or a rounder multiple of pi.
     */
    private static boolean byCoordinates(SampleGrid grid, int axis) {
        int count = grid.shape()[axis];
        if (count == 2 || startsAtHalfAStep(grid, axis)) {
            return false;
        }
        int rounder = rounderWithoutEnd(grid, axis);
        return rounder == 0 ? change(grid, axis) > noise(grid) || count % 2 == 1 : rounder > 0;
    }

    /** How many digits shorter the period is if the end point is repeated. */
    private static int rounderWithoutEnd(SampleGrid grid, int axis) {
        double step = Vectors.length(grid.steps()[axis]);
        return digits(grid.shape()[axis] * step) - digits((grid.shape()[axis] - 1) * step);
    }

    private static int digits(double period) {
        int tooMany = 4;
        return Math.min(
                tooMany, Math.min(NumberText.digits(period, ROUND), NumberText.digits(period / Math.PI, ROUND)));
    }

    /** The sum of squared high differences across the edge of the cell, if the period is this many samples. */
    private static double roughness(SampleGrid grid, int axis, int period) {
        int stride = grid.stride(axis);
        double[] values = grid.values();
        double[] window = new double[2 * ORDER];
        double sum = 0;
        for (int block = 0; block < values.length; block += stride * grid.shape()[axis]) {
            for (int at = block; at < block + stride; at++) {
                for (int i = 0; i < window.length; i++) {
                    window[i] = values[at + Math.floorMod(i - ORDER, period) * stride];
                }
                for (int order = 1; order <= ORDER; order++) {
                    for (int i = 0; i < window.length - order; i++) {
                        window[i] = window[i + 1] - window[i];
                    }
                }
                sum += Arrays.stream(window, 0, ORDER).map(x -> x * x).sum();
            }
        }
        return sum;
    }

    /** The change of V over the first and the last step. */
    private static double change(SampleGrid grid, int axis) {
        int last = grid.shape()[axis] - 1;
        return last == 0 ? 0 : Math.max(grid.difference(axis, 0, 1), grid.difference(axis, last - 1, last));
    }

    private static double noise(SampleGrid grid) {
        return NOISE * largest(grid);
    }

    private static double largest(SampleGrid grid) {
        return Arrays.stream(grid.values()).map(Math::abs).reduce(0, Math::max);
    }
}
