package org.adaptiveplanewave.core.io.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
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
 * is flat at the edge of its cell. Unequal values do not disprove it either, since measured ones drift. So both
 * readings are tried, and the one that makes V smoother across the edge wins.
 */
public final class RepeatedEndPoints {
    /** Ends that differ by at most this share of the range of V may be one point, measured twice. */
    static final double NEAR = 0.15;

    /** Two values of one point that differ by more than this share of the range get a warning. */
    static final double SUSPECT = 0.05;

    /** How close to one turn an angle's span is, relatively, if it was written as 6.28. */
    private static final double TURN = 6e-4;

    /** Two values of one point differ by less than this many times the noise of the samples. */
    private static final double DEVIATIONS = 5;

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

    /** The mean {@link #roughness} of noise of variance 1: six differences, of 924 each. */
    private static final double ROUGHNESS_OF_NOISE = 5544;

    private static final int PLACES = 7;

    /** A change across the edge of the cell this many times larger than any inside it is suspect. */
    private static final double JUMP = 3;

    private enum Verdict {
        REPEATED,
        DISTINCT,
        UNCLEAR
    }

    private RepeatedEndPoints() {}

    /** For each axis, whether its end point is repeated. Warns where the values leave that open. */
    public static boolean[] judge(SampleGrid grid, boolean mayBeAngles, Notes notes) {
        List<Verdict> verdicts = IntStream.range(0, grid.dimension())
                .mapToObj(axis ->
                        byTurn(grid, axis).filter(verdict -> mayBeAngles).orElseGet(() -> byValues(grid, axis)))
                .toList();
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
            guess = guess(grid, guide);
            int steps = grid.shape()[guide] - (guess ? 1 : 0);
            notes.warn("The first and last samples along axis " + (guide + 1)
                    + " are equal or nearly so, but it is ambiguous whether"
                    + " the end point is repeated. It was taken as " + (guess ? "repeated" : "distinct")
                    + ", for a period of " + NumberText.brief(steps * Vectors.length(grid.steps()[guide]))
                    + ". If that is wrong, give the cell or set the end points (--end-points).");
        }
        for (int axis = 0; axis < repeated.length; axis++) {
            repeated[axis] = verdicts.get(axis) == Verdict.UNCLEAR ? guess : verdicts.get(axis) == Verdict.REPEATED;
        }
        return repeated;
    }

    /** The same for values on a line that came without coordinates. */
    public static boolean judgeValues(SampleGrid line, Notes notes) {
        Verdict verdict = byValues(line, 0);
        boolean repeated = verdict == Verdict.UNCLEAR
                ? endsAreIdentical(line, 0) && line.shape()[0] % 2 == 1
                : verdict == Verdict.REPEATED;
        if (verdict == Verdict.UNCLEAR) {
            notes.warn(
                    "The first and last values are equal or nearly so, but it is ambiguous whether the end point is repeated. It was taken as "
                            + (repeated ? "repeated" : "distinct")
                            + ". If that is wrong, set the end points (--end-points).");
        }
        return repeated;
    }

    /** Says by how much a repeated end point differs from the first. */
    public static void noteDrift(SampleGrid grid, int axis, Notes notes) {
        double drift = grid.difference(axis, 0, grid.shape()[axis] - 1);
        String sentence = "The first and last samples along axis " + (axis + 1) + " are the same point, but differ by "
                + NumberText.rough(drift) + ". The first is used.";
        if (drift > SUSPECT * range(grid)) {
            notes.warn(
                    sentence
                            + " Check the scan for drift, or a jump to another conformer. If the points are not the same, give the cell (--cell).");
        } else if (!endsAreIdentical(grid, axis)) {
            notes.report(sentence);
        }
    }

    /** Whether the first and last values along this axis are the same, as far as a printout would show. */
    public static boolean endsAreEqual(SampleGrid grid, int axis) {
        return grid.difference(axis, 0, grid.shape()[axis] - 1) <= Math.max(EQUAL * change(grid, axis), noise(grid));
    }

    /** Whether the values show a repeated end point along some axis, and a distinct one along none. */
    public static boolean isSurelyRepeated(SampleGrid grid) {
        List<Verdict> verdicts = byValues(grid);
        return verdicts.contains(Verdict.REPEATED)
                && !verdicts.contains(Verdict.DISTINCT)
                && IntStream.range(0, grid.dimension()).allMatch(axis -> endsAreEqual(grid, axis));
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

    /** Coordinates that span exactly 360 or 2 pi, with or without one more step, are an angle's. */
    private static Optional<Verdict> byTurn(SampleGrid grid, int axis) {
        double step = Vectors.length(grid.steps()[axis]);
        for (double turn : new double[] {360, 2 * Math.PI}) {
            double missing = turn / step - (grid.shape()[axis] - 1);
            double steps = Math.rint(missing);
            if ((steps == 0 || steps == 1) && Math.abs(missing - steps) <= Math.min(TURN * turn / step, 0.1)) {
                return Optional.of(steps == 0 ? Verdict.REPEATED : Verdict.DISTINCT);
            }
        }
        return Optional.empty();
    }

    private static Verdict byValues(SampleGrid grid, int axis) {
        int count = grid.shape()[axis];
        double mismatch = grid.difference(axis, 0, count - 1);
        boolean equal = endsAreEqual(grid, axis);
        if (!equal && mismatch > NEAR * range(grid)) {
            return Verdict.DISTINCT;
        } else if (equal && change(grid, axis) <= noise(grid)) {
            return Verdict.UNCLEAR;
        }
        double open = roughness(grid, axis, count, 0);
        double closed = roughness(grid, axis, count - 1, 0);
        if (equal && SUGGESTIVE * closed < open && !startsAtHalfAStep(grid, axis)) {
            return Verdict.REPEATED;
        } else if (!equal || !endsAreIdentical(grid, axis)) {
            return ofMeasuredEnds(grid, axis, open, closed);
        } else if (DECISIVE * open < closed) {
            return Verdict.DISTINCT;
        }
        boolean mirrored = grid.difference(axis, 1, count - 2) <= EQUAL * change(grid, axis);
        return mirrored || startsAtHalfAStep(grid, axis) ? Verdict.UNCLEAR : Verdict.REPEATED;
    }

    /** For ends that are near, but not the same number: neighbours, or one point with noise or drift. */
    private static Verdict ofMeasuredEnds(SampleGrid grid, int axis, double open, double closed) {
        int count = grid.shape()[axis];
        double mismatch = grid.difference(axis, 0, count - 1);
        // The median roughness at a few places inside the cell. It comes from noise, or from too coarse a grid.
        double inside = IntStream.rangeClosed(1, PLACES)
                .mapToDouble(place -> roughness(grid, axis, count, count * (place + 1) / (PLACES + 3)))
                .sorted()
                .toArray()[PLACES / 2];
        double scatter = Math.sqrt(inside / ROUGHNESS_OF_NOISE * count / grid.values().length);
        int rounder = rounderWithoutEnd(grid, axis);
        boolean agree = mismatch <= Math.max(change(grid, axis) / 2, DEVIATIONS * scatter);
        if (startsAtHalfAStep(grid, axis) || DECISIVE * open < closed || (SUGGESTIVE * open < closed && rounder < 0)) {
            return Verdict.DISTINCT;
        } else if (SUGGESTIVE * closed < open && agree && rounder > 0) {
            return Verdict.REPEATED;
        }
        boolean stepAtEdge = rounder == 0 && open > SUGGESTIVE * inside;
        return agree || rounder > 0 || stepAtEdge || SUGGESTIVE * closed < open ? Verdict.UNCLEAR : Verdict.DISTINCT;
    }

    private static boolean endsAreIdentical(SampleGrid grid, int axis) {
        return grid.difference(axis, 0, grid.shape()[axis] - 1)
                <= Math.min(PRINTED * largest(grid), Math.max(EQUAL * EQUAL * range(grid), noise(grid)));
    }

    private static boolean startsAtHalfAStep(SampleGrid grid, int axis) {
        return Math.abs(grid.shape()[axis] * grid.cell().toFractions(grid.origin())[axis] - 0.5) < 0.01;
    }

    /**
     * Guesses whether the end point is repeated. Samples at the centres of steps do not repeat it. Otherwise the reading
     * wins whose period is a rounder number, or a rounder multiple of pi; failing that, the values have a last say.
     */
    private static boolean guess(SampleGrid grid, int axis) {
        int count = grid.shape()[axis];
        if (count == 2 || startsAtHalfAStep(grid, axis)) {
            return false;
        }
        int rounder = rounderWithoutEnd(grid, axis);
        if (rounder != 0) {
            return rounder > 0;
        }
        return endsAreIdentical(grid, axis)
                ? change(grid, axis) > noise(grid) || count % 2 == 1
                : SUGGESTIVE * roughness(grid, axis, count - 1, 0) < roughness(grid, axis, count, 0);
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

    /** The sum of squared high differences around a sample, such as the first, if the period is this many samples. */
    private static double roughness(SampleGrid grid, int axis, int period, int around) {
        int stride = grid.stride(axis);
        double[] values = grid.values();
        double[] window = new double[2 * ORDER];
        double sum = 0;
        for (int block = 0; block < values.length; block += stride * grid.shape()[axis]) {
            for (int at = block; at < block + stride; at++) {
                for (int i = 0; i < window.length; i++) {
                    window[i] = values[at + Math.floorMod(around + i - ORDER, period) * stride];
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

    private static double range(SampleGrid grid) {
        return Scan.range(grid.values());
    }
}
