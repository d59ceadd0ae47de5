package org.adaptiveplanewave.core.crystal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.adaptiveplanewave.core.base.LimitException;
import org.adaptiveplanewave.core.lattice.Cell;

/** Paths and grids of Bloch vectors. */
public final class KPoints {
    /** The most k-points in one sweep. */
    public static final int MOST = 100_000;

    private KPoints() {}

    /** Refuses a sweep that is too long. */
    public static void checkCount(double count) {
        if (count > MOST) {
            throw new LimitException(String.format(
                    Locale.ROOT,
                    "%.0f k-points are too many: the limit is %d. Choose fewer, or solve them in parts.",
                    count,
                    MOST));
        }
    }

    /** The Cartesian distance between two Bloch vectors. */
    public static double distance(Cell cell, double[] from, double[] to) {
        double[] step = Arrays.copyOf(Vectors.add(to, -1, from), 3);
        return Math.sqrt(cell.waveSquared(step[0], step[1], step[2]));
    }

    /** The same distance to the nearest of the vectors that have the energies of {@code to}: +-k + G. */
    public static double separation(Cell cell, double[] from, double[] to) {
        return DoubleStream.of(-1, 1)
                .mapToObj(sign -> Arrays.stream(Vectors.add(from, sign, to))
                        .map(f -> f - Math.rint(f))
                        .toArray())
                .mapToDouble(step -> distance(cell, new double[step.length], step))
                .min()
                .orElseThrow();
    }

    /**
     * Points along straight lines between the path's corners, spaced as evenly as their number allows.
     *
     * @param count how many points; no fewer than the corners are given
     */
    public static List<KPoint> path(Cell cell, PathText path, int count) {
        List<KPoint> corners = new ArrayList<>();
        List<Double> lengths = new ArrayList<>();
        for (List<KPoint> stretch : path.stretches()) {
            for (int i = 0; i < stretch.size(); i++) {
                lengths.add(
                        i == 0
                                ? 0
                                : distance(
                                        cell,
                                        stretch.get(i - 1).fractions(),
                                        stretch.get(i).fractions()));
            }
            corners.addAll(stretch);
        }
        checkCount(Math.max(count, corners.size()));
        int[] steps = share(lengths, count);
        List<KPoint> points = new ArrayList<>();
        double start = 0;
        for (int i = 0; i < steps.length; i++) {
            double[] to = corners.get(i).fractions();
            double[] from = corners.get(Math.max(0, i - 1)).fractions();
            for (int step = 1; step < steps[i]; step++) {
                double part = (double) step / steps[i];
                double[] between = Vectors.add(from, part, Vectors.add(to, -1, from));
                points.add(new KPoint(between, "", start + part * lengths.get(i), Double.NaN));
            }
            start += lengths.get(i);
            points.add(new KPoint(to, corners.get(i).label(), start, Double.NaN));
        }
        return points;
    }

    /** How many steps lead to each labelled point: one each, and every further one where steps are longest. */
    private static int[] share(List<Double> lengths, int count) {
        double total = lengths.stream().mapToDouble(Double::doubleValue).sum();
        int spare = total > 0 ? Math.max(0, count - lengths.size()) : 0;
        int[] steps = new int[lengths.size()];
        Arrays.setAll(steps, i -> 1 + (spare == 0 ? 0 : (int) (spare * lengths.get(i) / total)));
        for (int left = steps.length + spare - Arrays.stream(steps).sum(); left > 0; left--) {
            int longest = 0;
            for (int i = 1; i < steps.length; i++) {
                // The margin keeps rounding from deciding between equal segments.
                longest = lengths.get(i) / steps[i] > (1 + 1e-9) * lengths.get(longest) / steps[longest] ? i : longest;
            }
            steps[longest]++;
        }
        return steps;
    }

    /** The grid of fractions i / size. A real V has the same energies at k and -k, so one stands for both. */
    public static List<KPoint> grid(Cell cell, int size) {
        int dimension = cell.dimension();
        checkCount(Math.pow(size, dimension) / 2);
        int total = (int) Math.pow(size, dimension);
        int lowest = -((size - 1) / 2);
        List<KPoint> points = new ArrayList<>();
        double travelled = 0;
        for (int at = 0; at < total; at++) {
            double[] fractions = new double[dimension];
            int mirror = 0;
            for (int axis = 0, stride = total / size; axis < dimension; axis++, stride /= size) {
                int index = lowest + at / stride % size;
                fractions[axis] = (double) index / size;
                mirror += stride * Math.floorMod(-index - lowest, size);
            }
            if (at >= mirror) {
                travelled += points.isEmpty()
                        ? 0
                        : distance(cell, points.get(points.size() - 1).fractions(), fractions);
                points.add(new KPoint(fractions, "", travelled, (at == mirror ? 1.0 : 2.0) / total));
            }
        }
        return points;
    }
}
