package org.adaptiveplanewave.core.step.codec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.adaptiveplanewave.core.crystal.BravaisLattice;
import org.adaptiveplanewave.core.crystal.KPoint;
import org.adaptiveplanewave.core.crystal.KPoints;
import org.adaptiveplanewave.core.crystal.QuadraticModel;
import org.adaptiveplanewave.core.crystal.Vectors;
import org.adaptiveplanewave.core.lattice.Cell;
import org.adaptiveplanewave.core.step.Columns;
import org.adaptiveplanewave.core.table.Table;

/**
 * Tests the gaps of a sweep at further k-points, since bands can touch between the points that were asked for. Most do
 * so at a labelled point. Elsewhere they meet in a cone, where the square of their distance is a quadratic in k, so
 * Newton's method finds the tip in a few steps. This finds false gaps; it does not prove the others.
 */
public final class GapSurvey {
    /** Steps of the search. Each solves 6 points in 2D and 10 in 3D. */
    private static final int MOST_STEPS = 16;

    /** A step looks at most this many times more closely than the one before. */
    private static final double MOST_ZOOM = 1000;

    /** A stencil is fine enough once the bands' distance on it stays within this factor of that at its centre. */
    private static final double LEVEL = 2;

    /** The radius of the stencil that confirms a minimum, relative to the one that found it. */
    private static final double FINER = 0.4;

    /** The least distance is found once a step on such a stencil leaves this share of it. */
    private static final double SETTLED = 0.999;

    /** Between the points, the bands may part this many times faster than from one point to another. */
    private static final double STEEPER = 3;

    /** K-points that are closer than this share of a reciprocal vector are the same. */
    private static final double SAME = 1e-9;

    /** The gaps, and a warning for each that is in doubt. */
    public record Gaps(Table table, List<String> warnings) {}

    private final Cell cell;
    private final int asked;
    private final List<KPoint> points;
    private final List<Table> results;
    private final Function<List<KPoint>, List<Table>> solver;

    /**
     * A survey that starts from a solved sweep.
     *
     * @param results each point's table of results
     * @param solver gives the same for further points
     */
    public GapSurvey(Cell cell, List<KPoint> points, List<Table> results, Function<List<KPoint>, List<Table>> solver) {
        this.cell = cell;
        asked = points.size();
        this.points = new ArrayList<>(points);
        this.results = new ArrayList<>(results);
        this.solver = solver;
    }

    /**
     * Runs the survey.
     *
     * @param wholeZone whether the sweep stands for all k, so that the further points count towards the gaps
     */
    public Gaps run(boolean wholeZone, String unit) {
        List<Integer> tested = wholeZone || asked > 1 ? GapTable.open(results) : List.of();
        if (!tested.isEmpty()) {
            solveIfNew(BravaisLattice.of(cell).labelledPoints());
            solveIfNew(KPoints.grid(cell, 2));
        }
        Map<Integer, String> doubts = new TreeMap<>();
        for (int band : tested) {
            // In one dimension the edges of a band lie at the labelled points.
            boolean resolved = cell.dimension() == 1 || search(band);
            if (isOpen(band) ? !resolved : !wholeZone) {
                doubts.put(band, doubt(band));
            }
        }
        int counted = wholeZone ? points.size() : asked;
        Table table = GapTable.of(points.subList(0, counted), results.subList(0, counted), doubts.keySet(), unit);
        return new Gaps(table, List.copyOf(doubts.values()));
    }

    private boolean isOpen(int band) {
        return GapTable.open(results).contains(band);
    }

    /** Looks for the least distance from a band to the next, and tells whether it has found that to be positive. */
    private boolean search(int band) {
        double reach = spacingAt(closest(band));
        if (STEEPER * steepestSlope(band) * reach < distances(band)[closest(band)]) {
            return true;
        }
        double radius = reach / 2;
        boolean settledBefore = false;
        for (int step = 0; step < MOST_STEPS && isOpen(band); step++) {
            double before = distances(band)[closest(band)];
            double widest = newtonStep(band, radius, reach);
            double after = distances(band)[closest(band)];
            // A wide stencil can take a saddle for a minimum, so a finer one must agree.
            boolean settled = widest < LEVEL * before && after > SETTLED * before;
            if (settled && settledBefore) {
                return true;
            }
            settledBefore = settled;
            if (settled) {
                radius *= FINER;
            } else if (widest >= LEVEL * before) {
                // On a cone, this radius just reaches the tip.
                radius *= Math.max(1 / MOST_ZOOM, after / widest);
            }
        }
        return false;
    }

    /** Solves on a stencil around the closest approach, and then where that points. Gives the widest distance on it. */
    private double newtonStep(int band, double radius, double reach) {
        int centre = closest(band);
        int first = points.size();
        solve(QuadraticModel.stencil(cell.dimension()).stream()
                .map(offset -> moved(centre, Vectors.scale(radius, offset)))
                .toList());
        double[] distances = distances(band);
        double[] around = Arrays.copyOfRange(distances, first, distances.length);
        double[] squares = Arrays.stream(around)
                .map(distance -> Math.pow(distance / distances[centre], 2))
                .toArray();
        double[] step = QuadraticModel.descent(cell.dimension(), 1, squares);
        solveIfNew(List.of(moved(centre, Vectors.scale(Math.min(radius, reach / Vectors.length(step)), step))));
        return Arrays.stream(around).max().orElseThrow();
    }

    private KPoint moved(int point, double[] cartesian) {
        double[] fractions = points.get(point).fractions().clone();
        Arrays.setAll(fractions, i -> fractions[i] + Vectors.dot(cell.vector(i), cartesian) / (2 * Math.PI));
        return new KPoint(fractions, "", 0, Double.NaN);
    }

    /** From a band to the next, at each point. */
    private double[] distances(int band) {
        return Vectors.add(
                GapTable.along(results, Columns.EIGENVALUE, band + 1),
                -1,
                GapTable.along(results, Columns.EIGENVALUE, band));
    }

    /** The point at which a band is closest to the next. */
    private int closest(int band) {
        double[] distances = distances(band);
        return IntStream.range(0, distances.length).reduce(0, (best, i) -> distances[i] < distances[best] ? i : best);
    }

    /** How fast the bands part, on the way from their closest approach to any other point. */
    private double steepestSlope(int band) {
        double[] distances = distances(band);
        int centre = closest(band);
        return IntStream.range(0, points.size())
                .filter(i -> !isSame(points.get(centre), points.get(i)))
                .mapToDouble(i -> (distances[i] - distances[centre]) / separation(points.get(centre), points.get(i)))
                .reduce(0, Math::max);
    }

    /** The distance to the nearest other point of the sweep, and at most half of the shortest reciprocal vector. */
    private double spacingAt(int point) {
        return points.subList(0, asked).stream()
                .filter(other -> !isSame(points.get(point), other))
                .mapToDouble(other -> separation(points.get(point), other))
                .reduce(shortestReciprocal() / 2, Math::min);
    }

    private double shortestReciprocal() {
        return IntStream.range(0, cell.dimension())
                .mapToDouble(i -> Vectors.length(cell.reciprocal(i)))
                .min()
                .orElseThrow();
    }

    private double separation(KPoint one, KPoint other) {
        return KPoints.separation(cell, one.fractions(), other.fractions());
    }

    private boolean isSame(KPoint one, KPoint other) {
        return separation(one, other) < SAME * shortestReciprocal();
    }

    private void solveIfNew(List<KPoint> candidates) {
        for (KPoint candidate : candidates) {
            if (points.stream().noneMatch(point -> isSame(point, candidate))) {
                solve(List.of(candidate));
            }
        }
    }

    private void solve(List<KPoint> further) {
        results.addAll(solver.apply(further));
        points.addAll(further);
    }

    private String doubt(int band) {
        int number = (int) results.get(0).column(Columns.NUMBER).number(band);
        String bands = "Bands " + number + " and " + (number + 1);
        String place = GapTable.name(points.get(closest(band)));
        return (isOpen(band)
                        ? bands + " may touch near k = " + place + ", between the k-points of the sweep."
                        : bands + " touch or overlap away from the k-points of the sweep; they are closest at k = "
                                + place + ".")
                + " So the gap that is listed has the lower bound 0. Take it for these k-points alone, or add k-points there.";
    }
}
