package org.adaptiveplanewave.core.io.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.io.Notes;
import org.adaptiveplanewave.core.io.NumberText;

/**
 * Samples of V on a line, in any order and at any spacing, such as a torsion scan. With a known period they are folded
 * into it, and by their symmetry into a part of it. Points that meet there are averaged. If they then form an even grid, V
 * is their interpolant; otherwise it is a {@link FourierFit}.
 */
public record Scan(double[] positions, double[] values) {
    /** Points this close, as a share of the period, are the same. */
    private static final double SAME = 2e-5;

    /** The widest gap that is bridged, as a share of the period, unless it is one missing point of a coarse scan. */
    private static final double WIDEST_GAP = 0.26;

    /** How far, in steps, a scan may miss a length that it is meant to span. */
    private static final double SLACK = 0.1;

    /** The most periods that are looked for in one turn. */
    private static final int MOST_FOLDS = 12;

    /**
     * How V repeats.
     *
     * @param folds how often it does so within the cell
     * @param even whether V(-x) = V(x)
     */
    public record Symmetry(int folds, boolean even) {
        /** V has only the period of its cell. */
        public static final Symmetry NONE = new Symmetry(1, false);
    }

    /** Distinct points in ascending order, as shares of the shortest period. */
    private record Folded(double[] shares, double[] values) {}

    /** The distance from the first position to the last. */
    public double span() {
        return range(positions);
    }

    static double range(double[] numbers) {
        DoubleSummaryStatistics all = Arrays.stream(numbers).summaryStatistics();
        return all.getMax() - all.getMin();
    }

    /** The usual distance between neighbours. */
    public double step() {
        return median(gaps(GridAxis.positions(positions, false)));
    }

    private static double[] gaps(double[] ascending) {
        return IntStream.range(1, ascending.length)
                .mapToDouble(i -> ascending[i] - ascending[i - 1])
                .toArray();
    }

    private static double median(double[] numbers) {
        return Arrays.stream(numbers)
                .sorted()
                .skip(Math.max(0, numbers.length - 1) / 2)
                .findFirst()
                .orElse(0);
    }

    /** The difference between the values at the two ends, as a share of the range of all values. */
    public double endMismatch() {
        Comparator<Integer> byPosition = Comparator.comparingDouble(i -> positions[i]);
        int first = IntStream.range(0, positions.length).boxed().min(byPosition).orElseThrow();
        int last = IntStream.range(0, positions.length).boxed().max(byPosition).orElseThrow();
        return values[first] == values[last] ? 0 : Math.abs(values[first] - values[last]) / range(values);
    }

    /** Whether the points leave no gap in this period that is too wide to bridge. */
    public boolean covers(double period, Symmetry symmetry) {
        Folded folded = fold(period, symmetry);
        double[] gaps = gapsAround(unfolded(folded, symmetry).shares());
        double widest = Arrays.stream(gaps).max().orElseThrow();
        return widest <= Math.min(0.5 + SAME, Math.max(WIDEST_GAP, (2 + SLACK) * median(gaps)))
                && folded.shares().length > 1;
    }

    /** How many such scans fill a turn, if they do so with their ends matching. */
    public OptionalInt foldsIn(double turn) {
        double step = step();
        double mismatch = endMismatch();
        // One step, of a scan whose values rise and fall once, takes at most this share of their range.
        double oneStep = Math.PI * step / (span() + step);
        return DoubleStream.of(
                        mismatch <= RepeatedEndPoints.NEAR ? span() : 0,
                        mismatch <= Math.min(2 * oneStep, 0.8) ? span() + step : 0)
                .filter(period -> period > turn / (MOST_FOLDS + 0.5) && period < 0.75 * turn)
                .filter(period -> Math.abs(period - turn / Math.rint(turn / period)) <= SLACK * step)
                .mapToInt(period -> (int) Math.rint(turn / period))
                .findFirst();
    }

    /**
     * An even grid over the cell, whose interpolant is V. The points must {@link #covers cover} the period.
     *
     * @param period the lattice vector, which may be negative
     */
    public SampleGrid curve(double period, Symmetry symmetry, Notes notes, Work work) {
        Folded folded = fold(period, symmetry);
        Folded whole = unfolded(folded, symmetry);
        double[] gaps = gapsAround(whole.shares());
        int count = gaps.length;
        double start = whole.shares()[0];
        boolean evenGrid = IntStream.range(0, count)
                .allMatch(i -> Math.abs(whole.shares()[i] - start - (double) i / count) <= 2 * SAME);
        double shortest = period / symmetry.folds();
        DoubleUnaryOperator curve;
        if (evenGrid) {
            curve = x -> whole.values()[Math.floorMod(Math.round((x / shortest - start) * count), count)];
            if (largestMisfit(curve) > RepeatedEndPoints.SUSPECT * range(values)) {
                notes.warn(
                        "Samples that the period or the symmetry makes the same point were averaged, but they miss their mean by up to "
                                + NumberText.rough(largestMisfit(curve))
                                + ". Check the symmetry, and the scan for drift.");
            }
        } else {
            FourierFit fit = FourierFit.of(folded.shares(), folded.values(), symmetry.even(), work);
            curve = x -> fit.at(x / shortest);
            notes.warn("The samples have a gap or uneven steps, so a Fourier series of " + fit.degree()
                    + " harmonics with the period "
                    + NumberText.brief(Math.abs(shortest)) + " was fitted to them. Its largest misfit is "
                    + NumberText.rough(largestMisfit(curve))
                    + ", where V has a range of " + NumberText.rough(range(values)) + ", and the widest gap is "
                    + NumberText.rough(100 * Arrays.stream(gaps).max().orElseThrow())
                    + " % of the period. The error bars hold for this curve:"
                    + " compare it with the points in the plot of the potential.");
            return sampled(curve, period, symmetry.folds() * (2 * fit.degree() + 1));
        }
        return sampled(curve, period, symmetry.folds() * count);
    }

    private double largestMisfit(DoubleUnaryOperator curve) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> Math.abs(curve.applyAsDouble(positions[i]) - values[i]))
                .max()
                .orElseThrow();
    }

    private SampleGrid sampled(DoubleUnaryOperator curve, double period, int count) {
        double origin = Arrays.stream(positions).min().orElseThrow();
        double[] samples = new double[count];
        Arrays.setAll(samples, i -> curve.applyAsDouble(origin + i * period / count));
        return new SampleGrid(new int[] {count}, new double[] {origin}, new double[][] {{period / count}}, samples);
    }

    private Folded fold(double period, Symmetry symmetry) {
        NavigableMap<Double, DoubleSummaryStatistics> points = new TreeMap<>();
        for (int i = 0; i < positions.length; i++) {
            double turns = positions[i] * symmetry.folds() / period;
            double share = symmetry.even() ? Math.abs(turns - Math.rint(turns)) : turns - Math.floor(turns + SAME);
            Double near = points.ceilingKey(share - SAME);
            points.computeIfAbsent(
                            near != null && near <= share + SAME ? near : share, key -> new DoubleSummaryStatistics())
                    .accept(values[i]);
        }
        return new Folded(
                points.keySet().stream().mapToDouble(share -> share).toArray(),
                points.values().stream()
                        .mapToDouble(DoubleSummaryStatistics::getAverage)
                        .toArray());
    }

    /** With the mirror images, which an even V has of all points but those on its mirrors. */
    private static Folded unfolded(Folded half, Symmetry symmetry) {
        int count = half.shares().length;
        int[] mirrored = IntStream.range(0, symmetry.even() ? count : 0)
                .map(i -> count - 1 - i)
                .filter(i -> half.shares()[i] > SAME && half.shares()[i] < 0.5 - SAME)
                .toArray();
        return new Folded(
                DoubleStream.concat(
                                Arrays.stream(half.shares()),
                                Arrays.stream(mirrored).mapToDouble(i -> 1 - half.shares()[i]))
                        .toArray(),
                DoubleStream.concat(
                                Arrays.stream(half.values()),
                                Arrays.stream(mirrored).mapToDouble(i -> half.values()[i]))
                        .toArray());
    }

    /** The gaps between ascending shares, and that from the last to the first of the next period. */
    private static double[] gapsAround(double[] shares) {
        return gaps(DoubleStream.concat(Arrays.stream(shares), DoubleStream.of(shares[0] + 1))
                .toArray());
    }
}
