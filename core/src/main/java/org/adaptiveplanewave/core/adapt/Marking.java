package org.adaptiveplanewave.core.adapt;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.lattice.Dispersion;
import org.adaptiveplanewave.core.lattice.IndexSet;
import org.adaptiveplanewave.core.residual.LargestValues;

/** The step Mark, in its two forms: Dörfler's choice of the largest indicators, and raising a cutoff. */
public final class Marking {
    /**
     * A step that is meant to be the last aims at this share of the goal for eta, since new indices bring new
     * residuals.
     */
    private static final double UNDERSHOOT = 0.8;

    /** One step is not expected to shrink eta by more than this factor, whatever it marks. */
    private static final double STEEPEST = 0.03;

    private Marking() {}

    /**
     * The fewest planewaves that carry theta squared of the indicators outside the basis. What lies inside is not
     * counted, since the next solve removes it.
     *
     * @param stopAtGoal whether to mark no more than the tolerance needs
     */
    public static Marked dorfler(Indicators indicators, double theta, boolean stopAtGoal) {
        IndexSet candidates = indicators.candidates();
        if (indicators.required() || candidates.rows() == 0) {
            return new Marked(candidates.keys(), indicators.eta(), Double.NaN, true);
        }
        double[] shares = indicators.shares();
        double left = (1 - theta * theta) * indicators.outside();
        if (stopAtGoal) {
            left = Math.max(left, Math.min(UNDERSHOOT * UNDERSHOOT * indicators.goal(), 0.8 * indicators.outside()));
        }
        int[] rows = fewest(candidates, shares, left - indicators.rest());
        if (rows.length == 0) {
            rows = new int[] {0};
        }
        double unmarked = indicators.outside()
                - Arrays.stream(rows).mapToDouble(row -> shares[row]).sum();
        return new Marked(
                LargestValues.keysAt(candidates.keys(), rows),
                indicators.eta(),
                expected(indicators, unmarked),
                indicators.rest() <= left);
    }

    /**
     * The rows with the fewest planewaves that leave at most this much unmarked. In a paired set G = 0 is the one row
     * that costs a single planewave, not two, so the choice is made with it and without it.
     */
    private static int[] fewest(IndexSet candidates, double[] shares, double left) {
        int zero = candidates.zeroRow();
        if (zero < 0 || shares[zero] == 0) {
            return LargestValues.leaving(shares, left);
        }
        double[] others = shares.clone();
        others[zero] = 0;
        int[] with = LargestValues.leaving(others, left);
        int[] without = LargestValues.leaving(others, left - shares[zero]);
        return left >= shares[zero] && without.length == with.length
                ? without
                : IntStream.concat(IntStream.of(zero), IntStream.of(with))
                        .sorted()
                        .toArray();
    }

    /** The eta after refining: about what was left unmarked. */
    private static double expected(Indicators indicators, double unmarked) {
        return Math.max(Math.sqrt(Math.max(0, unmarked)), STEEPEST * indicators.eta());
    }

    /** All planewaves from the first that the basis lacks up to {@code growth} times its length |k + G|. */
    public static Marked uniform(Indicators indicators, Dispersion dispersion, double growth) {
        IndexSet candidates = indicators.candidates();
        if (indicators.required() || candidates.rows() == 0) {
            return new Marked(candidates.keys(), indicators.eta(), Double.NaN, true);
        }
        double cutoff = indicators.cutoff().getAsDouble();
        IndexSet ball = dispersion.ball(Math.max(growth * growth * cutoff, dispersion.quantum() / 4));
        double[] energies = dispersion.energies(ball.keys());
        int[] shell = IntStream.range(0, ball.rows())
                .filter(row -> energies[row] >= cutoff * (1 - 1e-9))
                .toArray();
        int[] descending = LargestValues.descending(energies, shell);
        int fitting = Math.min(shell.length, Math.max(1, indicators.room() / (ball.paired() ? 2 : 1)));
        long[] keys =
                LargestValues.keysAt(ball.keys(), Arrays.copyOfRange(descending, shell.length - fitting, shell.length));
        if (fitting < shell.length) {
            // Part of a shell may be in the basis already. A candidate is not, so the basis is sure to grow.
            keys[0] = candidates
                    .keys()[
                    LargestValues.descending(
                            indicators.shares(),
                            IntStream.range(0, candidates.rows()).toArray())[0]];
        }
        IndexSet marked = IndexSet.of(keys, ball.paired());
        int[] rows = candidates.rowsIn(marked);
        double unmarked = indicators.rest()
                + IntStream.range(0, rows.length)
                        .filter(i -> rows[i] < 0)
                        .mapToDouble(i -> indicators.shares()[i])
                        .sum();
        return new Marked(marked.keys(), indicators.eta(), expected(indicators, unmarked), true);
    }
}
