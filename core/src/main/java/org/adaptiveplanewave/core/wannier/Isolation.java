package org.adaptiveplanewave.core.wannier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.adaptiveplanewave.core.base.InputException;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.crystal.BravaisLattice;
import org.adaptiveplanewave.core.crystal.KPoint;
import org.adaptiveplanewave.core.crystal.QuadraticModel;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.io.NumberText;
import org.adaptiveplanewave.core.wannier.BandSamples.BandPoint;

/**
 * Looks for a Bloch vector at which the band touches another, on a grid and between its points. Most bands that touch
 * do so at a labelled point. Elsewhere they meet in a cone or along a line, where the square of their distance is a
 * quadratic in k, so Newton's method finds the place in a few steps. Bands that only overlap in energy do not touch.
 */
final class Isolation {
    /** A gap below this share of the widest is taken as closed: it would need about a million k-points an axis. */
    private static final double CLOSED = 1e-6;

    /** A gap may close between grid points if it is less than this multiple of its rise to a neighbour. */
    private static final double STEEPER = 2;

    /** The searches on one grid, from its narrowest gaps. */
    private static final int MOST_SEARCHES = 3;

    private static final int MOST_STEPS = 40;

    /** This share of the largest curvature is added to all, which keeps a step from running along a line of zeros. */
    private static final double DAMPING = 1e-3;

    /** The least gap is found once two steps running leave this share of it, on a stencil that sees no cone. */
    private static final double SETTLED = 0.999;

    /** The factor by which a stencil shrinks when it has found nothing much lower. */
    private static final double FINER = 0.3;

    private final ShortCell frame;
    private final BandSamples samples;
    private final int band;
    private final String advice;

    /** The solved points from which a search has started. */
    private final Set<List<Double>> searched = new HashSet<>();

    /** @param advice the remedy that ends a refusal */
    Isolation(ShortCell frame, BandSamples samples, int band, String advice) {
        this.frame = frame;
        this.samples = samples;
        this.band = band;
        this.advice = advice;
    }

    /** Refuses a band that touches another at a labelled point. */
    void checkLabelledPoints(Work work) {
        List<KPoint> labelled = BravaisLattice.of(frame.given()).labelledPoints();
        List<BandPoint> points = samples.at(
                labelled.stream().map(point -> frame.wave(point.fractions())).toList(), work);
        double widest = widestGap();
        for (int i = 0; i < points.size(); i++) {
            KPoint point = labelled.get(i);
            refuseIfClosed(points.get(i).state(), widest, () -> point.label() + " = " + place(point.fractions()));
        }
    }

    /** Refuses a band that touches another at or between the points of a grid. */
    void check(ZoneGrid grid, List<BandPoint> points, Work work) {
        double widest = widestGap();
        points.forEach(point -> refuseIfClosed(point, widest));
        // In one dimension bands are closest at the centre or the edge of the zone, which every grid holds.
        if (frame.dimension() > 1) {
            double[] gaps =
                    points.stream().mapToDouble(point -> point.state().gap()).toArray();
            int searches = 0;
            for (int point : grid.minima(gaps).toArray()) {
                if (searches < MOST_SEARCHES
                        && grid.neighbours(point).anyMatch(other -> gaps[point] < STEEPER * (gaps[other] - gaps[point]))
                        && searched.add(Arrays.stream(points.get(point).solvedAt())
                                .boxed()
                                .toList())) {
                    search(points.get(point), grid, widest, work.quiet());
                    searches++;
                }
            }
        }
    }

    /** The largest distance to the nearest other band, over all solved points. */
    double widestGap() {
        return samples.states().stream().mapToDouble(BlochState::gap).max().orElseThrow();
    }

    /** Goes downhill on the gap. Lengths are in steps of the grid. */
    private void search(BandPoint start, ZoneGrid grid, double widest, Work work) {
        List<double[]> stencil = QuadraticModel.stencil(frame.dimension());
        BandPoint best = start;
        double radius = 0.5;
        for (int step = 0, settled = 0; step < MOST_STEPS && settled < 2; step++) {
            BandPoint centre = best;
            double unit = radius;
            double before = centre.state().gap();
            List<BandPoint> around = new ArrayList<>(samples.at(
                    stencil.stream()
                            .map(offset -> moved(centre, grid, unit, offset))
                            .toList(),
                    work));
            double highest =
                    around.stream().mapToDouble(point -> point.state().gap()).reduce(before, Math::max) / before;
            double[] squares = new double[stencil.size()];
            Arrays.setAll(
                    squares,
                    i -> Math.pow(around.get(i).state().gap() / before, 2)
                            + DAMPING * (highest * highest - 1) * Vectors.dot(stencil.get(i), stencil.get(i)));
            double[] newton = QuadraticModel.descent(frame.dimension(), 1, squares);
            around.addAll(samples.at(
                    List.of(moved(centre, grid, Math.min(unit, 1 / Vectors.length(newton)), newton)), work));
            for (BandPoint point : around) {
                best = point.state().gap() < best.state().gap() ? point : best;
            }
            refuseIfClosed(best, widest);
            double left = best.state().gap() / before;
            settled = left > SETTLED && highest < 2 ? settled + 1 : 0;
            // On a cone, left / highest makes the next stencil just reach the tip.
            radius *= highest >= 2 ? Math.max(DAMPING, left / highest) : left > SETTLED ? FINER : 1;
        }
    }

    private static double[] moved(BandPoint from, ZoneGrid grid, double unit, double[] offset) {
        double[] k = from.k().clone();
        for (int axis = 0; axis < offset.length; axis++) {
            k[axis] += unit * offset[axis] / grid.size(axis);
        }
        return k;
    }

    private void refuseIfClosed(BandPoint point, double widest) {
        refuseIfClosed(
                point.state(),
                widest,
                () -> place(Arrays.stream(frame.givenWave(point.solvedAt()))
                        .map(k -> k + Math.floor(0.5 - k))
                        .toArray()));
    }

    private void refuseIfClosed(BlochState state, double widest, Supplier<String> place) {
        if (state.gap() <= Math.max(2 * state.error(), CLOSED * widest)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "Band %d is not isolated: it touches band %d at k = %s, in fractions of the reciprocal vectors (they are less than %.1e apart)."
                            + " So it has no localised Wannier function of its own. %s",
                    band,
                    state.below() < state.above() ? band - 1 : band + 1,
                    place.get(),
                    1.1 * (state.gap() + state.error()),
                    advice));
        }
    }

    private static String place(double[] k) {
        return NumberText.brief(
                Arrays.stream(k).map(f -> Math.rint(1e4 * f) / 1e4 + 0.0).toArray());
    }
}
