package org.adaptiveplanewave.core.potential.box;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.adaptiveplanewave.core.base.Work;
import org.adaptiveplanewave.core.fft.PeriodicGrid;
import org.adaptiveplanewave.core.potential.symbolic.IntegerFrame;
import org.adaptiveplanewave.core.potential.symbolic.Reflections;
import org.adaptiveplanewave.core.special.Legendre;
import org.adaptiveplanewave.core.special.Turns;

/**
 * The exact Fourier coefficients of polynomials on boxes.
 *
 * <p>The integral over a box is a product of one for each axis. So the axes are transformed one at a time, the last
 * first, and boxes that share their other edges are added up before the next. All of it is real: along each axis the
 * waves are 1, cos 2 pi t, -sin 2 pi t, cos 4 pi t and so on, and only {@link #coefficients} combines them.
 *
 * <p>The boxes cover one tile of the function's {@link Reflections}. Each image adds the same integral, or cancels it. Along
 * an axis that is a mirror by itself all sines cancel, and are left out.
 */
final class BoxTransform {
    private static final int ORDER = Legendre.ORDER;

    /** The groups along the first axis that are held at once. */
    private static final int BATCH = 16;

    private record Edge(int axis, double from, double to) {}

    /** For each axis, the number of real waves. */
    private final int[] lengths;

    /** For each axis, the real waves for one frequency: 2, or 1 if it has cosines only. */
    private final int[] kinds;

    /** For each mask of the axes that have a sine, the factor from the tile's integral to the cube's. */
    private final double[] factors;

    private final Map<Edge, double[][]> tables = new ConcurrentHashMap<>();

    private final Map<Edge, double[][]> momentsByWidth = new ConcurrentHashMap<>();

    /** The integrals against products of real waves. Each row runs along the last axis; one of zeros may be null. */
    private final double[][] integrals;

    /** Transforms up to these frequencies. */
    BoxTransform(List<BoxPolynomial> polynomials, Reflections reflections, int[] counts, Work work) {
        kinds = new int[counts.length];
        Arrays.setAll(kinds, axis -> reflections.masks().contains(1 << axis) ? 1 : 2);
        lengths = new int[counts.length];
        Arrays.setAll(lengths, axis -> kinds[axis] * counts[axis] + 1);
        factors = new double[1 << counts.length];
        Arrays.setAll(factors, sines -> reflections.keep(sines) ? reflections.copies() : 0);
        integrals = new double[rows(0)][];
        List<List<BoxPolynomial>> groups = groups(polynomials, 0);
        for (int start = 0; start < groups.size(); start += BATCH) {
            List<List<BoxPolynomial>> batch = groups.subList(start, Math.min(groups.size(), start + BATCH));
            double[][][] inner = new double[batch.size()][][];
            double[][][] table = new double[batch.size()][][];
            work.forEach(inner.length, i -> {
                inner[i] = transform(batch.get(i), 1, work);
                table[i] = table(edge(batch.get(i).get(0), 0));
            });
            int rows = rows(1);
            int pieces = Math.min(BATCH, lengths[0]);
            work.forEach(pieces, piece -> {
                for (int row = 0; row < rows; row++) {
                    for (int i = 0; i < inner.length; i++) {
                        spread(
                                inner[i],
                                row,
                                rows,
                                table[i],
                                piece * lengths[0] / pieces,
                                (piece + 1) * lengths[0] / pieces,
                                integrals,
                                row);
                    }
                }
            });
        }
    }

    /** About the number of multiplications along the first axis, which is the dearest. */
    static double cost(List<BoxPolynomial> polynomials, int[] counts) {
        return groups(polynomials, 0).stream()
                        .mapToDouble(group -> group.stream()
                                .mapToInt(p -> p.orders()[0])
                                .max()
                                .orElseThrow())
                        .sum()
                * Math.scalb(PeriodicGrid.points(counts), counts.length);
    }

    private static Edge edge(BoxPolynomial polynomial, int axis) {
        return new Edge(axis, polynomial.box().from()[axis], polynomial.box().to()[axis]);
    }

    private static List<List<BoxPolynomial>> groups(List<BoxPolynomial> polynomials, int axis) {
        Map<Edge, List<BoxPolynomial>> byEdge = new LinkedHashMap<>();
        for (BoxPolynomial polynomial : polynomials) {
            if (polynomial.series().length > 1 || polynomial.series()[0] != 0) {
                byEdge.computeIfAbsent(edge(polynomial, axis), edge -> new ArrayList<>())
                        .add(polynomial);
            }
        }
        return List.copyOf(byEdge.values());
    }

    /** The number of rows that hold the waves of the axes from this one on. */
    private int rows(int axis) {
        return (int) PeriodicGrid.points(Arrays.copyOfRange(lengths, axis, lengths.length - 1));
    }

    /** For each frequency, the moments of the Legendre polynomials on an edge that starts at zero. */
    private double[][] moments(Edge edge) {
        double[][] moments = new double[(lengths[edge.axis()] - 1) / kinds[edge.axis()] + 1][ORDER];
        for (int n = 1; n < moments.length; n++) {
            Legendre.moments(n * edge.to() / 2, moments[n]);
        }
        return moments;
    }

    /** The integrals of each Legendre polynomial on an edge against each real wave. */
    private double[][] table(Edge edge) {
        double width = edge.to() - edge.from();
        double centre = edge.from() + width / 2;
        double[][] table = new double[ORDER][lengths[edge.axis()]];
        double[][] all = momentsByWidth.computeIfAbsent(new Edge(edge.axis(), 0, width), this::moments);
        table[0][0] = width;
        for (int n = 1; n < all.length; n++) {
            double cos = width * Turns.cos(n * centre);
            double sin = width * Turns.sin(n * centre);
            setWave(table, wave(edge.axis(), n, 0), all[n], cos, sin);
            if (kinds[edge.axis()] == 2) {
                setWave(table, wave(edge.axis(), n, 1), all[n], -sin, cos);
            }
        }
        return table;
    }

    private static void setWave(double[][] table, int wave, double[] moments, double even, double odd) {
        for (int k = 0; k < ORDER; k += 2) {
            table[k][wave] = moments[k] * even;
            table[k + 1][wave] = moments[k + 1] * odd;
        }
    }

    /** The position among an axis's real waves of a frequency's cosine (0) or sine (1). */
    private int wave(int axis, int n, int sine) {
        return n == 0 ? 0 : kinds[axis] * (Math.abs(n) - 1) + 1 + sine;
    }

    /**
     * Transforms boxes from this axis on; they share their edges before it. The rows are ordered by the degrees along
     * those earlier axes, and then by the waves.
     */
    private double[][] transform(List<BoxPolynomial> polynomials, int axis, Work work) {
        int degrees = axis == 1 ? ORDER : ORDER * ORDER;
        double[][] sum = new double[degrees * rows(axis)][];
        for (List<BoxPolynomial> group : groups(polynomials, axis)) {
            work.checkCancelled();
            double[][] table = tables.computeIfAbsent(edge(group.get(0), axis), this::table);
            if (axis == lengths.length - 1) {
                addLastAxis(group.get(0), table, sum);
            } else {
                double[][] inner = transform(group, axis + 1, work);
                for (int degree = 0; degree < degrees; degree++) {
                    spread(inner, degree * ORDER, 1, table, 0, lengths[axis], sum, degree * lengths[axis]);
                }
            }
        }
        return sum;
    }

    private void addLastAxis(BoxPolynomial polynomial, double[][] table, double[][] sum) {
        int[] orders = polynomial.orders();
        int count = orders[orders.length - 1];
        for (int row = 0; row < polynomial.series().length / count; row++) {
            int degrees = orders.length == 2 ? row : row / orders[1] * ORDER + row % orders[1];
            accumulate(table, polynomial.series(), row * count, count, row(sum, degrees));
        }
    }

    /**
     * Turns the degree along one axis into its waves in a range. The rows of the degrees start at {@code first}, those
     * of the waves at {@code target}, and both lie a stride apart.
     */
    private void spread(
            double[][] inner,
            int first,
            int stride,
            double[][] table,
            int fromWave,
            int toWave,
            double[][] sum,
            int target) {
        double[][] rows = new double[ORDER][];
        int count = 0;
        while (count < ORDER && inner[first + count * stride] != null) {
            rows[count] = inner[first + count * stride];
            count++;
        }
        double[] weights = new double[count];
        for (int wave = fromWave; count > 0 && wave < toWave; wave++) {
            for (int k = 0; k < count; k++) {
                weights[k] = table[k][wave];
            }
            accumulate(rows, weights, 0, count, row(sum, target + wave * stride));
        }
    }

    private double[] row(double[][] rows, int at) {
        if (rows[at] == null) {
            rows[at] = new double[lengths[lengths.length - 1]];
        }
        return rows[at];
    }

    /** Adds multiples of the first rows, four at a time, in loops that the JIT vectorises. */
    private static void accumulate(double[][] rows, double[] weights, int start, int count, double[] sum) {
        for (int k = 0; k < count; k += 4) {
            int last = count - 1;
            addFour(
                    sum,
                    rows[k],
                    rows[Math.min(k + 1, last)],
                    rows[Math.min(k + 2, last)],
                    rows[Math.min(k + 3, last)],
                    weights,
                    start + k,
                    count - k);
        }
    }

    private static void addFour(
            double[] sum, double[] a, double[] b, double[] c, double[] d, double[] weights, int at, int count) {
        double p = weights[at];
        double q = count > 1 ? weights[at + 1] : 0;
        double r = count > 2 ? weights[at + 2] : 0;
        double s = count > 3 ? weights[at + 3] : 0;
        for (int i = 0; i < sum.length; i++) {
            sum[i] += (p * a[i] + q * b[i]) + (r * c[i] + s * d[i]);
        }
    }

    /** Puts the real and the imaginary parts of a run's coefficients into two arrays. */
    void coefficients(IntegerFrame.Run run, double[][] parts) {
        int last = lengths.length - 1;
        int[] n = run.first();
        Arrays.fill(parts[0], 0);
        Arrays.fill(parts[1], 0);
        for (int sines = 0; sines < factors.length; sines++) {
            // Each wave is cos + i (-sin), so a product with j sines has the factor i^j.
            int j = Integer.bitCount(sines);
            double factor = j < 2 ? factors[sines] : -factors[sines];
            int at = 0;
            for (int axis = 0; axis < last; axis++) {
                int sine = sines >> axis & 1;
                at = at * lengths[axis] + wave(axis, n[axis], sine);
                factor *= sine == 0 ? 1 : Integer.signum(n[axis]);
            }
            if (factor != 0 && integrals[at] != null) {
                addRun(run, integrals[at], sines >> last, factor, parts[j % 2]);
            }
        }
    }

    private void addRun(IntegerFrame.Run run, double[] row, int sine, double factor, double[] part) {
        int last = lengths.length - 1;
        for (int i = 0; i < run.count(); i++) {
            int n = run.first()[last] + i;
            part[i] += (sine == 0 ? factor : factor * Integer.signum(n)) * row[wave(last, n, sine)];
        }
    }
}
