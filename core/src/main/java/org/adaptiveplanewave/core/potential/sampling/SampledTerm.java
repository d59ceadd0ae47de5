package org.adaptiveplanewave.core.potential.sampling;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.fft.PeriodicGrid;
import org.adaptiveplanewave.core.formula.Expr;
import org.adaptiveplanewave.core.formula.IntervalArithmetic;
import org.adaptiveplanewave.core.formula.Op;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.potential.CoefficientCollector;
import org.adaptiveplanewave.core.potential.Expansion;
import org.adaptiveplanewave.core.potential.RoundoffFilter;
import org.adaptiveplanewave.core.potential.Term;
import org.adaptiveplanewave.core.potential.ValueRange;
import org.adaptiveplanewave.core.potential.range.RangeBounder;
import org.adaptiveplanewave.core.potential.range.SearchBox;
import org.adaptiveplanewave.core.potential.symbolic.IntegerFrame;
import org.adaptiveplanewave.core.potential.symbolic.Periodicity;
import org.adaptiveplanewave.core.potential.symbolic.ReducedFunction;
import org.adaptiveplanewave.core.special.Turns;

/**
 * Expands a general function of two or three variables, by FFTs of its samples. At each level the grid doubles along
 * every axis on which the function is not yet resolved.
 *
 * <p>Its measures are estimates, so bounds that rest on it are labelled "estimated". They come from two sources: the
 * highest frequencies of the grid ({@link SampledSpectrum}), and what may lie between the samples
 * ({@link MissedFeatureEstimate}).
 */
public final class SampledTerm implements Term {
    /** The fewest points along an axis. */
    private static final int FEWEST = 16;

    private static final int MOST_POINTS = 1 << 24;

    /** The heap for two grids, and for the coefficients while they are sorted. */
    private static final int BYTES_PER_POINT = 96;

    /** The most points times steps of the program for one grid: about ten seconds. */
    private static final double EFFORT = 2e9;

    /**
     * Aliasing is taken as this times the largest coefficient in the outer shell. For a step function the true ratio
     * reaches 1.
     */
    private static final double ALIASING_SAFETY = 2;

    /**
     * The tail is taken as this times the outer shell's root mean square. For a step function the true ratio reaches 2.
     */
    private static final double TAIL_SAFETY = 3;

    /** A function counts as resolved if what the samples may have missed is below this share of its size. */
    private static final double RESOLVED = 1e-14;

    /** The expansion from one grid, and the shape of the next level's grid. */
    private record Stage(Expansion expansion, int[] next) {}

    private final Cell cell;
    private final IntegerFrame frame;
    private final Program program;
    private final double[] spacings;
    private final ValueRange range;

    /**
     * The bit mask of the <em>open</em> axes: those along which the function is smooth inside the cell but not
     * periodic. The aliasing from its jump at the boundary is known there, and is subtracted.
     */
    private final int openAxes;

    private final Map<Integer, int[]> shapes = new ConcurrentHashMap<>();

    public SampledTerm(Cell cell, IntegerFrame frame, Program program, Work work) {
        this.cell = cell;
        this.frame = frame;
        this.program = program;
        spacings = frame.spacings(cell);
        range = new RangeBounder(program).range(0.05, work);
        SearchBox whole = SearchBox.spanning((1 << frame.rank()) - 1);
        openAxes =
                new IntervalArithmetic(program).over(whole.from(), whole.to()).maySwitch()
                        ? 0
                        : IntStream.range(0, frame.rank())
                                .filter(j -> !Periodicity.repeats(program.expression(), j))
                                .map(j -> 1 << j)
                                .sum();
    }

    @Override
    public ValueRange range() {
        return range;
    }

    @Override
    public Expansion expand(int level, Work work) {
        if (level > 0 && !shapes.containsKey(level)) {
            expand(level - 1, work);
        }
        int[] shape = shapes.get(level);
        Stage stage =
                shape == null ? first(work) : stage(shape, new SampledSpectrum(program, shape, openAxes, work), work);
        shapes.put(level + 1, stage.next());
        return stage.expansion();
    }

    /**
     * Level 0. The grid starts at four points to the fastest sine or cosine in the formula, and grows along unresolved
     * axes up to that level's reach.
     */
    private Stage first(Work work) {
        int[] shape = new int[frame.rank()];
        Arrays.setAll(
                shape, j -> PeriodicGrid.roundUp(Math.max(FEWEST, Math.min(frame.highest(j), 4 * fastestWave(j)))));
        while (!affordable(shape) && Arrays.stream(shape).anyMatch(count -> count >= 2 * FEWEST)) {
            int most = Arrays.stream(shape).max().orElseThrow();
            Arrays.setAll(shape, j -> shape[j] == most ? most / 2 : shape[j]);
        }
        while (true) {
            SampledSpectrum sampling = new SampledSpectrum(program, shape, openAxes, work);
            int[] grown = shape.clone();
            for (int j = 0; j < grown.length; j++) {
                int wanted = PeriodicGrid.roundUp(Term.reach(cell, 0) / spacings[j] / SampledSpectrum.KEPT);
                if (isUnresolved(sampling, j) && shape[j] < wanted) {
                    grown[j] = Math.min(wanted, (shape[j] < 2 * FEWEST ? 3 : 2) * shape[j]);
                }
            }
            if (Arrays.equals(grown, shape) || !affordable(grown)) {
                return stage(shape, sampling, work);
            }
            System.arraycopy(grown, 0, shape, 0, shape.length);
        }
    }

    private double fastestWave(int axis) {
        double fastest = 0;
        for (Expr node : program.expression().nodes()) {
            if (node.op() == Op.SIN || node.op() == Op.COS) {
                for (double[] slopes : ReducedFunction.slopes(node)) {
                    fastest = Math.max(fastest, Math.abs(slopes[axis]) / Turns.RADIANS);
                }
            }
        }
        return fastest;
    }

    private boolean affordable(int[] shape) {
        double points = PeriodicGrid.points(shape);
        return points <= MOST_POINTS
                && points * program.length() <= EFFORT
                && Limits.fits(BYTES_PER_POINT * points)
                && IntStream.range(0, shape.length)
                        .allMatch(j -> shape[j] <= FEWEST || SampledSpectrum.KEPT * shape[j] <= frame.highest(j));
    }

    private static boolean isUnresolved(SampledSpectrum sampling, int axis) {
        return sampling.shellLargest[axis] > sampling.roundoff();
    }

    private Stage stage(int[] shape, SampledSpectrum sampling, Work work) {
        int[] kept = IntStream.range(0, 3)
                .map(j -> j < shape.length ? Math.min(sampling.kept[j], frame.highest(j)) : 0)
                .toArray();
        boolean cut = !Arrays.equals(kept, sampling.kept);
        double aliasing =
                ALIASING_SAFETY * Arrays.stream(sampling.shellLargest).max().orElseThrow();
        if (openAxes != 0 && Arrays.stream(shape).allMatch(count -> count >= 2 * FEWEST)) {
            aliasing = Math.min(aliasing, ALIASING_SAFETY * changeFromHalf(shape, sampling, work));
        }
        double target = Math.max(aliasing, RESOLVED * sampling.scale) / 2;
        MissedFeatureEstimate missed =
                new MissedFeatureEstimate(program, sampling.samples, shape.length, target, range.width(), work);
        boolean hidden = missed.integral() > target;
        int[] next = shape.clone();
        double reach = Double.POSITIVE_INFINITY;
        for (int j = 0; j < shape.length; j++) {
            if (hidden || cut || isUnresolved(sampling, j)) {
                next[j] *= 2;
                reach = Math.min(reach, (kept[j] + 1) * spacings[j]);
            }
        }
        if (!affordable(next)) {
            Arrays.setAll(next, j -> next[j] == shape[j] ? shape[j] : PeriodicGrid.roundUp(shape[j] + 1));
        }
        boolean last = Arrays.equals(next, shape) || !affordable(next);
        RoundoffFilter filter = new RoundoffFilter(sampling.roundoff());
        Expansion sum = collect(sampling, kept, filter, work);
        double noise = filter.noise() + 2 * sampling.roundoff();
        double tail = TAIL_SAFETY * sampling.shellRms() + missed.rms() + target + (cut ? range.width() : 0);
        Expansion expansion = Double.isInfinite(reach)
                ? new Expansion(sum.keys(), sum.re(), sum.im(), noise + tail, 0, 0, 0, reach, false, true)
                : new Expansion(
                        sum.keys(),
                        sum.re(),
                        sum.im(),
                        noise,
                        aliasing + target + missed.integral(),
                        frame.corner(cell, kept),
                        tail,
                        reach,
                        false,
                        last);
        return new Stage(expansion, last ? shape : next);
    }

    private Expansion collect(SampledSpectrum sampling, int[] kept, RoundoffFilter filter, Work work) {
        long[] strides = IntStream.range(0, 3)
                .mapToLong(j -> j < frame.rank() ? frame.key(j) : 0)
                .toArray();
        CoefficientCollector spectrum = new CoefficientCollector();
        sampling.forEach(
                kept,
                (n, re, im) -> {
                    double real = filter.sift(re);
                    double imaginary = filter.sift(im);
                    if (real != 0 || imaginary != 0) {
                        spectrum.add(n[0] * strides[0] + n[1] * strides[1] + n[2] * strides[2], real, imaginary);
                    }
                },
                work);
        return spectrum.toExpansion();
    }

    /**
     * The largest change of a coefficient from a grid half as fine. On open axes the outer shell holds true
     * coefficients of the jump, which overstate the aliasing; this shows what is really left.
     */
    private double changeFromHalf(int[] shape, SampledSpectrum fine, Work work) {
        SampledSpectrum coarse = new SampledSpectrum(
                program, Arrays.stream(shape).map(count -> count / 2).toArray(), openAxes, work);
        double[] values = new double[(int) (2 * PeriodicGrid.points(shape) / (1 << shape.length))];
        int[] at = {0};
        coarse.forEach(
                coarse.kept,
                (n, re, im) -> {
                    values[at[0]++] = re;
                    values[at[0]++] = im;
                },
                work);
        at[0] = 0;
        double[] largest = {0};
        fine.forEach(
                coarse.kept,
                (n, re, im) -> {
                    largest[0] = Math.max(largest[0], Math.abs(re - values[at[0]]) + Math.abs(im - values[at[0] + 1]));
                    at[0] += 2;
                },
                work);
        return largest[0];
    }
}
