package org.adaptiveplanewave.core.potential.box;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.Program;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.potential.CoefficientCollector;
import org.adaptiveplanewave.core.potential.Expansion;
import org.adaptiveplanewave.core.potential.Term;
import org.adaptiveplanewave.core.potential.ValueRange;
import org.adaptiveplanewave.core.potential.range.RangeBounder;
import org.adaptiveplanewave.core.potential.range.SearchBox;
import org.adaptiveplanewave.core.potential.range.StripBound;
import org.adaptiveplanewave.core.potential.symbolic.Branch;
import org.adaptiveplanewave.core.potential.symbolic.IntegerFrame;
import org.adaptiveplanewave.core.potential.symbolic.Periodicity;
import org.adaptiveplanewave.core.potential.symbolic.Reflections;
import org.adaptiveplanewave.core.special.Turns;

/**
 * Expands any function of two or three variables, by polynomials on boxes. The coefficients are the true ones of the
 * function with its kinks and jumps, those at the cell's boundary included. The integral of the error bounds the
 * aliasing, and the tail follows from Parseval's identity. Both tolerances fall with the level.
 */
public final class BoxTerm implements Term {
    /** The error of interpolation at a reach of K waves is this over K^6, relative to the function's range. */
    private static final double SMOOTH = 8;

    /** The error on a switch is this over K^4, relative to the oscillation there. */
    private static final double ROUGH = 32;

    /** Neither goes below these: rounding, and what the polynomials of a host miss of a wave. */
    private static final double LEAST_SMOOTH = 2e-15;

    private static final double LEAST_ROUGH = 1e-9;

    /** Rounding in a coefficient, and in a sum of squares, relative to the root mean square and the mean square. */
    private static final double ROUNDING = 4e-16;

    private static final double ROUNDING_OF_SQUARES = 4e-15;

    /** A tail below this share of the root mean square may be only the rounding in Parseval's identity. */
    private static final double NEAR_ROUNDING = 1e-6;

    /**
     * Below that rounding the tail can be estimated, as this times the waves from half the reach on. At a jump, whose
     * series falls most slowly, the two are equal.
     */
    private static final double SHELL_SAFETY = 4;

    /** The most multiplications for the transform of one level: about ten seconds. */
    private static final double EFFORT = 4e10;

    private final Cell cell;
    private final IntegerFrame frame;
    private final Branch function;
    private final Reflections reflections;
    private final double[] spacings;
    private final ValueRange range;
    private final boolean rangeProven;

    /** The level after the last proven one, if only rounding keeps that one's tail from being smaller. */
    private final Map<Integer, Expansion> lastResort = new ConcurrentHashMap<>();

    public BoxTerm(Cell cell, IntegerFrame frame, Program program, Work work) {
        this.cell = cell;
        this.frame = frame;
        function = new Branch(program);
        reflections = Reflections.of(program.expression(), frame.rank());
        spacings = frame.spacings(cell);
        RangeBounder extremes = new RangeBounder(program);
        range = extremes.range(0.05, work).widened(RangeBounder.typicalRounding(program));
        rangeProven = extremes.proven();
    }

    @Override
    public ValueRange range() {
        return range;
    }

    @Override
    public Expansion expand(int level, Work work) {
        Expansion estimated = lastResort.get(level);
        if (estimated != null) {
            return estimated;
        }
        double reach = Term.affordableReach(cell, level, this::affordable);
        boolean last = reach < Term.reach(cell, level);
        int[] counts = counts(reach);
        double waves = Term.reach(cell, level) * Math.pow(cell.volume(), 1.0 / cell.dimension()) / Turns.RADIANS;
        BoxMesh mesh = new BoxMesh(
                counts,
                range,
                Math.max(LEAST_SMOOTH, SMOOTH / Math.pow(waves, 6)),
                Math.max(LEAST_ROUGH, ROUGH / Math.pow(waves, 4)));
        List<BoxPolynomial> polynomials = mesh.fit(function, reflections.tile(counts.length), work);
        // A level has twice the waves along each axis, and at a switch twice the groups of boxes.
        last |= mesh.isFull(polynomials)
                || Math.scalb(BoxTransform.cost(polynomials, counts), counts.length + 1) > EFFORT;
        Expansion sum = measure(polynomials, new BoxTransform(polynomials, reflections, counts, work), reach, work);
        if (sum.tail() > NEAR_ROUNDING * Math.sqrt(total(polynomials, BoxPolynomial::squares))) {
            return withTail(sum, sum.tail(), true, last);
        }
        double tail = Math.min(sum.tail(), tailByStrips(reach, work));
        double guess = last ? SHELL_SAFETY * Math.sqrt(meanSquareFrom(sum, reach / 2)) + sum.aliasing() : tail;
        if (guess < tail / 2) {
            lastResort.put(level + 1, withTail(sum, guess, false, true));
        }
        return withTail(sum, tail, true, last && guess >= tail / 2);
    }

    private static Expansion withTail(Expansion e, double tail, boolean proven, boolean finest) {
        return new Expansion(
                e.keys(),
                e.re(),
                e.im(),
                e.noise(),
                e.aliasing(),
                e.aliasingReach(),
                tail,
                e.reach(),
                e.guaranteed() && proven,
                finest);
    }

    /** The mean square of the waves from a wavenumber on. */
    private double meanSquareFrom(Expansion e, double wave) {
        double sum = 0;
        for (int i = 0; i < e.keys().length; i++) {
            if (cell.waveSquared(e.keys()[i]) >= wave * wave) {
                sum += (e.keys()[i] == 0 ? 1 : 2) * (e.re()[i] * e.re()[i] + e.im()[i] * e.im()[i]);
            }
        }
        return sum;
    }

    /**
     * The tail of a function that is analytic and has nearly faded at the cell's faces; infinite for others. A wave beyond
     * the reach owes at least its share of that to one of the axes.
     */
    private double tailByStrips(double reach, Work work) {
        Branch whole = function.on(SearchBox.spanning((1 << frame.rank()) - 1));
        double error = Math.max(Double.MIN_NORMAL, LEAST_SMOOTH * range.magnitude());
        double tail = 0;
        for (int j = 0; j < frame.rank(); j++) {
            boolean periodic = Periodicity.repeats(whole.program().expression(), j);
            StripBound strip = whole.isLeaf() ? StripBound.best(whole.program(), j, periodic, error, work) : null;
            if (strip == null) {
                return Double.POSITIVE_INFINITY;
            }
            double first = Math.ceil(reach / frame.rank() / Math.sqrt(cell.waveSquared(frame.key(j))));
            tail += strip.tail(first)
                    + (periodic ? 0 : strip.edgeJump(first, work) / (Math.PI * Math.sqrt(2 * first - 1)));
        }
        return tail;
    }

    /** For each variable, the highest frequency of a wave with |G| below the reach. */
    private int[] counts(double reach) {
        return Arrays.stream(spacings)
                .mapToInt(spacing -> (int) (reach / spacing))
                .toArray();
    }

    private boolean affordable(double reach) {
        int[] counts = counts(reach);
        double ball = counts.length == 2 ? Math.PI / 8 : Math.PI / 12;
        return IntStream.range(0, counts.length).allMatch(j -> counts[j] <= frame.highest(j))
                && Term.affordable(Arrays.stream(counts)
                        .mapToDouble(count -> 2.0 * count + 1)
                        .reduce(ball, (a, b) -> a * b));
    }

    /** A sum over the boxes and their mirror images. */
    private double total(List<BoxPolynomial> polynomials, ToDoubleFunction<BoxPolynomial> share) {
        return reflections.copies() * polynomials.stream().mapToDouble(share).sum();
    }

    /** Adds the parts of a run's coefficients that lie above rounding. Returns at most the mean square of the models' waves. */
    private double collect(
            IntegerFrame.Run run, double[][] parts, double error, double rounding, CoefficientCollector spectrum) {
        long step = frame.key(frame.rank() - 1);
        double squares = 0;
        double lost = 0;
        for (int i = 0; i < run.count(); i++) {
            long key = run.key() + i * step;
            double re = parts[0][i];
            double im = parts[1][i];
            double least = Math.sqrt(re * re + im * im) - error;
            // Kahan's summation, since nearly all of the sum cancels in Parseval's identity.
            double term = (least <= 0 ? 0 : key == 0 ? 1 : 2) * least * least + lost;
            double next = squares + term;
            lost = term - (next - squares);
            squares = next;
            spectrum.add(key, Math.abs(re) > rounding ? re : 0, Math.abs(im) > rounding ? im : 0);
        }
        return squares;
    }

    /**
     * The expansion with its measures. The tail is that of the boxes' models, plus their deviation. For it, Parseval's
     * identity needs the models' mean square from above, and their coefficients from below.
     */
    private Expansion measure(List<BoxPolynomial> polynomials, BoxTransform transform, double reach, Work work) {
        double squares = total(polynomials, BoxPolynomial::squares);
        double error = total(polynomials, BoxPolynomial::coefficientError);
        double deviation = total(polynomials, p -> p.deviation() * p.box().volume());
        double squaredDeviation =
                total(polynomials, p -> p.deviation() * p.deviation() * p.box().volume());
        double rounding = ROUNDING * Math.sqrt(squares);
        List<IntegerFrame.Run> runs = frame.runsWithin(cell, counts(reach), reach);
        CoefficientCollector spectrum = new CoefficientCollector(
                runs.stream().mapToInt(IntegerFrame.Run::count).sum());
        DoubleSummaryStatistics kept = new DoubleSummaryStatistics();
        double[][] parts = new double[2][2 * counts(reach)[frame.rank() - 1] + 1];
        for (IntegerFrame.Run run : runs) {
            work.checkCancelled();
            transform.coefficients(run, parts);
            kept.accept(collect(run, parts, error, rounding, spectrum));
        }
        Expansion sum = spectrum.toExpansion();
        double tail = Math.sqrt(Math.abs(squares - kept.getSum()) + ROUNDING_OF_SQUARES * squares)
                + Math.sqrt(squaredDeviation);
        boolean proven = rangeProven && polynomials.stream().allMatch(BoxPolynomial::proven);
        return new Expansion(
                sum.keys(),
                sum.re(),
                sum.im(),
                0,
                error + deviation + 2 * rounding,
                reach,
                Math.min(tail, range.width() / 2),
                reach,
                proven,
                false);
    }
}
