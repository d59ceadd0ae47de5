package org.adaptiveplanewave.core.potential.box;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.adaptiveplanewave.core.base.Limits;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.formula.IntervalArithmetic;
import org.adaptiveplanewave.core.potential.ValueRange;
import org.adaptiveplanewave.core.potential.range.RemovableSingularity;
import org.adaptiveplanewave.core.potential.range.SearchBox;
import org.adaptiveplanewave.core.potential.symbolic.Branch;
import org.adaptiveplanewave.core.special.Legendre;
import org.adaptiveplanewave.core.special.Turns;
import org.jspecify.annotations.Nullable;

/**
 * Halves the unit cube into boxes, until each can be given a polynomial: by a {@link SmoothFit} where that is accurate
 * enough, and by a {@link MomentFit} where the box is small beside the shortest wave.
 */
final class BoxMesh {
    /**
     * The most radians by which a wave may turn in half a host, in two and three dimensions. The polynomials then miss
     * about 1e-7 and 3e-5 of it, and hosts are far dearer in three.
     */
    private static final double[] HOST_PHASE = {0, 0, 4.5, 6.5};

    /** A box without switches may become this much narrower than a host, since interpolation is more accurate. */
    private static final double SMOOTH_LEAD = 4;

    /** The most boxes, and the most parts of one host, in two and three dimensions. */
    private static final int[] MOST_BOXES = {0, 0, 300_000, 30_000};

    private static final int[] MOST_PARTS = {0, 0, 600, 2_000};

    /** The most parts of all hosts, times steps of the program: some seconds if all of them are needed. */
    private static final double EFFORT = 2e7;

    private static final int FEWEST_PARTS = 16;

    /** A host comes with about this many boxes, since the mesh is graded towards it. */
    private static final double BOXES_PER_HOST = 2.5;

    /** A box, and how it is to be fitted; it is halved along {@code axis} unless that is negative. */
    private record Plan(
            Branch function, SearchBox box, @Nullable SmoothFit fit, int axis) {}

    private final int rank;
    private final int mostBoxes;
    private final double[] waves;
    private final double smoothTolerance;
    private final double roughTolerance;
    private final ValueRange range;

    /**
     * Prepares a mesh.
     *
     * @param counts the highest frequency along each axis
     * @param range of the function
     * @param smoothTolerance the error of an interpolant, relative to the width of that
     * @param roughTolerance the error of a host, relative to the function's oscillation on it
     */
    BoxMesh(int[] counts, ValueRange range, double smoothTolerance, double roughTolerance) {
        rank = counts.length;
        int boxes = MOST_BOXES[rank];
        while (!Limits.fits(2.0 * Double.BYTES * Math.pow(Legendre.ORDER, rank) * boxes)) {
            boxes /= 2;
        }
        mostBoxes = boxes;
        waves = Arrays.stream(counts)
                .mapToDouble(count -> Turns.RADIANS * Math.max(1, count))
                .toArray();
        this.range = range;
        this.smoothTolerance = smoothTolerance * range.width();
        this.roughTolerance = roughTolerance;
    }

    /** Whether these polynomials have so many hosts that a mesh for twice the reach would run out of boxes. */
    boolean isFull(List<BoxPolynomial> polynomials) {
        long hosts = polynomials.stream().filter(p -> p.coefficientError() > 0).count();
        return BOXES_PER_HOST * Math.scalb((double) hosts, rank - 1) > mostBoxes;
    }

    /** The polynomials on a part of the cube, in an order that depends on the function alone. */
    List<BoxPolynomial> fit(Branch function, SearchBox tile, Work work) {
        List<Plan> done = new ArrayList<>();
        List<Plan> open = List.of(plan(function, tile));
        while (!open.isEmpty()) {
            long splits = open.stream().filter(plan -> plan.axis() >= 0).count();
            boolean last = done.size() + open.size() + splits > mostBoxes;
            List<Plan> parents = new ArrayList<>();
            open.forEach(plan -> (last || plan.axis() < 0 ? done : parents).add(plan));
            Plan[] halves = new Plan[2 * parents.size()];
            work.forEach(halves.length, i -> {
                Plan parent = parents.get(i / 2);
                halves[i] = plan(
                        parent.function(), parent.box().halves(parent.axis()).get(i % 2));
            });
            open = List.of(halves);
        }
        double hosts = done.stream().filter(plan -> plan.fit() == null).count();
        int parts = (int) Math.max(
                FEWEST_PARTS,
                Math.min(MOST_PARTS[rank], EFFORT / function.program().length() / hosts));
        BoxPolynomial[] polynomials = new BoxPolynomial[done.size()];
        work.forEach(polynomials.length, i -> polynomials[i] = polynomial(done.get(i), parts, work));
        return List.of(polynomials);
    }

    /** How many times wider a box is along an axis than a host may be. */
    private double excess(SearchBox box, int axis) {
        return waves[axis] * box.width(axis) / 2 / HOST_PHASE[rank];
    }

    private Plan plan(Branch outer, SearchBox box) {
        Branch function = outer.on(box);
        IntervalArithmetic values = new IntervalArithmetic(function.program()).over(box.from(), box.to());
        if (values.high() - values.low() <= smoothTolerance) {
            return new Plan(function, box, null, -1);
        }
        int widest = box.widest(waves);
        int towardsHost = excess(box, widest) > 1 ? widest : -1;
        if (!function.isLeaf()) {
            return new Plan(function, box, null, towardsHost);
        }
        SmoothFit fit = new SmoothFit(function.program(), box, rank, smoothTolerance / rank);
        if (fit.error() <= smoothTolerance
                || !values.isBounded() && towardsHost < 0 && RemovableSingularity.isAlone(function.program(), box)) {
            return new Plan(function, box, fit, -1);
        }
        int worst = widest;
        for (int axis = 0; axis < rank; axis++) {
            worst = fit.error(axis) > fit.error(worst) ? axis : worst;
        }
        int axis = excess(box, worst) * SMOOTH_LEAD > 1 ? worst : towardsHost;
        boolean interpolates = fit.error() < (values.high() - values.low()) * (axis < 0 ? roughTolerance : 0.5);
        return new Plan(function, box, interpolates ? fit : null, axis);
    }

    private BoxPolynomial polynomial(Plan plan, int parts, Work work) {
        SmoothFit fit = plan.fit();
        if (fit != null) {
            return fit.polynomial();
        }
        SearchBox box = plan.box();
        IntervalArithmetic values = new IntervalArithmetic(plan.function().program()).over(box.from(), box.to());
        double oscillation = values.high() - values.low();
        if (oscillation > smoothTolerance && excess(box, box.widest(waves)) <= 1) {
            double tolerance = Math.max(smoothTolerance, roughTolerance * Math.min(range.width(), oscillation));
            return MomentFit.of(plan.function(), range, box, waves, tolerance, parts, work);
        }
        // The function is nearly constant here, or the boxes have run out.
        ValueRange own = range.meet(new ValueRange(values.low(), values.high()));
        double value = (own.low() + own.high()) / 2;
        int[] orders = new int[rank];
        Arrays.fill(orders, 1);
        return new BoxPolynomial(
                box, orders, new double[] {value}, Math.abs(own.width()) / 2, 0, value * value * box.volume(), true);
    }
}
