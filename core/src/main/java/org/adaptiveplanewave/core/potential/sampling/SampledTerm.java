package org.adaptiveplanewave.core.potential.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.fft.PeriodicGrid;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.formula.RoundingError;
import org.adaptiveplanewave.core.formula.RowEvaluator;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.potential.CoefficientCollector;
import org.adaptiveplanewave.core.potential.Expansion;
import org.adaptiveplanewave.core.potential.RoundoffFilter;
import org.adaptiveplanewave.core.potential.Term;
import org.adaptiveplanewave.core.potential.ValueRange;
import org.adaptiveplanewave.core.potential.range.RangeBounder;
import org.adaptiveplanewave.core.potential.range.SearchBox;
import org.adaptiveplanewave.core.potential.range.StripBound;
import org.adaptiveplanewave.core.potential.symbolic.Branch;
import org.adaptiveplanewave.core.potential.symbolic.IntegerFrame;
import org.adaptiveplanewave.core.potential.symbolic.Periodicity;
import org.jspecify.annotations.Nullable;

/**
 * Expands an analytic, periodic function of two or three variables by the trapezoidal rule: an FFT of its samples on a
 * uniform grid. A {@link StripBound} for each axis tells beforehand how many points are needed. The errors of the axes
 * add up, since the rule can replace the integrals one at a time.
 */
public final class SampledTerm implements Term {
    /** An axis is resolved where the rest of its series is below this share of the function's size. */
    private static final double RESOLVED = 2e-16;

    /** A jump at the cell's edge of up to this many times that share is rounding. */
    private static final double EDGE = 4;

    /** A level goes this much beyond its reach, if that resolves an axis. */
    private static final double LEAD = 1.5;

    /** A grid of this many points is cheap at level 0, and one of twice as many at each next level. */
    private static final double CHEAP_POINTS = 1 << 17;

    /** The most points times steps of the program for one grid: about ten seconds. */
    private static final double EFFORT = 2e9;

    /** The most intermediate values, steps of the program times points, that one piece of parallel work holds. */
    private static final int REGISTERS = 1 << 18;

    private final Cell cell;
    private final IntegerFrame frame;
    private final Program program;
    private final List<StripBound> strips;

    /** For each axis, the frequency that resolves it. */
    private final int[] bandwidths;

    /** For each axis, whether the function repeats. One that only fades is resolved at every level. */
    private final boolean[] periodic;

    private final ValueRange range;
    private final double rounding;

    private SampledTerm(
            Cell cell,
            IntegerFrame frame,
            Program program,
            List<StripBound> strips,
            int[] bandwidths,
            boolean[] periodic,
            ValueRange range) {
        this.periodic = periodic;
        this.cell = cell;
        this.frame = frame;
        this.program = program;
        this.strips = strips;
        this.bandwidths = bandwidths;
        this.range = range;
        rounding = RangeBounder.typicalRounding(program);
    }

    /** The term; null unless the function is provably analytic and periodic, or has faded to a constant at the edges, and an affordable grid resolves it. */
    public static @Nullable Term of(Cell cell, IntegerFrame frame, Program function, Work work) {
        Branch branch = new Branch(function).on(SearchBox.spanning((1 << frame.rank()) - 1));
        Program program = branch.program();
        if (!branch.isLeaf()) {
            return null;
        }
        boolean[] periodic = new boolean[frame.rank()];
        for (int j = 0; j < periodic.length; j++) {
            periodic[j] = Periodicity.repeats(program.expression(), j);
        }
        ValueRange range = new RangeBounder(program).range(0.05, work);
        double error = Math.max(Double.MIN_NORMAL, RESOLVED * range.magnitude());
        List<StripBound> strips = new ArrayList<>();
        int[] bandwidths = new int[frame.rank()];
        double points = 1;
        for (int j = 0; j < bandwidths.length; j++) {
            StripBound strip = periodic[j] || seemsFlatOnFaces(program, j, error)
                    ? StripBound.best(program, j, periodic[j], error, work)
                    : null;
            if (strip == null
                    || strip.bandwidth(error) > frame.highest(j)
                    || !periodic[j] && strip.edgeJump(strip.bandwidth(error) + 1, work) > EDGE * error) {
                return null;
            }
            strips.add(strip);
            bandwidths[j] = (int) strip.bandwidth(error);
            points *= 2.0 * bandwidths[j] + 1;
        }
        return Term.affordable(points / 2) && points * program.length() <= EFFORT
                ? new SampledTerm(cell, frame, program, strips, bandwidths, periodic, range)
                : null;
    }

    /** A quick test that spares most functions the bounds on their edges. */
    private static boolean seemsFlatOnFaces(Program program, int axis, double error) {
        double corner = program.valueAt(0, 0, 0);
        return IntStream.range(0, 8).allMatch(i -> {
            double[] point = RangeBounder.scattered(i / 2);
            point[axis] = i % 2;
            return Math.abs(program.valueAt(point) - corner) <= error;
        });
    }

    @Override
    public ValueRange range() {
        return range.widened(rounding);
    }

    @Override
    public Expansion expand(int level, Work work) {
        double[] spacings = frame.spacings(cell);
        int[] kept = IntStream.range(0, frame.rank())
                .map(j -> {
                    double wanted = Math.ceil(Term.reach(cell, level) / spacings[j]);
                    return !periodic[j] || bandwidths[j] <= LEAD * wanted ? bandwidths[j] : (int) wanted;
                })
                .toArray();
        int[] shape = shape(kept, level);
        double reach = Double.POSITIVE_INFINITY;
        double aliasing = 0;
        double tail = 0;
        double resolvedRest = 0;
        for (int j = 0; j < kept.length; j++) {
            StripBound strip = strips.get(j);
            if (kept[j] < bandwidths[j]) {
                reach = Math.min(reach, (kept[j] + 1) * spacings[j]);
                aliasing += strip.sum(shape[j] - kept[j], shape[j]);
                tail += strip.tail(kept[j] + 1.0);
            } else {
                // Each of these waves is missing once, and may come back once as an alias.
                resolvedRest +=
                        2 * strip.sum(kept[j] + 1.0, 1) + (periodic[j] ? 0 : EDGE * RESOLVED * range.magnitude());
            }
        }
        PeriodicGrid grid = sample(shape, work);
        grid.transform(work);
        RoundoffFilter filter = new RoundoffFilter(RoundingError.UNIT / 8 * range.magnitude());
        Expansion sum = collect(grid, kept, filter, work);
        double noise = filter.noise() + rounding + resolvedRest * lebesgueConstant(kept);
        boolean complete = Double.isInfinite(reach);
        return new Expansion(
                sum.keys(),
                sum.re(),
                sum.im(),
                noise,
                aliasing,
                complete ? 0 : frame.corner(cell, kept),
                tail,
                reach,
                true,
                complete);
    }

    /** A grid on which no kept frequency has an alias within the bandwidth, or if that is dear, within twice itself. */
    private int[] shape(int[] kept, int level) {
        int[] shape = new int[kept.length];
        Arrays.setAll(shape, j -> PeriodicGrid.roundUp(kept[j] + bandwidths[j] + 1.0));
        if (PeriodicGrid.points(shape) > Math.scalb(CHEAP_POINTS, level)) {
            Arrays.setAll(shape, j -> Math.min(shape[j], PeriodicGrid.roundUp(Math.max(1, 3.0 * kept[j]))));
        }
        return shape;
    }

    /** Bounds the factor by which the sums along the other axes can enlarge the maximum norm of one axis's error. */
    private static double lebesgueConstant(int[] kept) {
        return Math.pow(
                2 + 2 / Math.PI * Math.log(2.0 * Arrays.stream(kept).max().orElseThrow() + 2), kept.length - 1.0);
    }

    /** The values on a grid that starts at the origin. */
    private PeriodicGrid sample(int[] shape, Work work) {
        PeriodicGrid grid = new PeriodicGrid(shape);
        int axis = shape.length - 1;
        int length = shape[axis];
        int rows = grid.data.length / 2 / length;
        int chunk = Math.max(1, Math.min(length, REGISTERS / program.length()));
        int chunks = (length + chunk - 1) / chunk;
        int perPiece = Math.max(1, REGISTERS / program.length() / chunk);
        work.forEach(chunks * ((rows + perPiece - 1) / perPiece), piece -> {
            int start = piece % chunks * chunk;
            double[] positions = new double[Math.min(chunk, length - start)];
            Arrays.setAll(positions, i -> (start + i) / (double) length);
            RowEvaluator evaluator = new RowEvaluator(program, axis, positions);
            for (int row = piece / chunks * perPiece; row < Math.min(rows, (piece / chunks + 1) * perPiece); row++) {
                int first = axis == 2 ? row / shape[1] : row;
                double[] values = evaluator.through(first / (double) shape[0], row % shape[1] / (double) shape[1], 0);
                for (int i = 0; i < values.length; i++) {
                    grid.data[2 * (row * length + start + i)] = values[i];
                }
            }
        });
        return grid;
    }

    private Expansion collect(PeriodicGrid grid, int[] kept, RoundoffFilter filter, Work work) {
        CoefficientCollector spectrum = new CoefficientCollector();
        double weight = 1 / PeriodicGrid.points(grid.shape);
        frame.forEachPair(
                kept,
                (n, key) -> {
                    int at = grid.position(n[0], n[1], n[2]);
                    double re = filter.sift(weight * grid.data[at]);
                    double im = filter.sift(weight * grid.data[at + 1]);
                    if (re != 0 || im != 0) {
                        spectrum.add(key, re, im);
                    }
                },
                work);
        return spectrum.toExpansion();
    }
}
